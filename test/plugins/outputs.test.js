import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { document, pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { watch } from '../support/rebuild.js';

const sources = {
  'cart.ts': "import type { Item } from './shop/item';\n/** Adds one. */\nexport function add(item: Item) {}",
  'shop/item.ts': '/** A thing. */\nexport interface Item {}',
};
const withOutputs = (...outputs) => ({ plugins: [{ name: 'extra', outputs }] });
const list = {
  path: 'meta/list.txt',
  render: ({ pages }) => pages.map(({ kind, url, summary }) => `${kind} ${url} ${summary}`).join('\n'),
};
const text = { extension: 'txt', render: ({ symbols }) => JSON.stringify(symbols[0].sections[0].signatures) };

describe("a plugin's outputs", () => {
  it('list the pages, with URLs from their own folder', async () => {
    const { pages } = await document(sources, { format: ['json', 'html'], ...withOutputs(list) });
    expect(pages['meta/list.txt']).to.equal('file ../cart.html Adds one.\nfile ../shop/item.html A thing.');
  });

  it('list API pages by kind', async () => {
    const { pages } = await document(sources, { pages: 'api', entry: 'src/cart.ts', ...withOutputs(list) });
    expect(pages['meta/list.txt'].split('\n')).to.include.members(['function ../add.md Adds one.']);
    expect(pages['meta/list.txt']).to.match(/^module \.\.\/index\.md/);
  });

  it('give each page a file whose links lead to files of its kind, even where no format has pages', async () => {
    const { pages } = await document(sources, { format: 'json', ...withOutputs(text) });
    expect(pages['cart.txt']).to.include('"url":"shop/item.txt#item"');
    expect(pages).to.have.property('shop/item.txt');
  });

  it('are loaded by every page of the site when they ask for that', async () => {
    const asset = (path) => ({ path, loadInSite: true, render: () => '' });
    const options = { format: 'html', ...withOutputs(asset('a b.js'), asset('x/y.css')) };
    const { pages } = await document(sources, options);
    expect(pages['shop/item.html']).to.include('<script src="../a%20b.js" defer>');
    expect(pages['index.html']).to.include('<link rel="stylesheet" href="x/y.css">');
  });

  it('never take the place of a page', async () => {
    const { pages, problems } = await document(sources, withOutputs({ path: 'cart.md', render: () => 'x' }));
    expect(pages['cart.md']).to.include('Adds one.');
    expect(problems).to.eql(['output-conflict cart.md:1:1']);
  });

  it('are rendered again only when something that they read has changed', async () => {
    const root = folder({ 'src/a.ts': '/** A. */ export const a = 1;', 'src/b.ts': 'export const b = 1;' });
    const note = { path: 'note.txt', render: ({ readText }) => readText('note.md') ?? 'none' };
    const rebuild = watch({ root, out: 'out', format: 'json', ...withOutputs(list, text, note) });
    const renderedAfter = async (edits) => {
      write(root, edits);
      return (await rebuild()).rendered.filter((path) => path.endsWith('.txt')).sort();
    };
    await rebuild();
    expect(await renderedAfter({ 'note.md': 'Hello' })).to.eql(['note.txt']);
    expect(await renderedAfter({ 'src/a.ts': '/** New. */ export const a = 1;' })).to.eql([
      'a.txt',
      'meta/list.txt',
    ]);
    expect(read(root, 'out/meta/list.txt')).to.include('New.');
    rmSync(join(root, 'src/b.ts'));
    expect((await rebuild()).removed).to.include('b.txt');
  });

  it('follow a manifest that changes which pages there are', async () => {
    const manifest = (main) => ({ 'package.json': JSON.stringify({ name: 'shop', main }) });
    const root = folder({
      'a.js': 'export function a() {}',
      'b.js': 'export function b() {}',
      ...manifest('a.js'),
    });
    const rebuild = watch({ root, out: 'out', pages: 'api', ...withOutputs(list) });
    await rebuild();
    write(root, manifest('b.js'));
    await rebuild();
    expect(read(root, 'out/meta/list.txt')).to.include('b.md').and.not.include('a.md');
  });

  it('are rendered by each new process, while the pages come from the cache', async () => {
    const root = folder({ 'src/a.ts': 'export const a = 1;' });
    const buildWith = (word) =>
      build({ root, out: 'out', ...withOutputs({ path: 'w.txt', render: () => word }) });
    await buildWith('one');
    expect((await buildWith('two')).rendered).to.eql(['w.txt']);
    expect(read(root, 'out/w.txt')).to.equal('two');
  });

  for (const [how, fail] of [
    ['throw', () => JSON.parse('{')],
    ['return nothing', () => undefined],
    ['are asynchronous', () => Promise.reject(new Error('Late'))],
  ]) {
    it(`give an error that names the plugin when they ${how}, and the last file stays`, async () => {
      const root = folder({ 'src/a.ts': 'export const a = 1;' });
      const buildWith = (render) => build({ root, out: 'out', ...withOutputs({ path: 'w.txt', render }) });
      await buildWith(() => 'good');
      const { diagnostics } = await buildWith(fail);
      expect(diagnostics).to.have.length(1);
      expect(diagnostics[0]).to.include({ code: 'plugin-error', path: 'out/w.txt' });
      expect(diagnostics[0].message).to.include('The plugin "extra"');
      expect(pagesIn(root, 'out')).to.include({ 'w.txt': 'good' }).and.have.property('a.md');
    });
  }
});
