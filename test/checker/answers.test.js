import { expect } from 'chai';
import { read, tree } from '../support/files.js';
import { builderIn, projectWith, symbolsOf, tsconfig } from './projects.js';

const keys = (count) => Array.from({ length: count }, (_, at) => `key${at}`);

const files = {
  'node_modules/dep/index.d.ts': `
    export declare class Emitter<T> {
      /** Sends it, as {@link Other} does. */
      emit(value: T): void;
      readonly last?: T;
      private secret;
    }
    export interface Attributes { ${keys(101)
      .map((key) => `${key}?: string;`)
      .join(' ')} }`,
  'src/parts.ts': `
    export class Response { ok = true }
    export class Box<T> { constructor(public item: T) {} }
    export const respond = () => new Response();
    export interface Item {
      /**
       * Its number.
       * @default 1
       */
      id: number;
      readonly tags?: string[];
    }`,
  'src/a.ts': `\ufeff
    import { Emitter, type Attributes } from 'dep';
    import { missing } from 'not-installed';
    import { Box, respond, type Item } from './parts';
    /** 😀 */ export function add(a: number, b = 2) { return a + b }\r
    export const wrap = <T,>(item: T) => [item];
    export function wide(): string | number { return 1 }
    export const response = respond(), { ok } = response;
    export const box = new Box(1);
    export const parsed = JSON.parse('1');
    export const lost = missing();
    export const wrong: number = 'a type error';
    export declare const parts: () => typeof import('./parts');
    export const everything = parts();
    declare const large: { ${keys(99)
      .map((key) => `${key}: string;`)
      .join(' ')} };
    export const huge = [large][0];

    type Handler = (event: string, count?: number) => boolean;
    declare function create<T>(): T;
    /** @param event What happened. */
    export const handle: Handler = create();
    export const first = create<<Response>(items: Response[]) => Response>();
    export const pick = create<{ (a?: string): string; <T>(...items: T[]): T }>();
    export const keep: <T>(
      items: Array<T>, // A remark.
      mode?: "first" | "last",
      ...tests: ((item: T) => boolean)[]
    ) => (at: number) => T = create();
    export const either: { (a: string): string; (a: number): number } = create();

    export class Bus extends Emitter<Item> {
      count = add(1);
      get label() { return String(this.count) }
    }
    export class Failure extends Error {}
    export interface Props extends Attributes { own: 1 }
    type Nullable<T> = { [K in keyof T]: T[K] | null };
    export type Draft = Nullable<Item> & { own: 1 };
    export type Chosen = Item extends object ? { yes: 1 } : { no: 1 };
    export type Followed = Partial<Item>;`,
  'src/plain.js': 'export function half(size = 2) { return size / 2 }',
  'src/app/tsconfig.json': JSON.stringify({ files: [], references: [{ path: './loose.json' }] }),
  'src/app/loose.json': tsconfig({ strict: false }, { include: ['.'] }),
  'src/app/globals.d.ts': 'declare const VERSION: string | null;',
  'src/app/main.ts': 'export const version = VERSION;',
};

for (const typescript of ['typescript-5', 'typescript', 'typescript-7']) {
  describe(`what the package "${typescript}" infers`, () => {
    let root, symbols, diagnostics;
    const membersOf = (name) => symbols[name].members?.map(({ signature }) => signature);

    before(async () => {
      root = projectWith(typescript, files);
      ({ diagnostics } = await builderIn(root, { typescript }).build());
      symbols = symbolsOf(root);
    });

    it('fills in return types, and the types of parameters with defaults', () => {
      expect(symbols.add.signature).to.equal('function add(a: number, b = 2): number');
      expect(symbols.add.params[1].type).to.equal('number');
      expect(symbols.wrap.signature).to.equal('const wrap = <T,>(item: T): T[] => …');
    });

    it('fills in the types of variables, properties and getters', () => {
      expect(symbols.response.signature).to.equal('const response: Response = respond()');
      expect([symbols.ok.type, symbols.box.type]).to.eql(['boolean', 'Box<number>']);
      expect(membersOf('Bus')).to.include.members(['count: number = add(1)', 'get label(): string']);
    });

    it('keeps a written type', () => {
      expect([symbols.wide.returns.type, symbols.wrong.type]).to.eql(['string | number', 'number']);
    });

    it('leaves out `any`, and says nothing of type errors and missing packages', () => {
      expect([symbols.parsed.type, symbols.lost.type]).to.eql([undefined, undefined]);
      expect(diagnostics).to.eql([]);
    });

    it('cuts a huge type', () => {
      expect(symbols.huge.type).to.match(/^\{ key0: string; .{370,383} …$/);
    });

    it("links a type that the file does not import, and not to the standard library's of that name", () => {
      expect(read(root, 'out/a.md')).to.include('[`Response`](parts.md#response)');
    });

    it('does not link a type parameter to a type of the same name', () => {
      const section = read(root, 'out/a.md')
        .split('## ')
        .find((text) => text.startsWith('first'));
      expect(section).to.include('<Response>(items').and.not.include('parts.md');
    });

    it('shows no path and no import type', () => {
      expect(symbols.everything.type).to.equal('typeof parts');
      expect(Object.values(tree(`${root}/out`)).join()).not.to.include(root);
    });

    it('gives a value that is typed by an alias its parameters', () => {
      expect(symbols.handle.params).to.eql([
        { name: 'event', type: 'string', description: 'What happened.' },
        { name: 'count', type: 'number', optional: true },
      ]);
      expect(symbols.handle.returns).to.eql({ type: 'boolean' });
    });

    it('takes the parameters of a written function type as they are written', () => {
      expect(symbols.keep.params).to.eql([
        { name: 'items', type: 'Array<T>' },
        { name: 'mode', type: '"first" | "last"', optional: true },
        { name: 'tests', type: '((item: T) => boolean)[]', rest: true },
      ]);
      expect(symbols.keep.returns).to.eql({ type: '(at: number) => T' });
      expect(membersOf('either')).to.eql(['(a: string): string', '(a: number): number']);
    });

    it('lists the overloads of a value that a factory makes', () => {
      expect(membersOf('pick')).to.eql(['(a?: string): string', '<T>(...items: T[]): T']);
    });

    it('lists the members of mapped and conditional types, with their comments', () => {
      expect(membersOf('Draft')).to.eql(['own: 1', 'id: number | null', 'readonly tags?: string[] | null']);
      expect(symbols.Draft.members[1].doc).to.deep.include({
        description: 'Its number.',
        tags: [{ tag: 'default', description: '1' }],
      });
      expect(membersOf('Chosen')).to.eql(['yes: 1']);
    });

    it("lists the public members of a parent from a dependency, with the heir's type arguments", () => {
      expect(membersOf('Bus').slice(2)).to.eql(['emit(value: Item): void', 'readonly last?: Item']);
      expect(symbols.Bus.members[2].doc.description).to.match(/^Sends it, as `?Other`? does\.$/);
    });

    it('adds no members that the graph finds, that are standard, or that come by the hundred', () => {
      expect([membersOf('Followed'), membersOf('Failure'), membersOf('Props')]).to.eql([
        undefined,
        [],
        ['own: 1'],
      ]);
    });

    it('reads JavaScript too', () => {
      expect(symbolsOf(root, 'plain').half.returns.type).to.equal('number');
    });

    it('uses the config that includes a file, with its declaration files', () => {
      expect(symbolsOf(root, 'app/main').version.type).to.equal('string');
    });
  });
}
