/**
 * Finds docstrings: the strings that a language such as Python uses in place of doc comments.
 * @module
 */
import type { DocComment } from '../../model/docs.js';
import { countWhile, type Span } from '../../model/location.js';
import { lineEnds, matchAt, nextStatement, skipSpace, type Statement } from './statements.js';
import type { Walk } from './walk.js';

/** The colon of `def f(): "Text."`, in a mask. The string may have a prefix letter. */
const colonBeforeString = /: *(?=\w?"+$)/;
const endOfStatement = /[ \t]*(?:[\n;]|$)/y;

/** Finds and parses the string that opens a declaration's body, or that stands below a variable. */
export function findDocstring(walk: Walk, { start, end }: Statement): DocComment | undefined {
  const { mask } = walk.code;
  const hasBodyOnSameLine = mask[end - 1] !== ':' && matchAt(walk.row.docstrings?.definition, mask, start);
  if (!hasBodyOnSameLine) return docstringAt(walk, skipSpace(mask, end, mask.length));

  const colon = colonBeforeString.exec(mask.slice(start, end));
  return colon ? docstringAt(walk, start + colon.index + colon[0].length) : undefined;
}

/** Parses the statement at an offset as a docstring, if it is a string and nothing more. */
export function docstringAt({ source, row, code, strings }: Walk, offset: number): DocComment | undefined {
  const start = row.docstrings?.prefix.test(code.mask.charAt(offset)) ? offset + 1 : offset;
  const string = strings[countWhile(strings, (earlier) => earlier.start < start)];
  if (string?.start !== start || string.unclosed) return undefined;
  if (!matchAt(endOfStatement, code.mask, string.end)) return undefined;
  return source.comment(string, string.markers, row.dialect);
}

/** The docstrings of the local functions and classes in a function's body. */
export function findLocalDocstrings(walk: Walk, body: Span): DocComment[] {
  const { code, row } = walk;
  if (!row.docstrings) return [];
  const docs: DocComment[] = [];
  const definitions = new RegExp(row.docstrings.localDefinition, 'g');
  const mask = code.mask.slice(body.start, body.end);
  for (let match = definitions.exec(mask); match; match = definitions.exec(mask)) {
    const definition = nextStatement(code, { start: body.start + match.index, end: body.end }, row, lineEnds);
    if (!definition) continue;
    // The search goes on after the definition's head, so that no code is read twice.
    definitions.lastIndex = Math.max(definitions.lastIndex, definition.end - body.start);
    const doc = findDocstring(walk, definition);
    if (doc) docs.push(doc);
  }
  return docs;
}
