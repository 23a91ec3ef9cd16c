import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { build, parse } from '../../src/index.ts';
import { document } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const schema = createRequire(import.meta.url)('docspout/schema/api.schema.json');
const stored = JSON.parse(read(checkout, 'test/renderers/fixtures/api-v1/api.json'));

/** The shipped schema leaves room for later fields. This one does not, so it notices a field that it lacks. */
const closed = JSON.parse(JSON.stringify(schema), (key, value) =>
  value?.type === 'object' ? { ...value, additionalProperties: false } : value,
);
const validate = new Ajv({ strict: true }).compile(closed);
const faultsOf = (api) => (validate(api) ? [] : validate.errors);

const cart = `
interface Counted {
  /** How many. */
  count: number;
}
interface Coupon { code: string }
/** Holds things. */
export class Box {
  /** Empties it. */
  clear(): void {}
}
/**
 * A cart.
 * @since 2.0
 */
export class Cart extends Box implements Counted {
  add(name: string): void;
  add(id: number, coupon?: Coupon): void;
  add(item: unknown) {}
  private secret = 1;
  /** @internal */
  audit() {}
}
/** The most items. */
export const limit = 10;`;

const index = `/**
 * A shop.
 * @module
 */
export { Box, Cart, Cart as Basket, limit } from './cart';
export { Observable } from 'rxjs';
export namespace units {
  /** Weighs. */
  export function weigh(...grams: number[]): number {}
}`;

/** The sources from which the stored fixture was built. */
const shop = {
  'shop.ts': index,
  'cart.ts': cart,
};
const options = { pages: 'api', format: 'json', input: 'src', entry: 'src/shop.ts', title: 'Shop' };

async function apiOf(sources, more) {
  const { pages } = await document(sources, { ...options, ...more });
  return { pages, api: JSON.parse(pages['api.json']) };
}

const symbolIn = (api, name) => api.symbols.find((symbol) => symbol.name === name);
const withMembers = (symbols = []) => symbols.flatMap((symbol) => [symbol, ...withMembers(symbol.members)]);

describe('api.json', () => {
  it('is the only JSON of API pages', async () => {
    expect((await apiOf(shop)).pages).to.have.keys('api.json');
  });

  it('has all that version 1 stored, with the same values', async () => {
    const { api } = await apiOf(shop);
    const onlyStoredFields = (value, old) => {
      if (Array.isArray(value)) return value.map((item, at) => onlyStoredFields(item, old?.[at]));
      if (typeof value !== 'object' || typeof old !== 'object') return value;
      return Object.fromEntries(Object.keys(old).map((key) => [key, onlyStoredFields(value[key], old[key])]));
    };
    expect(onlyStoredFields(api, stored)).to.deep.equal(stored);
  });

  it('fits its schema, as the stored file does', async () => {
    expect(faultsOf((await apiOf(shop)).api)).to.deep.equal([]);
    expect(faultsOf(stored)).to.deep.equal([]);
  });

  it('has a schema with every field of its TypeScript type', () => {
    const { symbols } = parse(read(checkout, 'src/model/api.ts'), { path: 'api.ts' });
    for (const { name, members } of symbols) {
      const { properties, required } = name === 'ApiDocs' ? schema : schema.$defs[name];
      const inSchema = Object.keys(properties).map((key) => (required.includes(key) ? key : `${key}?`));
      expect(inSchema, name).to.deep.equal(members.map(({ signature }) => signature.split(':')[0]));
    }
  });

  it('has the same bytes in another folder, and after code has moved to another file', async () => {
    const moved = {
      'shop.ts': index.replace('./cart', './deep/basket'),
      'deep/basket.ts': `\n\n${cart}`,
    };
    expect((await apiOf(moved)).pages).to.deep.equal((await apiOf(shop)).pages);
  });

  it('tells overloads apart by the types of their parameters, and leaves hidden members out', async () => {
    const { members } = symbolIn((await apiOf(shop)).api, 'Cart');
    expect(members.map(({ name }) => name)).to.have.members(['add', 'count']);
    const { declarations } = members.find(({ name }) => name === 'add');
    expect(declarations.map(({ overload }) => overload)).to.deep.equal(['(string)', '(number,Coupon)']);
  });

  it('names what comes from a public parent, and has in full what comes from another', async () => {
    const { api } = await apiOf(shop);
    const { parents, inherited, members } = symbolIn(api, 'Cart');
    const { id } = symbolIn(api, 'Box');
    expect(parents).to.deep.equal([{ name: 'Box', id }]);
    expect(inherited).to.deep.equal([{ from: id, names: ['clear'] }]);
    expect(members.find(({ name }) => name === 'count')).to.include({ inheritedFrom: 'Counted' });
  });

  it('gives a supporting type another id than the public type of its name', async () => {
    const { api } = await apiOf({
      'shop.ts': "export { open } from './a';\nexport interface Options {}",
      'a.ts': 'interface Options { deep: boolean }\nexport function open(how: Options) {}',
    });
    const ids = api.symbols.map(({ id, isSupporting }) => `${id.split('#')[1]} ${isSupporting === true}`);
    expect(ids).to.deep.equal(['Options false', 'Options~2 true', 'open false']);
  });

  it('has a nested type among the members of its owner, with its own page', async () => {
    const java = 'package shop;\npublic class Cart {\n  public static class Line { public int count; }\n}';
    const { api } = await apiOf({ 'shop/Cart.java': java }, { entry: undefined });
    const [line] = symbolIn(api, 'Cart').members;
    expect(line.route).to.match(/Cart\.Line$/);
    expect(line.members[0].id).to.match(/#Cart\.Line\.count$/);
  });

  it('has only routes and anchors that the site has', async () => {
    const { api, pages } = await apiOf(shop, { format: ['html', 'json'] });
    for (const { route, anchor, declarations } of withMembers(api.symbols)) {
      const page = pages[`${route}.html`];
      expect(page, route).to.be.a('string');
      for (const id of [anchor, ...declarations.map((each) => each.anchor)].filter(Boolean))
        expect(page, route).to.include(`id="${id}"`);
    }
  });

  it('is written again only after an edit that changes it', async () => {
    const root = folder({ 'src/shop.ts': '/** One. */\nexport const one = 1;' });
    const rebuild = async () => (await build({ ...options, root, out: 'out', cache: 'cache' })).rendered;
    await rebuild();
    write(root, { 'src/shop.ts': '\n/** One. */\nexport const one = 1;' });
    expect(await rebuild()).to.deep.equal([]);
    write(root, { 'src/shop.ts': '/** Just one. */\nexport const one = 1;' });
    expect(await rebuild()).to.deep.equal(['api.json']);
    expect(read(join(root, 'out/api.json'))).to.include('Just one.');
  });
});
