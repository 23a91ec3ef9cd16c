import { join } from 'node:path';
import { expect } from 'chai';
import { Builder } from '../../../src/disk/builder.ts';
import { resolveSettings } from '../../../src/engine/index.ts';
import { build } from '../../../src/index.ts';
import { document, rendered } from '../../support/docs.js';
import { folder, write } from '../../support/files.js';

const manifest = (fields) => ({ '../package.json': JSON.stringify({ name: 'shop', ...fields }) });
const api = (sources, options) =>
  document({ ...manifest({ main: 'src/index.ts' }), ...sources }, { pages: 'api', ...options });

describe('API pages', () => {
  it('give each type and function a page, and keep values on the page of their module', async () => {
    const { pages, problems } = await api({
      'index.ts': "export * from './deep/cart.js';\n/** The rate. */\nexport const tax = 0.2;",
      'deep/cart.ts': 'export class Cart {}\nexport function total() {}\nfunction helper() {}',
    });
    expect(pages).to.have.keys('index.md', 'Cart.md', 'total.md');
    expect(rendered(pages['index.md']).texts('h1, h2')).to.eql(['shop', 'Classes', 'Functions', 'Variables']);
    expect(rendered(pages['index.md']).rows.at(-1)).to.eql(['tax', '0.2', 'The rate.']);
    expect(problems).to.eql([]);
  });

  it('follow `export name from`, and show how each default export is imported', async () => {
    const { pages } = await api({
      'index.js': "export Chip from './chip.js';\nexport default from './shop.js';",
      'chip.js': 'export default function Tag() {}',
      'shop.js': 'export default function shop() {}',
      ...manifest({ main: 'src/index.js' }),
    });
    expect(pages['Chip.md']).to.include('{ Chip }');
    expect(pages['shop.md']).to.include('shop = ');
  });

  it('call no value a default export that users import by name', async () => {
    const sources = {
      'rate.ts': '/** The rate.\n * @example rate */\nconst rate = 1;\nexport default rate;',
    };
    const pageOf = async (index) => (await api({ ...sources, 'index.ts': index })).pages['index.md'];
    expect(await pageOf("export { default } from './rate.js';")).to.include('default export');
    expect(await pageOf("export { default as rate } from './rate.js';")).not.to.include('default export');
  });

  it('take no default method for a default export', async () => {
    const { pages } = await document(
      { 'A.java': 'public interface A { default void f() {} }' },
      { pages: 'api' },
    );
    expect(pages['A.md']).to.include('default void f()').and.not.include('default export');
  });

  it('give a marked page to a constructor function that only a tag names, and link to it', async () => {
    const { pages } = await api({
      'index.js':
        "const Cursor = require('./cursor');\n/** @returns {Cursor} */\nexports.find = function () {};",
      'cursor.js':
        'function Cursor() {}\n/** Steps on. */\nCursor.prototype.next = function () {};\nmodule.exports = Cursor;',
      ...manifest({ main: 'src/index.js' }),
    });
    expect(rendered(pages['find.md']).links).to.include('Cursor → Cursor.md');
    expect(pages['Cursor.md'])
      .to.include('Steps on.')
      .and.match(/not exported/i);
  });

  it('stay as they are when code moves to another file', async () => {
    const cart = '/** Holds goods. */\nexport class Cart { add(): void {} }';
    const apart = await api({ 'index.ts': "export * from './a/b.js';", 'a/b.ts': cart });
    expect(apart.pages).to.eql((await api({ 'index.ts': cart })).pages);
  });

  it('put a type and a value of one name on one page, and number names that differ in case', async () => {
    const { pages } = await api({
      'index.ts': `/** The type. */ export interface Cart {}
        /** The value. */ export const Cart = 1;
        export function cart() {}
        export function index() {}`,
    });
    expect(pages).to.have.keys('index.md', 'Cart.md', 'cart-2.md', 'index-2.md');
    expect(rendered(pages['Cart.md']).texts('p')).to.eql(['The type.', 'The value.']);
  });

  it('give a symbol one home, in the module with the shortest name, and link to it from the others', async () => {
    const { pages } = await api({
      ...manifest({ exports: { './tools': './src/tools.ts', '.': './src/index.ts' } }),
      'index.ts': "export { weigh } from './tools.js';",
      'tools.ts': '/** Weighs. */\nexport function weigh() {}\nexport { weigh as measure };',
    });
    expect(pages).to.have.keys('index.md', 'weigh.md', 'tools/index.md');
    expect(rendered(pages['tools/index.md']).links).to.eql(['measure → ../weigh.md', 'weigh → ../weigh.md']);
    expect(rendered(pages['weigh.md']).texts('pre')[0]).to.equal("import { weigh } from 'shop';");
  });

  it('group the members of a type by kind, with what is deprecated last', async () => {
    const { pages } = await api({
      'index.ts': `export class Cart {
        /** @deprecated */ drop(): void {}
        add(): void {}
        /** @group Money */ total(): number {}
        size = 0;
        constructor() {}
      }`,
    });
    const headings = rendered(pages['Cart.md']).texts('h2');
    expect(headings).to.eql(['Constructors', 'Properties', 'Methods', 'Money', 'Deprecated']);
  });

  it('list the symbols of a module by category, with their summaries', async () => {
    const { pages } = await api({
      'index.ts': '/** Adds. More.\n * @category Sums */\nexport function add() {}\nexport class Cart {}',
    });
    const { texts, rows } = rendered(pages['index.md']);
    expect([texts('h2'), rows[0]]).to.eql([
      ['Sums', 'Classes'],
      ['add', 'Adds.'],
    ]);
  });

  it('take the title from the README where no manifest names the project', async () => {
    const { pages } = await document(
      {
        '../README.md': '# The *Mall* [![Build](build.svg)](https://ci.test)',
        'cart.lua': '--- Adds.\nfunction add() end',
        'till.lua': '--- Rings.\nfunction ring() end',
      },
      { pages: 'api' },
    );
    expect(pages['index.md']).to.match(/^# The Mall$/m);
  });

  it('leave no dead link in the README', async () => {
    const links = '[a](#Use) [b](#classes) [c](#gone) [d](/CHANGES.md) [e](/guide/)';
    const { pages } = await api(
      { '../README.md': `${links}\n\n## Use`, 'index.ts': 'export class Cart {}' },
      { format: 'html', sourceLink: 'https://git.test/{path}#L{line}' },
    );
    expect(pages['index.html']).to.include(
      '<a href="#use">a</a> <a href="#classes">b</a> <a>c</a> <a href="https://git.test/CHANGES.md">d</a> <a href="/guide/">e</a>',
    );
  });

  it('show the README and the name of the project, and a tree of modules', async () => {
    const { pages } = await api(
      {
        '../README.md': '# Our shop',
        'index.ts': 'export namespace units { export function cups() {} }\nexport class Cart {}',
      },
      { format: 'html' },
    );
    expect(pages['index.html']).to.include('<title>shop</title>').and.include('Our shop</h1>');
    expect(JSON.parse(/= (.*);/.exec(pages['assets/navigation.js'])[1])).to.eql([
      [
        'units',
        [
          ['Overview', 'units/index.html', 'module'],
          ['cups', 'units/cups.html', 'function', false],
        ],
      ],
      ['Cart', 'Cart.html', 'class', false],
    ]);
  });

  it('can be laid out by a template of the user', async () => {
    const { pages } = await api(
      {
        'index.ts': 'export class Cart {}',
        '../theme/api-symbol.ejs': '<%- page.title %>: <%- page.importLine %>',
      },
      { templates: 'theme' },
    );
    expect(pages['Cart.md']).to.equal("Cart: import { Cart } from 'shop';");
  });

  it('are what reports link to', async () => {
    const { pages } = await api(
      { 'index.ts': 'export class Cart { /** @deprecated Gone. */ drop() {} }' },
      { reports: [{ template: 'deprecations', out: 'old.md' }] },
    );
    expect(rendered(pages['old.md']).links).to.eql(['Cart.drop → Cart.md#drop']);
  });

  it('cannot be one file', async () => {
    const error = await build({ pages: 'api', singleFile: true }).catch((thrown) => thrown);
    expect(error.message).to.include('"singleFile" needs pages: "files"');
  });

  it('are rendered again only where an edited comment is shown', async () => {
    const source = (text) =>
      `/** Adds.\n *\n * ${text} */\nexport function add() {}\nexport function drop() {}`;
    const root = folder({
      'package.json': '{ "name": "shop", "main": "index.ts" }',
      'index.ts': source('One'),
    });
    const builder = new Builder(resolveSettings({ root, pages: 'api', cache: false }));
    await builder.build();
    write(root, { 'index.ts': source('Two') });
    expect((await builder.build([join(root, 'index.ts')])).rendered).to.eql(['add.md']);
  });
});
