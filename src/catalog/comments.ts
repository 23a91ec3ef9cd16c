/**
 * Finds the comment that describes an item of a catalog. Any comment counts, not only a doc comment.
 * @module
 */
import { countWhile, type Span } from '../model/location.js';
import { pattern } from '../text/pattern.js';

const toolDirective = /MARK:|swiftlint:|swiftformat:|eslint-|@ts-|prettier-ignore|#(?:end)?region/;
/** Such as `Item(title: "Old"),`. */
const commentedOutEntry = /[\w.]*[({].*[)}],$/;
/** A line of a comment that is no part of a description. */
const ignoredLine = pattern()`^(?:${toolDirective}|${commentedOutEntry})`;

/** Between a comment and the code below it there may be one line break, and `#if` lines. */
const gapAbove = /^[ \t]*(?:\n[ \t]*(?:#if\b.*\n[ \t]*)*)?$/;
/** Between code and the comment after it there may be a comma or a semicolon. */
const gapAfter = /^[ \t]*(?:[,;][ \t]*)?$/;
/** The first line of something that goes on below, such as `Menu(items: [`. */
const openingLine = /^.*[[({][ \t]*$/;

/** No more text than this is looked at around a comment, which keeps a file of one huge line linear. */
const maxGap = 400;

/** Makes a function that gives the comment above a span, or else the one at the end of its line. */
export function createCommentFinder(
  text: string,
  comments: readonly Span[],
): (span: Span) => string | undefined {
  const indexOfFirstFrom = (offset: number): number => countWhile(comments, ({ start }) => start < offset);

  /** The comments that stand directly above a span, with no blank line between them. */
  function commentsAbove(span: Span): Span[] {
    const found: Span[] = [];
    let nextStart = span.start;
    for (let index = indexOfFirstFrom(span.start) - 1; index >= 0; index--) {
      const comment = comments[index] as Span;
      const gap = gapBetween(text, comment.end, nextStart);
      if (gap === undefined || !gapAbove.test(gap)) break;
      // A comment at the end of the line above describes the code on that line.
      if (gap.includes('\n') && !startsLine(text, comment)) break;
      found.push(comment);
      nextStart = comment.start;
    }
    return found.reverse();
  }

  /** The comment at the end of a span's first line, or else at the end of its last. */
  function commentsBeside({ start, end }: Span): Span[] {
    const inner = comments[indexOfFirstFrom(start)];
    if (inner && inner.start < end && endsLineAfter(start, openingLine, inner)) return [inner];
    const next = comments[indexOfFirstFrom(end)];
    return next && endsLineAfter(end, gapAfter, next) ? [next] : [];
  }

  /** Whether a comment ends its line, and the text from an offset up to it matches `expectedGap`. */
  function endsLineAfter(offset: number, expectedGap: RegExp, comment: Span): boolean {
    const gap = gapBetween(text, offset, comment.start);
    return gap !== undefined && expectedGap.test(gap) && endsLine(text, comment);
  }

  return (span) => descriptionOf(text, commentsAbove(span)) ?? descriptionOf(text, commentsBeside(span));
}

/** The text between two offsets, or nothing if they are too far apart. */
function gapBetween(text: string, start: number, end: number): string | undefined {
  return end - start > maxGap ? undefined : text.slice(start, end);
}

function startsLine(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(0, start - maxGap), start).replaceAll(/[ \t]+/g, '');
  return before === '' || before.endsWith('\n');
}

function endsLine(text: string, { end }: Span): boolean {
  return /^[ \t,]*(?:\n|$)/.test(text.slice(end, end + maxGap));
}

/** The text of some comments, or nothing if they say nothing to a reader. */
function descriptionOf(text: string, comments: Span[]): string | undefined {
  const lines = comments.flatMap(({ start, end }) => linesOf(text.slice(start, end)));
  const description = lines.filter((line) => !ignoredLine.test(line)).join('\n');
  return description.trim() || undefined;
}

/** The lines of a comment, without its markers and without the star that starts each line of a block. */
function linesOf(comment: string): string[] {
  if (comment.startsWith('//')) return [comment.replace(/^\/+<? ?/, '').trimEnd()];
  return comment
    .slice(2, comment.endsWith('*/') ? -2 : undefined)
    .split('\n')
    .map((line) => line.replace(/^\s*(?:\*+<?(?: |$))?/, '').trimEnd());
}
