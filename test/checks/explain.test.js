import { expect } from 'chai';
import { reasons } from '../../src/checks/explain/reasons.ts';
import { planProject } from '../../src/disk/explain.ts';
import { countComments, explainName, resolveSettings } from '../../src/engine/index.ts';
import { folder, read } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const shop = {
  'package.json': '{ "name": "shop", "exports": "./src/index.ts" }',
  'src/index.ts':
    "export { Cart, Cart as Basket, Audit, total } from './cart';\nexport { gone } from './gone';",
  'src/cart.ts': `class Box {
  /** Empties it. */
  clear() {}
}
/** A cart. */
export class Cart extends Box {
  add() {}
  /** Counts. */
  private count() {}
}
/**
 * Checks.
 * @internal
 */
export class Audit {
  /** Adds. */
  add() {}
}
/** Helps. */
export function helper() {}
/** Rounds. */
function round() {}
export const total = 1;`,
};

async function projectOf(options, files = shop) {
  const { project } = await planProject(resolveSettings({ root: folder(files), cache: false, ...options }));
  return project;
}

/** Each match as "name route#anchor", or as "name: cause at path:line". */
function answersFor(project, name) {
  return explainName(project, name).matches.map(({ name, page, cause }) =>
    page
      ? `${name} ${page.route}#${page.anchor}`
      : `${name}: ${cause.message} at ${cause.path}:${cause.line}`,
  );
}

describe('explaining a name', () => {
  it('follows a renaming export with file pages too', async () => {
    const project = await projectOf({ pages: 'files' });
    expect(answersFor(project, 'Basket')).to.eql(['Cart cart#cart']);
    expect(answersFor(project, 'Basket.add')).to.eql(['Cart.add cart#cartadd']);
    expect(answersFor(project, 'Basket.missing')).to.eql([]);
  });

  const hiddenAdd = 'Audit.add: hidden by `@internal` on its class at src/cart.ts:13';
  const withApiPages = {
    Cart: ['Cart Cart#'],
    add: ['Cart.add Cart#add', hiddenAdd],
    'Cart#add()': ['Cart.add Cart#add'],
    'shop.Basket.add': ['Cart.add Cart#add'],
    'src/cart.ts#total': ['total index#total'],
    shop: ['shop index#'],
    'Cart.clear': ['Box.clear Cart#clear'],
    count: ['Cart.count: it is private at src/cart.ts:9'],
    helper: ['helper: no entry exports it at src/cart.ts:20'],
    round: ['round: it is not exported at src/cart.ts:22'],
    gone: ['gone: a re-export that cannot be followed at src/index.ts:2'],
  };
  for (const [name, expected] of Object.entries(withApiPages)) {
    it(`answers for ${name} with API pages`, async () => {
      expect(answersFor(await projectOf({ pages: 'api' }), name)).to.deep.equal(expected);
    });
  }

  it('gives the pages of files in that layout', async () => {
    const project = await projectOf({});
    expect(answersFor(project, 'add')).to.deep.equal(['Cart.add cart#cartadd', hiddenAdd]);
    expect(answersFor(project, 'round')).to.deep.equal(['round cart#round']);
  });

  it('says when the lack of a comment hides a symbol', async () => {
    const project = await projectOf({ pages: 'api', show: { undocumented: false } });
    expect(answersFor(project, 'total')).to.deep.equal(['total: it has no comment at src/cart.ts:23']);
  });

  it('names a tag on a file, or on the implementation of overloads, though an entry exports the symbol', async () => {
    const files = {
      'package.json': shop['package.json'],
      'src/index.ts': "export { a } from './a';\nexport { b } from './b';",
      'src/a.ts': '/**\n * @module\n * @internal\n */\nexport const a = 1;',
      'src/b.ts':
        '/** One. */\nexport function b(x: 1);\n/** Two. */\nexport function b(x: 2);\n/** @internal */\nexport function b(x) {}',
    };
    const project = await projectOf({ pages: 'api' }, files);
    expect(answersFor(project, 'a')).to.deep.equal(['a: hidden by `@internal` on its file at src/a.ts:3']);
    expect(answersFor(project, 'b')).to.deep.equal(['b: hidden by `@internal` at src/b.ts:5']);
    expect(project.layout.pages.map(({ route }) => route)).to.deep.equal(['index']);
  });

  it('suggests the nearest name for a miss, and none for a name that is like no other', async () => {
    const project = await projectOf({});
    const suggestions = ['Crat', 'Cart.ad', 'Trolley.clear', 'zzzzzz'].map(
      (name) => explainName(project, name).nearest,
    );
    expect(suggestions).to.deep.equal(['Cart', 'Cart.add', 'Box.clear', undefined]);
  });
});

describe('counting doc comments', () => {
  it('gives the number for each reason', async () => {
    const { total, shown, hidden } = countComments(await projectOf({ pages: 'api' }));
    expect([total, shown]).to.deep.equal([7, 2]);
    expect(Object.fromEntries(hidden.map(({ reason, count }) => [reason, count]))).to.deep.equal({
      'hidden-by-tag': 2,
      private: 1,
      'no-entry': 1,
      'not-exported': 1,
    });
  });

  it('does not call a comment shown that a page has lost', async () => {
    const project = await projectOf({ pages: 'api' });
    project.layout.pageAt('Cart').outline.groups.length = 0;
    const unknown = countComments(project).hidden.find(({ reason }) => reason === 'unknown');
    expect(unknown.comments).to.deep.equal([{ path: 'src/cart.ts', line: 5, name: 'Cart' }]);
  });

  it('has every reason in the manual', () => {
    const manual = read(checkout, 'docs/missing-symbols.md');
    expect(Object.keys(reasons).filter((reason) => !manual.includes(`\`${reason}\``))).to.deep.equal([]);
  });
});
