/**
 * Hands out the comments in a gap, which is the space between two statements. A comment there may be about the
 * statement before it, the statement after it, or the body that both are in.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn, findLeading, findTrailing, isStray } from './attach.js';
import { isAside, joinComments, parseFound, type FoundComment } from './comments.js';
import type { Statement } from './statements.js';
import type { Walk } from './walk.js';

/** The space before a statement, or after the last statement of a body. */
interface Gap extends Span {
  /** The symbol of the statement before it, if that was a declaration. */
  previous: DocSymbol | undefined;
  /** The symbol whose body it is in. */
  parent: DocSymbol | undefined;
}

/** Parses a comment, and notes that it is attached to something. */
export function takeComment(walk: Walk, comment: FoundComment): DocComment {
  walk.taken.add(comment);
  return parseFound(comment, walk.source, walk.row);
}

/**
 * Attaches a trailing comment, such as `///<`, to the previous symbol, and a module comment, such as `//!`, to the
 * parent or the file.
 * @returns The comments of the gap that are left for the next statement.
 */
export function attachToPreviousAndParent(walk: Walk, gap: Gap): FoundComment[] {
  const { previous, parent } = gap;
  const isFree = (comment: FoundComment): boolean =>
    !walk.taken.has(comment) && !isAside(comment, walk.source, walk.row);
  const comments = commentsIn(walk.comments, gap).filter(isFree);

  if (previous && !previous.doc) {
    const trailing = findTrailing(walk.source.text, comments, gap.start, parent?.kind === 'type');
    // A comment after the body of a Python function or class is about the last line of that body.
    const hasIndentedBody = walk.row.docstrings && (previous.params || previous.kind === 'class');
    if (trailing && !hasIndentedBody) previous.doc = takeComment(walk, trailing);
  }
  const moduleComments = comments.filter(({ roles }) => roles.moduleDoc);
  if (moduleComments.length > 0) {
    if (parent) parent.doc ??= takeModuleComments(walk, moduleComments);
    else walk.module ??= takeModuleComments(walk, moduleComments);
  }
  return comments.filter(isFree);
}

/** Parses all the comments as one where the language joins them, or else only the first. */
function takeModuleComments(walk: Walk, comments: readonly FoundComment[]): DocComment | undefined {
  const taken = walk.row.joinsComments ? comments : comments.slice(0, 1);
  for (const comment of taken) walk.taken.add(comment);
  const joined = joinComments(taken, walk.source, walk.row);
  return joined && takeComment(walk, joined);
}

/** Finds the comment of the statement after a gap. One that ends the previous declaration's line is reported instead. */
export function findStatementComment(
  { source }: Walk,
  { start, previous }: Gap,
  comments: readonly FoundComment[],
  statement: Statement,
): FoundComment | undefined {
  const comment = findLeading(source.text, comments, statement);
  if (!comment || !previous || !isStray(source.text, comment, start)) return comment;
  const message = `This comment follows "${previous.name}" on its line, so it documents nothing. Move it above a declaration.`;
  source.report('stray-comment', message, source.position(comment.start));
  return undefined;
}
