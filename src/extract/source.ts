/**
 * The object through which a language reads a file: its text, its positions and the comment parser.
 * @module
 */
import type { Markers } from '../comments/gutter.js';
import { parseComment, type CommentContext, type Dialect } from '../comments/parse.js';
import type { DocComment } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { createLocator, type Location, type Position, type Span } from '../model/location.js';

/** A decoded file, with what every language needs to read it. */
export interface Source extends CommentContext {
  path: string;
  /** The whole file, with `\n` line ends. */
  text: string;
  /** Whether a plain comment right above a declaration documents it. */
  plainComments?: boolean;
  /** The line and column of an offset. */
  position(offset: number): Position;
  /** The lines and columns of a span. */
  locate(span: Span): Location;
  /** Parses the comment, or the run of line comments, that fills `span`. */
  comment(span: Span, markers: Markers, dialect?: Dialect): DocComment;
}

/** Prepares a text for a language. */
export function createSource(path: string, text: string, context: CommentContext): Source {
  const position = createLocator(text);
  const locate = ({ start, end }: Span): Location => ({ start: position(start), end: position(end) });
  return {
    tags: context.tags,
    report: context.report,
    path,
    text,
    position,
    locate,
    comment(span, markers, dialect) {
      const loc = locate(span);
      const written = text.slice(span.start, span.end);
      if (isUnclosed(written, markers))
        context.report('unclosed-comment', `This comment is never closed with ${markers.close}.`, loc.start);
      if (written.length > limits.commentSize) {
        const message = `This comment has over ${limits.commentSize} characters.`;
        context.report('comment-too-large', message, loc.start);
        return { description: '', tags: [], loc };
      }
      return parseComment(written, markers, loc, context, dialect);
    },
  };
}

function isUnclosed(comment: string, markers: Markers): boolean {
  if (!markers.close) return false;
  return !comment.endsWith(markers.close) || findReopening(comment, markers) !== -1;
}

/**
 * The offset at which a second `/**` starts a line inside a comment, or -1. It shows that the author forgot to close
 * the first comment. A compiler does not notice, and takes the code between the two for comment text.
 */
export function findReopening(comment: string, { open }: Markers): number {
  if (open !== '/**' || !comment.includes(open, 1)) return -1;
  const offset = comment.lastIndexOf(open);
  // A glob pattern has no space after its stars.
  if (!/\s/.test(comment.charAt(offset + open.length))) return -1;
  // A comment that is quoted in an example ends with an escaped closer.
  if (comment.includes('*\\/', offset)) return -1;
  const lineStart = comment.lastIndexOf('\n', offset) + 1;
  return comment.slice(lineStart, offset).trim() === '' ? offset : -1;
}
