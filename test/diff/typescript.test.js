import { expect } from 'chai';
import { changesBetween, comparing } from './support.js';

const manifest = (exports = './index.ts', name = 'shop') => ({
  'package.json': JSON.stringify({ name, exports }),
});
const compare = comparing('index.ts', manifest(), 'export const kept = 1;\n');

/** Each row has a name, the old code, the new code, and the changes. */
const cases = [
  [
    'ignores a namespace that has become an object with the same members',
    'export namespace N { export function f(a: string): void {}\nexport const v = 1 }',
    'function f(a: string): void {}\nconst v = 1;\nexport const N = { f, v } as const;',
  ],
  [
    'ignores a short object that has become a namespace',
    'export const N = { f(a: string) {}, M: { z: 1 } };',
    'export namespace N { export function f(a: string) {}\nexport namespace M { export const z = 1 } }',
  ],
  [
    'ignores a namespace that has become the properties of its function',
    'export function h(): void {}\nexport namespace h { export const x = 1 }',
    'export function h(): void {}\nh.x = 1;',
  ],
  [
    'compares the members of a namespace with those of the object in its place',
    'export namespace N { export function f(a: string): void {}\nexport function g() {}\nexport interface I {} }',
    'function f(a: string, b: 1): void {}\nexport const N = { f };',
    '! N.I: interface was removed',
    '! N.f: new required parameter b',
    '! N.g: function was removed',
  ],
  [
    'leaves to review a namespace that has become a value with unknown members',
    'export namespace N { export const v = 1 }',
    'export const N = make();',
    '? N: changed from a namespace to a value whose members are unknown',
  ],
  [
    'ignores the name in an index signature, and a method that was a property',
    'export interface I { [k: string]: any; f: (a: 1) => void }',
    'export interface I { [key: string]: any; f(b: 1): void }',
  ],
  [
    'ignores `implements`',
    'export interface I { a: 1; b?: 2 }\nexport class A implements I { a: 1 }',
    'export interface I { a: 1; b?: 2 }\nexport class A { a: 1 }',
  ],
  [
    'leaves to a review an alias whose members are unknown',
    'export interface I { a: 1 }',
    'export type I = Infer<typeof schema>;',
    '? I: changed from interface to type',
  ],
  [
    'finds a protected constructor in the place of none',
    'export class A {}',
    'export class A { protected constructor() {} }',
    '! A.constructor: is now protected',
  ],
  [
    'ignores the tags that give a kind or a rest parameter',
    '/** @class A */\nexport const A: Maker = make();\n/** @param {...Item} a */\nexport function f(a: Item[]) {}',
    'export const A: Maker = make();\nexport function f(a: Item[]) {}',
  ],
  [
    'ignores layout, quotes and the order of a union',
    `export function f(a: 'x'|'y', b: {m: 1; n: 2}): Array<string> {}`,
    `export function f(\n  a:\n    | "y"\n    | "x",\n  b: {\n    n: 2\n    m: 1\n  },\n): string[] {}`,
  ],
  [
    'ignores the names of parameters and type parameters',
    'export function f<T>(a: T, on: (x: T) => void): T {}',
    'export const f = <U>(b: U, call: (y: U) => void): U => b;',
  ],
  [
    'ignores the order of members and overloads',
    'export interface A { a(x: 1): void; a(x: 2): void; b: 1 }',
    'export type A = { b: 1; a(x: 2): void; a(x: 1): void };',
  ],
  [
    'ignores a move to a parent that is not public',
    'export class A { m(a: string) {} }',
    'class Base<T> { m(a: T) {} }\nexport class A extends Base<string> {}',
  ],
  [
    'ignores a move to a public parent',
    'export class B<T> {}\nexport class A extends B<string> { m(a: string) {} }',
    'export class B<T> { m(a: T) {} }\nexport class A extends B<string> {}',
  ],
  [
    'ignores the loss of what every object or error has',
    'export class A extends Error { name = "A"; toString() {} valueOf(radix: number) {} }',
    'export class A extends Error {}',
    '! A.valueOf: method was removed',
  ],
  [
    'knows both spellings of a read-only array',
    'export let a: ReadonlyArray<B>;',
    'export let a: readonly B[];',
  ],
  [
    'ignores a type that has become an alias',
    `export function f(a: 'x' | 'y') {}`,
    `type Size = 'x' | 'y';\nexport function f(a: Size) {}`,
  ],
  [
    'ignores a property that has become accessors',
    'export class A { n: number }',
    'export class A { get n(): number {} set n(v: number) {} }',
  ],
  [
    'ignores a new type annotation and a new value',
    `export function f(a) {}\nexport const v = '1';`,
    `export function f(a: string) {}\nexport const v = '2';`,
  ],
  [
    'ignores a tag that contradicts the code',
    '/** @param [a] */\nexport function f(a: string) {}',
    '/** @param a */\nexport function f(a: string) {}',
  ],
  [
    'ignores the name of a default export',
    'export default function a() {}',
    'export default function b() {}',
  ],
  [
    'finds a lost default export of what is still exported by name',
    'export function a() {}\nexport default a;',
    'export function a() {}',
    '! a: default export was removed, but is still shop#a',
  ],
  [
    'finds a lost name of what is still the default export',
    'export function a() {}\nexport default a;',
    'export default function a() {}',
    '! a: function was removed, but is still shop#a',
  ],
  ['ignores a constructor that takes nothing', 'export class A {}', 'export class A { constructor() {} }'],
  [
    'finds what was added, removed and deprecated',
    'export function a() {}\nexport function b() {}',
    '/** @deprecated Use {@link c}. */\nexport function b() {}\nexport function c() {}',
    '! a: function was removed',
    'b: deprecated: Use c.',
    'c: new function',
  ],
  [
    'judges parameters',
    'export function f(a: 1, b?: 2) {}\nexport function g(a: 1, b: 2) {}',
    'export function f(a: 1, b: 2, c: 3, d = 4) {}\nexport function g(a?: 1) {}',
    '! f: parameter b is now required',
    '! f: new required parameter c',
    'f: new optional parameter d',
    'g: parameter a is now optional',
    '! g: parameter b was removed',
  ],
  [
    'finds a parameter that was put before another',
    'export function f(a: 1, c?: 3) {}',
    'export function f(a: 1, b?: 2, c?: 3) {}',
    '! f: parameter c moved from position 2 to 3',
    'f: new optional parameter b',
  ],
  [
    'looks into an object of options',
    'export function f(o: { a: 1; b?: 2 }) {}',
    'export function f(o: { a: 1; c: 3; d?: 4 }) {}',
    '! f: property o.b was removed',
    '! f: new required property o.c',
    'f: new optional property o.d',
  ],
  [
    'judges a union by which way its values go',
    `export function f(a: 'x' | 'y', b: string): 1 | 2 {}`,
    `export function f(a: 'x', b: string | URL): 1 {}`,
    `! f: the type of parameter a changed from 'x' | 'y' to 'x'`,
    'f: the type of parameter b changed from string to string | URL',
    'f: the return type changed from 1 | 2 to 1',
  ],
  [
    'leaves other types to a review',
    'export function f(a: Map<1, 2>) {}\nexport type U = 1 | 2;',
    'export function f(a: Set<1>) {}\nexport type U = 1 | 2 | 3;',
    '? U: the type changed from 1 | 2 to 1 | 2 | 3',
    '? f: the type of parameter a changed from Map<1, 2> to Set<1>',
  ],
  [
    'finds less visibility and less freedom',
    'export class A { a() {} b() {} c = 1; d() {} size: number }',
    'export class A { protected a() {} private b() {} readonly c = 1; static d() {} size(): number {} }',
    '! A.a: is now protected',
    '! A.b: method was removed',
    '! A.c: is now readonly',
    '! A.d: changed from a function to a static function',
    '! A.size: changed from a value to a function',
  ],
  [
    'finds visibility that a tag takes away',
    'export class A { a() {} }',
    'export class A {\n/** @protected */\na() {} }',
    '! A.a: is now protected',
  ],
  [
    'finds new members that users must supply',
    'export interface I {}\nexport abstract class A {}',
    'export interface I { a: 1; b?: 2; m(): void }\nexport abstract class A { abstract m(): void; n() {} }',
    '! A.m: new abstract method',
    'A.n: new method',
    '! I.a: new required property',
    'I.b: new property',
    '! I.m: new abstract method',
  ],
  [
    'finds the first member of a type that is not exported',
    'interface O { a?: 1 }\ninterface R { a: 1 }\nexport function f(o: O): R {}',
    'interface O { a?: 1; b: 2 }\ninterface R { a: 1; b: 2 }\nexport function f(o: O): R {}',
    '! O.b: new required property',
    '? R.b: new required property',
  ],
  [
    'lists a change to a parent once',
    'export class A { m() {} }\nexport class B extends A {}',
    'export class A {}\nexport class B extends A {}',
    '! A.m: method was removed',
  ],
  [
    'finds what an operator or a lost parent takes away',
    'export interface A { a: 1; b: 2 }\nexport interface B extends A {}\nexport class C {}\nexport class D extends C {}',
    `export interface A { a: 1; b: 2 }\nexport interface B extends Omit<A, 'b'> {}\nexport class C {}\nexport class D {}`,
    '! B.b: property was removed',
    '! D: no longer inherits from C',
  ],
  [
    'knows the constructor that a class has without declaring one',
    'export class A {}\nexport class B {}',
    'export class A { constructor(a: 1) {} }\nexport class B { private constructor() {} }',
    '! A.constructor: new required parameter a',
    '! B: no longer has a public constructor',
  ],
  [
    'lets several overloads take the calls of one',
    'export function f(a: 1, b?: 2): void {}',
    'export function f(a: 1): void;\nexport function f(a: 1, b: 2): void;\nexport function f() {}',
    'f: new overload',
    'f: new overload',
  ],
  [
    'finds an overload whose calls no other takes',
    'export function f(): void;\nexport function f(a: 1): void;\nexport function f() {}',
    'export function f(a: 1): void {}',
    '! f: overload was removed',
  ],
  [
    'finds a lost member of an enum or an object',
    'export enum E { A = 1, B = 2 }\nexport const o = { a: 1, b: 2 };',
    'export enum E { A = 3 }\nexport const o = { a: 1 };',
    '? E.A: the value changed from 1 to 3',
    '! E.B: enum-member was removed',
    '! o.b: property was removed',
  ],
  [
    'finds a new type parameter that uses must give',
    'export interface A<T> { a: T }\nexport interface B<T> { a: T }',
    'export interface A<T, U> { a: T }\nexport interface B<T, U = 1> { a: T }',
    '! A: the type parameters changed from T to T, U',
    'B: the type parameters changed from T to T, U = 1',
  ],
  [
    'does not take a longer callback for a break',
    'export type On = (a: 1) => void;',
    'export type On = (a: 1, b: 2) => void;',
    '? On: new required parameter b',
  ],
  [
    'finds a class that is now only a type',
    'export class A { a: 1 }',
    'export interface A { a: 1 }',
    '! A: changed from class to interface',
  ],
  [
    'finds an alias that has become another kind of type',
    'export type A = { a: 1 };',
    'export type A = string;',
    '? A: the type changed from { a: 1 } to string',
  ],
  [
    'finds an alias that has lost its last member',
    'export type A = { a: 1 };',
    'export type A = {};',
    '! A: property a was removed',
  ],
  [
    'finds another part in an intersection',
    'export type A<T> = { a: 1 } & (T extends 1 ? 2 : 3);',
    'export type A<T> = { a: 1 } & T[];',
    '? A: the type changed from (T extends 1 ? 2 : 3) to T[]',
  ],
];

