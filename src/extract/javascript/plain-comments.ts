/**
 * Reads the plain comments of a script. They count if they have layout tags, or with the option `plainComments`.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { startsLayoutTag } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { hasContent } from '../scanner/comments.js';
import { withoutToolLines } from '../scanner/plain-comments.js';
import { startsLine } from '../scanner/scan.js';
import type { Source } from '../source.js';

/** Two things that are this far apart are not on neighbouring lines. */
const maxLineGap = 200;

function isLineComment(text: string, { start }: Span): boolean {
  return text[start + 1] === '/';
}

function markersOf(text: string, span: Span): Markers {
  return isLineComment(text, span) ? { open: '//' } : { open: '/*', close: '*/' };
}

function startsNextLine(text: string, { end }: Span, offset: number): boolean {
  return offset - end < maxLineGap && /^[ \t]*\n[ \t]*$/.test(text.slice(end, offset));
}

/** Makes one comment of the line comments on neighbouring lines. One that follows code stays apart. */
export function joinLineComments(text: string, comments: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const span of comments) {
    const run = runs.at(-1);
    const areLines = run && isLineComment(text, run) && isLineComment(text, span);
    if (areLines && startsLine(text, run.start) && startsNextLine(text, run, span.start)) run.end = span.end;
    else runs.push({ start: span.start, end: span.end });
  }
  return runs;
}

/** Parses the plain comments that have layout tags. */
export function parseLayoutComments(source: Source, plain: readonly Span[]): DocComment[] {
  const { text } = source;
  if (!plain.some(({ start, end }) => text.slice(start, end).includes('@'))) return [];
  return joinLineComments(text, plain)
    .filter(({ start, end }) => startsLayoutTag(text.slice(start, end), source.tags))
    .map((run) => source.comment(run, markersOf(text, run)));
}

/** Parses a plain comment, if it has its lines to itself, stands right above an offset and says something. */
export function parsePlainAbove(source: Source, span: Span, offset: number): DocComment | undefined {
  const { text } = source;
  if (!startsLine(text, span.start) || !startsNextLine(text, span, offset)) return undefined;
  const doc = source.comment(span, markersOf(text, span), withoutToolLines);
  return hasContent(doc) ? doc : undefined;
}
