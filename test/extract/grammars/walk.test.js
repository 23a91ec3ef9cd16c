import { expect } from 'chai';
import { codesOf, docsOf, read, signaturesOf } from './reading.js';

/** For each language: code that holds a false comment, and a function with a place for its comment and name. */
const languages = {
  java: ['String s = """\n 6" /** fake */ """;', '/** DOC */\nvoid NAME() { BODY }'],
  kt: ['val s = """6" /** fake */ ${"}"}"""', '/** DOC */\nfun NAME() { BODY }'],
  swift: [
    'let s = #"6" /** fake */"#\n/* a /* b */ /** Old. */ func old() {} */',
    '/// DOC\nfunc NAME() { BODY }',
  ],
  py: ['s = \'def fake(): """no"""\'', 'def NAME():\n  """DOC"""\n  BODY'],
  go: ['var s = `6"\n// fake\nfunc fake() {}`', '// DOC\nfunc NAME() { BODY }'],
  rs: [
    'const S: &\'static str = r#"6" /** fake */"#;\n/* a /* b */ /** Old. */ fn old() {} */',
    '/// DOC\nfn NAME() { BODY }',
  ],
  c: ["char s = '\"';", '/** DOC */\nvoid NAME(void) { BODY }'],
  cpp: ['auto s = R"q(6" nail /** fake */ )" )q"; long cap = 64\'000;', '/// DOC\nvoid NAME() { BODY }'],
  cs: ['string s = @"6"" /** fake */ \\";', '/// <summary>DOC</summary>\nvoid NAME() { BODY }'],
  php: ['$s = <<<A\n6" /** fake */\nA;', '/** DOC */\nfunction NAME() { BODY }'],
};

for (const [extension, [decoy, template]] of Object.entries(languages)) {
  const path = `a.${extension}`;
  const file = (...lines) => (extension === 'php' ? '<?php ' : '') + lines.join('\n');
  const declare = (name, doc, body = 'x') =>
    template.replace('DOC', doc).replace('NAME', name).replace('BODY', body);

  describe(`The walker, in a .${extension} file`, () => {
    it('is not misled by strings and nested comments', () => {
      const text = file(decoy, declare('hammer', 'Hits it.'));
      expect(docsOf(path, text)).to.eql({ hammer: 'Hits it.' });
      expect(read(path, text)).to.deep.include({ comments: [], diagnostics: [] });
    });

    it('keeps its place after non-ASCII text', () => {
      const text = file(declare('brüh', 'Café 😀.', '"é😀"'), declare('pour', 'Gießt.'));
      expect(docsOf(path, text)).to.eql({ brüh: 'Café 😀.', pour: 'Gießt.' });
      expect(signaturesOf(path, text)[1]).to.match(/^\w+ pour\((void)?\)$/);
    });

    it('gives the same for CRLF and UTF-16', () => {
      const text = file(declare('brew', 'Café.'));
      expect(read(path, Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).to.eql(
        read(path, text),
      );
    });

    it('does not mind errors, deep nesting or long chains in a body', () => {
      const bodies = ['= = ? class', `${'(['.repeat(20_000)}${'])'.repeat(20_000)}`, '1+'.repeat(100_000)];
      const text = file(...bodies.map((body, at) => declare(`f${at}`, 'Yes.', body)));
      expect(docsOf(path, text)).to.eql({ f0: 'Yes.', f1: 'Yes.', f2: 'Yes.' });
      expect(codesOf(path, text)).to.eql([]);
    });

    it('loses no other declaration to a broken one', () => {
      for (const broken of ['b(?? = ,)', 'b(']) {
        const text = file(declare('a', 'A.'), declare(broken, 'Broken.'), declare('c', 'C.'));
        expect(docsOf(path, text)).to.include({ a: 'A.', c: 'C.' });
        if (extension !== 'go') expect(JSON.stringify(read(path, text))).to.include('Broken.');
      }
    });
  });
}

describe('The walker', () => {
  it('warns where a documented declaration is lost, and only there', () => {
    const { comments, diagnostics } = read('A.java', 'class A {\n  ?? !;\n  /** Odd. */\n  ?? !;\n}');
    expect(comments.map(({ description }) => description)).to.eql(['Odd.']);
    expect(diagnostics.map(({ code, severity, line }) => [code, severity, line])).to.eql([
      ['unparsed-code', 'warning', 4],
    ]);
  });

  it('recovers from a missing brace at the next doc comment', () => {
    const text = 'class A {\n  /** F. */\n  void f() {\n    if (x) {\n  }\n  /** G. */\n  void g() {}\n}';
    expect(docsOf('A.java', text)).to.eql({ 'A.f': 'F.', 'A.g': 'G.' });
  });

  it('keeps doc comments in bodies, and plain comments with layout tags', () => {
    const { comments } = read(
      'A.java',
      'class A { void f() {\n/** Local. */ int x;\n// @Title Steps\n\n// plain\n} }',
    );
    expect(comments.map(({ description, tags }) => description || tags[0].tag)).to.eql(['Local.', 'Title']);
  });

  it('reads the name of a function whose head is too long to parse, with a warning', () => {
    const text = `/// F.\nfn f(a: ${'('.repeat(50_000)}${')'.repeat(50_000)}) {}`;
    expect([docsOf('a.rs', text), codesOf('a.rs', text)]).to.eql([{ f: 'F.' }, ['2 unparsed-code']]);
  });

  it('reads a variable whose value is huge', () => {
    for (const value of [`${'('.repeat(50_000)}1${')'.repeat(50_000)}`, `${'a < '.repeat(50_000)}a`]) {
      expect(signaturesOf('a.cpp', `int n = ${value};`)).to.eql(['int n']);
      expect(signaturesOf('a.kt', `val n = ${value}`)).to.eql(['val n']);
    }
  });

  it('stops at the limit for declarations inside declarations', () => {
    expect(codesOf('A.java', 'class A {'.repeat(5000) + '}'.repeat(5000))).to.eql(['1 nesting-too-deep']);
  });

  it('takes any name for an ordinary one', () => {
    expect(
      read('a.py', 'def __proto__(): pass\nconstructor = 1\ndef toString(): pass').symbols,
    ).to.have.length(3);
  });

  it('reads the members of a type whose head is broken', () => {
    expect(docsOf('a.kt', '/** A. */\nclass A<? ?> ) : ? {\n  /** F. */\n  fun f() {}\n}')).to.eql({
      A: 'A.',
      'A.f': 'F.',
    });
  });

  it('does not repeat a statement and its comment for each of many names', () => {
    const names = Array.from({ length: 500 }, (_, at) => `n${at}`);
    const { symbols } = read('a.c', `/** Counts. */\nint ${names.join(', ')};`);
    expect(symbols.map(({ signature }) => signature)).to.eql(names);
    expect(symbols.filter(({ doc }) => doc)).to.have.length(20);
  });

  it('reads on without the grammar, and says so once, when a file costs too much to parse', () => {
    const text = `class A {\n${`void f(${'abcdefghijklmnopqrs '.repeat(390)});\n`.repeat(8)}/** G. */\nvoid g() {}\n}`;
    expect(codesOf('A.java', text)).to.eql(['6 unparsed-code']);
    expect(docsOf('A.java', text)).to.eql({ 'A.g': 'G.' });
  });
});
