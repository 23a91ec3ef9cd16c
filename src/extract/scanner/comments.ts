/**
 * Parses the comments that a scan found.
 * @module
 */
import { commentText, splitComment, splitLine, type TextLine } from '../../comments/gutter.js';
import { hasLayoutTag, startsLayoutTag } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import type { Source } from '../source.js';
import type { CommentWithCode } from './definition.js';
import type { Row } from './row.js';
import type { ScannedComment } from './scan.js';

/** A comment, with what the hooks made of it. */
export interface FoundComment extends ScannedComment {
  /** Takes the place of the text between the markers. */
  lines?: TextLine[];
  context?: CommentWithCode['code']['context'];
}

/** Whether a comment is documentation wherever it stands. */
export function isDoc({ roles }: FoundComment): boolean {
  return !roles.comments;
}

/** Parses a comment in its language's convention. */
export function parseFound(comment: FoundComment, source: Source, row: Row): DocComment {
  const { dialect } = row;
  const lines = comment.lines ?? unevenRun(comment, source, row);
  return source.comment(comment, comment.markers, lines ? () => dialect?.(lines) ?? lines : dialect);
}

/** The text of a run of line comments whose markers differ, or in which a tab after the marker indents code. */
function unevenRun({ start, end, markers }: FoundComment, source: Source, row: Row): TextLine[] | undefined {
  if (markers.close !== undefined) return undefined;
  const written = source.text.slice(start, end);
  if (!row.plainLinesContinue && !written.includes(`${markers.open}\t`)) return undefined;
  const plain = row.comments?.find((marker) => typeof marker === 'string') ?? '';
  const lines = written.split('\n').map((whole) => {
    const line = splitLine(whole, whole.trimStart().startsWith(markers.open) ? markers.open : plain);
    return line.text.startsWith('\t') ? { ...line, text: ` ${line.text}` } : line;
  });
  return commentText(lines, source.position(start));
}

/**
 * Makes one comment of several. They run on, since they may share a code block, and the first `doc = "…"` attribute
 * between two of them is a line of the text.
 */
export function joinComments(comments: readonly FoundComment[], source: Source): FoundComment | undefined {
  const [first] = comments;
  if (!first || comments.length === 1) return first;
  const lines = comments.flatMap(({ start, end, markers }, at) => {
    const position = source.position(start);
    const own = commentText(splitComment(source.text.slice(start, end), markers, position.column), position);
    const [, text] = /\bdoc = "(.*)"/.exec(source.text.slice(comments[at - 1]?.end ?? start, start)) ?? [];
    return text === undefined ? own : [{ ...position, text }, ...own];
  });
  return { ...first, end: comments.at(-1)?.end ?? first.end, markers: { open: '' }, lines };
}

/** What is kept of a comment that no declaration took: a doc comment, or a plain one with layout tags. */
export function parseUnattached(comment: FoundComment, source: Source, row: Row): DocComment | undefined {
  if (isDoc(comment)) {
    const doc = parseFound(comment, source, row);
    // A type alone is a hint for a checker.
    return doc.description || doc.tags.some(({ tag }) => tag !== 'type') ? doc : undefined;
  }
  const written = source.text.slice(comment.start, comment.end);
  if (startsLayoutTag(written, source.tags)) {
    const parsed = source.comment(comment, comment.markers);
    return hasLayoutTag(parsed, source.tags) ? parsed : undefined;
  }
  const { open, close } = comment.markers;
  if (close !== undefined && (!written.endsWith(close) || written.length < open.length + close.length)) {
    const at = source.position(comment.start);
    source.report('unclosed-comment', `This comment is never closed with ${close}.`, at);
  }
  return undefined;
}
