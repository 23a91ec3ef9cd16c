/**
 * Finds declarations inside one file. A _scope_ is a symbol's name with its owners, such as `Cart.add`.
 * @module
 */
import { appendTo, wordSet } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import { perModel, type SourceFile } from './source-file.js';

/** The declarations of one name in one file, such as the overloads of a function. */
export interface Declarations {
  file: SourceFile;
  /** The empty scope stands for the file itself. */
  scope: string;
  symbols: readonly DocSymbol[];
}

const typeKinds = wordSet('class interface type enum struct union trait protocol annotation mixin');

/** Whether a symbol can be named where a type is expected. */
export function isType({ kind }: DocSymbol): boolean {
  return typeKinds.has(kind);
}

/** Whether two results are the same name in the same file. */
export function isSame(a: Declarations, b: Declarations): boolean {
  return a.file === b.file && a.scope === b.scope;
}

/** The scope around a scope: `Cart` for `Cart.add`, and the empty one for `Cart`. */
export function ownerOf(scope: string): string {
  return scope.slice(0, Math.max(0, scope.lastIndexOf('.')));
}

/** A file's symbols at every depth, by scope. */
export const symbolsByScope = perModel(({ docs }): ReadonlyMap<string, DocSymbol[]> => {
  const table = new Map<string, DocSymbol[]>();
  const addAll = (symbols: readonly DocSymbol[], prefix: string): void => {
    for (const symbol of symbols) {
      const scope = prefix + symbol.name;
      appendTo(table, scope, symbol);
      if (symbol.members) addAll(symbol.members, `${scope}.`);
    }
  };
  addAll(docs.symbols, '');
  return table;
});

/** What a file declares under a scope. */
export function declaredIn(file: SourceFile, scope: string): Declarations | undefined {
  const symbols = symbolsByScope(file).get(scope);
  return symbols && { file, scope, symbols };
}

/** The result that stands for a whole file. */
export function wholeFile(file: SourceFile): Declarations {
  return { file, scope: '', symbols: [] };
}

/** A result that can be cached for long. It looks its symbols up anew, and so keeps no model in memory. */
export class LazyDeclarations implements Declarations {
  readonly file: SourceFile;
  readonly scope: string;

  constructor(
    { file, scope }: Declarations,
    private readonly typesOnly: boolean,
  ) {
    this.file = file;
    this.scope = scope;
  }

  get symbols(): readonly DocSymbol[] {
    const symbols = symbolsByScope(this.file).get(this.scope) ?? [];
    return this.typesOnly ? symbols.filter(isType) : symbols;
  }
}
