import { expect } from 'chai';
import { outline, problems, read } from './read.js';

/** A path, a source, and its documented symbols. */
const cases = {
  'a string that looks like a comment': [
    ['a.java', 'String a = "", b = "x/**/*.css";\n/** Counts. */\nint count() {}', 'count: Counts.'],
    ['a.kt', 'val a = "o\'clock ${"/** fake */"}"\n/** Rings. */\nfun ring() {}', 'ring: Rings.'],
    ['a.dart', "var a = '${'/** fake */'}';\n/// Rings.\nvoid ring() {}", 'ring: Rings.'],
    ['a.swift', 'let a = "\\("/** fake */")"\n/// Rings.\nfunc ring() {}', 'ring: Rings.'],
    ['a.sh', 'cat <<END\n# Fake.\nold() {\nEND\necho $# "$(a "b")"\n# Rings.\nring() { :; }', 'ring: Rings.'],
    ['a.sql', "SELECT 'it''s /**', $a$ /** $a$;\n-- Rings.\nCREATE TABLE ring ();", 'ring: Rings.'],
    ['a.scss', 'a { b: url(//a.test/**/c) }\n/// Rings.\n@mixin ring {}', 'ring: Rings.'],
  ],
  'braces that close nothing': [
    ['a.dart', '}}\n} class Bell {\n/// Rings.\nvoid ring() {}\n}', 'Bell.ring: Rings.'],
  ],
  'comments that nest': [
    ['a.rs', '/* off /* why */ /** Old. */ fn old() {} */\n/// New.\nfn fresh() {}', 'fresh: New.'],
    ['a.swift', '/* off /* why */ /** Old. */ func old() {} */\n/// New.\nfunc fresh() {}', 'fresh: New.'],
    ['a.hs', '{- off {- why -}\n-- | Old.\nold :: A -}\n-- | New.\nfresh :: A', 'fresh: New.'],
    ['a.ml', '(* off (* why *) (** Old. *) let old = 1 *)\n(** New. *)\nlet fresh = 1', 'fresh: New.'],
  ],
  'comments that do not nest': [
    ['a.c', '/** Serves assets/* only. */\nvoid serve();', 'serve: Serves assets/* only.'],
    ['a.java', '/** Serves assets/* only. */\nvoid serve() {}', 'serve: Serves assets/* only.'],
  ],
  'a raw string with a quote in it': [
    ['a.cpp', 'const char* s = R"q(6" nail /** fake */ )" )q";\n/// Hits.\nvoid hammer();', 'hammer: Hits.'],
    ['a.rs', 'const S: &str = r#"6" /** fake */"#;\n/// Hits.\nfn hammer() {}', 'hammer: Hits.'],
    ['a.swift', 'let s = #"6" /** fake */\\"#\n/// Hits.\nfunc hammer() {}', 'hammer: Hits.'],
    ['a.go', 'package p\nvar s = `6"\n// Fake.\nfunc old()\\`\n// Hits.\nfunc Hammer() {}', 'Hammer: Hits.'],
    ['a.java', 'String s = """\n6" /** fake */""";\n/** Hits. */\nvoid hammer() {}', 'hammer: Hits.'],
    ['a.cs', 'string s = @"6"" /** fake */\\";\n/// Hits.\nvoid Hammer() {}', 'Hammer: Hits.'],
    ['a.php', '<?php $s = <<<X\n6" /** fake */\nX;\n/** Hits. */\nfunction hammer() {}', 'hammer: Hits.'],
    ['a.lua', 's = [=[6" ]]\n--- fake\n]=]\n--- Hits.\nfunction hammer() end', 'hammer: Hits.'],
    ['a.r', 's <- r"(6"\n#\' fake\n)"\n#\' Hits.\nhammer <- function() 1', 'hammer: Hits.'],
  ],
  'an apostrophe that is no quote': [
    ['a.cpp', "long cap = 64'000;\n/// Drains.\nvoid drain();", 'drain: Drains.'],
    ['a.rs', 'const TAG: &\'static str = "k";\n/// Peeks.\nfn peek() {}', 'peek: Peeks.'],
    ['a.hs', "go' = '\"'\n-- | Peeks.\npeek :: A", 'peek: Peeks.'],
    ['a.mli', "type 'a t\n\n(** Peeks. *)\nval peek : 'a t -> 'a", 'peek: Peeks.'],
  ],
  'a comment after a member': [
    [
      'a.c',
      'enum gear {\n  LOW,  ///< Hills.\n  HIGH  /**< Roads. */\n};',
      'gear.LOW: Hills.',
      'gear.HIGH: Roads.',
    ],
    ['a.proto', 'enum Gear {\n  LOW = 0; // Hills.\n  HIGH = 1;\n}', 'Gear.LOW: Hills.'],
  ],
  overloads: [
    [
      'a.java',
      '/** By id. */\nvoid get(int k);\n/** By name. */\nvoid get(String k);',
      'get: By id.',
      'get: By name.',
    ],
  ],
};

