import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { brief } from '../support/docs.js';

const read = (source, path = 'a.ts') => parse(source, { path });

/** Each symbol as "kind name: description", with `+` before an exported one. */
function listing(source, path) {
  const list = (symbols, prefix) =>
    symbols.flatMap(({ name, kind, exported, doc, members = [] }) => [
      `${exported ? '+' : ''}${kind} ${prefix}${name}${doc ? `: ${doc.description}` : ''}`,
      ...list(members, `${prefix}${name}.`),
    ]);
  return list(read(source, path).symbols, '');
}

function lists(name, source, expected, path) {
  it(name, () => {
    expect(listing(source, path)).to.deep.equal(expected);
    expect(read(source, path).diagnostics).to.be.empty;
  });
}

describe('JavaScript and TypeScript', () => {
  describe('comments', () => {
    for (const code of [
      '""; "themes/**/*.css"',
      "`o'clock ${`/** fake */`}`",
      '/[/** fake */]/',
      "<p>/** fake */ it's</p>",
    ]) {
      it(`are not found in ${code}`, () => {
        const { symbols, comments } = read(
          `${code};\n/** Serves assets/* only. */\nfunction f() {}`,
          'a.jsx',
        );
        expect(symbols[0].doc.description).to.equal('Serves assets/* only.');
        expect(comments).to.be.empty;
      });
    }

    lists(
      'reach over decorators and plain comments',
      '/** A. */\n// why\n@dec()\nexport class A {\n/** B. */ @x b() {}\n@y /** C. */ c = 1 }\n/** D. */\nexport @dec class D {}',
      ['+class A: A.', '+method A.b: B.', '+property A.c: C.', '+class D: D.'],
    );
    lists(
      'at the end of a line never shift to the next member',
      'enum G {\n  LOW, /** Hills. */\n  HIGH /**< Roads. */\n}',
      ['enum G', 'enum-member G.LOW: Hills.', 'enum-member G.HIGH: Roads.'],
    );
    lists('stay right after non-ASCII text', 'const s = "日本語😀";\n/** Café. */\nexport function é() {}', [
      'variable s',
      '+function é: Café.',
    ]);
    lists(
      'follow a shebang',
      '#!/usr/bin/env node\n/** Runs. */\nfunction main() {}',
      ['function main: Runs.'],
      'a.js',
    );

    it('that are a licence belong to nobody', () => {
      const licence = '/** SPDX-License-Identifier: ISC */\n\n';
      const whole = read(
        `${licence}/**\n * Date helpers.\n * @module dates\n */\nimport "./zone";\nexport const epoch = 0;`,
      );
      expect(whole.module.description).to.equal('Date helpers.');
      expect(whole.symbols[0].doc).to.be.undefined;
      const bare = read(`${licence}export const epoch = 0;`);
      expect([bare.module, bare.symbols[0].doc]).to.deep.equal([undefined, undefined]);
    });

    it('above the imports are about the file', () => {
      expect(read('/** Carts. */\nimport "x";').module.description).to.equal('Carts.');
    });

    it('on a star export attach to nothing', () => {
      const source =
        '/** Shape tools. */\nexport * as shapes from "./shapes.js";\n/** Barrel note. */\nexport * from "./ink.js";\nexport const rev = 3;';
      expect(listing(source)).to.deep.equal(['+namespace shapes: Shape tools.', '+variable rev']);
      expect(read(source).comments.map(({ description }) => description)).to.deep.equal(['Barrel note.']);
    });
  });

  describe('symbols', () => {
    lists(
      'of every kind',
      'export function a() {}\nexport const b = () => 1, c = function () {};\nlet { d, e: [f] } = x;\nexport interface G { h?: 1; i(): void }\nexport type J = { k: 1 } & L;\nexport enum M { N }\nexport namespace O { export const p = 1; const q = 2 }',
      [
        '+function a',
        '+function b',
        '+function c',
        'variable d',
        'variable f',
        '+interface G',
        '+property G.h',
        '+method G.i',
        '+type J',
        '+property J.k',
        '+enum M',
        '+enum-member M.N',
        '+namespace O',
        '+variable O.p',
        'variable O.q',
      ],
    );
    lists(
      'in a class',
      'export class A {\n#a = 1; private b() {}\nconstructor(/** C. */ readonly c: number) {\n/** D. */\nthis.d = 1; this.e = 2 }\n/** F. */\nget f() { return 1 }\nstatic g = () => {};\n[Symbol.iterator]() {} }',
      [
        '+class A',
        'property A.#a',
        'method A.b',
        '+constructor A.constructor',
        '+property A.c: C.',
        '+property A.d: D.',
        '+accessor A.f: F.',
        '+method A.g',
        '+method A.[Symbol.iterator]',
      ],
    );
    lists(
      'in an object literal',
      'export const api = Object.freeze({\n/** A. */\na() {}, b: 1, c: {\n/** D. */\nd: 2 } });',
      ['+variable api', '+method api.a: A.', '+property api.b', '+property api.c', '+property api.c.d: D.'],
    );
    lists(
      'under their exported names',
      '/** A. */\nfunction a() {}\nconst b = 1;\nexport { a as add, b, b as c };',
      ['+function add: A.', '+variable b'],
    );
    lists('that are default exports', '/** A. */\nexport default class Cart {}', ['+class Cart: A.']);
    lists('that are nameless default exports', '/** A. */\nexport default () => {};', [
      '+function default: A.',
    ]);
    lists(
      'that CommonJS exports one by one',
      'const x = require("x");\n/** A. */\nexports.a = function () {};\n/** B. */\nmodule.exports.b = 1;\nconst c = (exports.c = () => {});\nreturn;',
      ['+function a: A.', '+variable b: B.', '+function c'],
      'a.cjs',
    );
    lists(
      'that CommonJS exports as an object',
      'function a() {}\nfunction b() {}\nmodule.exports = {\n/** A. */\na, bee: b,\n/** C. */\nc() {} };',
      ['+function a: A.', '+function bee', '+function c: C.'],
      'a.js',
    );
    lists(
      'on a prototype',
      '/** @class */\nfunction A() {\n/** X. */\nthis.x = 1; }\n/** Y. */\nA.prototype.y = function () {};\nObject.assign(A.prototype, { z() {} });\nmodule.exports = A;',
      ['+class A: ', '+property A.x: X.', '+method A.y: Y.', '+method A.z'],
      'a.js',
    );
    lists(
      'that a comment declares',
      '/**\n * A box.\n * @typedef {Object} Box\n * @property {number} w Width.\n */\n/**\n * Hears.\n * @callback Ear\n */\nfunction f() {}',
      ['+type Box: A box.', '+property Box.w: Width.', '+type Ear: Hears.', 'function f'],
      'a.js',
    );
    lists(
      'in a wrapper that is called on the spot',
      '(function () {\n/** A. */\nfunction a() {}\nfunction b() {} })();',
      ['function a: A.'],
      'a.js',
    );
    lists(
      'in a declaration file',
      '/** A. */\ndeclare function a(): void;\ndeclare module "m" { const b: 1 }',
      ['+function a: A.', '+namespace m', '+variable m.b'],
      'a.d.ts',
    );
    lists('with special names', 'export class __proto__ { constructor() {} toString() {} }', [
      '+class __proto__',
      '+constructor __proto__.constructor',
      '+method __proto__.toString',
    ]);
    lists('in a file whose extension is in upper case', 'export type A = 1;', ['+type A'], 'A.TS');
    lists(
      'in a Svelte component',
      '<script>\n/** Who. */\nexport let name;\n</script>\n<p>/** no */</p>',
      ['+variable A', '+variable name: Who.'],
      'A.svelte',
    );

    it('in a Vue component keep their lines', () => {
      const source =
        '<template><p>/** no */</p></template>\n<!-- <script>x y</script> -->\n<script setup lang="ts" generic="T extends A<B>">\nconst props = defineProps<{\n  /** Size. */\n  size: number }>();\n</script>';
      expect(listing(source, 'A.vue')).to.deep.equal([
        '+variable A',
        'variable props',
        'property props.size: Size.',
      ]);
      expect(read(source, 'A.vue').symbols[1].members[0].loc.start).to.deep.equal({ line: 6, column: 3 });
    });
  });

  describe('overloads', () => {
    lists(
      'have their own comment or the first one, and hide the implementation',
      '/** By id. */\nexport function get(k: number): string;\n/** By name. */\nexport function get(k: string): string;\nexport function get(k: symbol): string;\nexport function get(k: unknown) { return ""; }',
      ['+function get: By id.', '+function get: By name.', '+function get: By id.'],
    );
    lists(
      "take the implementation's comment",
      'class A {\nf(a: 1): void;\n/** Two. */\nf(a: 2): void;\n/** All. */\nf(a) {} }',
      ['class A', 'method A.f: All.', 'method A.f: Two.'],
    );
  });

  describe('signatures', () => {
    const cases = [
      [
        'export async function* f<T>(a: T, /* why */ b = 1): R { body }',
        'async function* f<T>(a: T, b = 1): R',
      ],
      ['function f(a /* first */, b /*, c */) {}', 'function f(a, b)'],
      ['export const f = async (a: T): R => { body };', 'const f = async (a: T): R => …'],
      [
        '@dec export abstract class A<T> extends B<T> implements C {}',
        'abstract class A<T> extends B<T> implements C',
      ],
      ['const n: number = 1;', 'const n: number = 1'],
      ['const big: Big = {\n a: 1 };', 'const big: Big = { … }'],
      ['  function f(\n    a,\n  ) {}', 'function f(\n  a,\n)'],
      ['type A = "a" | "b";', 'type A = "a" | "b"'],
    ];
    for (const [source, signature] of cases)
      it(signature, () => expect(read(source).symbols[0].signature).to.equal(signature));

    it('have no decorators', () => {
      expect(
        read('class A { @Get("/") find(@Query() q: string) {} }').symbols[0].members[0].signature,
      ).to.equal('find(q: string)');
    });
  });

  describe('parameters', () => {
    const paramsOf = (tags, code) =>
      read(`/**\n${tags.join('\n')}\n*/\nfunction f(${code}) {}`).symbols[0].params;

    it('merge the code with the tags, and the code wins', () => {
      expect(
        paramsOf(['@param {any} a First.', '@param {number} b'], 'a: string, b = 2, ...c: T[]'),
      ).to.deep.equal([
        { name: 'a', type: 'string', description: 'First.' },
        { name: 'b', type: 'number', optional: true, default: '2' },
        { name: 'c', type: 'T[]', rest: true },
      ]);
    });

    it('nest by their dotted names, and name a pattern', () => {
      expect(
        paramsOf(['@param cfg Settings.', '@param {number} cfg.port Port.'], '{ port = 80 }'),
      ).to.deep.equal([
        {
          name: 'cfg',
          description: 'Settings.',
          children: [{ name: 'port', type: 'number', description: 'Port.', optional: true, default: '80' }],
        },
      ]);
    });

    it('keep a tag that names none', () => {
      expect(paramsOf(['@param z Lost?'], 'a')).to.deep.equal([
        { name: 'a' },
        { name: 'z', description: 'Lost?', undeclared: true },
      ]);
    });
  });

  it('keeps the comments of two implementations', () => {
    const [first, second] = read(
      'function f(a: 1): void;\n/** One. */\nfunction f(a) {}\n/** Two. */\nfunction f(a) {}',
    ).symbols;
    expect([first.overview.description, second.doc.description]).to.deep.equal(['One.', 'Two.']);
  });

  it('takes a stored parameter for no default', () => {
    const [{ members }] = read(
      'function A(x = 1) {\n/** X. */\nthis.x = x;\n/** Y. */\nthis.y = Up; }',
    ).symbols;
    expect(members.map((member) => [member.signature, member.default])).to.deep.equal([
      ['x', undefined],
      ['y = Up', 'Up'],
    ]);
  });

  describe('bad input', () => {
    it('costs only the declaration with the syntax error, and no comment', () => {
      const source =
        '/** A. */\nexport function a() {}\n/** B. */\nexport function b( {\n/** C. */\nexport const c = `/** no */`;';
      const { comments, diagnostics } = read(source);
      expect(listing(source)).to.deep.equal(['+function a: A.', '+variable c: C.']);
      expect(comments.map(({ description }) => description)).to.deep.equal(['B.']);
      expect(diagnostics[0]).to.include({ code: 'syntax-error', severity: 'error', line: 6 });
    });

    it('reports a comment that runs to the end of the file', () => {
      const { symbols, comments, diagnostics } = read('/** A. */\nfunction a() {}\n/** half');
      expect([symbols[0].doc.description, comments[0].description]).to.deep.equal(['A.', 'half']);
      expect(diagnostics.map(brief)).to.deep.equal(['unclosed-comment a.ts:3:1']);
    });

    it('reports a comment that the next one closes', () => {
      const source = '/** A.\nfunction a() {}\n/** B. */\nfunction b() {}';
      expect(listing(source)).to.deep.equal(['function b: B.']);
      expect(read(source).diagnostics.map(brief)).to.deep.equal(['unclosed-comment a.ts:1:1']);
    });

    it('names a file of no known language', () => {
      expect(read('x', 'a.unheard').diagnostics.map(brief)).to.deep.equal(['unknown-language a.unheard:1:1']);
    });
  });
});

describe('a chain of assignments', () => {
  lists(
    'gives a method each of its names',
    'function Bus() {}\n/** Listens. */\nBus.prototype.on = Bus.prototype.listen = other.on = function () {};',
    ['function Bus', 'method Bus.on: Listens.', 'method Bus.listen: Listens.'],
    'a.js',
  );

  it('exports each of its names', () => {
    const { reexports } = read('exports.add = module.exports.sum = function () {};', 'a.js');
    expect(reexports).to.eql([{ name: 'sum', original: 'add', line: 1 }]);
  });
});
