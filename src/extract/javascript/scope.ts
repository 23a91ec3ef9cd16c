/**
 * What the statements of a module or a namespace declare and export.
 * @module
 */
import type { Node } from 'oxc-parser';
import { appendTo } from '../../model/collections.js';
import type { Binding, DocComment, DocSymbol } from '../../model/docs.js';
import type { Location } from '../../model/location.js';
import { addMember } from '../../model/symbols.js';
import type { Script } from './script.js';
import { attachDoc } from './value-types.js';

/** A scope is filled statement by statement. An export may come before its declaration, so exports are applied last. */
export interface Scope {
  statements: readonly Node[];
  symbols: DocSymbol[];
  /** The first symbol of each name. */
  byName: Map<string, DocSymbol>;
  imports: Binding[];
  reexports: Binding[];
  /** The exports that refer to a local name, as `export { original as name }` and `exports.name = original` do. */
  localExports: LocalExport[];
  /** Set by `module.exports = value` and `export = value`, after which importing the module gives that value. */
  defaultIsModule: boolean;
  /** The namespaces that it declares, each with its own scope. */
  namespaces: { symbol: DocSymbol; inner: Scope }[];
  /** Comments that were taken from the script for a statement that then had no symbol for them. */
  unattached: DocComment[];
}

type LocalExport = Binding & { doc?: DocComment };

/** A scope whose statements have not been read yet. */
export function createScope(statements: readonly Node[]): Scope {
  return {
    statements,
    symbols: [],
    byName: new Map(),
    imports: [],
    reexports: [],
    localExports: [],
    defaultIsModule: false,
    namespaces: [],
    unattached: [],
  };
}

/** Adds a symbol to a scope. */
export function declare(scope: Scope, symbol: DocSymbol): void {
  scope.symbols.push(symbol);
  indexByName(scope, symbol);
}

/** Declares a symbol to hold the members that this file adds to a class or a namespace from another file. */
export function declareExtension(
  scope: Scope,
  path: readonly string[],
  loc: Location,
  suffix = '.prototype',
): DocSymbol {
  const name = path.join('.');
  const extension: DocSymbol = { name, kind: 'extension', signature: name + suffix, exported: false, loc };
  declare(scope, extension);
  return extension;
}

/** Lets {@link findSymbol} find a symbol, unless an earlier one has its name. */
export function indexByName(scope: Scope, symbol: DocSymbol): void {
  if (!scope.byName.has(symbol.name)) scope.byName.set(symbol.name, symbol);
}

/** The symbol that a dotted path names: the member `b` of `a`, or else a symbol that is called `a.b`. */
export function findSymbol(scope: Scope, path: readonly string[]): DocSymbol | undefined {
  let symbol = scope.byName.get(path[0] ?? '');
  for (const step of path.slice(1)) symbol = symbol?.members?.find(({ name }) => name === step);
  return symbol ?? scope.byName.get(path.join('.'));
}

/** Whether a symbol may be called with `new`, so that its own members are static. */
export function hasInstances({ kind }: DocSymbol): boolean {
  return kind === 'class' || kind === 'function';
}

/** Adds a member that the code assigns to an owner itself, and not to its prototype. That of a class is static. */
export function addOwnMember(owner: DocSymbol, member: DocSymbol): void {
  if (hasInstances(owner)) member.modifiers = ['static', ...(member.modifiers ?? [])];
  addMember(owner, member);
}

/** Marks a symbol as its file's default export. */
export function exportAsDefault(symbol: DocSymbol): void {
  symbol.exported = true;
  symbol.modifiers ??= [];
  if (!symbol.modifiers.includes('default')) symbol.modifiers.push('default');
}

/** Applies the exports of local names. A symbol takes the first name that it is exported under. */
export function applyLocalExports(script: Script, scope: Scope): void {
  if (scope.localExports.length === 0) return;
  const symbolsByLocalName = new Map<string, DocSymbol[]>();
  for (const symbol of scope.symbols) appendTo(symbolsByLocalName, symbol.name, symbol);
  const imports = new Map(scope.imports.map((binding) => [binding.name, binding]));

  const ordered = scope.localExports.toSorted((a, b) => orderOf(a) - orderOf(b));
  for (const { name, original, line, doc } of ordered) {
    const symbols = symbolsByLocalName.get(original) ?? [];
    const [first] = symbols;
    if (doc && first && !first.doc) attachDoc(script, first, doc);
    else if (doc) scope.unattached.push(doc);

    if (!first) {
      // A name that is not imported here may be one from around a namespace.
      scope.reexports.push({ original, ...imports.get(original), name, line });
    } else if (first.exported && (name === 'default' || name !== first.name)) {
      // The symbol has its exported name already, so this is a further name for it.
      scope.reexports.push({ name, original: first.name, line });
    } else {
      for (const symbol of symbols) exportAs(symbol, name, original);
    }

    // After `export = shop`, what the namespace `shop` declares is what users import by name.
    const isWholeModule = name === 'default' && scope.defaultIsModule;
    const namespace = isWholeModule ? symbols.find(({ kind }) => kind === 'namespace') : undefined;
    if (namespace) scope.reexports.push({ name: '*', original: namespace.name, line });
  }
}

/** Adds the imports and re-exports in a scope's namespaces to its own. The namespaces must have their final names. */
export function collectInnerBindings(scope: Scope): void {
  for (const { symbol, inner } of scope.namespaces) {
    const place = (binding: Binding): Binding => ({
      ...binding,
      scope: binding.scope === undefined ? symbol.name : `${symbol.name}.${binding.scope}`,
    });
    for (const binding of inner.imports) scope.imports.push(place(binding));
    for (const binding of inner.reexports) scope.reexports.push(place(binding));
  }
}

/** An export under the local name goes first, so that the symbol keeps that name. A default export goes last. */
function orderOf({ name, original }: Binding): number {
  if (name === 'default') return 2;
  return name === original ? 0 : 1;
}

function exportAs(symbol: DocSymbol, name: string, localName: string): void {
  if (name === 'default') return exportAsDefault(symbol);
  symbol.name = name;
  symbol.exported = true;
  if (name !== localName) symbol.localName = localName;
}

/** Exports the members of an exported symbol, except those that are private or that their namespace does not export. */
export function exportMembers(symbol: DocSymbol): void {
  for (const member of symbol.members ?? []) {
    const isPublic = symbol.kind === 'namespace' ? member.exported : !member.modifiers?.includes('private');
    member.exported = symbol.exported && isPublic;
    exportMembers(member);
  }
}