const documented = (file) =>
  outline(file)
    .filter((line) => line.includes(': '))
    .map((line) => line.replace(/^\S+ /, ''));

const foreign = '日本語 é 😀';
const foreignCode = (path) => (path.endsWith('.php') ? `${foreign}\n` : `x = "${foreign}";\n\n`);

describe('the scanner, where tools go wrong', () => {
  for (const [trap, rows] of Object.entries(cases)) {
    for (const [path, source, ...expected] of rows) {
      it(`reads ${trap} in ${path}, also after non-ASCII text`, () => {
        for (const text of [source, foreignCode(path) + source]) {
          const file = read(path, text);
          expect([documented(file), file.comments, file.diagnostics]).to.eql([expected, [], []]);
        }
      });
    }
  }

  it('counts columns in characters of the text, not in bytes', () => {
    const [, symbol] = read('a.c', 'char *a = "é日"; /** Hi. */ int b;').symbols;
    expect([symbol.signature, symbol.loc.start]).to.eql(['int b', { line: 1, column: 28 }]);
  });

  it('shows a Swift parameter once, and keeps the note', () => {
    const source = '/// Pours.\n/// - Parameter ml: Amount.\n/// - Note: May spill.\nfunc pour(_ ml: Int) {}';
    const [{ params, doc }] = read('a.swift', source).symbols;
    expect(params).to.eql([{ name: 'ml', type: 'Int', description: 'Amount.' }]);
    expect(doc.tags.at(-1)).to.include({ tag: 'note', description: 'May spill.' });
  });

  it('warns of a trailing comment without its mark, and does not shift it', () => {
    const file = read('a.c', 'enum gear {\n  LOW, /// Hills.\n  HIGH\n};');
    expect(documented(file)).to.eql([]);
    expect(problems(file)).to.eql(['2:8 stray-comment']);
    expect(file.comments[0].description).to.equal('Hills.');
  });

  it('gives a licence header to no declaration', () => {
    const file = read('a.dart', '/** SPDX-License-Identifier: ISC */\n\nconst int epoch = 0;');
    expect([outline(file), file.module]).to.eql([['variable epoch'], undefined]);
  });

  it('reads CRLF, a BOM and UTF-16 as it does a clean file', () => {
    const text = '/// Café.\n///\n/// Hot.\nfn brew() {}\n';
    const clean = read('a.rs', text);
    expect(documented(clean)).to.eql(['brew: Café.\n\nHot.']);
    const marked = `\uFEFF${text}`;
    for (const bytes of [text.replaceAll('\n', '\r\n'), Buffer.from(marked), Buffer.from(marked, 'utf16le')])
      expect(read('a.rs', bytes)).to.eql(clean);
  });

  it('reports a comment or a string that is never closed', () => {
    expect(problems(read('a.dart', 'int a;\n/** half'))).to.eql(['2:1 unclosed-comment']);
    expect(problems(read('a.dart', 'int a;\n/* half'))).to.eql(['2:1 unclosed-comment']);
    expect(problems(read('a.lua', 'a = [[\n--- Lost.\nfunction f() end'))).to.eql(['1:5 unparsed-code']);
  });

  it('stops at declarations that nest too deep', () => {
    const file = read('a.dart', 'class A {'.repeat(5000) + '}'.repeat(5000));
    expect(file.diagnostics.map(({ code }) => code)).to.eql(['nesting-too-deep']);
  });

  it('reads a Python dict of many lines as one value', () => {
    const text = 'SIZES = {\nSMALL: 1,\n    large: {\n  tall: 2},\n}\n"""By name."""\ndef f(): pass';
    expect(outline(read('a.py', text))).to.eql(['constant SIZES: By name.', 'function f']);
  });

  it('finds a C name behind a calling convention, or inside a macro', () => {
    const text = `typedef int LIB_CALLBACK(each)(int n); typedef BOOL (WINAPI probe)(int n); int LIB_NAME(open)(int flags);
      struct io { int LIB_CALLBACK(read)(int n); long (LIBCALL *size)(void); };`;
    expect(outline(read('a.c', text))).to.eql([
      'type each',
      'type probe',
      'function open',
      'struct io',
      'property io.read',
      'property io.size',
    ]);
  });
});
