// Each case changes one fact that a page learns from elsewhere, and as little else as it can. So it fails when the
// engine stops tracking just that fact.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Project, resolveSettings } from '../../src/engine/index.ts';
import { parse } from '../../src/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, write } from '../support/files.js';
import { cleanBuild, rebuilders, replaceIn } from '../support/rebuild.js';

const linkTo = (target) => `/** See {@link ${target}}. */\nexport function use() {}`;
const takes = (type) => `/** Uses.\n * @param it It. */\nexport function use(it: ${type}) {}`;
const modelOf = (path, text) => JSON.stringify(parse(text, { path }));

const twoCarts = { 'a.ts': 'export class Cart {}', 'b.ts': 'export class Cart {}' };
const twoParents = {
  'parents.ts': `export class A {\n/** Runs as A.\n * @throws Always. */\nrun() {} }
export class B {\n/** Runs as B. */\nrun() {} }`,
};
const heirOf = (parent, member = 'run() {}') => `export class Heir extends ${parent} {\n${member} }`;

/** `edit` is a file, some text in it and its replacement. `shows` is then new in `user.md` or among the warnings. */
const lookups = {
  'an import': {
    files: { ...twoCarts, 'user.ts': `import { Cart } from './a';\n${linkTo('Cart')}` },
    edit: ['user.ts', './a', './b'],
    shows: '(b.md#cart)',
  },
  'a re-export': {
    files: {
      ...twoCarts,
      'all.ts': 'export * from "./a";',
      'user.ts': `import { Cart } from './all';\n${linkTo('Cart')}`,
    },
    edit: ['all.ts', './a', './b'],
    shows: '(b.md#cart)',
  },
  "a symbol's name": {
    files: { 'a.ts': 'export class CART {}', 'user.ts': linkTo('Cart') },
    edit: ['a.ts', 'CART', 'Cart'],
    shows: '(a.md#cart)',
  },
  "a symbol's local name": {
    files: { 'user.ts': `class Old {} export { Old as Cart };\n${linkTo('Local')}` },
    edit: ['user.ts', 'Old {} export { Old', 'Local {} export { Local'],
    shows: '(#cart).',
  },
  "a symbol's kind": {
    files: { 'a.ts': 'export function Cart() {}', 'user.ts': takes('Cart') },
    edit: ['a.ts', 'function Cart()', 'class Cart'],
    shows: '(a.md#cart)',
  },
  "a hidden symbol's owner": {
    files: {
      'a.ts': '/** @internal */\nexport namespace Shop {\n/** @internal */ export class Cart {} }',
      'user.ts': linkTo('Shop.Cart'),
    },
    edit: ['a.ts', '\n/** @internal */ export class Cart {} }', '}\n/** @internal */ export class Cart {}'],
    shows: 'nothing has that name',
  },
  'whether a symbol is exported': {
    files: { 'a.ts': 'export {};\n/** A cart. */\nclass Cart {}', 'user.ts': takes('Cart') },
    edit: ['a.ts', 'class', 'export class'],
    shows: '(a.md#cart)',
  },
  "a symbol's modifiers": {
    files: { 'a.ts': 'export class Cart {}', 'user.ts': `import Main from './a';\n${linkTo('Main')}` },
    edit: ['a.ts', 'export', 'export default'],
    shows: '(a.md#cart)',
  },
  'what a class extends': {
    files: { ...twoParents, 'mid.ts': 'export class Mid extends A {}', 'user.ts': heirOf('Mid') },
    edit: ['mid.ts', 'extends A', 'extends B'],
    shows: 'Runs as B.',
  },
  'what a class implements': {
    files: { ...twoParents, 'mid.ts': 'export class Mid implements A {}', 'user.ts': heirOf('Mid') },
    edit: ['mid.ts', 'implements A', 'implements B'],
    shows: 'Runs as B.',
  },
  'whether an ancestor has a comment': {
    files: { ...twoParents, 'mid.ts': 'export class Mid extends B {\nrun() {} }', 'user.ts': heirOf('Mid') },
    edit: ['mid.ts', 'run()', '/** @throws Never. */ run()'],
    shows: 'Never.',
  },
  "whether an ancestor's comment is complete": {
    files: {
      ...twoParents,
      'mid.ts': 'export class Mid extends A {\n/** Mid.\n * @since 1 */\nrun() {} }',
      'user.ts': heirOf('Mid'),
    },
    edit: ['mid.ts', 'Mid.', ''],
    shows: 'Runs as A.',
  },
  'the target of @inheritDoc': {
    files: { ...twoParents, 'user.ts': '/** {@inheritDoc A.run} */\nexport function use() {}' },
    edit: ['user.ts', 'A.run', 'B.run'],
    shows: 'Runs as B.',
  },
  'whether a symbol is shown': {
    files: {
      'a.ts': 'export class Other {}\n/** Cart.\n * @beta */\nexport class Cart {}',
      'user.ts': linkTo('Cart'),
    },
    edit: ['a.ts', '@beta', '@internal'],
    shows: 'the docs do not show it',
  },
  "a page's title": {
    files: { 'a.ts': '/** @module SHOP */\n\nexport class Cart {}', 'user.ts': linkTo('module:shop') },
    edit: ['a.ts', 'SHOP', 'shop'],
    shows: '(a.md',
  },
  "a page's anchor": {
    options: { singleFile: true },
    page: 'index.md',
    files: {
      'a.ts': '/** Sells.\n * @module shop\n * @category Other */\n\nexport class Cart {}',
      'user.ts': linkTo('./a.ts'),
    },
    edit: ['a.ts', 'Other', 'Shop'],
    shows: '(#shop-1).',
  },
  "a stored model's language": {
    files: {
      'a.json': modelOf('src/a.ts', 'export class Cart {}').replace('typescript', 'python'),
      'user.json': modelOf('src/user.ts', takes('Cart')),
    },
    edit: ['a.json', 'python', 'typescript'],
    shows: '(a.md#cart)',
  },
  'the number of sources': {
    files: { ...twoCarts, 'user.ts': linkTo('Cart') },
    edit: (src) => rmSync(join(src, 'a.ts')),
    shows: '(b.md#cart)',
  },
  "a source's path": {
    files: { 'a.ts': 'export class Cart {}', 'user.ts': linkTo('Cart') },
    edit(src) {
      rmSync(join(src, 'a.ts'));
      write(src, { 'b.ts': 'export class Cart {}' });
    },
    shows: '(b.md#cart)',
  },
  'what the entry exports': {
    options: { entry: 'src/main.ts' },
    files: {
      'main.ts': 'export * from "./user";\nexport { Cart as Bag } from "./a";',
      'a.ts': 'export class Cart {}',
      'user.ts': linkTo('Cart'),
    },
    edit: ['main.ts', 'Bag', 'Basket'],
    shows: '(a.md#basket)',
  },
};

