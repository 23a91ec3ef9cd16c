import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';
import { reader } from '../dialects.js';
import { descriptionsOf, engines, fieldOf } from '../engines.js';

const flushing = `/// @name Flushing
/// Both block.
/// @{
/// Empties.
int flush(void);
int sync(void);
/// @}
/// Tells.
int tell(void);`;

for (const [engine, read] of Object.entries(engines)) {
  describe(`the structure of Doxygen comments ${engine}`, () => {
    it('keeps a comment that touches the bracket of a group with its function', () => {
      expect(descriptionsOf(read('a.h', flushing))).to.eql({ flush: 'Empties.', tell: 'Tells.' });
    });

    it('puts declarations into the group that @name opens', () => {
      expect(fieldOf(read('a.h', flushing), ({ group }) => group)).to.eql({
        flush: { title: 'Flushing', description: 'Both block.' },
        sync: { title: 'Flushing' },
      });
    });

    it('ends a group without brackets at the next one, or with its class', () => {
      const text = 'struct S {\n/** @name A */\nint a;\n/** @name B */\nint b;\n};\nint c;';
      expect(fieldOf(read('a.hpp', text), ({ group }) => group?.title)).to.eql({ 'S.a': 'A', 'S.b': 'B' });
    });

    it('joins the comments above a declaration that touch each other', () => {
      const docs = read('a.h', 'int a;\n/** Apart. */\n\n/** First. */\n/** Second. */\nint b;');
      expect(descriptionsOf(docs).b).to.match(/^First.\s+Second.$/);
    });

    it('gives a comment to the subject that it names', () => {
      const text = `/** @fn void Pen::draw(int n)\n Draws. */\n/** @def MAX\n Most. */\nint other;\n#define MAX 1
        struct Pen { void draw(); void draw(int n); };\n/** @struct p_s\n Point. */\ntypedef struct p_s { int x; } p;`;
      const docs = read('a.hpp', text);
      expect(descriptionsOf(docs)).to.eql({ MAX: 'Most.', 'Pen.draw': 'Draws.', p: 'Point.' });
      expect(docs.symbols.find(({ name }) => name === 'Pen').members[0]).not.to.have.property('doc');
    });

    it('keeps a comment whose subject is elsewhere on its own, with the name', () => {
      const docs = read('a.h', 'int a;\n/** @class Far\n Away. */\nint b;');
      expect(descriptionsOf(docs)).to.eql({});
      expect(docs.comments[0].description).to.equal('`Far`\n\nAway.');
    });

    it('does not export what stands between @cond and @endcond', () => {
      const text = 'int a;\n/// @cond DETAIL\nint b;\n/// @endcond\n/// C.\nint c;';
      const docs = read('a.h', text);
      expect(fieldOf(docs, ({ exported }) => exported)).to.eql({ a: true, b: false, c: true });
      expect(descriptionsOf(docs)).to.eql({ c: 'C.' });
    });

    it('gives the comment above a namespace macro to the namespace', () => {
      const text = '/// Inks.\nINK_BEGIN_NAMESPACE\nint a;\nINK_END_NAMESPACE\n';
      expect(descriptionsOf(read('a.hpp', text))).to.eql({ INK_BEGIN_NAMESPACE: 'Inks.' });
    });

    it('reads no declaration in two lines of macros', () => {
      const text = 'INK_BEGIN_NAMESPACE\nINK_BEGIN_EXPORT\n\n/// A colour.\nenum class shade { dark };';
      expect(read('a.hpp', text).symbols.map(({ name }) => name)).to.eql(['shade']);
    });
  });
}

describe('Doxygen', () => {
  const read = reader('doxygen');

  for (const pages of ['files', 'api']) {
    it(`shows a group with its text on ${pages} pages`, async () => {
      const built = await document({ 'a.hpp': `/// F.\nstruct File {\n${flushing}\n};` }, { pages });
      expect(Object.values(built.pages).join()).to.match(/# Flushing\n\nBoth block.\n\n#+ (?:File::)?flush/);
    });
  }

  it('shows the comment of a namespace macro on the page of the namespace', async () => {
    const text =
      '#define INK_BEGIN_NAMESPACE namespace ink {\n/// Inks.\nINK_BEGIN_NAMESPACE\nint a;\nINK_END_NAMESPACE\n';
    const { pages } = await document({ 'a.hpp': text }, { pages: 'api' });
    expect(rendered(pages['index.md']).text).to.include('Inks.').and.not.include('INK_BEGIN');
  });

  it('shows a comment between declarations on the API page of its header', async () => {
    const { pages } = await document(
      { 'a.h': 'int a;\n/** The flags follow. */\n\n/** B. */\nint b;' },
      { pages: 'api' },
    );
    expect(pages['index.md']).to.include('The flags follow.');
  });

  it('leaves out the rest of a comment after @internal, and hides the symbol only if nothing is left', () => {
    expect(read('Opens.\n@internal\nLocks first.')).to.eql(['Opens.']);
    expect(read('@internal\nLocks first.')).to.include('@internal');
  });

  it('links functions and members without a command', () => {
    expect(read('See open(), `shut()`, File::size, File#mode and (#MAX).')).to.eql([
      'See {@ref open()}, {@ref shut()}, {@ref File::size}, {@ref File::mode} and ({@ref MAX}).',
    ]);
  });

  it('links no name with a percent sign before it', () => {
    expect(read('See %open() and %File::size.')).to.eql(['See open() and File::size.']);
  });

  it('links nothing in code, in an address or in a link', () => {
    const text = 'a.size() `x = f()` https://x.org/a#b [f()](https://x.org) vector<T>::size';
    expect(read(text).join()).not.to.include('{@ref');
  });
});