describe('a diff of TypeScript', () => {
  it('finds the values that `export type *` no longer gives', async () => {
    const project = (type) => ({
      'package.json': '{ "name": "shop", "main": "index.ts" }',
      'index.ts': `export * from './middle';\nexport * from './b';\nexport ${type} * as C from './c';`,
      'middle.ts': `export ${type} * from './a';\nexport ${type} * from './b';`,
      'a.ts': 'export class A {}\nexport interface I {}',
      'b.ts': 'export class B {}',
      'c.ts': 'export const c = 1;',
    });
    expect(await changesBetween(project(''), project('type'))).to.eql([
      '! A: is now exported only as a type',
      '! C: is now exported only as a type',
    ]);
  });

  it('finds a value that is now exported only as a type, at any step on its way', async () => {
    const project = (type) => ({
      'package.json': '{ "name": "shop", "main": "index.ts" }',
      'index.ts': `class A {}\nexport ${type} { A };\nexport * from './inner';\nexport { D } from './inner';`,
      'inner.ts': `import ${type} { C } from './all';\nexport { C };\nexport { ${type} B, ${type} D, ${type} I } from './all';`,
      'all.ts': 'export class B {}\nexport enum C {}\nexport class D {}\nexport interface I {}',
    });
    expect(await changesBetween(project(''), project('type'))).to.eql(
      ['A', 'B', 'C', 'D'].map((name) => `! ${name}: is now exported only as a type`),
    );
    expect(await changesBetween(project('type'), project(''))).to.include(
      'A: is now exported as a value too',
    );
  });

  for (const [name, before, after, ...changes] of cases)
    it(name, async () => expect(await compare(before, after)).to.deep.equal(changes));

  it('ignores which file holds the code', async () => {
    const before = { ...manifest(), 'index.ts': 'export class A { m() {} }' };
    const after = {
      ...manifest(),
      'index.ts': `export { B as A } from './b.js';`,
      'b.ts': 'export class B { m() {} }',
    };
    expect(await changesBetween(before, after)).to.deep.equal([]);
  });

  it('tells a further name from a new symbol, and says where a lost name still is', async () => {
    const entries = { ...manifest({ '.': './index.ts', './a': './a.ts' }), 'a.ts': 'export function a() {}' };
    const without = { ...entries, 'index.ts': 'export const kept = 1;' };
    const withIt = { ...entries, 'index.ts': `export const kept = 1;\nexport * from './a.js';` };
    const [exported, ...others] = await changesBetween(without, withIt);
    expect([exported, others]).to.deep.equal(['a: a further name for shop/a#a', []]);
    expect(await changesBetween(withIt, without)).to.deep.equal([
      '! a: function was removed, but is still shop/a#a',
    ]);
  });

  it('lists a new name of the package once', async () => {
    const code = { 'index.ts': 'export function a() {}' };
    const changes = await changesBetween(
      { ...manifest(), ...code },
      { ...manifest('./index.ts', 'store'), ...code },
    );
    expect(changes).to.deep.equal(['! shop: was renamed to store']);
  });

  it("judges a component's props", async () => {
    const component = (props) => `export function Badge(props: { ${props} }) { return <b />; }`;
    const changes = await comparing('index.tsx', manifest('./index.tsx'))(
      component('a?: 1; b: 2'),
      component('a: 1; c: 3'),
    );
    expect(changes).to.deep.equal([
      '! Badge: prop a is now required',
      '! Badge: prop b was removed',
      '! Badge: new required prop c',
    ]);
  });

  it("judges a Vue component's props and events", async () => {
    const component = (props, event) =>
      `<script setup lang="ts">\ndefineProps<{ ${props} }>();\ndefineEmits<{ ${event}: [] }>();\n</script>`;
    const index = { ...manifest(), 'index.ts': `export { default as Badge } from './Badge.vue';` };
    const changes = await comparing('Badge.vue', index)(
      component('a: 1', 'open'),
      component('a: 1; b: 2', 'close'),
    );
    expect(changes).to.deep.equal([
      '! Badge: new required prop b',
      '! Badge: event open was removed',
      'Badge: new event close',
    ]);
  });
});
