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
