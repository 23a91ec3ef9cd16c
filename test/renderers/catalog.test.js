import { Readable } from 'node:stream';
import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { build } from '../../src/index.ts';
import { createDocs } from '../../src/stream/index.ts';
import { compileMdx, document, rendered } from '../support/docs.js';
import { folder, write } from '../support/files.js';

const catalogs = [{ sources: ['src'], root: 'menu' }];
const menu = `/** The menu. */
export const menu = {
  // Saving and *loading*.
  File: [
    { title: 'Open', keys: ['o'], items: [{ title: 'Recent', hint: 'Last ten' }] },
    { title: 'Open', run() {
        open();
    } },
  ],
  Help: [],
};`;
const bodyOf = (html) => parseHTML(html).document.querySelector('.catalog');

describe('the option "catalogs"', () => {
  it('adds a page in each format beside the reference of the same file', async () => {
    const { pages, problems } = await document(
      { 'menu.js': menu },
      { catalogs, format: ['md', 'html', 'json'] },
    );
    expect(problems).to.deep.equal([]);
    expect(pages).to.include.keys('menu.md', 'catalogs/menu.md', 'catalogs/menu.html', 'catalogs/menu.json');
    expect(pages['index.html']).to.include('href="catalogs/menu.html"');
  });

  it('writes Markdown with nested lists, and links to the source', async () => {
    const sourceLink = 'https://example.org/{path}#L{line}';
    const { pages } = await document({ 'menu.js': menu }, { catalogs, sourceLink });
    const page = rendered(pages['catalogs/menu.md']);
    expect(page.texts('h2')).to.deep.equal(['File', 'Help']);
    expect(page.texts('li li p')).to.deep.equal(['Recent (src/menu.js:5)', 'hint: Last ten']);
    expect(page.texts('li pre')).to.deep.equal(['run() {\n    open();\n}']);
    expect(page.links[0]).to.equal('src/menu.js:5 → https://example.org/src/menu.js#L5');
  });

  it('gives each entry an anchor of its names', async () => {
    const { pages } = await document({ 'menu.js': menu }, { catalogs, format: 'html' });
    const anchors = [...bodyOf(pages['catalogs/menu.html']).querySelectorAll('[id]')].map(({ id }) => id);
    expect(anchors).to.deep.equal(['file', 'file/open', 'file/open/recent', 'file/open-1', 'help']);
  });

  it('keeps names, values and comments as text', async () => {
    const text = '<img src=x onerror="a()"> *{b}* `c` [d](e) | \\';
    const code = `// Gives a Box<T> {x}.\nconst item = { title: ${JSON.stringify(text)}, hint: ${JSON.stringify(text)} };
      const menu = { ${JSON.stringify(text)}: [item, { title: '' }] };`;
    const { pages } = await document({ 'menu.js': code }, { catalogs, format: ['md', 'html'] });
    const [page, body] = [rendered(pages['catalogs/menu.md']), bodyOf(pages['catalogs/menu.html'])];
    expect(page.texts('h2, strong')).to.deep.equal([text, text, '(no name)']);
    expect(page.text).to.include(`hint: ${text}`).and.include('Box<T> {x}.');
    expect([...body.querySelectorAll('h2, h3, dd')].map((node) => node.textContent)).to.deep.equal([
      text,
      text,
      text,
      '(no name)',
    ]);
    await compileMdx(pages['catalogs/menu.md']);
  });

  it("takes the user's template", async () => {
    const files = { 'menu.js': menu, '../own/catalog/md.ejs': '<%= catalog.sections.length %> sections' };
    const { pages } = await document(files, { catalogs, templates: 'own' });
    expect(pages['catalogs/menu.md']).to.equal('2 sections\n');
  });

  it('reports a source that matches nothing', async () => {
    const { problems } = await document(
      { 'menu.js': menu },
      { catalogs: [{ sources: ['src', 'App'], root: 'menu' }] },
    );
    expect(problems).to.deep.equal(['unreadable-file App:1:1']);
  });

  it('renders again only when the catalog has changed, and repeats its warnings', async () => {
    const root = folder({ 'App/a.js': "const menu = ['a', b]", 'src/c.js': '/** C. */ export const c = 1;' });
    const run = () => build({ root, catalogs: [{ sources: ['App'], root: 'menu' }] });
    await run();
    write(root, { 'App/other.js': 'const other = 1' });
    expect(await run()).to.nested.include({
      'rendered.length': 0,
      'diagnostics[0].code': 'catalog-unresolved',
    });
    write(root, { 'App/a.js': "const menu = ['a']" });
    expect(await run()).to.deep.include({ rendered: ['catalogs/menu.md'], diagnostics: [] });
  });

  it('follows the aliases of tsconfig.json, and its edits', async () => {
    const aliasOf = (folder) => ({
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { 'menus/*': [`./src/${folder}/*`] } } }),
    });
    const root = folder({
      ...aliasOf('mac'),
      'src/menu.ts': "import { file } from 'menus/file'; export const menu = [...file];",
      'src/mac/file.ts': "export const file = ['Quit'];",
      'src/windows/file.ts': "export const file = ['Exit'];",
    });
    const project = createDocs({ root, cache: false, catalogs });
    const emitted = async () =>
      (await Readable.from([]).pipe(project.stream()).toArray())
        .map(({ contents }) => String(contents))
        .join();
    expect(await emitted()).to.include('Quit');
    write(root, aliasOf('windows'));
    expect(await emitted()).to.include('Exit');
  });

  it("does not take the site's scripts for sources", async () => {
    const root = folder({ 'a.js': "const themes = ['a']" });
    const options = { root, cache: false, format: 'html', catalogs: [{ sources: ['.'], root: 'themes' }] };
    await build(options);
    write(root, { 'docs/api/assets/own.js': "const themes = ['b']" });
    expect(await build(options)).to.deep.include({ written: [], diagnostics: [] });
  });

  it('stays when a later build does not find its root', async () => {
    const root = folder({ 'src/Menu.swift': 'let menu = [I("a")]' });
    await build({ root, catalogs });
    write(root, { 'src/Menu.swift': 'let renamed = [I("a")]' });
    // The second of these repeats the first from the cache.
    for (const result of [await build({ root, catalogs }), await build({ root, catalogs })]) {
      expect(result.diagnostics.map(({ code }) => code)).to.deep.equal(['catalog-root']);
      expect(result.removed).to.deep.equal([]);
    }
  });

  it('is emitted by the Gulp plugin whenever it has changed', async () => {
    const root = folder({ 'src/Menu.swift': 'let menu = [I("a")]' });
    const project = createDocs({ root, cache: false, catalogs });
    const emitted = async () =>
      (await Readable.from([]).pipe(project.stream()).toArray()).map(({ basename }) => basename);
    expect(await emitted()).to.deep.equal(['menu.md']);
    expect(await emitted()).to.deep.equal([]);
    write(root, { 'src/Menu.swift': 'let menu = [I("b")]' });
    expect(await emitted()).to.deep.equal(['menu.md']);
  });
});
