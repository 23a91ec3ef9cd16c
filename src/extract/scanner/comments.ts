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

/** A scanned comment, with what the hooks of a user's language added to it. */
export interface FoundComment extends ScannedComment {
  /** If set, these lines are parsed in place of the text between the markers. */
  lines?: TextLine[];
  /** The declaration that the `preprocess` hook found for the comment. */
  context?: CommentWithCode['code']['context'];
}

/** Whether a comment is documentation wherever it stands, because its marker is not that of plain comments. */
export function isDoc({ roles }: FoundComment): boolean {
  return !roles.comments;
}

/** Whether a comment says that it is not about the code next to it. */
export function isAside({ start, end }: FoundComment, { text }: Source, { aside }: Row): boolean {
  return aside?.test(text.slice(start, end)) === true;
}

/** Parses a comment in the dialect of its language. */
export function parseFound(comment: FoundComment, source: Source, row: Row): DocComment {
  const { dialect } = row;
  const lines =
    comment.lines ?? linesOfAttribute(comment, source, row) ?? linesOfIrregularRun(comment, source, row);
  if (!lines) return source.comment(comment, comment.markers, dialect);
  // The parser takes its lines from the dialect, so a wrapper can hand it other lines than those in the file.
  return source.comment(comment, comment.markers, () => dialect?.(lines) ?? lines);
}

/** Whether a doc comment is written as an attribute, such as `#[doc = "…"]`. */
export function isDocAttribute({ markers }: FoundComment, row: Row): boolean {
  return row.docAttributes !== undefined && markers.close === '';
}

/** The text of a doc attribute. Any other comment gives `undefined`. */
function linesOfAttribute(comment: FoundComment, source: Source, row: Row): TextLine[] | undefined {
  if (!isDocAttribute(comment, row)) return undefined;
  const { start, end } = source.locate(comment);
  const texts = row.docAttributes?.textOf(source.text.slice(comment.start, comment.end));
  // An escape such as `\n` makes a line that the file does not have.
  return texts?.map((text, at) => ({
    text,
    line: Math.min(start.line + at, end.line),
    column: start.column,
  }));
}

/**
 * The text of a run of line comments that the parser cannot split by itself: one whose markers differ, as when `--`
 * continues `-- |`, or one in which a tab after the marker indents code. Any other comment gives `undefined`.
 */
function linesOfIrregularRun(
  { start, end, markers }: FoundComment,
  source: Source,
  row: Row,
): TextLine[] | undefined {
  if (markers.close !== undefined) return undefined;
  const written = source.text.slice(start, end);
  if (!row.plainLinesContinue && !written.includes(`${markers.open}\t`)) return undefined;
  const plainMarker = row.comments?.find((marker) => typeof marker === 'string') ?? '';
  const lines = written.split('\n').map((rawLine) => {
    const marker = rawLine.trimStart().startsWith(markers.open) ? markers.open : plainMarker;
    const line = splitLine(rawLine, marker);
    // The space stands for the usual one after a marker, so that the tab is kept as indentation.
    return line.text.startsWith('\t') ? { ...line, text: ` ${line.text}` } : line;
  });
  return commentText(lines, source.position(start));
}

/**
 * Makes one comment of several. No blank line is put between them, because a code block may start in one and end in
 * the next.
 */
export function joinComments(
  comments: readonly FoundComment[],
  source: Source,
  row: Row,
): FoundComment | undefined {
  const [first] = comments;
  if (!first || comments.length === 1) return first;
  const lines = comments.flatMap(
    (comment) => linesOfAttribute(comment, source, row) ?? linesOf(comment, source),
  );
  return { ...first, end: comments.at(-1)?.end ?? first.end, markers: { open: '' }, lines };
}

function linesOf({ start, end, markers }: FoundComment, source: Source): TextLine[] {
  const position = source.position(start);
  return commentText(splitComment(source.text.slice(start, end), markers, position.column), position);
}

/**
 * Parses a comment that belongs to no declaration, if the model should keep it. It keeps doc comments, and plain
 * comments that have layout tags.
 */
export function parseUnattached(comment: FoundComment, source: Source, row: Row): DocComment | undefined {
  if (isDoc(comment)) {
    const doc = parseFound(comment, source, row);
    // A comment with nothing but `@type` is meant for a type checker, not for readers.
    return doc.description || doc.tags.some(({ tag }) => tag !== 'type') ? doc : undefined;
  }
  const written = source.text.slice(comment.start, comment.end);
  if (startsLayoutTag(written, source.tags)) {
    const doc = source.comment(comment, comment.markers);
    return hasLayoutTag(doc, source.tags) ? doc : undefined;
  }

  // Other plain comments are not parsed, so the parser cannot report one that is left open.
  const { open, close } = comment.markers;
  if (close === undefined) return undefined;
  const isClosed = written.endsWith(close) && written.length >= open.length + close.length;
  if (!isClosed) {
    const message = `This comment is never closed with ${close}.`;
    source.report('unclosed-comment', message, source.position(comment.start));
  }
  return undefined;
}

/** Whether a parsed comment has a description or a tag. A plain comment with only tool directives has neither. */
export function hasContent({ description, tags }: DocComment): boolean {
  return description !== '' || tags.length > 0;
}
