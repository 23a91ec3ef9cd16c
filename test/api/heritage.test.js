import { expect } from 'chai';
import { document, rendered } from '../support/docs.js';

const base = `interface Base {
  /** First. */ one: string;
  /** Second. */ two?: string;
  /** Third. */ three: string;
}`;

for (const layout of ['files', 'api']) {
  describe(`what a type inherits, with pages: '${layout}'`, () => {
    /** The page that shows `name`, in a project of one entry. */
    async function pageOf(name, code) {
      const { pages, problems } = await document(
        { 'shop.ts': code },
        { pages: layout, entry: 'src/shop.ts' },
      );
      expect(problems).to.eql([]);
      return rendered(pages[layout === 'api' ? `${name}.md` : 'shop.md']);
    }
    const namesIn = ({ rows }) =>
      rows.map(([name]) => name).filter((name) => /^(?:one|two|three|own|options)/.test(name));

    const cases = {
      'interface Heir extends Base {}': ['one', 'two (optional)', 'three'],
      "interface Heir extends Omit<Base, 'one' | 'two'> {}": ['three'],
      "type Heir = Pick<Base, 'one'>": ['one'],
      "type Heir = Partial<Pick<Base, 'one'>>": ['one (optional)'],
      "type Heir = Required<Pick<Base, 'two'>>": ['two'],
      "type Heir = Pick<Base, 'one'> & { /** Own. */ own: 1 }": ['own', 'one'],
      "type Heir = (Pick<Base, 'one'> & Pick<Base, 'three'>)": ['one', 'three'],
      "type Heir = Without<Base, Keys>; type Without<T, K> = Omit<T, K>; type Keys = 'one' | 'two'": [
        'three',
      ],
    };
    for (const [declaration, names] of Object.entries(cases)) {
      it(`is shown in full for ${declaration}`, async () => {
        const page = await pageOf('Heir', `${base}\n/** An heir. */\nexport ${declaration}`);
        // With file pages the supporting types follow on the same page.
        expect(namesIn(page).slice(0, layout === 'api' ? undefined : names.length)).to.eql(names);
      });
    }

    it('is a list of links where the parent has a page, with its constructor', async () => {
      const code = `export class Pot { constructor(size: number) {} fill() {} '~lid' = 1 }\nexport class Pan extends Pot {}`;
      const { links } = await pageOf('Pan', code);
      const texts = links.map((link) => link.split(' → ')[0]);
      expect(texts).to.include.members(['Pot', 'constructor', 'fill', '~lid']);
    });

    it("shows an options object's properties where the function is", async () => {
      const page = await pageOf('run', `${base}\nexport function run(options: Omit<Base, 'three'>) {}`);
      expect(namesIn(page).slice(0, 3)).to.eql(['options', 'options.one', 'options.two (optional)']);
    });

    it('shows all the properties of an inline type that has a comment', async () => {
      const page = await pageOf(
        'run',
        'export function run(options: { /** First. */ one: 1; two(a: 2): 3 }) {}',
      );
      expect(page.rows.filter(([name]) => name.startsWith('options.'))).to.eql([
        ['options.one', '1', 'First.'],
        ['options.two', '(a: 2) => 3', ''],
      ]);
    });

    it('gives a marked entry to a type that a signature needs', async () => {
      const page = await pageOf('Base', `${base}\nexport function read(): Base {}`);
      expect(page.text)
        .to.match(/not exported/i)
        .and.include('Third.');
    });
  });
}

describe('a deep hierarchy', () => {
  /** The pages of the classes `T0` to `T20`, of which each extends the one before. */
  async function pagesOf(membersOf, options) {
    const classes = Array.from(
      { length: 21 },
      (_, n) => `export class T${n} ${n > 0 ? `extends T${n - 1}` : ''} {\n${membersOf(n)}\n}`,
    );
    const { pages, problems } = await document(
      { 'shop.ts': classes.join('\n') },
      { pages: 'api', entry: 'src/shop.ts', ...options },
    );
    expect(problems).to.eql([]);
    return pages;
  }

  it('has 16 generations on a page, and a link to the page that lists the others', async () => {
    const pages = await pagesOf((n) => `run${n}() {}`);
    expect(pages['T20.md']).to.include('[`run4`]').and.not.include('run3').and.not.include('T3');
    expect(pages['T20.md']).to.include('are listed with:** [`T4`](T4.md)');
    expect(pages['T16.md']).to.include('[`run0`]').and.not.include('Further ancestors');
  });

  it('has every inherited member in api.json', async () => {
    const pages = await pagesOf((n) => `run${n}() {}`, { format: 'json' });
    const heir = JSON.parse(pages['api.json']).symbols.find(({ name }) => name === 'T20');
    expect(heir.inherited).to.have.length(20);
  });

  it('passes a comment down through @inheritDoc, with what the types between add', async () => {
    const comments = { 0: 'Runs it.', 7: '{@inheritDoc} Twice.', 20: 'First: {@inheritDoc}' };
    const pages = await pagesOf((n) => `/** ${comments[n] ?? '@inheritDoc'} */ run() {}`);
    expect(pages['T6.md']).to.include('Runs it.').and.not.include('Twice.');
    expect(pages['T19.md']).to.include('Runs it. Twice.');
    expect(pages['T20.md']).to.include('First: Runs it. Twice.');
  });
});

describe('@inheritDoc', () => {
  it('fills the texts of tags, also below a description of its own', async () => {
    const method = (lines) => `/** ${lines.join('\n * ')} */ public int run(int x) {}`;
    const parent = method(['Runs.', '@param x the size', '@return the count', '@throws E when bad']);
    const heir = method([
      'Own.',
      '@param x {@inheritDoc} in feet',
      '@return {@inheritDoc}',
      '@throws E {@inheritDoc}',
    ]);
    const { pages } = await document({
      'A.java': `public class A {\n${parent} }`,
      'B.java': `public class B extends A {\n${heir} }`,
    });
    for (const text of ['Own.', 'the size in feet', 'the count', 'when bad'])
      expect(pages['B.md']).to.include(text);
    expect(pages['B.md']).not.to.include('Runs.');
  });

  it('ends in a cycle', async () => {
    const code = ['ab', 'bc', 'cd', 'dc'].map(
      ([from, to]) => `/** @inheritDoc ${to} */ export function ${from}() {}`,
    );
    const { pages } = await document({ 'shop.ts': code.join('\n') });
    expect(pages['shop.md']).to.include('function d()').and.not.include('inheritDoc');
  });
});
