import { expect } from 'chai';
import { document } from '../support/docs.js';
import { engines, fieldOf } from './engines.js';

/** For each file: its text, and the message of all that it marks. */
const samples = {
  'A.java': [
    `public class A {
      @Deprecated(since = "9", forRemoval = true) public void a() {}
      @java.lang.Deprecated public int b;
      @SuppressWarnings("deprecated") public void c(@Deprecated int x) {}
    }`,
    { 'A.a': 'Since 9.', 'A.b': '' },
  ],
  'a.kt': [
    `@Deprecated("Too " + "slow", ReplaceWith("pour(1)", "a.pour"))\nfun a() {}
     @Deprecated(level = DeprecationLevel.ERROR, message = "No, \\"never\\"")\nval b = 1
     class C @Deprecated("Of the constructor") constructor(@Deprecated("Gone") val x: Int)`,
    { a: 'Too slow. Use `pour(1)` instead.', b: 'No, "never"', 'C.x': 'Gone' },
  ],
  'A.cs': [
    `public class A {
      [Obsolete("Use Run", true)] public void Go() {}
      [Pure, System.ObsoleteAttribute(Texts.Old)] public int B { get; }
      [Note("Obsolete")] public void C() {}
    }`,
    { 'A.Go': 'Use Run', 'A.B': '' },
  ],
  'a.swift': [
    `@available(*, deprecated, renamed: "open(slowly:)")\npublic func a() {}
     @available(macOS 10, *)\n@available(iOS, introduced: 8, deprecated: 13.0, message: "Use b2")\npublic func b() {}
     @available(*, unavailable, message: "not deprecated")\npublic func c() {}`,
    { a: 'Use `open(slowly:)` instead.', b: 'Since iOS 13.0: Use b2' },
  ],
  'a.rs': [
    `#[deprecated(since = "1.2.0", note = "use \\\n   simmer")]\npub fn a() {}
     #[deprecated = "gone"] pub struct B;
     #[deprecated] pub const C: u8 = 1;
     #[allow(deprecated)] pub fn d() {}`,
    { a: 'Since 1.2.0: use simmer', B: 'gone', C: '' },
  ],
  'a.py': [
    `@warnings.deprecated('Use b')\ndef a(): ...\n@deprecated(reason="Old", version="2.0")\nclass B: ...\n@deprecated_args("x")\ndef c(): ...`,
    { a: 'Use b', B: 'Since 2.0: Old' },
  ],
  'a.cpp': [
    `[[nodiscard, deprecated("Use b")]] int a();
     int b() __attribute__((deprecated));
     INK_DEPRECATED_FOR(3.1.0, draw) void c();
     class [[deprecated("Old")]] D {};
     void e([[deprecated]] int x);
     enum F { OPT_DEPRECATED, G = OPT_DEPRECATED };
     #define INK_DEPRECATED [[deprecated]]\n`,
    { a: 'Use b', b: '', c: 'Since 3.1.0: Use `draw` instead.', D: 'Old' },
  ],
  'a.php': [
    `<?php\n#[\\Deprecated(message: 'Use b', since: '8.4')]\nfunction a() {}`,
    { a: 'Since 8.4: Use b' },
  ],
  'a.dart': [`@Deprecated('Use '\n  'b')\nvoid a() {}\n@deprecated\nint b = 1;`, { a: 'Use b', b: '' }],
  'a.scala': [
    `@deprecated("Use b", "2.13")\ndef a = 1\n@deprecatedInheritance("No")\nclass B`,
    { a: 'Since 2.13: Use b' },
  ],
  'a.proto': [
    `message A {\n  option deprecated = true;\n}\nmessage B {\n  int32 x = 1 [deprecated = true];\n  int32 y = 2;\n}`,
    { A: '', 'B.x': '' },
  ],
  'a.hs': [`a :: Int\n{-# DEPRECATED a, b "Use c" #-}\nb :: Int\nc :: Int`, { a: 'Use c', b: 'Use c' }],
  'a.mli': [`val a : int\n[@@ocaml.deprecated "Use b"]\nval b : int`, { a: 'Use b' }],
  'a.pas': [`procedure A; deprecated 'Use B';\nprocedure B;`, { A: 'Use B' }],
};

describe('marks of deprecation', () => {
  for (const [engine, read] of Object.entries(engines)) {
    for (const [path, [text, messages]] of Object.entries(samples)) {
      it(`are read in ${path} ${engine}`, () => {
        expect(fieldOf(read(path, text), ({ deprecated }) => deprecated)).to.eql(messages);
      });
    }
  }

  it('give the notice that the tag gives, to one overload alone and without a comment too', async () => {
    const { pages } = await document({
      'a.kt': 'fun fill() {}\n@Deprecated("Use pour")\nfun fill(x: Int) {}',
    });
    expect(pages['a.md']).to.match(
      /fun fill\(\)\n```[^]*fun fill\(x: Int\)\n```\n\n> \*\*Deprecated.\*\* Use pour/,
    );
  });

  it('give way to the text of a tag', async () => {
    const { pages } = await document({
      'A.java': '/** @deprecated Use B. */ @Deprecated(since = "9") public class A {}',
    });
    expect(pages['A.md']).to.include('**Deprecated.** Use B.').and.not.include('Since 9');
  });

  it('are in the report', async () => {
    const { pages } = await document(
      { 'a.rs': '#[deprecated = "gone"] pub fn boil() {}' },
      { reports: [{ template: 'deprecations', out: 'old.md' }] },
    );
    expect(pages['old.md']).to.include('[`boil`](a.md#boil): gone');
  });
});
