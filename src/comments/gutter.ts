/**
 * The first stage: a comment's text becomes lines with the markers and the gutter set apart.
 * @module
 */
import type { Position } from '../model/location.js';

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
  /** With its own indentation and trailing space. */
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
  const [first = '', ...rest] = comment.slice(opener.length, bodyEnd).split('\n');
  const gutter = open.includes('*') && hasGutter(rest, column) ? '*' : '';
  const lines = [{ indent: '', marker: opener, text: first, end: '' }];
  for (const line of rest) lines.push(splitLine(line, gutter));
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
  const [first] = lines;
  const isBlock = lines.at(-1)?.end !== '';
  const below = isBlock ? lines.slice(1) : lines;
  const marked = below.filter(({ marker }) => marker).map(({ text }) => text);
  const bare = below.filter(({ marker }) => !marker).map(({ text }) => text);
  // Text on the opening line shows that the margin is one space, so deeper lines are meant to be indented.
  const margin = isBlock && first?.text.trim() ? 1 : Math.max(1, sharedIndent(marked));
  const bareMargin = sharedIndent(bare);

  return lines.map((line, at) => {
    const most = at === 0 && isBlock ? Infinity : line.marker ? margin : bareMargin;
    const cut = Math.min(most, indentOf(line.text));
    const column = (at === 0 ? start.column : 1) + line.indent.length + line.marker.length + cut;
    return { text: line.text.slice(cut), line: start.line + at, column };
  });
}

/** The number of spaces and tabs that a line starts with. */
export function indentOf(line: string): number {
  let width = 0;
  for (let code = line.charCodeAt(0); code === 32 || code === 9; code = line.charCodeAt(width)) width++;
  return width;
}

/** Takes from each line the indentation that all but the blank ones share. */
export function dedent(lines: readonly string[]): string[] {
  const width = sharedIndent(lines);
  return lines.map((line) => line.slice(width));
}

function sharedIndent(lines: readonly string[]): number {
  let shared = Infinity;
  for (const line of lines) {
    const width = indentOf(line);
    if (width < line.length && width < shared) shared = width;
  }
  return shared === Infinity ? 0 : shared;
}

/** Where the closing marker starts. Spare stars count as part of it, unless they close emphasis. */
function closerStart(comment: string, bodyStart: number, close: string): number {
  if (!comment.endsWith(close) || comment.length - close.length < bodyStart) return comment.length;
  const exact = comment.length - close.length;
  let start = exact;
  if (close.startsWith('*')) while (start > bodyStart && comment[start - 1] === '*') start--;
  const closesEmphasis = /\S/.test(comment.charAt(start - 1)) && /\s\*+[^\s*]/.test(comment.slice(0, start));
  return start < exact && closesEmphasis ? exact : start;
}

/** Tells a gutter from the bullets and bold text of a comment that has none. */
function hasGutter(lines: readonly string[], column: number): boolean {
  const filled = lines.filter((line) => indentOf(line) < line.length);
  const starred = filled.filter((line) => line[indentOf(line)] === '*');
  const [first] = starred;
  if (first === undefined) return false;
  if (first !== filled[0] || /^\s*\*\*[^\s*]/.test(first))
    return starred.some((line) => /^\s*\* @/.test(line));
  return indentOf(first) === column || starred.length * 2 > filled.length;
}
