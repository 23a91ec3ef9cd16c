/**
 * Decides which comment belongs to which statement.
 * @module
 */
import { countWhile, type Span } from '../../model/location.js';
import { isDoc, type FoundComment } from './comments.js';
import type { Row } from './row.js';
import { startsLine } from './scan.js';
import { matchAt, type Statement } from './statements.js';

const restOfLineIsBlank = /[ \t]*(?:\n|$)/y;
/** Tried after a comment: the next line is blank or closes a block, or the file ends. */
const nothingBelow = /[ \t]*(?:\n[ \t]*(?:\n|end\b|\}|$)|$)/y;

/** The comments that start in a span of the file. */
export function commentsIn(comments: readonly FoundComment[], { start, end }: Span): FoundComment[] {
  const before = (offset: number): number => countWhile(comments, (comment) => comment.start < offset);
  return comments.slice(before(start), before(end));
}

/**
 * Finds the comment that documents the declaration before it, as in `int x; ///< Across.`
 * @param gap The comments between the declaration and the next statement.
 * @param stop Where the declaration ends.
 * @param isField Whether it is a field or a case of a type, whose comment never stands above it.
 */
export function findTrailing(
  text: string,
  gap: readonly FoundComment[],
  stop: number,
  isField = false,
): FoundComment | undefined {
  return gap.find((comment, index) => {
    const { doc, trailingDoc } = comment.roles;
    if (!trailingDoc) return false;
    if (!doc || (isField && isDoc(comment))) return true;

    // This marker may also stand above a declaration, so the comment must be nearer to this one than to the next.
    if (index >= 2) return false;
    const breaks = lineBreaks(text, stop, comment.start);
    // A plain comment after a lone brace only says what that closes, as `} // namespace ink` does.
    const labelsBrace = !isDoc(comment) && text[stop - 1] === '}' && startsLine(text, stop - 1);
    if (breaks === 0) return !labelsBrace && endsLine(text, comment.end);
    return breaks === 1 && isDoc(comment) && matchAt(nothingBelow, text, comment.end) !== null;
  });
}

/**
 * Finds the comment that documents the statement below it.
 * @param gap The comments between the previous statement and this one.
 */
export function findLeading(
  text: string,
  gap: readonly FoundComment[],
  statement: Statement,
): FoundComment | undefined {
  const lastDoc = gap.findLast((comment) => comment.roles.doc && isDoc(comment));
  if (lastDoc) {
    // If the marker may also follow a declaration, a blank line below the comment detaches it.
    const isDetached = lastDoc.roles.trailingDoc && lineBreaks(text, lastDoc.end, statement.from) > 1;
    return isDetached ? undefined : lastDoc;
  }

  // Some languages document with plain comments. Such a comment must start its line, directly above the statement.
  const plain = gap.findLast(({ start }) => start < statement.from);
  if (!plain?.roles.doc || !startsLine(text, plain.start)) return undefined;
  return lineBreaks(text, plain.end, statement.from) < 2 ? plain : undefined;
}

/** A statement's comment, preceded by the doc comments directly above it that the language joins to it. */
export function withNeighbours(
  text: string,
  gap: readonly FoundComment[],
  leading: FoundComment,
  row: Row,
): FoundComment[] {
  const joins = (comment: FoundComment): boolean =>
    isDoc(comment) &&
    comment.roles.doc === true &&
    row.joinsNeighbour?.(text.slice(comment.start, comment.end)) === true;
  if (gap.length === 1 || !joins(leading)) return [leading];
  const last = gap.indexOf(leading);
  let first = last;
  for (; first > 0; first--) {
    const [above, below] = gap.slice(first - 1, first + 1) as [FoundComment, FoundComment];
    if (!joins(above) || !startsLine(text, above.start) || lineBreaks(text, above.end, below.start) > 1)
      break;
  }
  return gap.slice(first, last + 1);
}

/** Whether a comment ends the line of the code before it, so that it is unclear which code it is about. */
export function isStray(text: string, comment: FoundComment, previousStop: number): boolean {
  return lineBreaks(text, previousStop, comment.start) === 0 && endsLine(text, comment.end);
}

function endsLine(text: string, offset: number): boolean {
  return matchAt(restOfLineIsBlank, text, offset) !== null;
}

/** Counts the line breaks between two offsets, up to 2. Two or more mean that there is a line in between. */
function lineBreaks(text: string, start: number, end: number): number {
  return text.slice(start, end).split('\n', 3).length - 1;
}
