/**
 * The parser's first stage, which splits a comment into lines and sets its markers and its gutter apart. The gutter is
 * the column of stars at the left of a block comment.
 * @module
 */
import type { Position } from '../model/location.js';
import { indentOf, sharedIndent } from '../text/indent.js';

/** How a comment is written: a block has `close`, and a run of line comments repeats `open`. */
export interface Markers {
  open: string;
  close?: string;
}

/** One line of a comment. Its parts, in this order, are the line as written. */
export interface CommentLine {
  indent: string;
  /** The opening marker, the gutter's star, or nothing. */
  marker: string;
  /** What follows the marker, with its own indentation and trailing space. */
  text: string;
  /** The closing marker. */
  end: string;
}

/** A line of a comment's text, and where that text starts in the file. */
export interface TextLine extends Position {
  text: string;
}

/** The markers of JSDoc and its relatives. */
export const starMarkers: Markers = { open: '/**', close: '*/' };

/**
 * Splits a whole comment, markers included, into lines.
 * @param column Where the comment starts, from 1. A star below the opener's own is surely a gutter.
 */
export function splitComment(comment: string, { open, close }: Markers, column = 1): CommentLine[] {
  if (close === undefined) return comment.split('\n').map((line) => splitLine(line, open));

  const opener = comment.startsWith(open) ? open : '';
  const bodyEnd = closerStart(comment, opener.length, close);
  const written = comment.slice(opener.length, bodyEnd).split('\n');
  const gutter = open.includes('*') && hasGutter(written, column) ? '*' : '';
  const lines = [{ indent: '', marker: opener, text: written[0] as string, end: '' }];
  for (let at = 1; at < written.length; at++) lines.push(splitLine(written[at] as string, gutter));
  (lines.at(-1) as CommentLine).end = comment.slice(bodyEnd);
  return lines;
}

/**
 * Sets a line's indentation and marker apart. A line without the marker is all text.
 * @param width The length of the indentation.
 */
export function splitLine(line: string, marker: string, width = indentOf(line)): CommentLine {
  return marker && line.startsWith(marker, width)
    ? { indent: line.slice(0, width), marker, text: line.slice(width + marker.length), end: '' }
    : { indent: '', marker: '', text: line, end: '' };
}

/** The inverse of {@link splitComment}. */
export function printComment(lines: readonly CommentLine[]): string {
  return lines.map(({ indent, marker, text, end }) => indent + marker + text + end).join('\n');
}

/** The text of a comment that starts at `start`, without the margin that all its lines share. */
export function commentText(lines: readonly CommentLine[], start: Position): TextLine[] {
  const isBlock = lines.at(-1)?.end !== '';
  // Lines with a marker share one margin, and lines without share another.
  let margin = Infinity;
  let bareMargin = Infinity;
  for (let at = isBlock ? 1 : 0; at < lines.length; at++) {
    const { marker, text } = lines[at] as CommentLine;
    if (marker) margin = sharedIndent(margin, text);
    else bareMargin = sharedIndent(bareMargin, text);
  }
  // Text on the opening line shows that the margin is one space, so deeper lines are meant to be indented.
  if (margin === 0 || margin === Infinity || (isBlock && lines[0]?.text.trim())) margin = 1;
  if (bareMargin === Infinity) bareMargin = 0;

  return lines.map((line, at) => {
    const width = indentOf(line.text);
    const ownMargin = line.marker ? margin : bareMargin;
    const cut = at === 0 && isBlock ? width : Math.min(width, ownMargin);
    const column = (at === 0 ? start.column : 1) + line.indent.length + line.marker.length + cut;
    return { text: line.text.slice(cut), line: start.line + at, column };
  });
}

const emphasisStart = /\s\*+[^\s*]/;
const boldAtStart = /^\s*\*\*[^\s*]/;
const starAndTag = /^\s*\*\s@/;

/** Where the closing marker starts. Spare stars count as part of it, unless they close emphasis. */
function closerStart(comment: string, bodyStart: number, close: string): number {
  if (!comment.endsWith(close) || comment.length - close.length < bodyStart) return comment.length;
  const exact = comment.length - close.length;
  let start = exact;
  if (close.startsWith('*')) while (start > bodyStart && comment[start - 1] === '*') start--;
  if (start === exact) return exact;
  const closesEmphasis = /\S/.test(comment.charAt(start - 1)) && emphasisStart.test(comment.slice(0, start));
  return closesEmphasis ? exact : start;
}

/** Tells a gutter from the bullets and bold text of a comment that has none. The opener's line is not looked at. */
function hasGutter(lines: readonly string[], column: number): boolean {
  let filled = 0;
  let starred = 0;
  for (let at = 1; at < lines.length; at++) {
    const line = lines[at] as string;
    const width = indentOf(line);
    if (width === line.length) continue;
    const hasStar = line[width] === '*';
    // The first line with text often settles it. Otherwise most lines must have a star.
    if (filled === 0) {
      if (!hasStar || boldAtStart.test(line))
        return lines.some((each, row) => row > 0 && starAndTag.test(each));
      if (width === column) return true;
    }
    filled++;
    if (hasStar) starred++;
  }
  return starred * 2 > filled;
}
