/**
 * Finds the code spans in Markdown prose, and writes code as Markdown. All of it runs in linear time.
 * @module
 */
import { matchesOf } from './pattern.js';

const backticksOrBlankLine = /`+|\n[ \t]*\n/g;

/**
 * Splits prose at its code spans. Plain text and spans take turns, as {@link isSpan} tells.
 * @example
 * splitSpans('Call `run` once.'); // ['Call ', '`run`', ' once.']
 */
export function splitSpans(prose: string): string[] {
  if (!prose.includes('`')) return [prose];
  const marks = matchesOf(backticksOrBlankLine, prose);
  const closers = findClosers(prose, marks);
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < marks.length; at++) {
    const closer = closers[at];
    if (closer === undefined) continue;
    const { 0: run, index } = marks[at] as RegExpExecArray;
    const end = (marks[closer] as RegExpExecArray).index + run.length;
    parts.push(prose.slice(from, index), prose.slice(index, end));
    from = end;
    at = closer;
  }
  parts.push(prose.slice(from));
  return parts;
}

/** For each run of backticks, the index of the next run of its length in its paragraph. */
function findClosers(prose: string, marks: readonly RegExpExecArray[]): (number | undefined)[] {
  const closers: (number | undefined)[] = new Array<undefined>(marks.length);
  const nextOfLength = new Map<number, number>();
  // Going backwards needs no search.
  for (let at = marks.length - 1; at >= 0; at--) {
    const { 0: run, index } = marks[at] as RegExpExecArray;
    if (run.startsWith('\n')) {
      nextOfLength.clear();
      continue;
    }
    if (!isEscaped(prose, index)) closers[at] = nextOfLength.get(run.length);
    nextOfLength.set(run.length, at);
  }
  return closers;
}

/** Whether the part at an index of the result of {@link splitSpans} is a code span. */
export function isSpan(index: number): boolean {
  return index % 2 === 1;
}

/** Rewrites the code spans of some prose, backticks included, and the text between them. */
export function mapSpans(
  prose: string,
  rewriteSpan: (span: string) => string,
  rewriteText?: (text: string) => string,
): string {
  return splitSpans(prose)
    .map((part, at) => (isSpan(at) ? rewriteSpan(part) : (rewriteText?.(part) ?? part)))
    .join('');
}

/** Rewrites what stands outside the code spans of some prose. */
export function mapOutsideSpans(prose: string, rewrite: (text: string) => string): string {
  return mapSpans(prose, (span) => span, rewrite);
}

/** Prose with its code spans overwritten by backticks, so that a search finds nothing in them. */
export function maskSpans(prose: string): string {
  return mapSpans(prose, (span) => '`'.repeat(span.length));
}

/** The code in a span, without its backticks and padding. */
export function spanContent(span: string): string {
  return span.replace(/^`+ ?| ?`+$/g, '');
}

/** Whether an odd number of backslashes stands before an offset. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** A fenced block that no line of `code` can close. */
export function fenced(code: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${language.replace(/[`\n]/g, '')}\n${code}\n${fence}`;
}

/** A code span that shows `code` on one line. */
export function codeSpan(code: string): string {
  const text = oneLine(code);
  if (text === '') return '';
  const ticks = '`'.repeat(longestBacktickRun(text) + 1);
  const pad = /^`|`$/.test(text) ? ' ' : '';
  return ticks + pad + text + pad + ticks;
}

/** Joins wrapped lines with single spaces. */
export function oneLine(text: string): string {
  if (!text.includes('\n')) return text;
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function longestBacktickRun(text: string): number {
  if (!text.includes('`')) return 0;
  let longest = 0;
  for (const [run] of matchesOf(/`+/g, text)) longest = Math.max(longest, run.length);
  return longest;
}
