import { expect } from 'chai';
import { substitute } from '../../src/api/type-arguments.js';
import { build } from '../../src/index.js';
import { document } from '../support/docs.js';
import { folder, read } from '../support/files.js';

describe('type arguments', () => {
  const cases = {
    'get(): T': 'get(): A | B',
    'T[] | keyof T': '(A | B)[] | keyof (A | B)',
    'F | null': '(() => void) | null',
    '[...T]': '[...A | B]',
    "{ T: 'T'; a: x.T }": "{ T: 'T'; a: x.T }",
  };
  for (const [code, expected] of Object.entries(cases))
    it(`turn ${code} into ${expected}`, () => {
      expect(substitute(code, { T: 'A | B', F: '() => void' })).to.equal(expected);
    });
});

describe('an inherited generic member', () => {
  let root;
  before(async () => {
    root = folder({
      'package.json': '{ "main": "src/index.ts" }',
      'src/base.ts': `
        export class Box<T, Size = number> { item: T; size: Size; map<T>(to: T): T {} }
        export class Stack<E> extends Box<E[]> {}`,
      'src/index.ts': `
        import { Stack } from './base';
        export class Book {}
        export class Shelf extends Stack<Book> {}
        export class Crate<T> { top: T }
        export class BookCrate extends Crate<Book> {}`,
    });
    await build({ root, out: 'out', pages: 'api', format: ['md', 'json'] });
  });

  it("shows its heir's arguments through every ancestor, and their defaults, but keeps its own parameters", () => {
    const shelf = JSON.parse(read(root, 'out/api.json')).symbols.find(({ name }) => name === 'Shelf');
    const signatures = shelf.members.map(({ declarations }) => declarations[0].signature);
    expect(signatures).to.have.members(['item: Book[]', 'size: number', 'map<T>(to: T): T']);
  });

  it('links to them', () => {
    expect(read(root, 'out/Shelf.md')).to.include('[Book](Book.md)');
  });

  it('is listed under its parent with those arguments, where that has a page', () => {
    expect(read(root, 'out/BookCrate.md')).to.include('[`Crate<Book>`](Crate.md)');
  });
});

describe('a long chain of aliases that repeat their parameter', () => {
  it('gives pages of a modest size', async () => {
    const chain = Array.from({ length: 60 }, (_, at) => `export type A${at}<T> = A${at + 1}<T & T & T & T>;`);
    const source = `${chain.join('\n')}\nexport type A60<T> = { item: T };\nexport interface Last extends A50<string> {}`;
    const { pages } = await document({ 'index.ts': source }, { pages: 'api' });
    expect(pages['Last.md']).to.include('item').and.have.length.below(3000);
  });
});
