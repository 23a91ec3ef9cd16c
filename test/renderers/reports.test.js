import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { compileMdx, document, pagesIn, rendered } from '../support/docs.js';
import { folder, write } from '../support/files.js';

const comment = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;
const fix = (version, text, name = 'f') =>
  `${comment(`@version ${version}`, `@bugfix ${text}`)}export function ${name}() {}\n`;
const issueLink = 'https://bugs.example.org/{issue}';

async function report(template, sources, options) {
  const reports = [{ template, out: 'report.md' }];
  const { pages, problems } = await document(sources, { reports, ...options });
  expect(problems).to.eql([]);
  return pages['report.md'];
}

describe('the bug-fix report', () => {
  it('gathers fixes from any language under their versions, newest first', async () => {
    const text = await report(
      'bugfixes',
      {
        'cart.ts': `${comment('@version 1.0.9', '@bugfix Rounds {@link tax} up.', '@issue KEY-12')}export let sum;`,
        'tax.py': 'def tax():\n    """Tax.\n\n    @version 1.0.10\n    @bugfix Knows Malta.\n    """\n',
        'ship.rs': '/// @bugfix Waits.\npub fn ship() {}',
        'pay.go': 'package pay\n\n// Pay pays.\n//\n// @version v1.0.9\n// @bugfix Retries.\nfunc Pay() {}',
      },
      { issueLink },
    );
    expect(text).to.equal(`# Bug fixes

## 1.0.10

- Knows Malta. ([\`tax\`](tax.md#tax) in src/tax.py:2)

## 1.0.9

- Rounds [\`tax\`](tax.md#tax) up. ([KEY-12](https://bugs.example.org/KEY-12), [\`sum\`](cart.md#sum) in src/cart.ts:1)
- Retries. ([\`Pay\`](pay.md#pay) in src/pay.go:3)

## Without a version

- Waits. ([\`ship\`](ship.md#ship) in src/ship.rs:1)
`);
  });

  it('puts a release before its pre-releases', async () => {
    const newestFirst = ['10.0', 'v2.0.1', '2.0.0', '2.0.0-rc.10', '2.0.0-rc.9', '2.0.0-beta', '1.9'];
    const source = newestFirst.toSorted().map((version, at) => fix(version, 'x', `f${at}`));
    expect(rendered(await report('bugfixes', { 'a.js': source.join('') })).texts('h2')).to.eql(newestFirst);
  });

  it('pairs the tags of a comment with a history, in either habit', async () => {
    const [v1, a, k1, v2, b, k2] = '@version 1,@bugfix a,@issue K-1,@version 2,@bugfix b,@issue K-2'.split(
      ',',
    );
    for (const tags of [
      [v1, a, k1, v2, b, k2],
      [k1, a, v1, k2, b, v2],
      [a, k1, v1, b, k2, v2],
    ]) {
      const text = await report('bugfixes', { 'a.js': comment(...tags) });
      expect(rendered(text).texts('h2, li')).to.eql(['2', 'b (K-2, src/a.js:1)', '1', 'a (K-1, src/a.js:1)']);
    }
  });

  it('links each key of an @issue, and keeps the words after them', async () => {
    const source = comment(
      '@bugfix x',
      '@issue #7, K-8 https://example.org/9 seen 3 times',
      '@issue by phone',
    );
    const { links, texts } = rendered(await report('bugfixes', { 'a.js': source }, { issueLink }));
    expect(links).to.eql([
      '#7 → https://bugs.example.org/7',
      'K-8 → https://bugs.example.org/K-8',
      'https://example.org/9 → https://example.org/9',
    ]);
    expect(texts('li')).to.eql(['x (#7, K-8, https://example.org/9 seen 3 times, by phone, src/a.js:1)']);
  });

  it('finds fixes inside code and on private members, and links only to what has a page', async () => {
    const source = `export class Cart {
      add() { /** @bugfix Inside. */ run(); }
      /** @bugfix Private. */
      private drop() {}
    }`;
    const { links, texts } = rendered(
      await report('bugfixes', { 'a.ts': source }, { sourceLink: '/{path}#L{line}' }),
    );
    expect(texts('li')).to.eql(['Inside. (Cart.add in src/a.ts:2)', 'Private. (Cart.drop in src/a.ts:3)']);
    expect(links).to.eql([
      'Cart.add → a.md#cartadd',
      'src/a.ts:2 → /src/a.ts#L2',
      'src/a.ts:3 → /src/a.ts#L3',
    ]);
  });

  it('keeps text as text and code as code, on GitHub and in MDX', async () => {
    const source = comment(
      '@version <1>{',
      '@bugfix Box<T> {x} <%= 1 %>:',
      '```js',
      'a < b',
      '```',
      '@issue <b',
    );
    const text = await report('bugfixes', { 'a.js': source });
    expect(rendered(text).texts('h2, li p, li pre')).to.eql([
      '<1>{',
      'Box<T> {x} <%= 1 %>:',
      'a < b',
      '<b, src/a.js:1',
    ]);
    await compileMdx(text);
  });

  it('links to no page when there are none', async () => {
    const text = await report('bugfixes', { 'a.js': fix(1, 'See {@link f}.') }, { format: 'json' });
    expect(text).to.contain('- See `f`. (`f` in src/a.js:1)');
  });

  it('becomes a page of the HTML site', async () => {
    const reports = [{ template: 'bugfixes', out: 'notes/fixes.html' }];
    const { pages } = await document(
      { 'a.js': fix('1.0', 'No <script>x</script>.') },
      { format: 'html', reports },
    );
    expect(pages['notes/fixes.html'])
      .to.contain('<h2 id="10">1.0</h2>')
      .and.contain('No &lt;script&gt;x')
      .and.contain('href="../a.html#f"');
    expect(pages['index.html']).to.contain('href="notes/fixes.html"');
  });

  it('has front matter where the pages do', async () => {
    expect(await report('bugfixes', { 'a.js': 'export let a;' }, { frontMatter: 'starlight' })).to.equal(
      '---\ntitle: "Bug fixes"\n---\n\nNo comment has a `@bugfix` tag.\n',
    );
  });
});