const family = {
  'base.ts': `export class Base {
/** Runs.
 * @param speed How fast.
 * @returns The distance.
 * @throws When tired. */
run(speed: number): bigint {}
/** The size. */
size: boolean;
}`,
  'user.ts': heirOf('Base', 'run(speed) {}\n/** @example heir.size */\nsize;'),
};

const inherited = {
  'an inherited description': { files: family, edit: ['base.ts', 'Runs.', 'Walks.'], shows: 'Walks.' },
  'an inherited tag': { files: family, edit: ['base.ts', 'tired', 'bored'], shows: 'When bored.' },
  "an inherited parameter's text": { files: family, edit: ['base.ts', 'fast', 'slow'], shows: 'How slow.' },
  "an inherited parameter's type": { files: family, edit: ['base.ts', 'number', 'string'], shows: 'string' },
  'an inherited return type': { files: family, edit: ['base.ts', 'bigint', 'symbol'], shows: 'symbol' },
  "an inherited property's type": {
    files: family,
    edit: ['base.ts', 'boolean', 'unknown'],
    shows: 'unknown',
  },
};

for (const [host, start] of Object.entries(rebuilders)) {
  /** Builds some sources once, and gives what it takes to edit them and build again. */
  async function built(files, more) {
    const options = { root: folder(), out: 'out', ...more };
    const src = join(options.root, 'src');
    write(src, files);
    const rebuild = start(options);
    return { options, src, rebuild, first: await rebuild() };
  }

  describe(`a page in ${host}`, () => {
    for (const [what, example] of Object.entries({ ...lookups, ...inherited })) {
      it(`follows a change of ${what}`, async () => {
        const { files, edit, shows, page = 'user.md' } = example;
        const { options, src, rebuild, first } = await built(files, example.options);
        const seen = ({ diagnostics }) =>
          pagesIn(options.root, 'out')[page] + diagnostics.map(({ message }) => message);
        expect(seen(first)).not.to.include(shows);

        if (Array.isArray(edit)) replaceIn(src, ...edit);
        else edit(src);
        const second = await rebuild();
        expect(seen(second)).to.include(shows);
        expect({ pages: pagesIn(options.root, 'out'), diagnostics: second.diagnostics }).to.deep.equal(
          await cleanBuild(options),
        );
      });
    }

    it('is not rendered again when the comment that it inherits has only moved', async () => {
      const { src, rebuild } = await built(family);
      replaceIn(src, 'base.ts', 'export', '\n\nexport');
      expect((await rebuild()).rendered).to.deep.equal(['base.md']);
    });
  });
}

describe('a page whose host moves another source below its base', () => {
  it('links to the new place', () => {
    const project = new Project(resolveSettings({ root: folder(), cache: false }));
    const hashes = new Map();
    const render = () => {
      const files = [...project.run((path, hash) => hashes.get(path) === hash).files];
      for (const { path, hash } of files) hashes.set(path, hash);
      return String(files.find(({ path }) => path === 'user.md')?.contents);
    };
    const cart = Buffer.from('/** @module shop */\n\nexport class Cart {}');
    project.update({ path: 'src/user.ts', relative: 'user.ts' }, Buffer.from(linkTo('Cart')));
    project.update({ path: 'src/deep/a.ts', relative: 'a.ts' }, cart);
    expect(render()).to.include('(a.md#cart)');

    project.update({ path: 'src/deep/a.ts', relative: 'deep/a.ts' }, cart);
    expect(render()).to.include('(deep/a.md#cart)');
  });
});
