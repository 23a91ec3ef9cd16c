import { expect } from 'chai';
import { parse } from '../../src/index.ts';

const read = (source, path = 'a.ts') => parse(source, { path });
const last = (source, path) => read(source, path).symbols.at(-1);
const rows = ({ members = [] }) =>
  members.map(({ name, default: value, doc }) => [name, value, doc?.description].filter(Boolean).join(' '));

describe('values in JavaScript and TypeScript', () => {
  describe('types', () => {
    const cases = [
      ["const a = 'x'", "'x'"],
      ['let a = -1', 'number'],
      ['let a = 1n', 'bigint'],
      ['let a = true as const', 'true'],
      ['const a = `${b}`', 'string'],
      ['const a = /b/', 'RegExp'],
      ['const a = b === c', 'boolean'],
      ['const a = Symbol()', 'symbol'],
      ['const a = b as unknown as C', 'C'],
      ['const a = <C>b', 'C'],
      ['const a = {} satisfies C', 'C'],
      ['const a = new b.Store<string>()', 'b.Store<string>'],
      ['const a = (() => { setUp(); return b as C })()', 'C'],
      ['export default {} satisfies C', 'C'],
      ['const a: B = new C()', 'B'],
      ['/** @type {Size} */ let a = 1', 'Size'],
      ['let a = 1;\n/** @type {Size} */\nexport { a }', 'Size'],
      ['let a:\n  | B<\n    C,\n  >\n  | D', 'B<C> | D'],
      ['const a = /** @type {C} */ (b)', 'C'],
      ['const a = b as any', undefined],
      ['let a = null', undefined],
      ['const a = new Proxy(b, c)', undefined],
      ['const a = (() => { if (b) return 1; return "c" })()', undefined],
    ];
    for (const [source, type] of cases)
      it(`${source.replace(/\s+/g, ' ')} has ${type ?? 'none'}`, () =>
        expect(last(source).type).to.equal(type));

    it("come from a constructor's @type before the value of the field", () => {
      const { members } = last('class A { a = 0; constructor() {\n/** @type {Size} */\nthis.a = 1 } }');
      expect(members[0].type).to.equal('Size');
    });
  });

  describe('that are long', () => {
    const cases = [
      ['const a = make<B, C>(\n  "a",\n  (d: D) => {\n e() },\n)', 'const a = make<B, C>("a", (d: D) => …)'],
      [
        'const a = z\n  .object({\n b: z.string(),\n })\n  .strict()',
        'const a = z.object({ b: z.string() }).strict()',
      ],
      ['const a = [\n  1,\n  2,\n] as const', 'const a = [1, 2] as const'],
      ['const a = {\n  ...b,\n  c: 1,\n} satisfies D', 'const a = { ...b, … } satisfies D'],
      ['const a = styled.div<B>`\n  color: red;\n`', 'const a = styled.div<B>`…`'],
      ['const a = b?.c({\n})', 'const a = b?.c({})'],
      ['const a = (b())', 'const a = b()'],
      ['const { a, b: c } = d.e', 'const { b: c } = d.e'],
      ['const a = ((b) => {\n}) as C', 'const a = ((b) => …) as C'],
      ['const a = (() => {\n  return b;\n})()', 'const a'],
      ['const a = (() => {\n  return b;\n})() as C', 'const a: C'],
      [`const a = '${'x'.repeat(300)}'`, `const a = '${'x'.repeat(39)}…'`],
    ];
    for (const [source, signature] of cases)
      it(`are abbreviated to ${signature}`, () => expect(last(source).signature).to.equal(signature));

    it('are cut at the end of a list', () => {
      const { default: value } = last(`const a = [${'"item", '.repeat(1000)}]`);
      expect(value).to.equal(`[${'"item", '.repeat(25)}…]`);
    });
  });

  describe('that are objects', () => {
    it('list every key, beside those with a comment', () => {
      expect(rows(last('const a = {\n/** B. */\nb: 1,\nc: "x" as const, d: {\ne: 2 } }'))).to.deep.equal([
        'b 1 B.',
        'c "x"',
        'd { e: 2 }',
      ]);
    });

    it('list no key that their signature shows, unless they are an enum', () => {
      expect(rows(last('const a = { b: 1 }'))).to.deep.equal([]);
      expect(rows(last('/** @enum */ const a = { b: 1 }'))).to.deep.equal(['b 1']);
    });

    it('list the keys that Object.freeze and Object.assign pass on, and not those of other calls', () => {
      expect(rows(last('const a = Object.freeze({\nb: 1 })'))).to.deep.equal(['b 1']);
      expect(rows(last('const a = Object.assign(f, {\nb: 1 })'))).to.deep.equal(['b 1']);
      expect(rows(last('const a = create({\nb: 1 })'))).to.deep.equal([]);
    });

    it('give their keys literal types under as const', () => {
      expect(last('const a = {\nb: 1 } as const').members[0].type).to.equal('1');
      expect(last('const a = {\nb: 1 }').members[0].type).to.equal('number');
    });

    it('leave the types of their keys to a written type', () => {
      expect(last('const a: A = {\nb: "x" }').members[0].type).to.be.undefined;
    });

    it('are reported, and fill no stack, where they nest too deep', () => {
      const source = `const a = ${'{ /** B. */ b: '.repeat(990)}1${'}'.repeat(990)}`;
      expect(read(source).diagnostics.map(({ code }) => code)).to.deep.equal(['nesting-too-deep']);
    });

    it('list no keys of a table of data', () => {
      const keys = Array.from({ length: 501 }, (_, at) => `k${at}: 0`).join();
      expect(last(`const a = { ${keys} }`)).to.not.have.property('members');
    });
  });

  describe('that wrap a function', () => {
    const add = '/** Adds. */\nfunction add(a: number): number {}\n';

    for (const code of [
      'export const sum = add',
      'export const sum: Sum = add',
      'export const sum = Object.assign(add, { b })',
      'export const sum = _.debounce(add, 10)',
      'export const sum = connect(state)(withLog(add))',
      'export const Add = traced(add)',
      'export const sum = add.bind(null)',
      'export default memo(add)',
      'module.exports = once(add)',
      'exports.add = traced(add)',
    ])
      it(`keep its comment in ${code}`, () => expect(last(add + code).doc.description).to.equal('Adds.'));

    for (const code of [
      'export const store = createStore(add)',
      'export default run(add)',
      'export let sum = add',
    ])
      it(`take no comment in ${code}`, () => expect(last(add + code).doc).to.be.undefined);

    it('keep its comment in an object, also one that comes first', () => {
      const [api] = read(`export const api = { add, sum: add };\n${add}`).symbols;
      expect(api.members.map(({ signature, doc }) => `${signature} ${doc.description}`)).to.deep.equal([
        'add(a: number): number Adds.',
        'sum(a: number): number Adds.',
      ]);
    });

    it('keep its comment when a function that is called on the spot returns it', () => {
      expect(last(`const sum = (() => {\n${add} return add })()`).doc.description).to.equal('Adds.');
    });

    it('take the comments of the function that returns them, and not those around it', () => {
      const source = `/** Outer. */\nfunction add() {}\nconst api = (function () {\n${add} return { add: add } })()`;
      expect(rows(last(source))).to.deep.equal(['add Adds.']);
    });

    it('have its signature under their own name, and keep their kind and their own comment', () => {
      const sum = last(`${add}/** Sums. */\nexport const sum = add`);
      expect(sum).to.include({ kind: 'variable', signature: 'function sum(a: number): number' });
      expect([sum.doc.description, sum.params]).to.deep.equal(['Sums.', [{ name: 'a', type: 'number' }]]);
    });

    it('have no parameters of it if the wrapper changes them', () => {
      expect(last(`${add}export const sum = curry(add)`).params).to.be.undefined;
    });

    it('take no comment that is hidden, and no deprecation of another export', () => {
      expect(last('/** Adds. @internal */\nfunction add() {}\nexport const sum = add').doc).to.be.undefined;
      const renamed = last('/** Adds. @deprecated */\nexport function add() {}\nexport const sum = add');
      expect(renamed.doc.tags).to.be.empty;
    });

    it('take no comment as the default of a field', () => {
      expect(last(`${add}class A { onAdd = add }`).members[0].doc).to.be.undefined;
    });

    it('are not made of a call by @returns alone', () => {
      expect(last('/** @returns The version. */\nconst version = read()').params).to.be.undefined;
    });

    it('have the signature that their tags describe', () => {
      const source = '/**\n * @param {number} a\n * @param {...number} [b]\n */\nvar add = operation(0);';
      expect(last(source, 'a.js')).to.include({ kind: 'variable', signature: 'function add(a, ...b)' });
    });
  });
});

