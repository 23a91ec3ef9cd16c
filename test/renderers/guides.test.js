import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { build } from '../../src/index.ts';
import { brief, compileMdx } from '../support/docs.js';
import { folder, read, tree, write } from '../support/files.js';
import { rebuilders, replaceIn } from '../support/rebuild.js';

const shop = {
  'package.json': '{ "name": "shop", "main": "src/index.ts" }',
  'src/index.ts': '/** A cart. */\nexport class Cart {\n/** Adds. */\nadd() {}\n}',
};

/** Builds the shop with some more files. `page` reads an output, and `links` gives the URLs in its `<main>`. */
async function buildShop(files, options) {
  const root = folder({ ...shop, ...files });
  const usual = { root, out: 'out', format: ['md', 'html'], guides: 'docs', types: 'written', cache: false };
  const { diagnostics, outputs } = await build({ ...usual, ...options });
  const page = (path) => read(root, 'out', path);
  const select = (path, selector) => [...parseHTML(page(path)).document.querySelectorAll(selector)];
  const links = (path) => select(path, '.prose a[href]').map((link) => link.getAttribute('href'));
  const data = (name) => JSON.parse(page(`assets/${name}.js`).replace(/^.*? = |;\n$/g, ''));
  return { root, outputs, problems: diagnostics.map(brief), page, select, links, data };
}

const titlesOf = (branches) =>
  branches.map(([title, target]) => (Array.isArray(target) ? { [title]: titlesOf(target) } : title));
const sidebarOf = async (files, options) => titlesOf((await buildShop(files, options)).data('navigation'));

