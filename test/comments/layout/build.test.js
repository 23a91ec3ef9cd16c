import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { build } from '../../../src/index.ts';
import { folder, read } from '../../support/files.js';
import { bin, run } from '../../support/hosts.js';

/** Builds the source called `a` in both formats. `texts` gives what the HTML page has at a selector. */
async function pages(files, options) {
  const root = folder(files);
  const { diagnostics } = await build({ root, out: 'out', format: ['md', 'html'], cache: false, ...options });
  const { document } = parseHTML(read(root, 'out/a.html'));
  return {
    problems: diagnostics.map(({ line, message }) => `${line} ${message}`),
    md: read(root, 'out/a.md'),
    texts: (selector) =>
      [...document.querySelectorAll(`main ${selector}`)].map((node) => node.textContent.trim()),
  };
}

describe('layout tags in a build', () => {
  it('mix with JSDoc tags, and find their parents across comments', async () => {
    const { problems, md, texts } = await pages({
      'src/a.ts': `/* @Title2 Codes */
        /* @Table:codes [Code, From] */
        /**
         * Runs.
         * @param n How often.
         * @Quote Be careful.
         */
        export function f(n: number) {
          // @Row:codes [a|b, {@link f}]
        }`,
    });
    expect(problems).to.eql([]);
    expect(md).to.include('## Codes\n').and.include('| a\\|b | [`f`](#f) |');
    expect(md).to.include('Runs.\n\n> Be careful.\n').and.include('How often.');
    expect(texts('h2')).to.eql(['Codes', 'f']);
    expect(texts('td')).to.eql(['a|b', 'f']);
    expect(texts('td a[href="#f"]')).to.eql(['f']);
    expect(texts('blockquote')).to.eql(['Be careful.']);
  });

  for (const [path, text] of Object.entries({
    'a.py': '# @Bold Loud\n',
    'a.go': 'package a\n\n// @Bold Loud\n',
    'a.lua': '-- @Bold Loud\n',
    'a.css': '/* @Bold Loud */\n',
  })) {
    it(`work in the plain comments of ${path}`, async () => {
      const { md, texts } = await pages({ [`src/${path}`]: text });
      expect(md).to.include('\n**Loud**\n');
      expect(texts('strong')).to.eql(['Loud']);
    });
  }

  it('show code as text', async () => {
    const { texts } = await pages({ 'src/a.js': '/*\n * @Code {html}\n * <script>a < b</script>\n */' });
    expect(texts('pre')).to.eql(['<script>a < b</script>']);
    expect(texts('script')).to.eql([]);
  });

  it("render a user's tag and its children with a function", async () => {
    const render = ({ children }) => children.map(({ description }) => `1. ${description}`).join('\n');
    const { md, texts } = await pages(
      { 'src/a.js': '/* @Steps */\n/* @Step Mix */\n/* @Step Bake */' },
      { tags: [{ tag: 'Steps', children: [{ tag: 'Step' }], render }] },
    );
    expect(md).to.include('1. Mix\n1. Bake\n');
    expect(texts('ol li')).to.eql(['Mix', 'Bake']);
  });

  it("render a user's tag with a partial", async () => {
    const { md, texts } = await pages(
      {
        'src/a.js': '/* @Endpoint {GET} [/cart] */',
        'mine/endpoint.ejs': '**<%- tag.type %>** `<%- tag.extras[0] %>`\n',
      },
      { templates: 'mine', tags: [{ tag: 'Endpoint', syntax: 'layout', partial: 'endpoint' }] },
    );
    expect(md).to.include('**GET** `/cart`\n');
    expect(texts('p')).to.eql(['GET /cart']);
  });

  it('report a render function that gives no text, and keep what the tag says', async () => {
    const { problems, md } = await pages(
      { 'src/a.js': '\n/* @Late Soon. */' },
      { tags: [{ tag: 'Late', render: async () => 'text' }] },
    );
    expect(problems).to.eql(['2 The render function of @Late must return a string.']);
    expect(md).to.include('Soon.');
  });

  it('date a page by SOURCE_DATE_EPOCH, whatever the cache holds', async () => {
    const root = folder({ 'src/a.js': '/* @Date Built */' });
    for (const [epoch, shown] of [
      ['0', '1970-01-01 00:00:00'],
      ['90061', '1970-01-02 01:01:01'],
    ]) {
      await run(root, [bin, '-f', 'md,html'], { SOURCE_DATE_EPOCH: epoch, TZ: 'Asia/Tokyo' });
      for (const page of ['a.md', 'a.html'])
        expect(read(root, 'docs/api', page)).to.include(`Built\n${shown}`);
    }
  });
});
