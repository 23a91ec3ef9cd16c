/**
 * Finds the strings that are documentation.
 * @module
 */
import type { DocComment } from '../../model/docs.js';
import { countWhile } from '../../model/location.js';
import { matchAt, skipSpace, type Statement } from './statements.js';
import type { Walk } from './walk.js';

/** The string that opens a declaration's body, or that stands below a variable. */
export function findDocstring(walk: Walk, { start, end }: Statement): DocComment | undefined {
  const { mask } = walk.code;
  if (mask[end - 1] === ':' || !matchAt(walk.row.docstrings?.definition, mask, start))
    return docstringAt(walk, skipSpace(mask, end, mask.length));
  const onSameLine = /: *(?=\w?"+$)/.exec(mask.slice(start, end));
  return onSameLine ? docstringAt(walk, start + onSameLine.index + onSameLine[0].length) : undefined;
}

/** The string that is the whole statement at an offset, parsed. */
export function docstringAt({ source, row, code, strings }: Walk, offset: number): DocComment | undefined {
  const start = row.docstrings?.prefix.test(code.mask.charAt(offset)) ? offset + 1 : offset;
  const string = strings[countWhile(strings, (earlier) => earlier.start < start)];
  if (string?.start !== start || string.unclosed || !matchAt(/[ \t]*(?:[\n;]|$)/y, code.mask, string.end))
    return undefined;
  return source.comment(string, string.markers, row.dialect);
}
