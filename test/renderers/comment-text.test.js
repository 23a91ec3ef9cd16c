import { expect } from 'chai';
import { apiPages } from '../support/api-pages.js';
import { compileMdx, document, rendered } from '../support/docs.js';

describe('a heading in a comment', () => {
  const tags = [{ tag: 'part', render: ({ description }) => `### ${description}` }];
  const spellings = {
    'with hashes': (text) => `# ${text}`,
    underlined: (text) => `${text}\n----`,
    'in HTML': (text) => `<h1>${text}</h1>`,
    'from a tag': (text) => `@part ${text}`,
  };
  for (const [name, spell] of Object.entries(spellings)) {
    const build = async (text) => {
      const code = `/** See {@link stop}.\n\n${spell(text)}\n*/ export function start() {}\n/** Stops. */ export function stop() {}`;
      const { pages } = await document({ 'a.js': code }, { tags, format: ['md', 'html'] });
      return { ...rendered(pages['a.md']), html: pages['a.html'] };
    };

    it(`${name} stands below its symbol`, async () => {
      expect((await build('Usage')).texts('h3')).to.eql(['Usage']);
    });

    it(`${name} leaves a symbol its anchor`, async () => {
      const { texts, links, html } = await build('stop');
      expect(texts('h2, h3')).to.eql(['start', 'stop']);
      expect(texts('strong')).to.eql(['stop']);
      expect(links).to.contain('stop → #stop');
      expect(html).to.contain('<h2 id="stop"');
    });
  }
});

describe('a summary as plain text', () => {
  it('loses its emphasis, and keeps its other stars and the characters of its entities', async () => {
    const code = '/** The _net_ **`sum`** of a*b and 2 * &pi; in snake_case_. @module */ export let a;';
    const { pages } = await document({ 'a.js': code }, { frontMatter: true });
    expect(pages['a.md']).to.contain('description: "The net sum of a*b and 2 * π in snake_case_."');
  });

  it('loses its HTML tags, and keeps code and text that only look like them', async () => {
    const code =
      '/** Press <kbd>Tab</kbd><br>for <span class="x">a</span> `<b>` in Box<T>. @module */ export let a;';
    const { pages } = await document({ 'a.js': code }, { frontMatter: true, format: ['md', 'html'] });
    expect(pages['a.md']).to.contain('description: "Press Tab for a <b> in Box<T>."');
    expect(pages['a.html']).to.contain('content="Press Tab for a &lt;b&gt; in Box&lt;T&gt;."');
  });
});

describe('a callable value', () => {
  it('has its call signatures as its own, and no member for them', async () => {
    const code =
      'export declare const find: { /** By name. */ (name: string): void; /** By id. */ (id: number): void };';
    const { pages } = await apiPages({ 'index.ts': code }, { types: 'written' });
    expect(rendered(pages['find.md']).texts('h2, h3')).to.eql([]);
    expect(pages['find.md']).to.match(/By name\.[^]*By id\./);
    await compileMdx(pages['find.md']);
  });

  it('is a function if it is another name for an imported one', async () => {
    const sources = {
      'index.js': "import { add } from './add.js';\nexport const sum = add;",
      'add.js': '/** Adds.\n@param {number} first The first. */ export function add(first) {}',
    };
    const { pages } = await apiPages(sources, { types: 'written' });
    expect(rendered(pages['index.md']).texts('h2')).to.eql(['Functions']);
    expect(pages['sum.md']).to.contain('The first.');
  });

  it('is no options object if its type is a constructor function', async () => {
    const { pages } = await document({
      'cart.js':
        '/** A cart. */ function Cart() {}\n/** Adds. */ Cart.prototype.add = function () {};\nmodule.exports = Cart;',
      'pay.js':
        "const Cart = require('./cart');\n/** Pays.\n@param {Cart} cart What for. */ exports.pay = (cart) => {};",
    });
    expect(rendered(pages['pay.md']).rows).to.eql([['cart', 'Cart', 'What for.']]);
  });

  it('is a function with a comment of its own too, and as a member of an imported module', async () => {
    const sources = {
      'index.js': `import { add } from './add.js';\nimport * as all from './add.js';
/** Sums. */ export const sum = add;\nexport const plus = all.add;`,
      'add.js': '/** Adds.\n@param {number} first The first. */ export function add(first) {}',
    };
    const { pages } = await apiPages(sources, { types: 'written' });
    expect(rendered(pages['index.md']).texts('h2')).to.eql(['Functions']);
    expect(pages['sum.md'])
      .to.match(/Sums\.[^]*The first\./)
      .and.not.match(/Adds|inherited/);
    expect(pages['plus.md']).to.match(/Adds\.[^]*The first\./);
  });
});