describe('comments inside JavaScript and TypeScript declarations', () => {
  const described = ({ members }) => members.map(({ name, doc }) => `${name}: ${doc?.description ?? ''}`);

  it('describe the alternatives of a union, wherever they stand', () => {
    const source = "type A =\n/** B. */\n| 'b'\n| /** C. */ C\n| 'd' /** D. */\n| null";
    expect(described(last(source))).to.deep.equal(['b: B.', 'C: C.', 'd: D.', 'null: ']);
  });

  it('name an object in a union by its discriminant', () => {
    const source = "type A =\n/** Round. */\n| { kind: 'circle' }\n/** Failed. */\n| { ok: false }";
    expect(described(last(source))).to.deep.equal(['circle: Round.', 'ok: false: Failed.']);
  });

  it("describe the alternatives of a property's type", () => {
    const [size] = last("interface A { size:\n/** Small. */\n| 's'\n| 'l' }").members;
    expect(described(size)).to.deep.equal(['s: Small.', 'l: ']);
  });

  it('describe the elements of a tuple', () => {
    expect(described(last('type A = readonly [/** X. */ x: 1, /** Rest. */ ...r: 2[]]'))).to.deep.equal([
      'x: X.',
      'r: Rest.',
    ]);
    expect(described(last('type A = [1, /** Y. */ 2]'))).to.deep.equal(['0: ', '1: Y.']);
  });

  it('describe the items of an array of literals', () => {
    expect(described(last("const a = [/** B. */ 'b', 'c'] as const"))).to.deep.equal(['b: B.', 'c: ']);
  });

  it("describe the members of a curried call's type argument", () => {
    expect(described(last('const a = create<{ /** B. */ b: 1 }>()(c)'))).to.deep.equal(['b: B.']);
  });

  it('describe destructured names', () => {
    const { symbols } = read('/** Both. */\nexport const { /** A. */ a, b, c: [/** D. */ d] } = e');
    expect(described({ members: symbols })).to.deep.equal(['a: A.', 'b: Both.', 'd: D.']);
    expect(last('function f({ /** A. */ a = 1 }) {}').params[0].children[0].description).to.equal('A.');
  });

  it('describe the parameters of a property that is a function', () => {
    const [onPick] = last('interface A { onPick: (/** Which. */ id: string) => void }').members;
    expect(onPick.params).to.deep.equal([{ name: 'id', type: 'string', description: 'Which.' }]);
  });

  it('describe the members of inline types in arrays, type arguments and callbacks', () => {
    const source =
      'function f(a: { /** B. */ b: 1 }[], c: Partial<{ /** D. */ d: 1 }>, e: (/** G. */ g: 1) => void) {}';
    expect(last(source).params.map(({ children }) => children[0].description)).to.deep.equal([
      'B.',
      'D.',
      'G.',
    ]);
  });

  it('describe what a body returns, without what is hidden', () => {
    const source = `function f() {
      /** Adds. */
      function add(a: 1): void {}
      /** @internal */
      const secret = 1;
      return { add, secret, /** Size. */ size: 1, other };
    }`;
    expect(last(source).returns.properties).to.deep.equal([
      { name: 'add', type: '(a: 1) => void', description: 'Adds.' },
      { name: 'size', description: 'Size.' },
      { name: 'other' },
    ]);
  });

  it('that declare a symbol by their tags still do so in a returned object', () => {
    const { symbols } = read('function f() { return {\n/** @function g */\ng } }', 'a.js');
    expect(symbols.map(({ name }) => name)).to.deep.equal(['f', 'g']);
  });

  it('fill no stack in functions that return each other', () => {
    const source = 'function f() { /** F. */ '.repeat(900) + 'return { f } }'.repeat(900);
    expect(last(source).returns.properties[0].description).to.equal('F.');
  });

  it('describe what a static block assigns', () => {
    const source =
      'class A { static {\n/** B. */\nthis.prototype.b = true;\n/** C. */\nA.prototype.c = 1;\n/** D. */\nthis.d = 2; this.e = 3 } }';
    expect(last(source).members.map(({ signature, modifiers }) => [signature, modifiers])).to.deep.equal([
      ['b = true', undefined],
      ['c = 1', undefined],
      ['d = 2', ['static']],
    ]);
  });

  it('of an implementation describe a parameter that only an overload with its own comment has', () => {
    const source =
      'function f(a: 1): void;\n/** @deprecated */\nfunction f(a: 1, b: 2): void;\n/**\n * @param a A.\n * @param b B.\n */\nfunction f(a, b) {}';
    expect(last(source).params.map(({ description }) => description)).to.deep.equal([undefined, 'B.']);
  });

  it('are read past a redundant declare', () => {
    const { symbols, diagnostics } = read('declare module "m" {\n/** A. */\ndeclare const a: 1 }', 'a.d.ts');
    expect([described(symbols[0]), diagnostics]).to.deep.equal([['a: A.'], []]);
  });
});
