import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

const api = (sources, options) => document(sources, { pages: 'api', ...options });
const json = JSON.stringify;
const paths = ({ pages }) => Object.keys(pages).sort();
const messages = ({ result }) => result.diagnostics.map(({ message }) => message).join('\n');

/** A source that exports one function. */
const exporting = (name) => `export function ${name}() {}`;

describe('the modules of JavaScript', () => {
  describe('a specifier', () => {
    const throughAlias = (specifier, manifests) =>
      api({
        'index.ts': `export * from '${specifier}';`,
        'tools/whisk.ts': exporting('whisk'),
        ...manifests,
      });
    const tsconfig = (compilerOptions) => json({ compilerOptions });
    const aliases = { paths: { '@/*': ['./src/*'] } };

    const cases = {
      'the paths of tsconfig.json': ['@/tools/whisk', { '../tsconfig.json': tsconfig(aliases) }],
      'the baseUrl of jsconfig.json': ['tools/whisk', { '../jsconfig.json': tsconfig({ baseUrl: 'src' }) }],
      'a tsconfig.json with comments': [
        '@/tools/whisk.js',
        { '../tsconfig.json': '{ /* c */ "compilerOptions": { "paths": { "@/*": ["./src/*"], }, }, }' },
      ],
      'a chain of extends, of which one is not installed and one is a cycle': [
        '@/tools/whisk',
        {
          '../tsconfig.json': json({ extends: ['@absent/tsconfig', './config/base'] }),
          '../config/base.json': json({ extends: '..', compilerOptions: { paths: { '@/*': ['../src/*'] } } }),
        },
      ],
      'an installed configuration with ${configDir}': [
        '@/tools/whisk',
        {
          '../tsconfig.json': json({ extends: 'shared' }),
          '../node_modules/shared/tsconfig.json': tsconfig({ paths: { '@/*': ['${configDir}/src/*'] } }),
        },
      ],
      'the references of a solution file': [
        '@/tools/whisk',
        {
          '../tsconfig.json': json({ references: [{ path: './tsconfig.app.json' }] }),
          '../tsconfig.app.json': tsconfig(aliases),
        },
      ],
      'the imports of package.json': [
        '#tools/whisk',
        {
          '../package.json': json({ name: 'shop', imports: { '#tools/*': { import: './dist/tools/*.js' } } }),
        },
      ],
      "its own package's name": ['shop/tools/whisk', { '../package.json': json({ name: 'shop' }) }],
    };
    for (const [way, [specifier, manifests]] of Object.entries(cases)) {
      it(`is followed through ${way}`, async () => {
        const built = await throughAlias(specifier, manifests);
        expect(paths(built)).to.eql(['index.md', 'whisk.md']);
        expect(built.problems).to.eql([]);
      });
    }

    it('is a warning with its cure when it is an unknown alias or package', async () => {
      const built = await api({ 'index.ts': `${exporting('a')}\nexport * from '@/b';\nexport * from 'c';` });
      expect(built.problems).to.eql([
        'unresolved-export src/index.ts:2:1',
        'unresolved-export src/index.ts:3:1',
      ]);
      expect(messages(built)).to.include('"paths" in tsconfig.json').and.include('no declared or installed');
    });

    it('is a warning when its package of the workspace is not among the inputs', async () => {
      const manifest = json({ name: 'ui', dependencies: { core: 'workspace:*' } });
      const built = await api({ '../package.json': manifest, 'index.ts': `export * from 'core';` });
      expect(messages(built)).to.include('"core" is a package of the workspace');
    });

    it('is listed by name when it is a declared or installed dependency, or a module of Node', async () => {
      const { pages, problems } = await api({
        '../package.json': json({ name: 'shop', peerDependencies: { a: '1' } }),
        '../node_modules/b/package.json': '{}',
        'index.ts': `export { x } from 'a/deep'; export { y } from 'b'; export { join } from 'path';
          /** Own. */ export const own = 1;`,
      });
      expect(rendered(pages['index.md']).rows.slice(0, 3)).to.eql([
        ['join', 'From path.'],
        ['x', 'From a/deep.'],
        ['y', 'From b.'],
      ]);
      expect(problems).to.eql([]);
    });

    it('survives manifests whose fields have the wrong types', async () => {
      const built = await throughAlias('@/tools/whisk', {
        '../package.json': json({ name: 'shop', exports: { '.': [1, './dist/index.js'] }, dependencies: 3 }),
        '../tsconfig.json': json({ extends: 1, compilerOptions: { paths: { '**': 1, '@/*': 'src/*' } } }),
      });
      expect(paths(built)).to.eql(['index.md', 'whisk.md']);
    });
  });

  describe('the entries', () => {
    const ofPackage = (manifest, sources) =>
      api({ '../package.json': json({ name: 'shop', ...manifest }), ...sources });
    const cart = { 'cart.ts': exporting('add'), 'hidden.ts': exporting('hidden') };

    const mains = {
      'a conventional folder': [{ main: 'dist/cjs/cart.js' }],
      'a declaration file': [{ exports: { types: './build/types/cart.d.mts' } }],
      'a name with a format in it': [{ module: 'dist/cart.esm.js' }],
      'a source condition': [{ exports: { import: './x.js', '@shop/source': './src/cart.ts' } }],
      'outDir and rootDir': [
        { main: 'made/cart.js' },
        { '../tsconfig.json': json({ compilerOptions: { outDir: './made/', rootDir: 'src' } }) },
      ],
    };
    for (const [way, [manifest, more]] of Object.entries(mains)) {
      it(`are traced back to their source through ${way}`, async () => {
        expect(paths(await ofPackage(manifest, { ...cart, ...more }))).to.eql(['add.md', 'index.md']);
      });
    }

    it('include what a pattern reaches, less what is blocked or internal', async () => {
      const exports = { '.': './dist/index.js', './icons/*': './dist/icons/*.js', './icons/old': null };
      const built = await ofPackage(
        { exports: { ...exports, './internal/*': './dist/*.js', './*': './dist/*', './a.css': './a.css' } },
        {
          'index.ts': exporting('open'),
          'icons/star.ts': exporting('star'),
          'icons/old.ts': exporting('old'),
        },
      );
      expect(paths(built)).to.eql(['icons/star/index.md', 'icons/star/star.md', 'index.md', 'open.md']);
      expect(built.problems).to.eql([]);
    });

    it('warn of one that has no source', async () => {
      const built = await ofPackage({ exports: { '.': './dist/cart.js', './till': './dist/till.js' } }, cart);
      expect(built.problems).to.eql(['unresolved-entry package.json:1:1']);
      expect(messages(built)).to.include('"shop/till"');
    });

    it('are not guessed in silence if package.json cannot be parsed', async () => {
      const manifest = '{\n  "name": "shop"\n  "main": "src/cart.ts"\n}';
      const built = await api({ '../package.json': manifest, 'cart.ts': exporting('add') });
      expect(built.problems).to.eql(['unresolved-entry package.json:3:1']);
    });

    it('are those of a private package that is all there is', async () => {
      expect(paths(await ofPackage({ private: true, main: 'src/cart.ts' }, cart))).to.eql([
        'add.md',
        'index.md',
      ]);
    });

    it('are the index file without a manifest, or else each file', async () => {
      expect(paths(await api({ ...cart, 'index.ts': `export * from './cart';` }))).to.eql([
        'add.md',
        'index.md',
      ]);
      expect(paths(await api(cart))).to.include.members(['cart/add.md', 'hidden/hidden.md']);
    });

    it('are the public packages of a workspace, of which nothing is installed or built', async () => {
      const member = (folder, manifest, code) => ({
        [`../${folder}/package.json`]: json({ main: 'dist/index.js', ...manifest }),
        [`../${folder}/src/index.ts`]: code,
      });
      const built = await api({
        '../package.json': json({ private: true }),
        ...member('packages/core', { name: '@shop/core' }, exporting('total')),
        ...member('packages/tools', { name: '@shop/tools' }, `export * from '@shop/core';`),
        ...member('packages/site', { name: 'site', private: true }, exporting('serve')),
        ...member('examples/basic', { name: 'basic' }, exporting('run')),
      });
      expect(paths(built)).to.eql([
        '@shop/core/index.md',
        '@shop/core/total.md',
        '@shop/tools/index.md',
        'index.md',
      ]);
      expect(rendered(built.pages['@shop/tools/index.md']).links).to.include('total → ../core/total.md');
      expect(built.pages['@shop/core/total.md']).to.include(`import { total } from '@shop/core';`);
    });
  });

  describe('CommonJS', () => {
    const shop = {
      '../package.json': json({ name: 'corner-shop', main: 'src/index.js' }),
      'index.js': `module.exports = require('./shop');`,
      'shop.js': `/**\n * Module dependencies.\n * @private\n */\nvar Till = require('./till'), count = 0;
        exports = module.exports = openShop;
        function openShop() {}
        exports.Till = Till;
        exports.Shelf = require('./shelf');
        exports.weigh = require('./tools').weigh;`,
      'till.js': 'function Till() {}\nTill.prototype.ring = function () {};\nmodule.exports = Till;',
      'shelf.js': 'module.exports = class {};',
      'tools.js': 'module.exports = { weigh() {}, hidden() {} };',
    };

    it('has the names that require gives', async () => {
      const built = await api(shop);
      expect(paths(built)).to.eql(['Shelf.md', 'Till.md', 'index.md', 'openShop.md', 'weigh.md']);
      expect(built.pages['openShop.md']).to.include(`const openShop = require('corner-shop');`);
      expect(built.pages['Till.md'])
        .to.include(`const { Till } = require('corner-shop');`)
        .and.include('### ring');
      expect(built.problems).to.eql([]);
    });

    it('exports the members of the namespace in `export =` by name', async () => {
      const code = 'declare function shop(): void;\ndeclare namespace shop { class Till {} }\nexport = shop;';
      expect(paths(await api({ 'index.d.ts': code }))).to.eql(['Till.md', 'index.md', 'shop.md']);
    });
  });

  describe('blocks', () => {
    it('of one `declare module` are one module', async () => {
      const built = await api({
        'index.d.ts': `declare module 'shop' { function open(): Till; }`,
        'till.d.ts': `declare module 'shop' { class Till {} }\ndeclare module '*.css' { const a: 1; }`,
      });
      expect(paths(built)).to.eql(['Till.md', 'index.md', 'open.md']);
      expect(rendered(built.pages['open.md']).links).to.include('Till → Till.md');
    });

    it('add to the module that they name, and `declare global` is no module', async () => {
      const built = await api({
        'index.ts':
          'export interface Cart { size: number }\ndeclare global { interface Window { cart: Cart } }',
        'gifts.ts': `export {};\ndeclare module './index' { interface Cart { wrap(): void } }`,
      });
      expect(paths(built)).to.eql(['Cart.md', 'index.md']);
      expect(built.pages['Cart.md']).to.include('wrap(): void');
    });

    it('re-export with `export import` and with a list', async () => {
      const { pages } = await api({
        'index.ts': `import * as tools from './tools';\nimport { b } from './tools';
          export declare namespace kit { export import first = tools.a; export { b }; }`,
        'tools.ts': exporting('a') + exporting('b'),
      });
      expect(pages).to.include.keys('kit/first.md', 'kit/b.md');
    });

    it('have the summary and the names of the file behind `export * as`', async () => {
      const { pages } = await api({
        'index.ts': `export * as units from './units';`,
        'units.ts': `/**\n * Converts.\n * @module\n */\n${exporting('cups')}`,
      });
      expect(rendered(pages['index.md']).rows).to.eql([['units', 'Converts.']]);
      expect(pages).to.include.keys('units/cups.md');
    });
  });

  it('gives a symbol one page, to which its other names lead', async () => {
    const built = await api({
      'index.ts': `export * from './list'; export { first as head } from './list';`,
      'list.ts': exporting('first'),
    });
    expect(paths(built)).to.eql(['first.md', 'index.md']);
    expect(rendered(built.pages['index.md']).links).to.eql(['first → first.md', 'head → first.md']);
  });

  it('gives a page to a constant whose type is a function', async () => {
    const code = `export declare const head: <A>(list: A[]) => A, map: { (a: 1): 2; (b: 2): 3 }, all: (() => 1)[];`;
    expect(paths(await api({ 'index.ts': code }))).to.eql(['head.md', 'index.md', 'map.md']);
  });

  it('shows a property that is given to a function', async () => {
    const { pages } = await api({ 'index.js': 'export function Menu() {}\nMenu.Item = MenuItem;' });
    expect(pages['Menu.md']).to.include('MenuItem');
  });

  it('gives a page to a component that has no `export default`', async () => {
    const { pages, problems } = await api({
      'index.ts': `export { default as Knob } from './Knob.vue'; export { default as Dial } from './Dial.svelte';`,
      'Knob.vue': '<script setup lang="ts">defineProps<{ /** In degrees. */ angle: number }>();</script>',
      'Dial.svelte': '<script>/** From 0. */ export let value;</script>',
    });
    expect(pages['Knob.md']).to.include('In degrees.');
    expect(pages['Dial.md']).to.include('From 0.');
    expect(problems).to.eql([]);
  });

  describe('links', () => {
    const box = `export class Box<T, U> {
      /** @event */ opened: unknown;
      weigh(grams: number): void;
      weigh(item: string): void;
      weigh(what: unknown) {}
    }
    export const sizes = { small: 1 } as const;`;
    const linksOf = async (comment, code = 'export function make() {}') => {
      const { pages, problems } = await api({ 'index.ts': `${box}\n/** ${comment} */\n${code}` });
      expect(problems).to.eql([]);
      return rendered(pages['make.md']).links;
    };

    const cases = {
      '{@link Box<T, U>}': 'Box<T, U> → Box.md',
      '{@link Box<T, U> a Box<T>}': 'a Box<T> → Box.md',
      '{@link (Box.weigh:2)}': 'Box.weigh → Box.md#weigh--string',
      '@fires Box#event:opened': 'Box#opened → Box.md#opened',
      '{@link sizes.small}': 'sizes.small → index.md#sizes',
      '{@link Promise}':
        'Promise → https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/Promise',
    };
    for (const [comment, link] of Object.entries(cases))
      it(`lead from ${comment}`, async () => expect(await linksOf(comment)).to.eql([link]));

    it("lead to the web's interfaces, to utility types and to Node's modules", async () => {
      const code = `export function make(/** A. */ a: Partial<URL>, b: Stats) {}\nimport { Stats } from 'node:fs';`;
      expect(await linksOf('Makes.', code)).to.have.members([
        'Partial → https://www.typescriptlang.org/docs/handbook/utility-types.html#partialtype',
        'URL → https://developer.mozilla.org/docs/Web/API/URL',
        'Stats → https://nodejs.org/api/fs.html',
      ]);
    });

    it('lead from a fragment to the page of the symbol in the same file', async () => {
      expect(await linksOf('See [a box](#box), and not `[this](#box)`.')).to.eql(['a box → Box.md']);
    });

    it('are no warning for a property of a destructured parameter', async () => {
      expect(await linksOf('Makes {@link count}.', 'export function make({ count }) {}')).to.eql([]);
    });

    it('lead to what the main entry exports, where two files have the name', async () => {
      const { pages, problems } = await api({
        'index.ts': `export * from './a'; export * as old from './b'; export * from './c';`,
        'a.ts': exporting('merge'),
        'b.ts': exporting('merge'),
        'c.ts': `/** See {@link merge}. */ ${exporting('zip')}`,
      });
      expect(rendered(pages['zip.md']).links).to.eql(['merge → merge.md']);
      expect(problems).to.eql([]);
    });
  });
});
