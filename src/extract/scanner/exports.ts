/**
 * Decides which of the scanner's symbols are public.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import { flatten, type Code } from './code.js';
import { matchAt, type Statement } from './statements.js';
import type { Walk } from './walk.js';

/** The start of a header, up to its list: `module Data.Stack ` in `module Data.Stack (push, pop) where`. */
const keywordAndModuleName = /\w+\s+[\w.']+\s*/y;
/** An operator in parentheses, such as `(<+>)`, or a name. */
const exportedName = /\([^\s\w()]+\)|[\w'#]+/g;

/** The language's own rule decides, or else the list in the file's header, or else the symbol's modifiers. */
export function isExported(
  { row, exports }: Walk,
  symbol: DocSymbol,
  parent: DocSymbol | undefined,
): boolean {
  if (row.exported) return row.exported(symbol, parent);
  if (exports && !parent && symbol.kind !== 'extension') return exports.has(symbol.name);
  if (parent?.exported === false) return false;
  return !symbol.modifiers?.some((word) => word === 'private' || word === 'local');
}

/** The names that a file's header lists as its exports, if it has a list that names them all. */
export function readExportList(code: Code, header: Statement): Set<string> | undefined {
  const open = header.start + (matchAt(keywordAndModuleName, code.mask, header.start)?.[0].length ?? 0);
  const close = code.partners.get(open);
  if (close === undefined) return undefined;
  const list = flatten(code, { start: open + 1, end: close }).text;
  const names = new Set(list.match(exportedName));
  // An item such as `module Data.Stack` exports names that the list does not spell out.
  return names.has('module') ? undefined : names;
}
