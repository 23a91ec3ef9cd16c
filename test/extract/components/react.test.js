import { expect } from 'chai';
import { parse } from '../../../src/index.ts';
import { briefList, propsIn } from '../../support/components.js';

const header = `import React, { forwardRef, memo } from 'react';
interface Props {
  /** The text. */
  label: string;
  size?: 's' | 'm';
}
`;

describe('React components', () => {
  const forms = {
    'a function': `export function Chip({ size = 'm' }: Props) { return <b />; }`,
    'an arrow function that returns null': `export const Chip = ({ size = 'm' }: Props) => null;`,
    'a value typed as FC': `export const Chip: React.FC<Props> = (props) => { const { size = 'm' } = props; };`,
    forwardRef: `export const Chip = forwardRef<HTMLElement, Props>(({ size = 'm' }, ref) => <b />);`,
    'memo around forwardRef': `export const Chip = memo(forwardRef(({ size = 'm' }: Props, ref) => <b />));`,
    'a wrapped name': `function base({ size = 'm' }: Props) {}\nexport const Chip = memo(base);`,
    'a generic function': `export function Chip<P extends Props>({ size = 'm' }: P) { return <b />; }`,
    'a class': `export class Chip extends React.Component<Props> { static defaultProps = { size: 'm' }; }`,
    'assigned defaultProps': `export const Chip = (props: Props) => <b />;\nChip.defaultProps = { size: 'm' };`,
  };
  for (const [form, code] of Object.entries(forms)) {
    it(`have their props as ${form}`, () => {
      expect(propsIn(header + code).Chip).to.eql(['label: string // The text.', "size?: 's' | 'm' = 'm'"]);
    });
  }

  it('are not found in hooks, contexts, constants and plain constructors', () => {
    const code = `export function useChip() { return <b />; }
      export const Theme = React.createContext(null);
      export const Sizes = Object.freeze({ s: 1 });
      export class Store extends Base {}`;
    expect(propsIn(header + code)).to.eql({});
    expect(propsIn(`export function Template(name) { return '<br/>'; }`, 'a.js')).to.eql({});
  });

  it('still require a prop that has only a destructured default, and show the value of a constant', () => {
    const code = `const NONE = [];\nexport const List = ({ rows = NONE }: { rows: Row[] }) => <ul />;`;
    expect(propsIn(code).List).to.eql(['rows: Row[] = []']);
  });

  it('are found where a factory makes them', () => {
    const code = `function tag(name: string): React.FC<{ id: string }> {}
      export const H1 = tag('h1');
      export const Box = styled.div<{ wide?: boolean }>\`color: red\`;
      interface CardProps { flat?: boolean }
      export const Card = factory<CardFactory>((props, ref) => <b />);`;
    expect(propsIn(code)).to.eql({
      H1: ['id: string'],
      Box: ['wide?: boolean', "...ComponentProps<'div'>"],
      Card: ['flat?: boolean'],
    });
  });

  it('have their parts', () => {
    const code = `const Item = (props: { id: number }) => <li />;
      export const Menu = () => <ul />;
      Menu.Item = Item;`;
    expect(propsIn(code)['Menu.Item']).to.eql(['id: number']);
  });

  it('leave the types of other files to the graph, with the operators around them', () => {
    const code = `interface Own extends Base, React.HTMLAttributes<HTMLElement> { id: string; tone: string }
      export const Chip = (props: Omit<Own, 'id'> & Partial<{ n: number }>) => <b />;`;
    expect(propsIn(code).Chip).to.eql([
      'tone: string',
      'n?: number',
      "...Omit<Base, 'id'>",
      "...Omit<React.HTMLAttributes<HTMLElement>, 'id'>",
    ]);
  });

  it('require a prop of a union only if every branch does', () => {
    const code = `export const Link = (props: { as: 'a'; href: string } | { as: 'button'; href?: never }) => <b />;`;
    expect(propsIn(code).Link).to.eql(["as: 'a' | 'button'", 'href?: string']);
  });

  it('survive types that name each other', () => {
    const code = `type A = B & B & { a: 1 }; type B = A & A; export const Chip = (props: A) => <b />;`;
    expect(propsIn(code).Chip).to.eql(['a: 1', '...A']);
  });

  it('take types, requiredness and text from propTypes', () => {
    const code = `const Chip = ({ tone, size = 1, className }) => <b />;
      Chip.propTypes = {
        /** Its colour. */
        tone: PropTypes.oneOf(['red', 'grey']).isRequired,
        size: PropTypes.oneOfType([PropTypes.number, PropTypes.string]),
        rows: PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired })),
      };`;
    expect(propsIn(code, 'a.js').Chip).to.eql([
      "tone: 'red' | 'grey' // Its colour.",
      'size?: number | string = 1',
      'rows?: Array<{ id: number }>',
    ]);
  });

  it('take their props from JSDoc', () => {
    const code = `/**
       * @typedef {Object} Props
       * @property {string} [tone] Its colour.
       */
      /** @param {Props} props */
      export const Chip = ({ tone = 'grey' }) => <b />;
      /**
       * @param {object} props
       * @param {number} props.size Its size.
       */
      export const Pill = (props) => <b />;`;
    expect(propsIn(code, 'a.js')).to.eql({
      Chip: ["tone?: string = 'grey' // Its colour."],
      Pill: ['size: number // Its size.'],
    });
  });
});

describe('React components in a namespace', () => {
  it('have the props of its own types and of those around it', () => {
    const source = `
      interface Base { id: string }
      interface Props { outer: true }
      export namespace Form.Parts {
        interface Props extends Base { label?: string }
        export const Field = ({ label = 'x' }: Props) => <input />;
      }`;
    const field = parse(source, { path: 'a.tsx' }).symbols[2].members[1];
    expect(briefList(field.component, 'props')).to.eql(["label?: string = 'x'", 'id: string']);
  });
});

describe('React components in a file that has no JSX and does not import React', () => {
  it('are found by `styled` and by their return type', () => {
    expect(propsIn('export const Box = styled.div<{ wide: boolean }>``;', 'a.ts').Box).to.include(
      'wide: boolean',
    );
    expect(propsIn('export function Tip(props: { text: string }): JSX.Element;', 'a.d.ts')).to.eql({
      Tip: ['text: string'],
    });
  });
});
