import assert from 'node:assert/strict';
import { parse } from '../../src/index.ts';
import { apiPages } from '../support/api-pages.js';
import { document, rendered } from '../support/docs.js';

/** Each symbol as `modifiers kind Owner.name: description`. */
function outline(code, path = 'a.js') {
  const lines = (symbols, prefix) =>
    symbols.flatMap(({ name, kind, modifiers = [], doc, members = [] }) => [
      `${[...modifiers, kind].join(' ')} ${prefix}${name}${doc?.description ? `: ${doc.description}` : ''}`,
      ...lines(members, `${prefix}${name}.`),
    ]);
  return lines(parse(code, { path }).symbols, '');
}

const firstSymbol = (code, path = 'a.js') => parse(code, { path }).symbols[0];
const pageOf = async (code, options) => (await document({ 'a.js': code }, options)).pages['a.md'] ?? '';

describe('JSDoc tags', () => {
  it("that steer TypeDoc's layout are not shown", async () => {
    const tags = '@mergeModuleWith <project>\n * @showGroups\n * @expand';
    const page = await pageOf(`/** Adds.\n * ${tags} */ export function add() {}`);
    assert.equal(page, await pageOf('/** Adds. */ export function add() {}'));
  });

  it('that move or rename a symbol leave it the anchor of its name in the code', async () => {
    const page = await pageOf(`/** A door. */ function Door() {}
/** Shuts.\n@alias Door#shut */ function doShut() {}
/** A knob.\n@memberof Door */ class Knob { /** Turns. */ turn() {} }
/** Nice.\n@alias nice */ function ugly() {}`);
    const anchors = rendered(page)
      .all('a[id]')
      .map(({ id }) => id);
    assert.deepEqual(anchors, ['doshut', 'knob', 'knobturn', 'ugly']);
  });

  it('of dox name a member by a bare @property', () => {
    const code =
      '/** A. */ function A() {}\n/** All.\n@property all\n@memberOf A\n@instance\n@api public */\nconst local = {};';
    assert.deepEqual(outline(code), ['function A: A.', 'property A.all: All.']);
  });

  describe('that hide', () => {
    it('hide a file only in a comment that says it is about the file', async () => {
      const code = "var path = require('path');\n/** Sends. */\nexports.send = () => {};";
      const page = await pageOf(`/** Things we load.\n @private */\n${code}`);
      assert.match(page, /Sends\./);
      assert.doesNotMatch(page, /Things we load/);
      assert.equal(await pageOf(`/** Things.\n @module\n @access private */\n${code}`), '');
    });

    const door = `
      /** A door.
       * @event \`open\`: sent when it opens.
       * @inherits Gate https://example.org/gate
       * @api public */
      function Door(name) {}
      /** Oils it.
       * @api private */
      Door.prototype.oil = function () {};
      /** Shuts it.
       * @api public */
      Door.prototype.shut = function () {};
      module.exports = Door;`;

    it('include @api private, in both kinds of page', async () => {
      const { pages } = await apiPages({ 'index.js': door });
      for (const page of [await pageOf(door), pages['Door.md']]) {
        assert.match(page, /A door\.[^]*sent when it opens[^]*Shuts it\./);
        assert.doesNotMatch(page, /Oils|api/);
      }
      assert.match(await pageOf(door, { show: { private: true } }), /_private_\s+Oils it\./);
      assert.deepEqual(firstSymbol(door).extends, ['Gate']);
    });

    it('leave the public methods of a constructor that has @api private', async () => {
      const page = await pageOf(door.replace('@api public', '@api private'));
      assert.match(page, /class Door[^]*Shuts it\./);
      assert.doesNotMatch(page, /A door\./);
    });

    it('do not include an @api that describes a route', async () => {
      assert.match(await pageOf('/** @api GET /doors */\nexport function list() {}'), /GET \/doors/);
    });

    it('include @hideconstructor on a class, on its constructor and on a function', async () => {
      const page = await pageOf(`
        /** A. @hideconstructor */ export class A { constructor(seed) {} }
        export class B { /** @hideconstructor */ constructor(seed) {} }
        /** C.
         * @param {number} seed The seed.
         * @hideconstructor */
        export function C(seed) {}`);
      assert.deepEqual(rendered(page).texts('pre'), ['class A', 'class B', 'class C']);
      assert.doesNotMatch(page, /seed/);
    });
  });

  describe('that name', () => {
    it('move a declaration to the owner that @memberof or @alias names', () => {
      const code = `
        /** @namespace */ const Pantry = { restock };
        /** Fills.\n @memberof Pantry */ function restock() {}
        /** Counts.\n @alias Shelf#count */ function _count() {}
        /** Makes.\n @memberof Shelf */ function make() {}
        /** Holds.\n @memberof Shelf.prototype */ var size = 1;
        /** @class */ function Shelf() {}
        /** Far.\n @memberof Cellar */ function store() {}`;
      assert.deepEqual(outline(code), [
        'namespace Pantry',
        'function Pantry.restock: Fills.',
        'class Shelf',
        'method Shelf.count: Counts.',
        'static method Shelf.make: Makes.',
        'property Shelf.size: Holds.',
        'extension Cellar',
        'method Cellar.store: Far.',
      ]);
    });

    it('leave an export and a member of a class where the code has them', () => {
      const code = `
        /** Splits.\n @memberOf _\n @alias cut */ export function chunk() {}
        export class Cart { /** Adds.\n @memberof OldCart */ add() {} }`;
      assert.deepEqual(outline(code), ['function chunk: Splits.', 'class Cart', 'method Cart.add: Adds.']);
    });

    it('lose nothing when two declarations name each other as their owner', () => {
      const code = '/** A.\n @memberof b */ var a = {};\n/** B.\n @memberof a */ var b = {};';
      assert.deepEqual(outline(code), ['variable b: B.', 'property b.a: A.']);
    });

    it('give every member of an exported @namespace its API page', async () => {
      const code = `/** @namespace */ export const Tools = { /** One. */ one() {} };
        /** Folds.\n @alias Tools.fold */ function _fold() {}`;
      const { pages } = await apiPages({ 'index.js': code });
      assert.match(pages['Tools/one.md'], /One\./);
      assert.match(pages['Tools/fold.md'], /Folds\./);
    });

    it('declare something else above a blank line, and name the code that they touch', () => {
      assert.deepEqual(outline('/** Far.\n @function far */\n\nfunction near() {}'), [
        'function far: Far.',
        'function near',
      ]);
      assert.deepEqual(outline('/** Far.\n @name far */\nfunction near() {}'), ['function far: Far.']);
    });

    it('declare events, in a class and on its members', () => {
      const code = 'class Box {\n/** Opened.\n @event open */\n\n/** Shut.\n @event */\nonShut; }';
      assert.deepEqual(outline(code), ['class Box', 'event Box.open: Opened.', 'event Box.onShut: Shut.']);
    });

    it('lend, construct and borrow', () => {
      const code = `/** @borrows trim as strip */ var Person = {};
        extend(base, /** @lends Person# */ { /** Starts.\n @constructs */ init() {} });
        /** Trims. */ function trim() {}`;
      assert.deepEqual(outline(code).slice(0, 3), [
        'class Person',
        'constructor Person.init: Starts.',
        'method Person.strip: Trims.',
      ]);
    });
  });

  it('document members that a call defines, or that a statement only names', () => {
    const code = `function Door() {}
      /** Wide.\n @property width\n @memberOf Door */ Object.defineProperty(Door.prototype, 'width', {});
      /** Tall. */ Door.prototype.height;
      /** All. */ defineGetter(Door, 'all', () => []);
      Object.defineProperties(Door.prototype, { /** Open. */ isOpen: { get() {} } });`;
    assert.deepEqual(outline(code).slice(1), [
      'property Door.width: Wide.',
      'property Door.height: Tall.',
      'static property Door.all: All.',
      'property Door.isOpen: Open.',
    ]);
  });

  it('give a function the signatures of its @overload comments, stacked or in one', () => {
    const overloads = [
      '@overload\n@param {string} path\n@returns {string}',
      '@overload\n@param {number} [fd]\n@returns {Buffer}',
    ];
    const implementation = '@param {string|number} from';
    for (const joint of ['*/\n/**', '\n']) {
      const code = `/** ${[...overloads, implementation].join(joint)} */\nexport function read(from) {}`;
      assert.deepEqual(
        parse(code, { path: 'a.js' }).symbols.map(({ signature }) => signature),
        ['function read(path: string): string', 'function read(fd?: number): Buffer'],
      );
    }
  });

  it('join a stacked comment that has only tags, and no other', async () => {
    assert.deepEqual(outline('/** Text. */\n/** @type {Id} */\nlet a;'), ['variable a: Text.']);
    assert.deepEqual(outline('/** Heading. */\n/** Text. */\nlet a;'), ['variable a: Text.']);
    assert.equal(await pageOf('/** @internal */\n/** Text. */\nexport let a;'), '');
  });

  it('read @type without braces, several names in @template, and each @implements', () => {
    assert.equal(firstSymbol("/** @type 'a b' | 'c' */ let a;").type, "'a b' | 'c'");
    assert.equal(firstSymbol('/** @type some words */ let a;').type, undefined);
    const box = firstSymbol('/** @template K, V\n@implements {A}\n@implements {B} */ class Box {}');
    assert.deepEqual(
      box.doc.tags.flatMap(({ name }) => name ?? []),
      ['K', 'V'],
    );
    assert.deepEqual(box.implements, ['A', 'B']);
  });

  it('reach the API pages through a module that is an instance', async () => {
    const { pages, problems } = await apiPages({
      'index.js': "const shop = require('./shop');\nmodule.exports = shop;\nmodule.exports.Cart = shop.Cart;",
      'shop.js': `const Cart = require('./cart');
        function Shop() {}
        /** Opens. */ Shop.prototype.open = function () {};
        Shop.prototype.Shop = Shop;
        Shop.prototype.Cart = Cart;
        /** @api private */ const shop = module.exports = new Shop();`,
      'cart.js': '/** A cart. */ function Cart() {}\nmodule.exports = Cart;',
    });
    assert.deepEqual(problems, []);
    assert.match(pages['Shop.md'], /Opens\./);
    assert.match(pages['Cart.md'], /A cart\./);
  });

  it('stay with members that are assigned above their owner, or in a wrapper function', () => {
    const code = `/** Reads. */ Field.read = function () {};
      function Field() {}
      (function () {
        /** Makes.\n @method create */ Field.create = function () {};
        /** Clears. */ Field.prototype.clear = function () {};
      })();`;
    assert.deepEqual(outline(code), [
      'function Field',
      'static method Field.read: Reads.',
      'static method Field.create: Makes.',
      'method Field.clear: Clears.',
    ]);
  });

  it('bind the names of @import', () => {
    const { imports } = parse("/** @import Door, { Key as K } from './door.js' */", { path: 'a.js' });
    assert.deepEqual(imports, [
      { name: 'Door', original: 'default', from: './door.js' },
      { name: 'K', original: 'Key', from: './door.js' },
    ]);
  });

  it('keep the comments on the parts of an intersection', () => {
    const { doc } = firstSymbol('/** Both. */ type I = /** Base. */ A\n/** More. */\n& { b: 2 };', 'a.ts');
    assert.equal(doc.description, 'Both.\n\n- `A`: Base.\n- `{ b }`: More.');
  });
});
