import { expect } from 'chai';
import { outline, read } from './support.js';

const script = (code) => ({ 'menu.ts': code });

describe('catalog: JavaScript and TypeScript', () => {
  for (const [behaviour, code, expected] of [
    [
      'reads objects, arrays and spreads',
      "const b = [{ name: 'b' }]; const more = { C: [] }; export const menu = { A: [{ title: 'a' }, ...b], ...more } as const",
      'A(a, b), C',
    ],
    [
      'names the entries of a table by their keys',
      "const menu = { dark: { default: false, owner: 'ui' }, fast: true, slow: false }",
      'menu(dark, fast, slow)',
    ],
    [
      'groups a table of tables',
      'const menu = Object.freeze({ ui: { dark: { on: true } }, net: { h3: { on: false } } })',
      'ui(dark), net(h3)',
    ],
    [
      'inlines factories',
      "const cmd = ({ id, label = `Run ${id}` }) => ({ id, label }); function all(...list) { return list }\nconst menu = all(cmd({ id: 'a' }), cmd({ id: 'b', label: 'B' }))",
      'menu(Run a, B)',
    ],
    [
      'reads constructors, rows and named calls',
      "const menu = [new Command('a', run), ['b', 'Ctrl+B'], define({ name: 'c' })]; function run() {}",
      'menu(a, b, c)',
    ],
    [
      'applies edits',
      "const menu = { A: [] }; menu.A.push({ name: 'b' }); menu['A'].unshift({ name: 'a' }); menu.B = [].concat({ name: 'c' }, ['d']); Object.assign(menu, { C: [], D: [] }); delete menu.D",
      'A(a, b), B(c, d), C',
    ],
    [
      'reads maps, enums and static members',
      "enum K { A = 'Aa' } class M { static a = [{ name: 'a' }]; static get b() { return this.a } }\nconst menu = new Map([[K.A, M.b]])",
      'Aa(a)',
    ],
    [
      'reads submenus',
      "const menu = [{ label: 'File', submenu: [{ label: 'Open', keys: ['o'] }] }, { label: 'Help', submenu: [] }]",
      'File(Open), Help',
    ],
    [
      'reads a function as the root',
      "export function menu() { const all = ['a']; all.push('b'); return all }",
      'menu(a, b)',
    ],
  ]) {
    it(behaviour, () => expect(outline(script(code))).to.equal(expected));
  }

  it('gives descriptions, fields and code', () => {
    const { items } = read(
      script(
        "const menu = {\n  /** Saves. */\n  save: { title: 'Save', n: -1, run() {} },\n  dark: false, // At night.\n}",
      ),
    );
    expect(items).to.deep.equal([
      {
        name: 'Save',
        description: 'Saves.',
        fields: { key: 'save', title: 'Save', n: -1 },
        code: { run: 'run() {}' },
        items: [],
        path: 'menu.ts',
        line: 3,
      },
      {
        name: 'dark',
        description: 'At night.',
        fields: { value: false },
        items: [],
        path: 'menu.ts',
        line: 4,
      },
    ]);
  });

  it('follows every kind of import', () => {
    const files = {
      'src/menu.ts':
        "import a, { b as bee } from './a.js'; import * as lib from './lib'; import { e } from '@/e'; const { d } = require('../d.cjs');\nexport const menu = [...a, ...bee, ...lib.c, ...lib.z.b, ...d, ...e]",
      'src/a.ts': "export default ['a']; const own = ['b']; export { own as b }",
      'src/lib/index.ts': "export * from './c'; export * as z from '../a'; export * from './index'",
      'src/lib/c.js': "const own = ['c']; export const c = own",
      'src/e.vue.ts': '',
      'src/e.js': "exports.e = ['e']",
      'd.cjs': "module.exports = { d: ['d'] }",
    };
    expect(outline(files)).to.equal('menu(a, b, c, b, d, e)');
  });

  it('reads the script of a component', () => {
    expect(read({ 'M.vue': "<template/>\n<script>\nconst menu = ['a']\n</script>" }).items[0]).to.include({
      name: 'a',
      line: 3,
    });
  });

  describe('flags', () => {
    const code = script(`declare const BETA: boolean;
      const isTest = process.env.MODE === 'test';
      const staff = import.meta.env.STAFF;
      const menu = [BETA ? 'beta' : 'stable', flags.lab && !BETA && 'lab', ...(isTest ? ['test'] : []), staff && 'staff'].filter(Boolean);
      if (__DEV__) menu.push('dev');`);

    it('are off unless given', () => expect(outline(code)).to.equal('menu(stable)'));

    it('go by their last name', () => {
      expect(outline(code, { define: ['lab', 'MODE=test', 'STAFF', '__DEV__'] })).to.equal(
        'menu(stable, lab, test, staff, dev)',
      );
    });

    it('become conditions when left open', () => {
      expect(outline(code, { allFlags: true })).to.equal(
        'menu(beta if BETA, stable if !BETA, lab if lab && !BETA, test if MODE == "test", staff if STAFF, dev if __DEV__)',
      );
    });

    it('win over a constant of the same name', () => {
      const fixed = script(
        "const BETA = true; const menu = { ...(BETA && { B: ['b'] }), C: BETA && ['c'], A: ['a'] }",
      );
      expect(outline(fixed)).to.equal('B(b), C(c), A(a)');
      expect(outline(fixed, { define: ['BETA=false'] })).to.equal('A(a)');
    });
  });

  for (const [code, expected] of [
    ["import { x } from 'lib'; const menu = ['a', ...x]", 'menu(a, x)'],
    ["const menu = [user.isAdmin && 'a']", 'menu(a if user.isAdmin)'],
    ["const menu = { A: ['a'], ...plugins() }", 'A(a), menu(plugins())'],
    ["const menu = ['a']; onReady(() => menu.push(h))", 'menu(a, menu.push(h))'],
  ]) {
    it(`shows with a warning: ${code}`, () => {
      expect(read(script(code))).to.deep.include({
        outline: expected,
        problems: ['menu.ts:1 catalog-unresolved'],
      });
    });
  }

  it('reports a cycle through modules', () => {
    const files = {
      'a.js': "import { b } from './b.js'; export const menu = [...b]",
      'b.js': "import { menu } from './a.js'; export const b = menu",
    };
    expect(read(files).messages).to.deep.equal(['This refers to itself: menu -> b -> menu.']);
  });
});
