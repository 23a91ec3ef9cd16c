import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { bin, docspout, eventually, project, run, start } from '../support/hosts.js';

const shop = {
  'package.json': '{ "name": "shop", "exports": "./lib/index.ts" }',
  'lib/index.ts': '/** A cart. */\nexport class Cart {}\n',
  'test/cart.test.ts': '/**\n* Fills {@link Nothing}.\n*/\nexport function fill() {}\n',
};

describe('API pages with no input', () => {
  it('are checked, and their sources formatted, without the tests', async () => {
    const root = folder(shop);
    const checked = await docspout(root, 'check', '--pages', 'api', '-f', 'json');
    expect([checked.code, checked.stdout]).to.deep.equal([
      0,
      'Checked 1 source: 100% documented, no problems\n',
    ]);
    const formatted = await docspout(root, 'fmt', '--pages', 'api', '--check');
    expect([formatted.code, formatted.stdout]).to.deep.equal([0, '0 of 1 source would change\n']);
  });

  it('follow a new source and an edit to the manifest in watch mode', async () => {
    const root = folder(shop);
    const watcher = start(root, [bin, '--pages', 'api', '-f', 'md,json', '--watch']);
    try {
      await eventually(() => expect(watcher.stdout).to.include('Watching'));
      write(root, {
        'lib/tax.ts': '/** Taxes. */\nexport function tax() {}',
        'package.json': '{ "name": "shop", "exports": { ".": "./lib/index.ts", "./tax": "./lib/tax.ts" } }',
      });
      await eventually(() => expect(read(root, 'docs/api/api.json')).to.include('"shop/tax#tax"'));
    } finally {
      await watcher.stop();
    }
  });

  it('are served', async () => {
    const server = start(folder(shop), [bin, 'serve', '--pages', 'api', '--port', '0']);
    try {
      const url = await eventually(() => /The site is at (\S+)/.exec(server.stdout)[1]);
      expect(await (await fetch(new URL('Cart.html', url))).text()).to.include('A cart.');
    } finally {
      await server.stop();
    }
  });
});

describe('api.json from Gulp', () => {
  it('is that of the command line', async () => {
    const gulpfile = `import gulp from 'gulp';
import docspout from 'docspout/gulp';
gulp.src('lib/**').pipe(docspout({ pages: 'api', format: 'json' })).pipe(gulp.dest('gulped'));`;
    const root = project({ ...shop, 'make.mjs': gulpfile }, ['gulp']);
    const { stderr } = await run(root, ['make.mjs']);
    await docspout(root, 'lib', '--pages', 'api', '-f', 'json', '-o', 'built');
    expect(pagesIn(root, 'gulped'), stderr).to.have.keys('api.json').and.deep.equal(pagesIn(root, 'built'));
  });
});

describe('API pages from stored models', () => {
  const manifest = (name) => `{ "name": "@shop/${name}", "main": "dist/index.js" }`;
  const workspace = {
    'package.json': '{ "name": "shop", "private": true, "workspaces": ["packages/*"] }',
    'packages/money/package.json': manifest('money'),
    'packages/money/src/index.ts': "export * from './amount';",
    'packages/money/src/amount.ts':
      '/** An amount. */\nexport class Money {\n  /** Rounds. */\n  round() {}\n}',
    'packages/cart/package.json': manifest('cart'),
    'packages/cart/src/index.ts':
      "import { Money } from '@shop/money';\n/** A sum. */\nexport class Total extends Money {}",
  };
  const layouts = {
    'one package': [shop, [['.', 'lib']], ['Cart.md', 'A cart.']],
    'a workspace': [
      workspace,
      [
        ['packages/cart', 'src'],
        ['packages/money', 'src'],
      ],
      ['@shop/cart/Total.md', '(../money/Money.md#round)'],
    ],
  };

  async function site(root, input) {
    const out = folder();
    const { diagnostics } = await build({
      root,
      input,
      out,
      pages: 'api',
      format: ['md', 'html', 'json'],
      cache: false,
    });
    return { pages: pagesIn(out), diagnostics };
  }

  for (const [name, [files, packages, [page, text]]] of Object.entries(layouts)) {
    it(`are those of a direct build for ${name}, and an api.json among the models is passed over`, async () => {
      const root = folder(files);
      const direct = await site(root, undefined);
      expect(direct.pages[page]).to.include(text);
      for (const [path, input] of packages) {
        await build({ root: join(root, path), input, out: 'models', format: 'json', cache: false });
        write(join(root, path), { 'models/api.json': direct.pages['api.json'] });
        rmSync(join(root, path, input), { recursive: true });
      }
      expect(
        await site(
          root,
          packages.map(([path]) => `${path}/models`),
        ),
      ).to.deep.equal(direct);
    });
  }
});
