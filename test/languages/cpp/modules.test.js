import { expect } from 'chai';
import { docsOf, exportsOf, kindsOf, symbolsOf } from '../../extract/grammars/reading.js';
import { document, rendered } from '../../support/docs.js';

const api = async (sources) => (await document(sources, { pages: 'api' })).pages;

describe('the modules of C++', () => {
  it('are the namespaces, less the private and the anonymous ones', async () => {
    const pages = await api({
      'a.hpp':
        'namespace ink { class Pen {}; namespace detail { class Nib {}; } namespace { class Cap {}; } }',
      'b.hpp': 'namespace ink::paper { class Pad {}; }\nnamespace ink::internal::deep { class Glue {}; }',
    });
    expect(pages).to.have.keys('index.md', 'Pen.md', 'paper/index.md', 'paper/Pad.md');
    expect(pages['paper/Pad.md']).to.include('#include <b.hpp> // ink::paper::Pad');
  });

  it('have the names of inline namespaces and of using declarations', async () => {
    const pages = await api({
      'a.hpp': `namespace ink { inline namespace v2 { class Pen {}; } namespace detail { class Nib {}; class Cap {}; }
        using detail::Nib; using std::swap; }`,
      'a.cpp': 'namespace ink { using detail::Cap; }',
    });
    expect(pages).to.have.keys('index.md', 'Pen.md', 'Nib.md');
    expect(pages['index.md']).not.to.include('swap');
  });

  it('follow a macro that opens a namespace to its definition in another file', async () => {
    const pages = await api({
      'config.hpp': '#define INK_BEGIN_NAMESPACE \\\n  namespace ink { \\\n  inline namespace v1 {\n',
      'pen.hpp': `INK_BEGIN_NAMESPACE\nclass Pen {};\nnamespace detail { class Nib {}; class Cap {}; }
        using detail::Cap;\nINK_END_NAMESPACE\n`,
      'pad.hpp': 'namespace ink { class Pad {}; }',
    });
    expect(pages).to.have.keys('index.md', 'Pen.md', 'Pad.md', 'Cap.md');
    expect(pages['index.md']).to.match(/^# ink$/m);
  });

  it("take a namespace's name from the argument of such a macro", async () => {
    const pages = await api({
      'pen.hpp': `#define INK_NAMESPACE ink\nNAMESPACE_BEGIN(INK_NAMESPACE)\nNAMESPACE_BEGIN(detail)\nclass Nib {};
        NAMESPACE_END(detail)\nclass Pen {};\nNAMESPACE_END(INK_NAMESPACE)\n`,
    });
    expect(pages).to.have.keys('index.md', 'Pen.md');
  });

  it('give a member the comment of its definition outside the class, and keep a private one private', async () => {
    const pages = await api({
      'pen.hpp':
        'namespace ink { class Pen { void leak(); public: static void fill(int ml = 1); void fill(char c); }; }',
      'pen.cpp':
        '/** Fills. */\nvoid ink::Pen::fill(int ml) {}\nnamespace ink {\n/** Leaks. */\nvoid Pen::leak() {} }',
    });
    const { texts, text } = rendered(pages['Pen.md']);
    expect(texts('pre').slice(2)).to.eql(['static void fill(int ml = 1)', 'void fill(char c)']);
    expect(text.match(/Fills|Leaks/g)).to.eql(['Fills']);
  });

  it('list the specializations of a template on its page', async () => {
    const pages = await api({
      'a.hpp': 'template <class T> struct show {};\ntemplate <> struct show<int> {};',
    });
    expect(rendered(pages['show.md']).links).to.eql(['show<int> → show-3cint-3e.md']);
  });

  it('leave out a header that only amalgamates the others', async () => {
    const pages = await api({
      '../lib/pen.hpp': 'class Pen {};',
      '../single_include/ink.hpp': 'class Pen {};',
      'ink_amalgamated.hpp': 'class Pen {};',
    });
    expect(pages).to.have.keys('index.md', 'Pen.md');
  });

  for (const layout of ['files', 'api']) {
    it(`copy the comment of the overload that \\copydoc names, with ${layout} pages`, async () => {
      const { pages } = await document(
        {
          'pump.hpp':
            'struct Pump {\n/** Timed. */\nvoid run(int s);\n/** Named. */\nvoid run(const char *n);\n};',
          'start.hpp': '/// \\copydoc Pump::run(const char *)\nvoid start(const char *n);',
        },
        { pages: layout },
      );
      expect(pages['start.md'] ?? pages['start.hpp/start.md'])
        .to.include('Named.')
        .and.not.include('Timed.');
    });
  }
});

describe('C++ among macros', () => {
  it('reads no variable from several lines of macros', () => {
    const text =
      'INK_BEGIN\nINK_QUIET\nINK_LOUD(a(b))\n\n/// A pen.\nclass Pen {};\nINK_END_EXPORT\nINK_END\n';
    expect(kindsOf('a.hpp', text)).to.eql({ Pen: 'class' });
  });

  it('keeps a comment above a macro and an #if', () => {
    const text =
      '/// Fills.\nINK_NON_NULL(1)\n#if NEW\nvoid fill(int *p)\n#else\nvoid fill(long *p)\n#endif\n{}';
    expect(docsOf('a.hpp', text)).to.eql({ fill: 'Fills.' });
  });

  it('takes a macro for the access label that it is named after', () => {
    expect(exportsOf('a.hpp', 'struct A { int a;\nINK_PRIVATE_UNLESS_TESTED:\n int b; };')).to.eql([
      'A',
      'A.a',
    ]);
  });

  it('hides only the part of a comment between @internal and @endinternal', () => {
    const { doc } = symbolsOf(
      'a.hpp',
      '/**\n * Holds.\n * @internal\n * @note Secret.\n * @endinternal\n * Safe.\n */\nclass Jar {};',
    ).Jar;
    expect([doc.description.split(/\n+/), doc.tags]).to.eql([['Holds.', 'Safe.'], []]);
  });
});
