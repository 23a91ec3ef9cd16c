/**
 * Prepares the head of a statement for the patterns of a language, which expect one line without comments.
 * @module
 */
import { flatten, part, type Masked } from './code.js';
import { matchAt, type Statement } from './statements.js';
import type { Walk } from './walk.js';

/** How many characters of a statement are read. */
const maxHeadLength = 20_000;

/** The code between a closing brace and the semicolon after it. */
const restOfStatement = /[^;{}]{1,200}(?=;)/y;

/**
 * The head of a statement on one line. If the name follows the block, it is included, as in
 * `typedef struct { … } point`, and the statement's `stop` is moved past it.
 * @param groupKeyword Is put before the head of a statement in a group, such as `const ( … )`.
 */
export function readHead(
  { code, row }: Walk,
  statement: Statement,
  groupKeyword: string | undefined,
): Masked {
  const { start, end, block, stop } = statement;
  let head = flatten(code, { start, end: Math.min(end, start + maxHeadLength) });
  if (/[;,]$/.test(head.mask)) head = part(head, 0, head.mask.length - 1);

  const isNamedAfterBlock = block && matchAt(row.namedAfterBlock, head.mask, 0);
  const rest = isNamedAfterBlock && matchAt(restOfStatement, code.mask, stop);
  if (rest) {
    statement.stop = stop + rest[0].length;
    const name = flatten(code, { start: stop, end: statement.stop });
    head = { text: `${head.text} { … } ${name.text}`, mask: `${head.mask} { … } ${name.mask}` };
  }
  if (!groupKeyword) return head;
  return { text: `${groupKeyword} ${head.text}`, mask: `${groupKeyword} ${head.mask}` };
}
