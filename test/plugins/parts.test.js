import { expect } from 'chai';
import { ConfigError, parse } from '../../src/index.ts';
import { document, rendered } from '../support/docs.js';

/** Reads `package a.b`, `use a.b.C`, `type C : D` and `fn f(x: T)`, with `#` comments above. */
const toy = {
  name: 'toy',
  extensions: ['.toy'],
  packages: { separator: '.', importLine: 'use {package}.{name}' },
  read({ text, locate, comment }) {
    const declarations = text.matchAll(/^((?:#.*\n)*)((type|fn) (\w+)(?: : (\w+))?.*)/dgm);
    const symbols = [...declarations].map(
      ({ 1: above, 2: signature, 3: kind, 4: name, 5: parent, indices }) => ({
        name,
        kind: kind === 'fn' ? 'function' : 'class',
        signature,
        exported: true,
        extends: parent && [parent],
        doc: above ? comment({ start: indices[1][0], end: indices[1][1] - 1 }, { open: '#' }) : undefined,
        loc: locate({ start: indices[2][0], end: indices[2][1] }),
      }),
    );
    const imports = [...text.matchAll(/^use (.*)\.(\w+)/gm)].map(([, from, name]) => ({
      name,
      original: name,
      from,
    }));
    return { namespace: /^package (.*)/m.exec(text)[1], symbols, imports };
  },
};

describe("a plugin's language", () => {
  const plugins = [{ name: 'toys', languages: [toy] }];

  it('has API pages by package, with links that follow its imports', async () => {
    const { pages, problems } = await document(
      {
        'a.toy': 'package shop.old\ntype Item',
        'b.toy': 'package shop.stock\n# A thing.\ntype Item',
        'c.toy': 'package shop.cart\nuse shop.stock.Item\n# See {@link Item}.\n# @since 2\ntype Book : Item',
      },
      { pages: 'api', plugins },
    );
    expect(problems).to.eql([]);
    expect(pages['shop/cart/Book.md']).to.include('use shop.cart.Book').and.include('Since');
    expect(rendered(pages['shop/cart/Book.md']).links).to.include('Item → ../stock/Item.md');
    expect(rendered(pages['shop/stock/Item.md']).links).to.include('Book → ../cart/Book.md');
  });

  it('can have bodies in braces', () => {
    const language = {
      name: 'brace',
      extensions: ['.br'],
      doc: ['///'],
      layout: 'braces',
      declaration: /^(?<kind>class|fn) (?<name>\w+)/,
    };
    const text = 'class A {\nfn inner() {}\n}\nfn outer() {}';
    const { symbols } = parse(text, { path: 'a.br', plugins: [{ name: 'b', languages: [language] }] });
    expect(symbols.map(({ name, members }) => [name, members?.length])).to.eql([
      ['A', 1],
      ['outer', undefined],
    ]);
  });

  it('is read by worker threads too', async () => {
    const languages = [{ name: 'note', extensions: ['.note'], doc: ['##'], declaration: /^(?<name>\w+)/ }];
    const sources = Object.fromEntries(Array.from({ length: 400 }, (_, at) => [`${at}.note`, '## Hi.\nx']));
    const options = { format: 'json', workers: 1, plugins: [{ name: 'notes', languages }] };
    expect((await document(sources, options)).problems).to.eql([]);
  });

  for (const [how, read] of [
    ['throws', toy.read],
    ['gives a symbol without a place', () => ({ symbols: [{ name: 'a', kind: 'class', signature: '' }] })],
    ['gives a list', () => []],
  ]) {
    it(`gives an error that names the plugin when it ${how}`, () => {
      const { diagnostics } = parse('x', {
        path: 'a.toy',
        plugins: [{ name: 'toys', languages: [{ ...toy, read }] }],
      });
      expect(diagnostics.map(({ code }) => code)).to.eql(['language-hook-failed']);
      expect(diagnostics[0].message).to.include('the plugin "toys"');
    });
  }
});

describe("a plugin's tag", () => {
  const source = { 'a.ts': '/** @owner Sales */ export const a = 1;' };
  const withTag = (tag) => ({ plugins: [{ name: 'team', tags: [{ tag: 'owner', ...tag }] }] });

  it("is shown as the plugin says, unless the user's own row overrules that", async () => {
    const options = withTag({ label: 'Owned by' });
    expect((await document(source, options)).pages['a.md']).to.include('Owned by');
    const own = { ...options, tags: [{ tag: 'owner', label: 'Team' }] };
    expect((await document(source, own)).pages['a.md']).to.include('Team');
  });

  it('gives an error that names the plugin when it fails', async () => {
    for (const render of [() => 1, () => JSON.parse('{')]) {
      const { result } = await document(source, withTag({ render }));
      expect(result.diagnostics[0].message).to.include('the plugin "team"');
    }
  });
});

describe('a wrong plugin', () => {
  const render = () => '';
  const mistakes = [
    [() => ({}), 'must be an object with "name", not a function'],
    [{ name: 'p', transfrom() {} }, 'Did you mean "plugins[0].transform"? That is in the plugin "p".'],
    [{ name: 'p', outputs: [{ path: '../x', render }] }, 'a path inside the output folder'],
    [{ name: 'p', outputs: [{ render }] }, 'needs either "path" or "extension"'],
    [{ name: 'p', outputs: [{ path: 'a.txt', loadInSite: true, render }] }, 'ends in .js or .css'],
    [{ name: 'p', languages: [{ name: 'x' }] }, 'needs "extensions"'],
  ];
  for (const [plugin, message] of mistakes) {
    it(`is a ConfigError: ${message}`, () => {
      expect(() => parse('', { path: 'a.ts', plugins: [plugin] })).to.throw(ConfigError, message);
    });
  }
});
