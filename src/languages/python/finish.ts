/**
 * What can be said of a Python file's symbols only when all are known.
 * @module
 */
import { areOverloads } from '../../extract/overloads.js';
import type { Masked } from '../../extract/scanner/code.js';
import type { DocSymbol } from '../../model/docs.js';
import { readAll } from './dunder-all.js';

/** Exports what `__all__` lists, if it lists anything, and drops the symbols that only repeat another. */
export function finish(symbols: DocSymbol[], code: Masked): DocSymbol[] {
  const { names, isComplete } = readAll(code);
  for (const symbol of symbols) symbol.exported = names.has(symbol.name) || (symbol.exported && !isComplete);
  return withoutRepeats(symbols);
}

/**
 * Drops each plain assignment to a name that is already known, and the implementation below a run of `@overload`s.
 * The implementation's docstring becomes the overview of the overloads.
 */
function withoutRepeats(symbols: readonly DocSymbol[]): DocSymbol[] {
  const kept: DocSymbol[] = [];
  const seen = new Set<string>();
  let firstOverload: DocSymbol | undefined;
  for (const symbol of symbols) {
    if (symbol.members) symbol.members = withoutRepeats(symbol.members);
    const isReassignment = seen.has(symbol.name) && !symbol.doc && !symbol.params && !symbol.members;
    seen.add(symbol.name);

    const overloaded = firstOverload && areOverloads(firstOverload, symbol) ? firstOverload : undefined;
    const isOverload = symbol.modifiers?.includes('overload');
    firstOverload = isOverload ? (overloaded ?? symbol) : undefined;
    if (overloaded && !isOverload) {
      if (symbol.doc) overloaded.overview = symbol.doc;
    } else if (!isReassignment) {
      kept.push(symbol);
    }
  }
  return kept;
}
