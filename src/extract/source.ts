/**
 * A decoded file, as a language gets it.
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
  /** With `\n` line ends. */
  text: string;
  position(offset: number): Position;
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
      if (markers.close && (!written.endsWith(markers.close) || findReopening(written, markers) !== -1)) {
        context.report('unclosed-comment', `This comment is never closed with ${markers.close}.`, loc.start);
      }
      if (written.length <= limits.commentSize) return parseComment(written, markers, loc, context, dialect);
      context.report(
        'comment-too-large',
        `This comment has over ${limits.commentSize} characters.`,
        loc.start,
      );
      return { description: '', tags: [], loc };
    },
  };
}

/**
 * Where a second `/**` starts a line inside a comment, or -1. The first then lacks its closer and swallowed the code
 * up to the second's, which no compiler minds.
 */
export function findReopening(comment: string, { open }: Markers): number {
  const at = open === '/**' && comment.includes(open, 1) ? comment.lastIndexOf(open) : 0;
  if (at <= 0 || !/\s/.test(comment.charAt(at + open.length)) || comment.includes('*\\/', at)) return -1;
  return comment.slice(comment.lastIndexOf('\n', at) + 1, at).trim() === '' ? at : -1;
}
