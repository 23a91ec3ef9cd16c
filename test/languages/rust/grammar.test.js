import { expect } from 'chai';
import { docsOf, exportsOf, kindsOf, read, symbolsOf } from '../../extract/grammars/reading.js';

describe('Rust', () => {
  it('reads inner comments, and joins those that attributes part', () => {
    const text =
      '//! Crate.\n#![no_std]\n/// Outer.\nmod m {\n  //! Inner.\n  /// One\n  #[inline]\n  /// two.\n  fn f() {}\n}';
    expect(read('a.rs', text).module.description).to.equal('Crate.');
    expect(docsOf('a.rs', text)).to.eql({ m: 'Outer.\n\nInner.', 'm.f': 'One\ntwo.' });
  });

  it('puts the items of an impl in their type', () => {
    const text =
      'struct S<T> { a: Map<T, u8>, b: u8 }\nimpl<T> S<T> { fn new() {} }\nimpl Clone for S<u8> { fn clone(&self) {} }\nimpl Far { const N: u8 = 1; }';
    expect(kindsOf('a.rs', text)).to.eql({
      S: 'struct',
      'S.a': 'property',
      'S.b': 'property',
      'S.new': 'method',
      'S.clone': 'method',
      Far: 'extension',
      'Far.N': 'constant',
    });
    expect(symbolsOf('a.rs', text).S.implements).to.eql(['Clone']);
  });

  it('reads a function without its receiver', () => {
    const { 'T.f': f } = symbolsOf(
      'a.rs',
      "pub trait T {\n  async fn f<'a>(&'a mut self, mut n: [u8; 2]) -> impl Iterator<Item = u8>;\n}",
    );
    expect(f).to.deep.include({
      modifiers: ['async'],
      params: [{ name: 'n', type: '[u8; 2]' }],
      returns: { type: 'impl Iterator<Item = u8>' },
    });
  });

  it('exports what is pub and not hidden', () => {
    const text = `pub enum E { A { x: u8 } } pub(crate) fn a() {} #[doc(hidden)] pub fn b() {} pub struct S { pub c: u8, d: u8 }
      #[macro_export] macro_rules! m { () => {} } macro_rules! n { () => {} }`;
    expect(exportsOf('a.rs', text)).to.eql(['E', 'E.A', 'E.A.x', 'S', 'S.c', 'm']);
  });

  it('finds items inside extern blocks and macros that wrap them', () => {
    const text =
      'extern "C" {\n  /// A.\n  fn a();\n}\ncfg_if! {\n  if #[cfg(x)] {\n    /// B.\n    fn b() {}\n  } else {\n    /// C.\n    pub use m::c;\n  }\n}\n/// D.\npub macro d($x:expr) {}';
    expect(docsOf('a.rs', text)).to.eql({ a: 'A.', b: 'B.', c: 'C.', d: 'D.' });
  });

  it('finds the comment on a file below its attributes', () => {
    expect(read('a.rs', '#![no_std]\n//! Crate.\nuse a;').module.description).to.equal('Crate.');
  });

  it("keeps a comment in a macro's body whole across its attributes", () => {
    const text =
      'macro_rules! m { () => {\n/// ```\n#[doc = concat!("a", $b)]\n/// f();\n/// ```\nfn f() {}\n} }';
    const { comments, diagnostics } = read('a.rs', text);
    expect([comments.map(({ description }) => description), diagnostics]).to.eql([
      ['```rust\nf();\n```'],
      [],
    ]);
  });

  it('gives a variant the type of its fields', () => {
    expect(symbolsOf('a.rs', 'enum E { A(u8, String) }')['E.A'].type).to.equal('(u8, String)');
  });
});