describe('the list of deprecations', () => {
  it('names what the pages show, and an overload by its signature', async () => {
    const text = await report('deprecations', {
      'a.ts': `/** @deprecated Use {@link get}. */ export function old() {}
        /** By id. */ export function get(id: number): void;
        /** @deprecated */ export function get(name: string): void;
        export function get(key: unknown) {}
        /**\n * @deprecated\n * @internal\n */ export let secret;`,
      'b.ts': `${comment('@module', '@deprecated Moved.')}export let b;`,
    });
    const { texts, links } = rendered(text);
    expect(texts('h2, li')).to.eql([
      'src/a.ts',
      'old: Use get.',
      'function get(name: string): void',
      'src/b.ts',
      'The file: Moved.',
    ]);
    expect(links.map((link) => link.split(' → ')[1])).to.eql([
      'a.md#old',
      'a.md#get',
      'a.md#get',
      'b.md#bts',
    ]);
  });
});

describe("a report from the user's template", () => {
  const sources = {
    'a.js': `${comment('A.', '@since 1.10', '@os ios, mac', '@return x')}export function a() {}`,
    'b.js': `${comment('B & *co*.', '@since 1.9', '@os ios')}export let b;\n/** C. */\nexport let c;`,
  };
  const print = (template, options) => report('r.ejs', { ...sources, '../r.ejs': template }, options);
  const names = '.map(({ name }) => name)';

  it('selects comments by all of some tags, or their synonyms', async () => {
    expect(await print(`<%- comments()${names} %> <%- comments('os', 'return')${names} %>`)).to.equal(
      'a,b,c a',
    );
  });

  it('sorts by a tag or a function', async () => {
    expect(await print(`<%- sortBy(comments(), 'since')${names} %>`)).to.equal('b,a,c');
    expect(await print(`<%- sortBy(comments(), ({ line }) => -line)${names} %>`)).to.equal('c,a,b');
  });

  it('groups by each item of a list, with the rest last', async () => {
    const template = `<%- groupBy(comments(), 'os').map(({ key, comments }) => key + ':' + comments${names}).join(' ') %>`;
    expect(await print(template)).to.equal('ios:a,b mac:a undefined:c');
  });

  it('has helpers for HTML and issues, and the data of every template', async () => {
    const template = `<%- html.inline(comments()[1].description) %> <%- issueUrl('a/b') %> <%- team %> <%- files.length %>`;
    expect(await print(template, { issueLink, data: { team: 'T' } })).to.equal(
      'B &amp; <em>co</em>. https://bugs.example.org/a%2Fb T 2',
    );
  });

  it('may replace a built-in report', async () => {
    const files = { 'a.js': fix(1, 'x'), '../t/reports/bugfixes.ejs': '<%- bugfixes()[0].fixes[0].text %>' };
    expect(await report('bugfixes', files, { templates: 't' })).to.equal('x\n');
  });

  it('reports a faulty or missing template, and a path that a page has', async () => {
    const reports = [
      { template: 'r.ejs', out: 'r.md' },
      { template: 'bugfix', out: 'fixes.md' },
      { template: 'bugfixes', out: './A.md' },
    ];
    const { problems, result, pages } = await document(
      { ...sources, '../r.ejs': '\n<%= nope %>' },
      { reports },
    );
    expect(problems).to.eql([
      'output-conflict A.md:1:1',
      'template-error bugfix.ejs:1:1',
      'template-error r.ejs:2:1',
    ]);
    expect(result.diagnostics[1].message).to.contain('"bugfixes" and "deprecations"');
    expect(pages).to.have.keys('a.md', 'b.md', 'index.md');
  });
});

describe('a rebuild', () => {
  it('renders a report again only when what it read has changed', async () => {
    const root = folder({
      'src/a.js': fix(1, 'See {@link later}.'),
      'src/b.js': '/** B. */\nexport let b;',
      'all.ejs': '<%- comments().length %>',
    });
    const reports = ['bugfixes', 'deprecations', 'all.ejs'].map((template) => ({
      template,
      out: `r/${template}`,
    }));
    const after = async (edit) => {
      write(root, edit);
      const { rendered } = await build({ root, out: 'out', reports });
      await build({ root, out: 'clean', reports, cache: false });
      expect(pagesIn(root, 'out')).to.eql(pagesIn(root, 'clean'));
      return rendered.flatMap((path) => path.split('r/')[1] ?? []);
    };

    await after({});
    expect(await after({})).to.eql([]);
    expect(await after({ 'src/b.js': '/** Bee. */\nexport let b;' })).to.eql(['all.ejs']);
    expect(await after({ 'all.ejs': '<%- comments().length %>!' })).to.eql(['all.ejs']);
    expect(await after({ 'src/c.js': '/** C. */\nexport let later;' })).to.eql(['bugfixes', 'all.ejs']);
    expect(await after({ 'src/b.js': '/** @deprecated */\nexport let b;' })).to.eql([
      'deprecations',
      'all.ejs',
    ]);
    expect(await after({ 'src/b.py': 'def b(): pass' })).to.eql(['deprecations', 'all.ejs']);
  });
});
