/**
 * Reads the list of exports in a module's header, such as `module Data.Stack (push, pop) where`.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { flatten, type Code } from '../../extract/scanner/code.js';
import { walkSymbols } from '../../model/symbols.js';

const headerUpToList = /^ {0,80}module\s+[\w.']+\s*\(/m;
/** An operator in parentheses, such as `(<+>)`, or a name. */
const exportedName = /\([^\s\w()]+\)|[\w'#]+/g;

/** Keeps as exported only what the header lists, with its members. An instance needs no entry in the list. */
export function applyExportList({ symbols }: Reading, code: Code): void {
  const names = readExportList(code);
  if (!names) return;
  walkSymbols(symbols, (symbol, [owner = symbol]) => {
    if (owner.kind !== 'extension' && !names.has(owner.name)) symbol.exported = false;
  });
}

/** The names in the list, if there is one and it names all that is exported. */
function readExportList(code: Code): Set<string> | undefined {
  const header = headerUpToList.exec(code.mask);
  if (!header) return undefined;
  const start = header.index + header[0].length;
  const end = code.partners.get(start - 1);
  if (end === undefined) return undefined;
  const names = new Set(flatten(code, { start, end }).text.match(exportedName));
  // An item such as `module Data.Stack` exports names that the list does not spell out.
  return names.has('module') ? undefined : names;
}
