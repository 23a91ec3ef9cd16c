/**
 * What can be said of a Python file's symbols only when all are known.
 * @module
 */
import { areOverloads } from '../../extract/overloads.js';
import type { Masked } from '../../extract/scanner/code.js';
import type { DocSymbol } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';

/** Exports what `__all__` lists, if it lists anything, and drops the symbols that only repeat another. */
export function finish(symbols: DocSymbol[], code: Masked): DocSymbol[] {
  const listed = namesInAll(code);
  if (listed.size > 0) for (const symbol of symbols) symbol.exported = listed.has(symbol.name);
  return withoutRepeats(symbols);
}

/** What stands between `__all__` and its value: `: list[str] =`, `+=` or `.extend`, and perhaps a backslash. */
const beforeValue = /[^=([\n]*(?:\[\w*\] *)?=? *(?:\\\s+)?/;
/** A list or a tuple, which may span lines, up to its closing bracket. */
const openList = /[[(][^\])]*/;
const allStatement = pattern('gm')`^[ \t]*__all__\b${beforeValue}${openList}?.*`;

function namesInAll({ text, mask }: Masked): Set<string> {
  const names = new Set<string>();
  for (const statement of mask.matchAll(allStatement)) {
    // In the mask a string is a run of quotes, and the text has its content at the same offsets.
    for (const quotes of statement[0].matchAll(/"+/g)) {
      const start = statement.index + quotes.index;
      const string = text.slice(start, start + quotes[0].length);
      for (const name of string.match(/[\p{L}\p{N}_]+/gu) ?? []) names.add(name);
    }
  }
  return names;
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
