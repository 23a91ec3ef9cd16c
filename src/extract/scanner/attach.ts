/**
 * Decides which comment belongs to which statement.
 * @module
 */
import { countWhile, type Span } from '../../model/location.js';
import { isDoc, type FoundComment } from './comments.js';
import { startsLine } from './scan.js';
import { matchAt, type Statement } from './statements.js';

/** The comments that start in a stretch of the file. */
export function commentsIn(comments: readonly FoundComment[], { start, end }: Span): FoundComment[] {
  const before = (offset: number): number => countWhile(comments, (comment) => comment.start < offset);
  return comments.slice(before(start), before(end));
}

/**
 * Of the comments after a declaration, the one that documents it.
 * @param stop Where the declaration ends.
 * @param isField Whether it is a field or a case of a type, whose comment never stands above it.
 */
export function findTrailing(
  text: string,
  gap: readonly FoundComment[],
  stop: number,
  isField = false,
): FoundComment | undefined {
  return gap.find((comment, at) => {
    const { doc, trailingDoc } = comment.roles;
    if (!trailingDoc || !doc || (isField && isDoc(comment))) return trailingDoc;
    // The marker serves both ways, so the comment must be nearer to this declaration than to the next.
    const breaks = at < 2 ? lineBreaks(text, stop, comment.start) : 2;
    if (breaks === 0) return endsLine(text, comment.end);
    return (
      breaks === 1 && isDoc(comment) && matchAt(/[ \t]*(?:\n[ \t]*(?:\n|end\b|\}|$)|$)/y, text, comment.end)
    );
  });
}

/** Of the comments before a statement, the one that documents it. */
export function findLeading(
  text: string,
  gap: readonly FoundComment[],
  statement: Statement,
): FoundComment | undefined {
  const last = gap.findLast((comment) => comment.roles.doc && isDoc(comment));
  // Where a marker serves both ways, a comment with a blank line below it stands alone.
  if (last)
    return last.roles.trailingDoc && lineBreaks(text, last.end, statement.from) > 1 ? undefined : last;
  const plain = gap.findLast(({ start }) => start < statement.from);
  const touches = plain && startsLine(text, plain.start) && lineBreaks(text, plain.end, statement.from) < 2;
  return touches && plain.roles.doc ? plain : undefined;
}

/** Whether a comment ends the line of the code before it, so that it is unclear which code it is about. */
export function isStray(text: string, comment: FoundComment, previousStop: number): boolean {
  return lineBreaks(text, previousStop, comment.start) === 0 && endsLine(text, comment.end);
}

function endsLine(text: string, offset: number): boolean {
  return matchAt(/[ \t]*(?:\n|$)/y, text, offset) !== null;
}

function lineBreaks(text: string, start: number, end: number): number {
  return text.slice(start, end).split('\n', 3).length - 1;
}
