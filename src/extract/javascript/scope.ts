/**
 * What the statements of a module or a namespace declare and export.
 * @module
 */
import type { Binding, DocComment, DocSymbol } from '../../model/docs.js';

/** Filled statement by statement. An export may come before its declaration, so exports are settled last. */
export interface Scope {
  symbols: DocSymbol[];
  /** The first symbol of each name. */
  byName: Map<string, DocSymbol>;
  imports: Binding[];
  reexports: Binding[];
  /** Exports that only name something, as `export { original as name }` does. */
  named: (Binding & { doc?: DocComment })[];
  /** Comments that were taken from the script, and then found no place. */
  unattached: DocComment[];
}

/** An empty scope. */
export function createScope(): Scope {
  return { symbols: [], byName: new Map(), imports: [], reexports: [], named: [], unattached: [] };
}

/** Adds a symbol. */
export function declare(scope: Scope, symbol: DocSymbol): DocSymbol {
  scope.symbols.push(symbol);
  if (!scope.byName.has(symbol.name)) scope.byName.set(symbol.name, symbol);
  return symbol;
}

/** Marks a symbol as its file's default export. */
export function exportAsDefault(symbol: DocSymbol): DocSymbol {
  symbol.exported = true;
  if (!symbol.modifiers?.includes('default')) (symbol.modifiers ??= []).push('default');
  return symbol;
}

/** Applies the exports that only name something. A symbol takes the first name that it is exported under. */
export function settleExports(scope: Scope): void {
  if (scope.named.length === 0) return;
  const locals = new Map<string, DocSymbol[]>();
  for (const symbol of scope.symbols) {
    const namesakes = locals.get(symbol.name);
    if (namesakes) namesakes.push(symbol);
    else locals.set(symbol.name, [symbol]);
  }
  const imports = new Map(scope.imports.map((binding) => [binding.name, binding]));
  // Exports under the local name go first, so that a further name never displaces it. Defaults go last.
  const rank = ({ name, original }: Binding): number => (name === 'default' ? 2 : name === original ? 0 : 1);

  for (const { name, original, doc } of scope.named.toSorted((a, b) => rank(a) - rank(b))) {
    const symbols = locals.get(original) ?? [];
    const [first] = symbols;
    const imported = imports.get(original);
    if (doc && first && !first.doc) first.doc = doc;
    else if (doc) scope.unattached.push(doc);

    if (!first) {
      if (imported) scope.reexports.push({ ...imported, name });
    } else if (name === 'default') {
      // `default` in `modifiers` stands for an only export. Beside a named one it is a further name.
      if (first.exported) scope.reexports.push({ name, original: first.name });
      else symbols.forEach(exportAsDefault);
    } else if (first.exported && first.name !== name) {
      scope.reexports.push({ name, original: first.name });
    } else {
      for (const symbol of symbols)
        Object.assign(symbol, { name, exported: true }, name !== original && { localName: original });
    }
  }
}

/** A member is exported with its owner, unless it is private or is a namespace's own. */
export function exportMembers(symbol: DocSymbol): void {
  for (const member of symbol.members ?? []) {
    const isPublic = symbol.kind === 'namespace' ? member.exported : !member.modifiers?.includes('private');
    member.exported = symbol.exported && isPublic;
    exportMembers(member);
  }
}
