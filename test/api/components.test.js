import { expect } from 'chai';
import { apiPages } from '../support/api-pages.js';
import { briefList } from '../support/components.js';
import { compileMdx, document, pagesIn, rendered } from '../support/docs.js';
import { rebuilders, replaceIn } from '../support/rebuild.js';

const chip = {
  'index.ts': `export * from './chip'; export type { Tone } from './props';`,
  'props.ts': `import type { HTMLAttributes } from 'react';
    export type Tone = 'red' | 'grey';
    export interface Base extends HTMLAttributes<HTMLElement> {
      /** Its {@link Tone}. */
      tone?: Tone;
      /** @deprecated Use \`tone\`. */
      color?: string;
      /** @internal */
      secret?: number;
      id: string;
    }`,
  'chip.tsx': `import { forwardRef } from 'react';
    import type { Base } from './props';
    interface Props extends Omit<Base, 'id'> {
      /** The text. */
      label: string;
    }
    /** A chip. */
    export const Chip = forwardRef<HTMLElement, Props>(({ tone = 'grey', secret = 1 }, ref) => <b />);`,
};

async function componentIn(sources, name) {
  const { pages } = await apiPages(sources, { format: 'json' });
  const symbol = JSON.parse(pages['api.json']).symbols.find((each) => each.name === name);
  return symbol.declarations[0].component;
}

describe('components on pages', () => {
  for (const [pages, page] of [
    ['api', 'Chip.md'],
    ['files', 'chip.md'],
  ]) {
    it(`have a table with the props of other files, and one line for the DOM's, with ${pages} pages`, async () => {
      const markdown = (await document(chip, { pages })).pages[page];
      const { rows, text } = rendered(markdown);
      expect(rows).to.deep.include.members([
        ['label (required)', 'string', '', 'The text.'],
        ['tone', 'Tone', "'grey'", 'Its Tone.'],
        ['color', 'string', '', 'Deprecated. Use tone.'],
      ]);
      expect(text).to.include('Also the props of HTMLAttributes<HTMLElement>.');
      await compileMdx(markdown);
    });
  }

  it("have a heading on their module's page, and links from where each prop is declared", async () => {
    const { pages, links } = await apiPages(chip);
    expect(rendered(pages['index.md']).texts('h2')).to.include('Components');
    expect(links('Chip.md')).to.include('Tone → Tone.md');
  });

  for (const [way, rebuilder] of Object.entries(rebuilders)) {
    it(`follow an edit to the comment of an imported prop, with ${way}`, async () => {
      const { root } = await apiPages(chip);
      const rebuild = rebuilder({ root, out: 'out', pages: 'api' });
      await rebuild();
      replaceIn(root, 'src/props.ts', 'Its {@link Tone}.', 'Its shade.');
      await rebuild();
      expect(pagesIn(root, 'out')['Chip.md']).to.include('Its shade.');
    });
  }

  it('have tables in HTML', async () => {
    const { pages } = await apiPages(chip, { format: 'html' });
    expect(rendered(pages['Chip.html']).texts('table.component .name')).to.eql(['label', 'tone', 'color']);
  });

  it("show a prop's comment once, and keep the order of props that have no type", async () => {
    const source = `const Chip = forwardRef((props, ref) => <b />);
      Chip.propTypes = { /** Its tag. */ tag: isTag, size: PropTypes.number };
      export default Chip;`;
    const { rows, text } = rendered((await document({ 'Chip.jsx': source })).pages['Chip.md']);
    expect(rows.map(([name]) => name)).to.eql(['tag', 'size']);
    expect(text.split('Its tag.')).to.have.length(2);
  });

  it('show a part that another file declares', async () => {
    const { pages } = await apiPages({
      'index.tsx': `import { Item } from './item';\nexport function Menu() { return <ul />; }\nMenu.Item = Item;`,
      'item.tsx': `export const Item = (props: { /** Its key. */ id: number }) => <li />;`,
    });
    expect(rendered(pages['Menu.md']).rows).to.deep.include(['id (required)', 'number', 'Its key.']);
  });

  it('keep the anchors of a default export that is named after its file', async () => {
    const source = '<script>/** Old. */ export default { props: { /** Text. */ label: String } }</script>';
    const { pages } = await document({ 'Old.vue': source });
    const ids = rendered(pages['Old.md'])
      .all('[id]')
      .map(({ id }) => id);
    expect(ids).to.include.members(['default', 'defaultprops', 'defaultpropslabel']);
  });
});

describe('components in api.json', () => {
  it('unite the branches of a union in another file', async () => {
    const component = await componentIn(
      {
        'index.tsx': `import type { Props } from './props';\nexport const Link = (props: Props) => <a />;`,
        'props.ts': `interface A { as: 'a'; href: string }\ninterface B { as: 'b' }\nexport type Props = { id?: number } & (A | B);`,
      },
      'Link',
    );
    expect(briefList(component)).to.eql(['id?: number', "as: 'a' | 'b'", 'href?: string']);
  });

  it('follow object types through the generic aliases of other files', async () => {
    const component = await componentIn(
      {
        'index.tsx': `import type { WithRef, Without } from './types';
          type Own = WithRef<{ /** Is on. */ on?: boolean; id: string }>;
          export const Switch = (props: Own & Without<ButtonAttributes, Own>) => <a />;`,
        'types.ts': `export type WithRef<P, E = HTMLElement> = Omit<P, 'id'> & { ref?: E };
          export type Without<T, U> = T extends any ? Omit<T, keyof U> : never;`,
      },
      'Switch',
    );
    expect(briefList(component)).to.eql([
      'on?: boolean // Is on.',
      'ref?: HTMLElement',
      '...ButtonAttributes',
    ]);
  });

  it('survive generic types that each use their parameter twice', async () => {
    const types = Array.from(
      { length: 60 },
      (_, at) => `export interface A${at}<T> extends A${at + 1}<T & T> {}`,
    );
    const component = await componentIn(
      {
        'index.tsx': `import type { A0 } from './types';\nexport const Chip = (props: A0<{ id: 1 }>) => <a />;`,
        'types.ts': `${types.join('\n')}\ntype A60<T> = T & { on: 1 };`,
      },
      'Chip',
    );
    expect(briefList(component)).to.include('id: 1');
  });

  it('take the props of the component that they wrap', async () => {
    const wrapper = `import type { ComponentProps } from 'react';\nimport { Chip } from './chip';
      export const Pill = (props: Pick<ComponentProps<typeof Chip>, 'tone'>) => <Chip />;`;
    const component = await componentIn(
      { ...chip, 'index.ts': `export * from './pill';`, 'pill.tsx': wrapper },
      'Pill',
    );
    expect(briefList(component)).to.eql(["tone?: Tone = 'grey' // Its {@link Tone}."]);
  });

  it("take Vue's events and prop options from other files", async () => {
    const component = await componentIn(
      {
        'index.ts': `export { default as Knob } from './Knob.vue';`,
        'Knob.vue': `<script setup lang="ts">import { knobProps, type Emits } from './knob';\ndefineProps(knobProps);\ndefineEmits<Emits>();</script>`,
        'knob.ts': `export const knobProps = buildProps({ /** Degrees. */ angle: { type: Number, default: 0 } });
          export interface Emits { /** Turned. */ (e: 'turn', by: number): void }`,
      },
      'Knob',
    );
    expect(briefList(component)).to.eql(['angle?: number = 0 // Degrees.']);
    expect(briefList(component, 'events')).to.eql(['turn: [by: number] // Turned.']);
  });
});
