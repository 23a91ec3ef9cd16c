/**
 * Goes from the sites of the graph to the declarations in the models.
 * @module
 */
import { appendTo, wordSet } from '../model/collections.js';
import type { DocSymbol, SymbolKind } from '../model/docs.js';
import { inSourceOrder } from '../model/location.js';
import type { Site } from './nodes.js';
import { perModel, type SourceFile } from './source-file.js';
import { splitFunctionType } from './type-expression.js';

/** A symbol of a model, with its place. */
export interface Declaration {
  file: SourceFile;
  /** The symbol's name with those of its owners, as its file declares them. */
  scope: string;
  symbol: DocSymbol;
}

/** Where one declaration stands. Unlike a `Declaration`, it holds no part of a model. */
export interface DeclarationSite extends Site {
  /** Its position among the declarations at its site. */
  position: number;
}

/** The sources by path. */
export interface Files {
  get(path: string): SourceFile | undefined;
}

const typeKinds = wordSet('class interface type enum struct union trait protocol annotation mixin');

/** Whether a symbol can be named where a type is expected. */
export function isType({ kind }: Pick<DocSymbol, 'kind'>): boolean {
  return typeKinds.has(kind);
}

/** Whether a function is a class in all but its keyword, as one with members on its prototype is. */
export function isConstructorFunction({ kind, members = [] }: DocSymbol): boolean {
  return kind === 'function' && members.some(({ modifiers }) => !modifiers?.includes('static'));
}

/** How a value starts that is no function, whatever `@param` tags its comment has. */
const dataValue = /^(?:[-\d'"`{[]|new |true$|false$)/;

/**
 * Whether a variable is there to be called. Its type may say so, or it has parameters, as one that wraps a
 * function has.
 */
export function isCallable(symbol: DocSymbol): boolean {
  const { kind, type = '', members = [] } = symbol;
  if (kind !== 'variable') return false;
  if (symbol.params && !dataValue.test(symbol.default ?? '')) return true;
  if (members.length > 0) return members.every(({ name }) => name === '(call)');
  // The type is `(a: A) => B`, or lists overloads as `{ (a: A): B; (c: C): D }` does.
  return splitFunctionType(type) !== undefined || /^\{\s*[<(]/.test(type);
}

/** The kind that pages call a symbol by. A variable that is there to be called is a function to its reader. */
export function shownKindOf(symbol: DocSymbol): SymbolKind {
  return isCallable(symbol) ? 'function' : symbol.kind;
}

/** Whether a symbol is a block that declares a module. */
export function isBlock({ kind }: Pick<DocSymbol, 'kind'>): boolean {
  return kind === 'namespace' || kind === 'module';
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

/** The declarations at one site, such as the overloads of a function. */
export function declarationsAt(files: Files, { path, scope }: Site): Declaration[] {
  const file = files.get(path);
  const symbols = file && symbolsByScope(file).get(scope);
  return file && symbols ? symbols.map((symbol) => ({ file, scope, symbol })) : [];
}

/** All the declarations of a symbol. A namespace of the same name is a module, and not one of them. */
export function declarationsOf(files: Files, { sites }: { sites: readonly Site[] }): Declaration[] {
  // `flatMap` is several times slower than a plain call, and most symbols have one site.
  const all =
    sites.length === 1
      ? declarationsAt(files, sites[0] as Site)
      : sites.flatMap((site) => declarationsAt(files, site));
  if (all.length === 1) return all;
  const proper = all.filter(({ symbol }) => !isBlock(symbol));
  return proper.length > 0 ? proper : all;
}

/** The declarations inside a declaration. */
export function membersOf({ file, scope, symbol }: Declaration): Declaration[] {
  return (symbol.members ?? []).map((member) => ({ file, scope: `${scope}.${member.name}`, symbol: member }));
}

/** The declarations inside some declarations. */
export function membersOfAll(owners: readonly Declaration[]): Declaration[] {
  // `flatMap` is several times slower than `map`, and most symbols have one declaration.
  return owners.length === 1 ? membersOf(owners[0] as Declaration) : owners.flatMap(membersOf);
}

/** Where a declaration stands. */
export function siteOf({ file, scope }: Declaration): Site {
  return { path: file.path, scope };
}

/** Whether two declarations are one. A model may have been packed and unpacked in between, so objects may differ. */
export function isSameDeclaration(a: Declaration, b: Declaration): boolean {
  const isSameKind = a.symbol.kind === b.symbol.kind && a.scope === b.scope;
  return isSameKind && a.file.path === b.file.path && inSourceOrder(a.symbol, b.symbol) === 0;
}

/** The position of a declaration among those at its site. */
export function positionOf({ file, scope, symbol }: Declaration): number {
  const symbols = symbolsByScope(file).get(scope) ?? [];
  return symbols.findIndex((other) => other.kind === symbol.kind && inSourceOrder(other, symbol) === 0);
}

/** The site of a declaration, with its position there. */
export function declarationSiteOf(declaration: Declaration): DeclarationSite {
  return { path: declaration.file.path, scope: declaration.scope, position: positionOf(declaration) };
}

/** The inverse of {@link declarationSiteOf}. */
export function declarationAt(files: Files, site: DeclarationSite): Declaration | undefined {
  return declarationsAt(files, site)[site.position];
}
