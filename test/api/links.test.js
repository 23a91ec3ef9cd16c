import { expect } from 'chai';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../src/index.ts';
import { document, rendered } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';

const others = {
  'shop/cart.ts':
    'export class Cart { add() {} static add() {} }\nexport default function make() {}\nexport interface Item {}',
  'shop/index.ts': 'export * from "./cart.js";\nexport { Cart as Basket } from "./cart";',
  'other.ts': 'export interface Item {}\n/** @internal */\nexport const secret = 1;',
};

/** The links in a comment of `a.ts`. */
async function linksOf(text, code = '') {
  const { pages, problems } = await document({
    ...others,
    'a.ts': `${code}\n/**\n * ${text}\n */\nexport function f() {}`,
  });
  const { all } = rendered(pages['a.md']);
  return [...all('p a').map((link) => `${link.textContent} → ${link.getAttribute('href')}`), ...problems];
}

describe('links', () => {
  const cases = [
    ['{@link\n * unlock}', 'unlock → #unlock', 'export function unlock() {}'],
    ['{@link inner}', 'inner → #outer', 'function inner() {}\nexport { inner as outer };'],
    ['[the guide]{@link https://example.org/g}', 'the guide → https://example.org/g'],
    ['@requires {@link ./net.md#dial|the dialer}', 'the dialer → ./net.md#dial'],
    ['{@link Cart the cart}', 'the cart → shop/cart.md#cart'],
    ['{@linkplain Cart | `a` cart}', 'a cart → shop/cart.md#cart'],
    ['{@linkcode Cart#add}', 'Cart#add → shop/cart.md#cartadd'],
    ['{@link Cart.add(a, b)}', 'Cart.add(a, b) → shop/cart.md#cartadd-1'],
    ['{@link module:shop/cart~Cart}', 'module:shop/cart~Cart → shop/cart.md#cart'],
    ['{@link ./other.ts#Item}', './other.ts#Item → other.md#item'],
    ['@see Cart', 'Cart → shop/cart.md#cart'],
    ['{@link Item}', 'Item → #item', 'export type Item = 1;'],
    ['{@link Item}', 'Item → shop/cart.md#item', 'import { Item } from "./shop";'],
    ['{@link B}', 'B → shop/cart.md#cart', 'import { Basket as B } from "./shop/index.js";'],
    ['{@link m}', 'm → shop/cart.md#make', 'import m from "./shop/cart";'],
    ['{@link o.Item}', 'o.Item → other.md#item', 'const o = require("./other");'],
    ['{@link Big#add}', 'Big#add → shop/cart.md#cartadd', 'class Big extends Cart {}'],
    ['Or {@link Item}', 'ambiguous-link src/a.ts:3:7'],
    ['{@link no} {@link no}', ['broken-link src/a.ts:3:4', 'broken-link src/a.ts:3:15']],
    ['{@link nowhere}', 'broken-link src/a.ts:3:4'],
    ['{@link secret}', 'broken-link src/a.ts:3:4'],
    ['{@link constructor}', 'broken-link src/a.ts:3:4'],
    ['{@link javascript:alert(1)}', 'broken-link src/a.ts:3:4'],
  ];
  for (const [text, expected, code] of cases) {
    it(`${JSON.stringify(text)} gives ${expected}`, async () =>
      expect(await linksOf(text, code)).to.deep.equal([expected].flat()));
  }

  it('that lead nowhere show as code, and those in code stay as written', async () => {
    const { pages } = await document({
      'a.ts': '/** {@link nowhere} `{@link f}` */\nexport function f() {}',
    });
    expect(rendered(pages['a.md']).texts('p code')).to.deep.equal(['nowhere', '{@link f}']);
  });

  it('are expanded before pipes are escaped', async () => {
    const { pages } = await document({
      'a.ts': '/** @param a See {@link f|it}. */\nexport function f(a) {}',
    });
    expect(rendered(pages['a.md']).links).to.deep.equal(['it → #f']);
  });

  it("lead from types, but not from a package's type or a type parameter", async () => {
    const source =
      'import { Cart } from "./shop";\nimport { Tool } from "tools";\n/** @param a A. */\nexport function f<Part>(a: Cart[] | Tool | Part): Box {}';
    const { pages } = await document({
      ...others,
      'b.ts': 'export class Tool {}\nexport class Part {}\nexport class Box {}',
      'a.ts': source,
    });
    expect(rendered(pages['a.md']).links).to.deep.equal(['Cart → shop/cart.md#cart', 'Box → b.md#box']);
  });

  it('work for paths with special characters', async () => {
    const { pages } = await document({
      'a b/c#%[é](1).ts': 'export class Odd {}',
      'z.ts': '/** {@link Odd} */\nexport const z = 1;',
    });
    for (const page of ['z.md', 'index.md']) {
      const url = new URL(
        rendered(pages[page])
          .all('a')
          .at(page === 'z.md' ? 0 : -1)
          .getAttribute('href'),
        'file:///',
      );
      expect(decodeURIComponent(url.pathname)).to.equal('/a b/c#%[é](1).md');
    }
  });
});

