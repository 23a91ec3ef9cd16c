import { expect } from 'chai';
import { apiPages } from '../../support/api-pages.js';
import { rendered } from '../../support/docs.js';
import { descriptionsOf, engines, fieldOf } from '../engines.js';

for (const [engine, read] of Object.entries(engines)) {
  describe(`the attributes of Rust, ${engine}`, () => {
    const describedBy = (attributes) => descriptionsOf(read('a.rs', `${attributes}\npub fn a() {}`)).a;

    it('reads a doc attribute as a comment', () => {
      expect(describedBy('#[doc = " One."]')).to.equal('One.');
      expect(describedBy('#[doc = "One"]\n#[inline]\n#[doc = "two."]')).to.equal('One\ntwo.');
      expect(describedBy('/// One,\n#[doc = "two,"]\n/// three.')).to.equal('One,\ntwo,\nthree.');
      expect(describedBy('/*\n#[doc = "Gone."]\n*/')).to.equal(undefined);
    });

    it('undoes the escapes of a string, and keeps a raw one as it is', () => {
      expect(describedBy('#[doc = "A \\"b\\"\\n\\u{e9} \\\n   c]."]')).to.equal('A "b"\né c].');
      expect(describedBy('#[doc = r#"\n  A "b".\n\n  C\\n.\n"#]')).to.equal('A "b".\n\nC\\n.');
    });

    it('gives an inner doc attribute to the file or the module around it', () => {
      const text = '//! One\n#![no_std]\n#![doc = "two."]\npub mod m {\n#![doc = "M."]\npub fn a() {}\n}';
      const docs = read('a.rs', text);
      expect([docs.module.description, descriptionsOf(docs)]).to.eql(['One\ntwo.', { m: 'M.' }]);
    });

    it('takes the docs of a cfg_attr whose condition holds with all features', () => {
      const text =
        '#[cfg_attr(feature = "x", doc = "With.")]\n#[cfg_attr(not(feature = "x"), doc = "Without.")]';
      expect(describedBy(text)).to.equal('With.');
    });

    it('marks what a cfg_attr deprecates', () => {
      const text = `#[cfg_attr(all(unix, feature = "x"), deprecated(since = "2", note = "Slow."))] pub fn a() {}
        #[cfg_attr(not(test), inline, deprecated)] pub fn b() {}
        #[cfg_attr(not(feature = "x"), deprecated)] pub fn c() {}
        #[cfg_attr(unix, allow(unused, deprecated))] pub fn d() {}`;
      const messages = fieldOf(read('a.rs', text), ({ deprecated }) => deprecated);
      expect(messages).to.eql({ a: 'Since 2: Slow.', b: '' });
    });

    it('warns of a text that a macro makes, outside the body of a macro', () => {
      const linesOf = (text) => read('a.rs', text).diagnostics.map(({ code, line }) => `${line} ${code}`);
      expect(linesOf('\n#[doc = concat!("a", "b")]\npub fn a() {}')).to.eql(['2 stray-comment']);
      expect(linesOf('macro_rules! m { () => { #[doc = concat!("a", $b)] fn f() {} } }')).to.eql([]);
    });
  });
}

describe('the files that a Rust comment includes', () => {
  const crate = (sources, options) =>
    apiPages({ '../Cargo.toml': '[package]\nname = "tea"\nedition = "2021"', ...sources }, options);
  const pot = '/// A pot.\npub struct Pot;';

  it('shows Markdown with its links, and without the hidden lines of its examples', async () => {
    const { pages, problems, links } = await crate({
      'lib.rs': `#![doc = include_str!("../guide/intro.md")]\n${pot}`,
      '../guide/intro.md':
        'Use a [`Pot`], or [read on](more.txt).\n\n# Use\n\n```\n# use tea::*;\nbrew();\n```',
      '../guide/more.txt': '',
    });
    expect(problems).to.eql([]);
    expect(links('index.md')).to.include.members(['Pot → Pot.md', 'read on → ../guide/more.txt']);
    expect(pages['index.md']).to.include('## Use\n\n```rust\nbrew();\n```');
  });

  it('shows a file that is included inside a fence as code', async () => {
    const { pages } = await crate({
      'lib.rs': `//! \`\`\`\n//! first();\n#![doc = include_str!("../examples/a.rs")]\n//! \`\`\`\n${pot}`,
      '../examples/a.rs': 'fn main() { a[b](c) }',
    });
    expect(rendered(pages['index.md']).texts('pre')).to.eql(['first();', 'fn main() { a[b](c) }']);
  });

  it('shows included code below a fence that is never closed', async () => {
    const { pages, problems } = await crate({
      'lib.rs': `//! \`\`\`rust\n#![doc = include_str!("../a.rs")]\n${pot}`,
      '../a.rs': 'fn main() {}',
    });
    expect([rendered(pages['index.md']).texts('pre'), problems]).to.eql([['fn main() {}'], []]);
  });

  it('keeps the headings of a file that is included below an example', async () => {
    const { pages } = await crate({
      'lib.rs': `//! # Example\n//! \`\`\`\n//! a();\n//! \`\`\`\n#![doc = include_str!("a.md")]\n${pot}`,
      'a.md': '# About\n\nTea.',
    });
    expect(rendered(pages['index.md']).texts('h2')).to.include.members(['Example', 'About']);
  });

  it('shows the README once on the home page', async () => {
    const sources = { 'lib.rs': `#![doc = include_str!("../README.md")]\n${pot}`, '../README.md': 'Brews.' };
    const { pages } = await crate(sources, { format: ['md', 'html'] });
    expect(pages['index.md']).to.include('Brews.');
    expect(pages['index.html'].match(/<p>Brews\./g)).to.have.length(1);
  });

  it('warns at the attribute of a file that is missing, or outside the project', async () => {
    const { problems } = await crate({
      'lib.rs': `#![doc = include_str!("gone.md")]\n#![doc = include_str!("../../out.md")]\n${pot}`,
    });
    expect(problems).to.eql(['broken-include src/lib.rs:1:1', 'broken-include src/lib.rs:2:1']);
  });

  it('does not follow a file that includes itself', async () => {
    const { pages } = await crate({
      'lib.rs': `//! {@include a.md}\n${pot}`,
      'a.md': 'Once. {@include a.md}',
    });
    expect(pages['index.md']).to.include('Once. `a.md`');
  });
});
