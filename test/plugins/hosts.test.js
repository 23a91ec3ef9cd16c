import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { bundle, DocspoutPlugin, execute } from '../loader/bundlers.js';
import { useBrowser } from '../support/browser.js';
import { pagesIn } from '../support/docs.js';
import { folder, read } from '../support/files.js';
import { checkout, docspout, project, run } from '../support/hosts.js';

const createPlugin = () => ({
  name: 'all',
  languages: [{ name: 'note', extensions: ['.note'], doc: ['##'], declaration: /^(?<name>\w+)/ }],
  tags: [{ tag: 'owner', label: 'Owned by' }],
  transform(docs) {
    docs.symbols[0].doc.description += ' Checked.';
  },
  outputs: [
    { path: 'count.txt', render: ({ pages }) => String(pages.length) },
    { extension: 'txt', render: ({ title }) => title },
  ],
});
const source = { 'src/a.note': '## Hello.\n## @owner Sales\ngreeting' };

describe('a plugin', () => {
  it('gives the same files from Gulp as from the command line', async () => {
    const gulpfile = `import gulp from 'gulp'; import docspout from 'docspout/gulp'; import options from './docspout.config.mjs';
      gulp.src('src/*').pipe(docspout(options)).pipe(gulp.dest('by-gulp'));`;
    const config = `export default { plugins: [(${createPlugin})()] };`;
    const root = project({ ...source, 'docspout.config.mjs': config, 'run.mjs': gulpfile }, ['gulp']);
    await Promise.all([docspout(root, '-o', 'by-cli'), run(root, ['run.mjs'])]);
    const pages = pagesIn(root, 'by-cli');
    expect(pages['a.md']).to.include('Hello. Checked.').and.include('Owned by');
    expect(pages).to.include({ 'count.txt': '1', 'a.txt': 'a.note' });
    expect(pagesIn(root, 'by-gulp')).to.eql(pages);
  });

  it("shapes a bundler's imports, and its pages are emitted", async () => {
    const root = folder({ ...source, 'main.js': "export { default as page } from './src/a.note?docs=md';" });
    await bundle('webpack', root, {
      plugins: [new DocspoutPlugin({ plugins: [createPlugin()], emit: true })],
    });
    expect(execute(root).page).to.include('Hello. Checked.').and.include('Owned by');
    expect(read(root, 'dist/docs/src/a.txt')).to.equal('a.note');
  });
});

describe('examples/plugins', () => {
  const open = useBrowser();
  let root;
  before(async () => {
    root = project({}, ['@mermaid-js/tiny']);
    const filter = (path) => !/(?:node_modules|docs)$/.test(path);
    cpSync(join(checkout, 'examples/plugins'), root, { recursive: true, filter });
    expect(await docspout(root, '--strict')).to.include({ code: 0 });
  });

  it('writes an llms.txt that links to the Markdown pages', () => {
    const text = read(root, 'docs/llms.txt');
    expect(text).to.match(/^# .+\n\n> Orders, and the states/);
    expect(text).to.include(
      '## Functions\n\n- [canCancel](canCancel.md): Whether an order can still be cancelled.',
    );
  });

  it('draws a diagram with no outside request, and loads Mermaid only for that', async () => {
    const urlOf = (name) => pathToFileURL(join(root, 'docs', name)).href;
    const page = await open(urlOf('State.html'));
    expect(await page.locator('pre svg[aria-roledescription]').textContent()).to.include('shipped');
    await page.goto(urlOf('canCancel.html'));
    expect(await page.locator('script[src*=mermaid]').count()).to.equal(0);
  });
});
