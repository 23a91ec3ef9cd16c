import { expect } from 'chai';
import { folder, tree } from '../support/files.js';
import { docspout } from '../support/hosts.js';

const shop = {
  'package.json': '{ "name": "shop", "exports": "./src/index.ts" }',
  'src/index.ts': '/** A cart. */\nexport class Cart {\n  /** @internal */\n  audit() {}\n  add() {}\n}',
  'test/cart.test.ts': '/** Fills. */\nexport function fill() {}',
};

describe('docspout explain', () => {
  it('names the page of a symbol, and writes nothing', async () => {
    const root = folder(shop);
    const { code, stdout } = await docspout(root, 'explain', 'Cart.add', '--pages', 'api', '-f', 'html');
    expect([code, stdout]).to.deep.equal([
      0,
      'Cart.add (method, src/index.ts:5)\n  is on docs/api/Cart.html#add\n',
    ]);
    expect(tree(root)).to.deep.equal(shop);
  });

  it('gives the cause and the cure as JSON, with inputs after the name', async () => {
    const { stdout } = await docspout(folder(shop), 'explain', 'audit', 'src', '-f', 'json');
    const place = { path: 'src/index.ts', line: 3 };
    const cause = {
      reason: 'hidden-by-tag',
      message: 'hidden by `@internal`',
      cure: 'Remove the tag, or turn on `show.internal`.',
      ...place,
    };
    expect(JSON.parse(stdout)).to.deep.equal({
      version: 1,
      name: 'audit',
      matches: [{ name: 'Cart.audit', kind: 'method', ...place, line: 4, shown: false, cause }],
    });
  });

  it('does not count its own config file as a source that was not read', async () => {
    const root = folder({ ...shop, 'docspout.config.mjs': "export default { pages: 'api' };" });
    const { stdout } = await docspout(root, 'explain', '-f', 'json');
    expect(JSON.parse(stdout)).to.include({ sources: 1, unreadSources: 1 });
  });

  it('finds a name in a file that the build does not read', async () => {
    const root = folder(shop);
    const byDefault = await docspout(root, 'explain', 'fill', '--pages', 'api');
    expect(byDefault.stdout).to.include('do not take for library code (test/cart.test.ts:2)');
    const config = { 'docspout.config.json': '{ "input": ".", "exclude": ["test"] }' };
    const excluded = await docspout(folder({ ...shop, ...config }), 'explain', 'fill');
    expect(excluded.stdout).to.include('the option `exclude` names (test/cart.test.ts:2)');
  });

  it('fails for a name that nothing has, and suggests another', async () => {
    const { code, stdout } = await docspout(folder(shop), 'explain', 'Crat');
    expect([code, stdout]).to.deep.equal([
      1,
      'Nothing among the inputs has the name "Crat". Did you mean "Cart"?\n',
    ]);
  });

  it('counts comments when its first argument is an input', async () => {
    const { code, stdout } = await docspout(folder(shop), 'explain', 'src');
    expect(code).to.equal(0);
    expect(stdout).to.match(/^2 doc comments in 1 source: 1 shown, 1 hidden\n\n1 {2}hidden by a tag/);
    expect(stdout).to.include('src/index.ts:3 Cart.audit');
  });
});
