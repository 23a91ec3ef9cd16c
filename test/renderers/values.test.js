import { expect } from 'chai';
import { checkProject } from '../../src/disk/check.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { document, rendered } from '../support/docs.js';

const rowsOf = async (source, options) =>
  rendered((await document({ 'a.ts': source }, options)).pages['a.md']).rows;
const apiPages = { pages: 'api', entry: 'src/a.ts' };

describe('values on pages', () => {
  it('have a row for each key, which a link can reach', async () => {
    const { pages } = await document({
      'a.ts': "/** {@link Tone.CALM} */\nexport const Tone = {\n CALM: 'calm' } as const;",
    });
    const page = rendered(pages['a.md']);
    expect([page.rows, page.links]).to.deep.equal([[['CALM', "'calm'"]], ['Tone.CALM → #tonecalm']]);
  });

  it('are functions where they can be called', async () => {
    const source =
      '/** Adds.\n * @param a One. */\nexport const add = make();\nexport const b = 1;\nexport const c = 2;';
    expect((await rowsOf(source))[0]).to.deep.equal(['add', 'function', 'Adds.']);
    expect((await document({ 'a.ts': source }, apiPages)).pages['add.md']).to.include('function add(a)');
  });

  it('have the comment of a function that they wrap in another file', async () => {
    const sources = {
      'b.ts': '/** Adds. */\nexport function add() {}\n/** Secret. @internal */\nexport function hide() {}',
      'a.ts': `import { add, hide } from './b';
        export const api = { add, hide }, store = createStore(add);
        export const sum = once(add);`,
    };
    for (const [path, options] of [['a.md'], ['index.md', apiPages]]) {
      const { pages, problems } = await document(sources, options);
      const { rows, text } = rendered(pages[path]);
      expect(rows.filter((row) => row.includes('Adds.')).map(([name]) => name)).to.have.members([
        'add',
        'sum',
      ]);
      expect([text.includes('Secret'), problems]).to.deep.equal([false, []]);
    }
  });

  it('take no anchor from the members of their type', async () => {
    const source =
      'export const cart: Cart = {\n size: 0, add() {} };\n/** {@link Cart.size} {@link Cart.add} */\nexport interface Cart { size: number; add(): void }';
    const { links } = rendered((await document({ 'a.ts': source })).pages['a.md']);
    expect(links).to.include.members(['Cart.size → #cartsize', 'Cart.add → #cartadd']);
  });

  it('have their types on one line', async () => {
    const source = "export interface A {\n  b:\n    | 'c'\n    | D<\n        E,\n        F\n      >\n}";
    expect(await rowsOf(source)).to.deep.equal([['b', "'c' | D<E, F>"]]);
  });

  it('need no comments on their keys for coverage', async () => {
    const { root } = await document({
      'a.ts': "/** A. */\nexport const a = {\n b: 1 };\n/** C. */\nexport type C = /** D. */ 'd' | 'e';",
    });
    expect((await checkProject(resolveSettings({ root }), {})).coverage.files[0]).to.include({
      documented: 3,
      total: 3,
    });
  });
});

describe('comments inside declarations on pages', () => {
  it('describe type parameters, after their tags', async () => {
    const source = '/** @typeParam A One. */\nexport class Box<A, /** Two. */ B extends C = D> {}';
    expect(await rowsOf(source)).to.deep.equal([
      ['A', '', '', 'One.'],
      ['B', 'C', 'D', 'Two.'],
    ]);
  });

  it("describe the alternatives of a parameter's type", async () => {
    expect(await rowsOf("export function f(size: /** Small. */ 's' | 'l') {}")).to.deep.equal([
      ['size', "'s' | 'l'", ''],
      ['size', "'s'", 'Small.'],
    ]);
  });

  it('describe returned properties in every format', async () => {
    const source =
      '/** @returns A cart. */\nexport function f(): Promise<{ /** How many. */ size: number }> {}';
    const { pages } = await document({ 'a.ts': source }, { ...apiPages, format: ['md', 'html', 'json'] });
    expect(rendered(pages['f.md']).rows).to.deep.equal([['size', 'number', 'How many.']]);
    for (const path of ['f.html', 'api.json']) expect(pages[path]).to.include('How many.');
  });

  it('do not make the alternatives of a union properties of an options object', async () => {
    const source = "type Mode = /** Fast. */ 'fast' | 'safe';\nexport function f(mode: Mode) {}";
    expect((await document({ 'a.ts': source }, apiPages)).pages['f.md']).to.not.include('fast');
  });
});
