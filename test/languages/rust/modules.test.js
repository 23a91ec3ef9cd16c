import { expect } from 'chai';
import { readUseTree } from '../../../src/languages/rust/use-tree.ts';
import { document, rendered } from '../../support/docs.js';

const manifest = (name, more = '') => `[package]\nname = "${name}"\nedition = "2021"\n${more}`;
const api = (sources, options) =>
  document({ '../Cargo.toml': manifest('tea-kit'), ...sources }, { pages: 'api', ...options });

describe('the modules of Rust', () => {
  const kit = {
    'lib.rs': 'mod pot;\nmod inner;\npub use pot::Pot;',
    'pot.rs': '/// A pot.\npub struct Pot;',
    'inner.rs': 'pub struct NeverExported;',
  };

  it('shows what pub use reaches, and no more', async () => {
    const { pages, problems } = await api(kit);
    expect([Object.keys(pages).sort(), problems]).to.eql([['Pot.md', 'index.md'], []]);
    expect(pages['Pot.md']).to.include('use tea_kit::Pot;');
  });

  it('follows an entry without a manifest, in both layouts', async () => {
    for (const pages of ['api', 'files']) {
      const built = await document(kit, { pages, entry: 'src/lib.rs' });
      expect(Object.values(built.pages).join('')).to.include('A pot.').and.not.include('NeverExported');
    }
  });

  it('takes a use tree apart', () => {
    const bindings = readUseTree(' crate::a::{self, b as c, d::{*, r#e}, F as _}');
    expect(bindings.map(({ name, original, from }) => `${name} ${original} ${from}`)).to.eql([
      'a * crate::a',
      'c b crate::a',
      '* * crate::a::d',
      'e e crate::a::d',
    ]);
  });

  it('finds the file of a module by mod.rs and by a path attribute', async () => {
    const { pages } = await api({
      'lib.rs': 'pub mod a;\n#[path = "sys/unix.rs"]\npub mod os;',
      'a/mod.rs': 'pub mod b;\npub use b::b;',
      'a/b.rs': 'pub fn b() {}',
      'sys/unix.rs': 'mod fd;\npub use self::fd::*;',
      'sys/fd.rs': 'pub struct Fd;',
    });
    expect(pages).to.have.keys('index.md', 'a/index.md', 'a/b.md', 'a/b/index.md', 'os/index.md', 'os/Fd.md');
  });

  it('follows re-exports in inline modules and in macros that wrap items', async () => {
    const { pages } = await api({
      'lib.rs': `mod imp { pub struct A; pub struct B; }
        pub mod all { pub use super::imp::A as Cup; }
        cfg_net! { pub use crate::imp::{B}; }`,
    });
    expect(pages).to.have.keys('index.md', 'all/index.md', 'all/Cup.md', 'B.md');
  });

  it('leaves out what is hidden, restricted or only for tests', async () => {
    const { pages } = await api({
      'lib.rs': `mod imp { pub struct A; pub struct B; }
        pub(crate) use imp::A;
        #[doc(hidden)] pub use imp::B;
        #[cfg(test)] pub mod checks { pub fn check() {} }
        pub struct Pot;
        #[cfg(test)] impl Pot { pub fn fake() {} }`,
    });
    expect(pages).to.have.keys('index.md', 'Pot.md');
    expect(pages['Pot.md']).not.to.include('fake');
  });

  it('puts exported macros at the root of the crate', async () => {
    const { pages } = await api({
      'lib.rs': 'mod macros;',
      'macros.rs': `/// Brews.\n#[macro_export]\nmacro_rules! brew { () => {} }
        macro_rules! doc { ($m:item) => {\n/// Pours.\n#[macro_export]\n$m\n} }
        doc! { macro_rules! pour { () => {} } }`,
    });
    expect(rendered(pages['index.md']).texts('h3')).to.eql(['brew', 'pour']);
    expect(pages['index.md']).to.include('Pours.');
  });

  it('names a derive macro as its users do', async () => {
    const { pages } = await api({ 'lib.rs': '#[proc_macro_derive(Brew)]\npub fn derive_brew(a: T) -> T {}' });
    expect(pages['index.md']).to.include('#[derive(Brew)]').and.not.include('derive_brew');
  });

  it('gathers impl blocks, and lists traits and implementors', async () => {
    const { pages } = await api({
      'lib.rs':
        'mod more;\n#[derive(Clone)]\npub struct Pot;\n/// Gets hot.\npub trait Heat { fn heat(&self); }',
      'more.rs': `impl crate::Pot {\n/// Boils.\npub fn boil(&self) {} }
        impl super::Heat for super::Pot {}
        impl From<u8> for crate::Pot {\n/// Fills.\nfn from(n: u8) -> Self {} }
        impl crate::Heat for str {}`,
    });
    expect(rendered(pages['Pot.md']).texts('p')).to.include.members([
      'Implements: Clone, From<u8>, Heat',
      'Boils.',
      'Fills.',
    ]);
    expect(pages['Pot.md']).not.to.include('Gets hot.').and.not.include('Inherits');
    expect(rendered(pages['Heat.md']).texts('p')).to.include('Implementors and subtraits: Pot, str');
  });

  it('resolves intra-doc links and the addresses of rustdoc', async () => {
    const { pages } = await api({
      'lib.rs': `use std::io;\npub mod io2 { pub struct Read; }
        /// [a](crate::io2::Read), [b](io::Read), [c](Vec), [d](io2/struct.Read.html)\npub fn f() {}`,
    });
    expect(rendered(pages['f.md']).links).to.eql([
      'a → io2/Read.md',
      'b → https://doc.rust-lang.org/std/io/trait.Read.html',
      'c → https://doc.rust-lang.org/std/vec/struct.Vec.html',
      'd → io2/Read.md',
    ]);
  });

  it('documents the published libraries of a workspace', async () => {
    const { pages } = await api({
      '../Cargo.toml': '[workspace]\nmembers = ["*"]',
      '../tea/Cargo.toml': manifest('tea', '[dependencies]\nbase = { package = "tea-core" }'),
      '../tea/src/lib.rs': 'pub use base::Leaf;',
      '../core/Cargo.toml': manifest('tea-core'),
      '../core/src/lib.rs': 'pub struct Leaf;',
      '../xtask/Cargo.toml': manifest('xtask', 'publish = false'),
      '../xtask/src/lib.rs': 'pub fn release() {}',
    });
    expect(pages).to.have.keys('index.md', 'tea/index.md', 'tea_core/index.md', 'tea_core/Leaf.md');
    expect(rendered(pages['tea/index.md']).links).to.include('Leaf → ../tea_core/Leaf.md');
  });

  it('warns of a re-export and a module that it cannot follow', async () => {
    const { problems } = await api(
      {
        'lib.rs': 'pub mod a;\nmod b;\npub use b::Made;\n/// Runs.\npub fn f() {}',
        'a.rs': '',
        'b.rs': 'make!(Made);',
      },
      { input: ['src/lib.rs', 'src/b.rs'] },
    );
    expect(problems).to.eql(['unresolved-entry src/lib.rs:1:1', 'unresolved-export src/lib.rs:3:1']);
  });
});