describe('page names', () => {
  const names = async (...paths) =>
    Object.keys(
      (
        await document(
          Object.fromEntries(
            paths.map((path) => [
              path,
              path.endsWith('.py')
                ? 'def f():\n  """F."""'
                : path.endsWith('s')
                  ? 'export const a = 1;'
                  : '/** F. */\nint f();',
            ]),
          ),
        )
      ).pages,
    );

  it('stay distinct when case is ignored', async () => {
    expect(await names('Cart.ts', 'cart.py', 'index.ts', 'ring.c', 'ring.h', 'x/y.ts')).to.have.members([
      'Cart.ts.md',
      'cart.py.md',
      'index.ts.md',
      'ring.c.md',
      'ring.h.md',
      'x/y.md',
      'index.md',
    ]);
  });

  it('take a number when the extension is not enough', async () => {
    expect(await names('a.ts', 'a.js', 'a.ts.js')).to.have.members([
      'a.js.md',
      'a.ts-2.md',
      'a.ts.md',
      'index.md',
    ]);
  });

  it('are not given to a source with nothing to document', async () => {
    expect((await document({ 'a.ts': 'const a = 1;' }, { format: ['md', 'json'] })).pages).to.have.keys(
      'a.json',
    );
  });
});

describe('the entry option', () => {
  it('limits the docs to what is exported, under the public names, through cycles', async () => {
    const { pages, problems } = await document(
      {
        'index.ts':
          'export * from "./a";\nexport { b as bee, default as Main } from "./b";\nexport * as shapes from "./shapes";',
        'a.ts':
          'export * from "./index";\n/** {@link bee} {@link shapes.circle} */\nexport const a = 1;\n/** Local. */\nconst local = 1;',
        'b.ts': 'export const b = 1, unused = 2;\nexport default class B { m() {} }',
        'shapes.ts': 'export * as again from "./shapes";\nexport function circle() {}',
        'hidden.ts': 'export const hidden = 1;',
      },
      { entry: ['src/index.ts'] },
    );
    expect(pages).to.have.keys('index.md', 'index.ts.md', 'a.md', 'b.md', 'shapes.md');
    expect(rendered(pages['index.md']).texts('a')).to.deep.equal([
      'a',
      'bee',
      'Main',
      'shapes',
      'shapes.again',
      'shapes.circle',
    ]);
    expect(rendered(pages['b.md']).texts('h2, h3')).to.deep.equal(['bee', 'Main', 'Main.m']);
    expect(rendered(pages['a.md']).links).to.deep.equal([
      'bee → b.md#bee',
      'shapes.circle → shapes.md#shapescircle',
    ]);
    expect(problems).to.be.empty;
  });

  it('says when it names no input', async () => {
    const error = await document({ 'a.ts': '' }, { entry: 'src/nope.ts' }).catch((thrown) => thrown);
    expect(error.message).to.include('"src/nope.ts", which is not among the inputs');
  });
});

describe('inherited docs', () => {
  const base =
    'export interface Base {\n/** Runs {@link Tool}.\n * @param n Times. */\nrun(n: number): void }\nexport class Tool {}\n/** Free. */\nexport function free() {}';
  const heir = async (code) => {
    const { pages, problems } = await document({
      'lib/base.ts': base,
      'mid.ts': 'export class Mid implements Base {}',
      'a.ts': code,
    });
    return { ...rendered(pages['a.md']), problems };
  };

  it("come from a grandparent, with the grandparent's links", async () => {
    const { links, rows } = await heir('export class A extends Mid { run(times: number) {} }');
    expect(links).to.include.members(['Tool → lib/base.md#tool', 'Base.run → lib/base.md#baserun']);
    expect(rows).to.deep.equal([['times', 'number', 'Times.']]);
  });

  it('fill only what @inheritDoc leaves out', async () => {
    const { text, rows } = await heir(
      'export class A extends Mid {\n/** @inheritDoc\n * @param n Mine. */\nrun(n) {} }',
    );
    expect([text.includes('Runs Tool.'), rows[0].at(-1)]).to.deep.equal([true, 'Mine.']);
  });

  it('come from the symbol that is named', async () => {
    expect((await heir('/** {@inheritDoc free} More. */\nexport function f() {}')).texts('p')[0]).to.equal(
      'Free. More.',
    );
  });

  it('end in cycles, and warn of a name that is not there', async () => {
    const { problems } = await heir(
      '/** {@inheritDoc g} */\nexport function f() {}\n/** {@inheritDoc f} */\nexport function g() {}\n/** {@inheritDoc no} */\nexport class A extends A { m() {} }',
    );
    expect(problems).to.deep.equal(['broken-link src/a.ts:5:5']);
  });
});

describe('{@includeCode}', () => {
  const comment = (target) => `/** {@includeCode ${target}} */\nexport function f() {}`;

  it('pulls in a region, without the markers inside it', async () => {
    const demo =
      'setUp();\r\n  // #region use\r\n  f();\r\n  // #region inner\r\n  g();\r\n  // #endregion\r\n  // #endregion\r\nend();';
    const { pages } = await document({ 'a.ts': comment('../demo.js#use'), '../demo.js': demo });
    expect(pages['a.md']).to.include('```javascript\nf();\ng();\n```');
  });

  it('reaches nothing outside the root, and says what it cannot find', async () => {
    const top = folder({ 'secret.txt': 'hidden', 'app/here.txt': '' });
    symlinkSync(join(top, 'secret.txt'), join(top, 'app/link.txt'));
    for (const target of [
      '../secret.txt',
      join(top, 'secret.txt'),
      './link.txt',
      './no.txt',
      './here.txt#no',
    ]) {
      const root = join(top, 'app');
      write(root, { 'a.ts': comment(target) });
      const { diagnostics } = await build({ root, input: 'a.ts', out: 'out', cache: false });
      expect(diagnostics.map(({ code }) => code)).to.deep.equal(['broken-include']);
      expect(read(root, 'out/a.md')).not.to.include('hidden');
    }
  });
});
