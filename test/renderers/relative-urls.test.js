import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { brief, document, pagesIn, rendered } from '../support/docs.js';
import { folder, write } from '../support/files.js';
import { rebuilders } from '../support/rebuild.js';

const draw = (text) => `/**\n * Draws.\n *\n * ${text}\n */\nexport function draw() {}`;
const imagesOn = (page) =>
  rendered(page)
    .all('img')
    .map((image) => image.getAttribute('src'));

describe('images in Markdown', () => {
  it('are copied beside the page', async () => {
    const text = '![a](<img/my flow.svg> "Flow") <img src="img/b.png?raw=true" alt="b">';
    const { pages, problems } = await document({
      'deep/draw.ts': draw(text),
      'deep/img/my flow.svg': 'A',
      'deep/img/b.png': 'B',
    });
    expect(imagesOn(pages['deep/draw.md'])).to.deep.equal(['./my%20flow.svg', './b.png']);
    expect([pages['deep/my flow.svg'], pages['deep/b.png'], problems]).to.deep.equal(['A', 'B', []]);
  });

  it('leave a warning and their text when they are missing, or outside the project', async () => {
    const { pages, problems } = await document({ 'draw.ts': draw('![One](a.png), ![two](../../b.png).') });
    expect(pages['draw.md']).to.include('\nOne, two.\n');
    expect(problems).to.deep.equal(Array(2).fill('missing-image src/draw.ts:1:1'));
  });

  it('are embedded and not copied for HTML, each from its own source', async () => {
    const sources = {
      'index.ts': "export * from './a/x';",
      'a/x.ts': '/** ![x](x.svg) */\nexport const x = 1;',
      'a/x.svg': 'A',
    };
    const { pages } = await document(sources, { format: 'html', pages: 'api', entry: 'src/index.ts' });
    expect(pages['index.html']).to.include('src="data:image/svg+xml;base64,QQ=="');
    expect(pages).not.to.have.property('x.svg');
  });

  const family = (modifier) => ({
    'a/base.ts': `/** Base. ${modifier} */\nexport class Base {\n/** Runs. ![x](x.svg) [n](n.md) */\nrun() {} }`,
    'a/x.svg': 'A',
    'a/n.md': '',
    'b/heir.ts':
      "import { Base } from '../a/base';\n/** Heir. */\nexport class Heir extends Base { run() {} }",
    'b/x.svg': 'B',
  });

  it('stay those of the ancestor in an inherited comment, as links do', async () => {
    const { pages } = await document(family(''));
    expect(pages['b/heir.md']).to.include('![x](../a/x.svg) [n](../../src/a/n.md)');
  });

  it('are embedded when only a hidden ancestor names them', async () => {
    const { pages } = await document(family('@internal'));
    expect(pages['b/heir.md']).to.include('![x](data:image/svg+xml;base64,QQ==)');
  });

  for (const [name, rebuilder] of Object.entries(rebuilders))
    it(`follow their files, with ${name}`, async () => {
      const root = folder({ 'src/draw.ts': draw('![Flow](flow.svg)') });
      const rebuild = rebuilder({ root, out: 'out' });
      const step = async () => {
        const { diagnostics } = await rebuild();
        const pages = pagesIn(root, 'out');
        return [imagesOn(pages['draw.md']), pages['flow.svg'], diagnostics.map(brief)];
      };
      const missing = [[], undefined, ['missing-image src/draw.ts:1:1']];
      expect(await step()).to.deep.equal(missing);
      for (const contents of ['A', 'B']) {
        write(root, { 'src/flow.svg': contents });
        expect(await step()).to.deep.equal([['./flow.svg'], contents, []]);
      }
      rmSync(join(root, 'src/flow.svg'));
      expect(await step()).to.deep.equal(missing);
    });
});

describe('relative links in Markdown', () => {
  async function linksOf(text, options) {
    const files = { 'notes.md': '', 'other.ts': '/** B. */\nexport let b;', '../site/start.md': '' };
    const { pages, problems } = await document({ 'draw.ts': draw(text), ...files }, options);
    return [...rendered(pages['draw.md']).links, ...problems];
  }

  it('lead to the same file from the output folder', async () => {
    const text = '[a](notes.md#top) {@link ./notes.md | b} [c](../site/) [d](other.md) {@link b}';
    expect(await linksOf(text, { out: 'out' })).to.deep.equal([
      'a → ../src/notes.md#top',
      'b → ../src/notes.md',
      'c → ../site',
      'd → other.md',
      'b → other.md#b',
    ]);
  });

  it('follow sourceLink', async () => {
    const sourceLink = 'https://example.org/{path}#L{line}';
    expect(await linksOf('[a](notes.md#top)', { sourceLink })).to.include(
      'a → https://example.org/src/notes.md#top',
    );
  });

  it('are kept for a generator only where they lead to a page of the site', async () => {
    const text =
      '[a](notes.md) [b](./other.ts) [c](other.md) [d](../site/start) [e](no/such#x) [f](/site/start) {@link /guide}';
    expect(await linksOf(text, { frontMatter: 'docusaurus' })).to.deep.equal([
      'b → other.md',
      'c → other.md',
      'd → ../site/start',
      'f → /site/start',
      'broken-link src/draw.ts:1:1',
      'broken-link src/draw.ts:1:1',
      'broken-link src/draw.ts:4:99',
    ]);
  });

  it('are left out of summaries, which stand on other pages', async () => {
    const source =
      '/**\n * <img src="a.svg" alt="A"> <a href="n.md">b</a> [c][n].\n *\n * [n]: n.md\n */\nexport let a;';
    const { pages } = await document({ 'a.ts': source, 'a.svg': '', 'n.md': '' });
    expect(pages['index.md']).to.include('| A b c. |');
  });

  it('are not looked for in code', async () => {
    const text = '{@code a[i](x.y)} `b[i](x.y)` [c](#draw)';
    const { pages, problems } = await document({ 'draw.ts': draw(text) }, { frontMatter: 'vitepress' });
    expect(pages['draw.md']).to.include('`a[i](x.y)` `b[i](x.y)` [c](#draw)');
    expect(problems).to.deep.equal([]);
  });

  it('start from the folder of a file that the reference is injected into', async () => {
    const root = folder({
      'src/draw.ts': draw('![a](a.svg) [n](notes.md)'),
      'src/a.svg': '',
      'src/notes.md': '',
      'README.md': '<!-- docspout:start -->\n<!-- docspout:end -->\n',
    });
    await rebuilders['one long-lived project']({ root, inject: 'README.md', cache: false })();
    expect(pagesIn(root)['README.md']).to.include('![a](./src/a.svg) [n](src/notes.md)');
  });
});
