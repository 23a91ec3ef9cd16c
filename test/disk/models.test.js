import { expect } from 'chai';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../src/index.ts';
import { brief, pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';

const monorepo = {
  'packages/shop/package.json': '{}',
  'packages/shop/src/index.ts':
    '/** Totals as {@link Money}, not {@link Gold}. */\nexport function total(): Money {}',
  'packages/shop/src/cart/add.ts': '/** Adds. */\nexport function add() {}',
  'packages/money/package.json': '{}',
  'packages/money/src/index.ts': '/** An amount. */\nexport interface Money {}',
};
const names = ['shop', 'money'];

async function site(root, input) {
  const out = folder();
  const { diagnostics } = await build({
    root,
    input,
    out,
    cache: false,
    format: ['md', 'json'],
    sourceLink: '/{path}',
  });
  return { pages: pagesIn(out), problems: diagnostics.map(brief) };
}

describe('stored models as input', () => {
  const inPackage = (root, name) =>
    build({ root: join(root, 'packages', name), out: 'models', format: 'json', cache: false });
  const ways = {
    'each package builds in its own folder': [inPackage, names.map((name) => `packages/${name}/models`)],
    'a glob names the models': [inPackage, 'packages/*/models/**/*.json'],
    'jobs build from the root and hand over folders': [
      (root, name) =>
        build({
          root,
          input: `packages/${name}/src`,
          out: `artifacts/${name}`,
          format: 'json',
          cache: false,
        }),
      names.map((name) => `artifacts/${name}`),
    ],
  };
  for (const [way, [store, input]] of Object.entries(ways)) {
    it(`give the site of a direct build when ${way}`, async () => {
      const root = folder(monorepo);
      const direct = await site(
        root,
        names.map((name) => `packages/${name}/src`),
      );
      expect(direct.pages['shop/src/index.md']).to.include('(../../money/src/index.md#money)');
      for (const name of names) await store(root, name);
      for (const name of names) rmSync(join(root, 'packages', name, 'src'), { recursive: true });
      expect(await site(root, input)).to.deep.equal(direct);
    });
  }

  it('are not read beside the sources that they were made from', async () => {
    const root = folder(monorepo);
    await inPackage(root, 'money');
    expect(await site(root, 'packages/money')).to.deep.include({ problems: [] });
  });

  it('are refused when two claim one source', async () => {
    const root = folder(monorepo);
    for (const name of names) {
      await inPackage(root, name);
      renameSync(join(root, 'packages', name, 'models'), join(root, name));
    }
    expect((await site(root, names)).problems).to.deep.equal(['invalid-model shop/index.json:1:1']);
  });

  const damages = {
    'cut short': [(text) => text.slice(0, 100), 'JSON'],
    'of another shape': [(text) => text.replace('"tags": []', '"tags": 1'), '"tags"'],
    'of a later version': [
      (text) => text.replace('"schemaVersion": 1', '"schemaVersion": 2'),
      'newer docspout',
    ],
  };
  for (const [name, [damage, message]] of Object.entries(damages)) {
    it(`cost one error when one is ${name}`, async () => {
      const root = join(folder(monorepo), 'packages/shop');
      await build({ root, out: 'models', format: 'json', cache: false });
      write(root, { 'models/index.json': damage(read(root, 'models/index.json')) });
      const { diagnostics, outputs } = await build({ root, input: 'models', cache: false });
      expect(diagnostics.map(brief)).to.deep.equal(['invalid-model models/index.json:1:1']);
      expect(diagnostics[0].message).to.include(message);
      expect(outputs).to.include('cart/add.md');
    });
  }

  it('open as version 1 wrote them', async () => {
    const loc = { start: { line: 1, column: 1 }, end: { line: 1, column: 9 } };
    const symbol = {
      name: 'a',
      kind: 'variable',
      signature: 'let a',
      exported: true,
      doc: { description: 'Kept.', tags: [], loc },
      loc,
    };
    const model = {
      schemaVersion: 1,
      path: 'src/a.ts',
      language: 'typescript',
      symbols: [symbol],
      comments: [],
      diagnostics: [],
    };
    const { pages } = await site(folder({ 'a.json': JSON.stringify(model) }), 'a.json');
    expect(JSON.parse(pages['a.json'])).to.deep.equal(model);
    expect(pages['a.md']).to.include('Kept.');
  });
});