describe('guides', () => {
  it('stand above the reference, in the order of their front matter and then of their names', async () => {
    const sidebar = await sidebarOf({
      'docs/10-deploy.md': '# Deploy',
      'docs/2-use_it.md': 'No heading.',
      'docs/README.md': '## Welcome',
      'docs/c.md': '---\norder: 1\ntitle: "One: first"\n---\n# Other',
      'docs/b.md': '---\nsidebar_position: 2.5\n---\nTwo `x`\n===',
      'docs/a.md': '---\nsidebar:\n  order: 3\n---\n# Three',
      'docs/3-more-topics/x.md': '# X',
      'docs/z/index.md': '---\norder: 4\n---\n# Z',
      'docs/z/a.md': '---\norder: 1\n---\n# In Z',
    });
    const guides = ['Welcome', 'One: first', 'Two x', 'Three', { Z: ['Z', 'In Z'] }, 'Use it'];
    expect(sidebar[0]).to.eql({ Guides: [...guides, { 'More topics': ['X'] }, 'Deploy'] });
    expect(sidebar[1]).to.have.keys('Reference');
  });

  it('leave out the imports and comments of MDX, and only there', async () => {
    const text =
      "import {\n  Tabs,\n} from 'tabs';\n\n# Title\n\n{/* Hidden `x`. */}\n\nFirst\nimport it.\n\n```js\nimport a from 'a';\n```";
    const { page, select } = await buildShop({ 'docs/a.mdx': text, 'docs/b.md': text });
    expect(select('guides/a.html', '.prose p').map((each) => each.textContent)).to.eql(['First\nimport it.']);
    expect(page('guides/a.md'))
      .to.contain("import a from 'a';")
      .and.not.match(/Tabs|Hidden/);
    expect(page('guides/b.md')).to.contain('Tabs');
  });

  it('show footnotes, task lists, nested callouts and <center> in the site', async () => {
    const text =
      '# A\n\nSo[^1] [^a] `[^1]`\n\n[^1]: Note.\n\n- [x] Done\n\n<center>Mid</center>\n\n::::tip\n:::note\nIn\n:::\nOut\n::::';
    const { select, problems } = await buildShop({ 'docs/a.md': text });
    const html = (selector) => select('guides/a.html', `.prose > ${selector}`).map((each) => each.innerHTML);
    expect(html('p')).to.eql(['So<sup>1</sup> [^a] <code>[^1]</code>', '<sup>1</sup> Note.']);
    expect([...html('ul li'), ...html('center')]).to.eql(['☑ Done', 'Mid']);
    expect(html('blockquote > p')).to.eql(['<strong>Tip</strong>', 'Out']);
    expect(problems).to.eql([]);
  });

  it('follow the order of a list, and keep their folders', async () => {
    const files = {
      'docs/a.md': '# A',
      'docs/z.md': '# Z',
      'docs/m/n.md': '# N',
      'docs/x.md': '',
      'NEWS.md': '# News',
    };
    const guides = ['docs/z.md', 'docs/m/n.md', 'docs/*.md', '!docs/x.md', 'NEWS.md'];
    expect((await sidebarOf(files, { guides }))[0]).to.eql({ Guides: ['Z', { M: ['N'] }, 'A', 'News'] });
  });

  it("have GitHub's anchors, in the contents and in the search", async () => {
    const text =
      '# Start\n\nHello.\n\n## Use `a.b()` & [go](#start)!\n\nQuickly.\n\n```\n# no\n```\n\n### Größe ##\n\n## Größe';
    const { select, data } = await buildShop({ 'docs/start.md': text });
    const anchors = ['use-ab--go', 'größe', 'größe-1'];
    expect(select('guides/start.html', 'main :is(h2, h3)').map(({ id }) => id)).to.eql(anchors);
    expect(
      select('guides/start.html', '.contents a').map((link) => link.getAttribute('href').slice(1)),
    ).to.eql(anchors);
    const [[, url, entries]] = data('search-data');
    expect(url).to.equal('guides/start.html');
    expect(entries.map(([, , anchor]) => anchor)).to.eql(['', ...anchors]);
    expect(entries.slice(0, 2).map((entry) => entry[4])).to.eql(['Hello.', 'Quickly.']);
  });

  for (const [pages, cart, add] of [
    ['files', '../index.ts', 'cartadd'],
    ['api', '../Cart', 'add'],
  ]) {
    it(`link to each other, to symbols, to the README and to other files, with ${pages} pages`, async () => {
      const { links, page, problems } = await buildShop(
        {
          'README.md': '# Shop\n\n## Why\n\n[a](docs/start.md#install) [b](LICENSE)',
          LICENSE: '',
          'docs/start.md':
            '# Start\n\n## Install\n\n[a](more/) [b](./more/index.md#More) [c](../README.md#why) [d](/LICENSE) {@link Cart.add}',
          'docs/more/index.md':
            '# More\n\n[a][start] <a href="/docs/start.md">b</a>\n\n[start]: ../start#install',
        },
        { pages, readme: 'README.md', sourceLink: 'https://git.test/{path}#L{line}' },
      );
      expect(problems).to.eql([]);
      expect(links('guides/start.html')).to.eql([
        'more/index.html',
        'more/index.html#more',
        '../index.html#why',
        'https://git.test/LICENSE',
        `${cart}.html#${add}`,
      ]);
      expect(links('guides/more/index.html')).to.eql(['../start.html#install', '../start.html']);
      expect(links('index.html')).to.eql(['guides/start.html#install', 'https://git.test/LICENSE']);
      expect(page('guides/start.md')).to.include(
        '[b](more/index.md#more) [c](https://git.test/README.md#why)',
      );
      expect(page('guides/start.md')).to.include(`(${cart}.md#${add})`);
      expect(page('index.md')).to.include('| [Start](guides/start.md) |');
    });
  }

  it('are reached from comments, by a path from the source or from the root', async () => {
    const { links, page, problems } = await buildShop({
      'docs/start.md': '# Start\n\n## Install',
      'src/a.ts':
        '/** [a](../docs/start.md) [b](./docs/start.md#install) {@link ../docs/start.md#install c} [d](../docs/no.md) */\nexport const a = 1;',
    });
    expect(links('a.html')).to.eql(['guides/start.html', ...Array(2).fill('guides/start.html#install')]);
    expect(page('a.md')).to.include('[b](guides/start.md#install)');
    expect(problems).to.eql(['broken-link src/a.ts:1:1']);
  });

  it('report each dead link, anchor, image and include at its place, and keep its label', async () => {
    const lines = [
      '---\ntitle: A\n---',
      '`[code](no.md)` [one](no.md) [two](b.md#no)',
      '<!-- [hidden](gone.md) -->',
      '[three](#nor) {@link Nothing} ![four](no.png)',
      '{@includeCode no.js} [five](../src/no.ts)',
    ];
    const { problems, links, page } = await buildShop({ 'docs/a.md': lines.join('\n'), 'docs/b.md': '# B' });
    expect(problems).to.eql([
      'broken-link docs/a.md:4:23',
      'broken-link docs/a.md:4:36',
      'broken-link docs/a.md:6:9',
      'broken-link docs/a.md:6:22',
      'missing-image docs/a.md:6:39',
      'broken-include docs/a.md:7:15',
      'broken-link docs/a.md:7:29',
    ]);
    expect(links('guides/a.html')).to.eql(['b.html', '#']);
    expect(page('guides/a.md')).to.include('`[code](no.md)` one [two](b.md)');
  });

  it('keep the anchors that are set by hand, none of which can pose as a part of the page', async () => {
    const text = '# A\n\n<a id=Sidebar></a>\n## B {#own}\n\n<a name="b"></a>[1](#Sidebar) [2](#own) [3](#b)';
    const { select, links, page, problems } = await buildShop({ 'docs/a.md': text });
    expect(select('guides/a.html', 'article [id]').map(({ id }) => id)).to.eql(['a', 'sidebar', 'own', 'b']);
    expect([links('guides/a.html'), problems]).to.eql([['#sidebar', '#own', '#b'], []]);
    expect(page('guides/a.md')).to.include('<a id="own"></a>\n\n## B\n');
  });

  it('get copies of their images, and the code that they include', async () => {
    const { outputs, select, page } = await buildShop({
      'docs/a.md': '![x](img/x.png) <img src="/art/x.png" alt="y">\n\n{@includeCode ../demo.js}',
      'docs/img/x.png': '1',
      'art/x.png': '2',
      'demo.js': 'run();',
    });
    expect(outputs).to.include.members(['guides/x.png', 'guides/x-2.png']);
    const sources = select('guides/a.html', 'main img').map((image) => image.getAttribute('src'));
    expect(sources.map((url) => page(join('guides', url)))).to.eql(['1', '2']);
    expect(page('guides/a.md')).to.include('```javascript\nrun();\n```');
  });

  it('pass through the sanitizer', async () => {
    const text =
      '# A\n\n<script>go()</script>\n\n<b onclick="go()">b</b> <a href="javascript:go()">c</a> {d}';
    const { select, page, problems } = await buildShop({ 'docs/a.md': text });
    expect(problems).to.eql(['unsupported-element docs/a.md:3:13']);
    expect(select('guides/a.html', 'article :is(script, [onclick], [href])')).to.eql([]);
    expect(page('guides/a.md')).to.include('\\<script>');
    await compileMdx(page('guides/a.md'));
  });

  it('show alerts and containers as quotations in HTML, and keep them in Markdown', async () => {
    const text =
      '# A\n\n> [!NOTE]\n> One.\n\n:::tip[Try it]\n```\n:::\n```\n:::\n\n<details>\n<summary>More</summary>\n\n- a\n- b\n\n</details>\n';
    const { select, page } = await buildShop({ 'docs/a.md': text });
    const quotes = select('guides/a.html', 'blockquote').map(({ textContent }) => textContent.trim());
    expect(quotes).to.eql(['Note\nOne.', 'Try it\n:::']);
    expect(select('guides/a.html', 'article > details li')).to.have.length(2);
    expect(page('guides/a.md')).to.equal(text);
  });

  it('never take the path of a page of the reference', async () => {
    const { page } = await buildShop({
      'docs/a.md': '# Guide',
      'src/guides/a.ts': '/** Code. */\nexport const a = 1;',
    });
    expect(page('guides/a.md')).to.include('Code.');
    expect(page('guides-2/a.md')).to.equal('# Guide\n');
  });

  it("are not read from the output folder, nor from another build's", async () => {
    const root = folder({ ...shop, 'docs/a.md': '# A' });
    const guidesIn = async (out) =>
      (await build({ root, out, guides: 'docs/**/*.md' })).outputs.filter((path) =>
        path.startsWith('guides'),
      );
    for (const out of ['docs/api', 'docs/api', 'other']) expect(await guidesIn(out)).to.eql(['guides/a.md']);
  });

  it('warn of a pattern that matches nothing, and of front matter that is no YAML', async () => {
    const files = {
      'docs/a.md': '---\ntitle: A\norder: 1: 2\n---\n# Kept',
      'docs/b.md': '---\nA rule.\n---\nText.',
    };
    const { problems, page } = await buildShop(files, { guides: ['docs', 'manual'] });
    expect(problems).to.eql(['invalid-front-matter docs/a.md:3:9', 'missing-guides manual:1:1']);
    expect(page('guides/a.md')).to.equal('# Kept\n');
    expect(page('guides/b.md')).to.include('A rule.');
  });

  it('may have TOML front matter', async () => {
    const files = {
      'docs/a.md': '+++\ntitle = "Second"\nweight = 2\ndate = 2024-01-02\n+++\nText.',
      'docs/b.md': '+++\n\ntitle = "First"\nweight = 1\n+++\n',
      'docs/c.md': '+++\ntitle = "C"\nweight = = 1\n+++\n# Kept',
    };
    const { problems, page } = await buildShop(files, { guides: 'docs' });
    expect(problems).to.eql(['invalid-front-matter docs/c.md:3:10']);
    expect(page('guides/a.md')).to.equal('# Second\n\nText.\n');
    expect(page('guides/c.md')).to.equal('# Kept\n');
    expect(page('index.md')).to.match(/First[^]*Second[^]*Kept/);
  });

  it('need not exist for the front matter of the README to be left out', async () => {
    const files = { 'README.md': '+++\ntitle = "Secret"\n+++\nWelcome.' };
    const { page } = await buildShop(files, { guides: undefined, format: 'html', readme: 'README.md' });
    expect(page('index.html')).to.include('Welcome.').and.not.include('Secret');
  });

  it('are the same with a BOM, CRLF or UTF-16', async () => {
    const text = '---\ntitle: Größe\n---\n## Use\n\n[a](#use) [b](#no)\n';
    const results = [];
    for (const bytes of [
      text,
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ]) {
      const { root, problems } = await buildShop({ 'docs/a.md': bytes });
      results.push({ problems, files: tree(join(root, 'out')) });
    }
    expect(results[0].files['guides/a.md']).to.match(/^# Größe\n\n## Use/);
    expect(results.slice(1)).to.eql([results[0], results[0]]);
  });

  it('are fitted to each site generator', async () => {
    const files = {
      'docs/a.md': '---\ntags: [x]\n---\n# A\n\nSee [b](_b.md#use).',
      'docs/_b.md': '---\norder: 0\n---\n# B\n\n## Use',
    };
    const pageFor = async (frontMatter) =>
      (await buildShop(files, { frontMatter, format: 'md' })).page('guides/a.md');
    const head = '---\ntitle: "A"\ndescription: "See b."\ntags: ["x"]\n';
    expect(await pageFor('docusaurus')).to.equal(
      `${head}sidebar_position: 2\n---\n\n# A\n\nSee [b](b.md#use).\n`,
    );
    expect(await pageFor('starlight')).to.equal(`${head}sidebar: {"order":2}\n---\n\nSee [b](../b/#use).\n`);
    expect(await pageFor('vitepress')).to.include('v-pre\n\n# A\n\nSee [b](_b.md#use).');
  });

  it("are among the pages of a plugin's output", async () => {
    const render = ({ pages }) => JSON.stringify(pages[0]);
    const plugins = [{ name: 'list', outputs: [{ path: 'list.json', render }] }];
    const { page } = await buildShop({ 'docs/a.md': '# A\n\nFirst. Second.' }, { plugins });
    expect(JSON.parse(page('list.json'))).to.eql({
      title: 'A',
      url: 'guides/a.md',
      kind: 'guide',
      summary: 'First.',
    });
  });

  for (const [name, rebuilder] of Object.entries(rebuilders)) {
    it(`render again only what an edit bears on, in ${name}`, async () => {
      const root = folder({
        ...shop,
        'docs/a.md': '# A\n\nFirst.\n\n## Use\n\nOld.',
        'docs/b.md': '# B\n\n[a](a.md#use)',
        'docs/c.md': '# C\n\n[a](a.md)',
      });
      const rebuild = rebuilder({ root, guides: 'docs' });
      await rebuild();
      replaceIn(root, 'docs/a.md', 'Old.', 'New.');
      expect((await rebuild()).rendered).to.eql(['guides/a.md']);
      replaceIn(root, 'docs/a.md', '## Use', '## Run');
      expect((await rebuild()).rendered).to.eql(['guides/a.md', 'guides/b.md']);
      write(root, { 'docs/d.md': '# D' });
      expect((await rebuild()).rendered).to.eql(['index.md', 'guides/d.md']);
      renameSync(join(root, 'docs/d.md'), join(root, 'docs/e.md'));
      rmSync(join(root, 'docs/c.md'));
      expect((await rebuild()).removed).to.have.members(['guides/c.md', 'guides/d.md']);
    });
  }
});
