/**
 * Finds the comments and strings of a text, in one pass.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { compile, type Lexicon, type Roles, type Rule } from './lexicon.js';
import type { Syntax } from './row.js';

/** A block comment, or a run of line comments. */
export interface ScannedComment extends Span {
  markers: Markers;
  /** The lists of the row that its marker is in. */
  roles: Roles;
}

/** A string with its quotes, and with any code that is interpolated in it. */
export interface ScannedString extends Span {
  markers: Markers;
  /** Whether it ran to the end of the file for want of its closing quote. */
  unclosed?: boolean;
}

/** What a scan found, each in source order. */
export interface Scan {
  comments: ScannedComment[];
  strings: ScannedString[];
}

/** Scans a text with `\n` line ends, in linear time. */
export function scan(text: string, syntax: Syntax): Scan {
  const lexicon = compile(syntax);
  const { openers, rules } = lexicon;
  const comments: ScannedComment[] = [];
  const strings: ScannedString[] = [];
  let run: ScannedComment | undefined;

  for (let at = 0; ;) {
    openers.lastIndex = at;
    const match = openers.exec(text);
    if (!match) return { comments, strings };
    const { 0: open, index: start } = match;
    const rule = rules[match.indexOf(open, 1) - 1] as Rule;
    const close = closerOf(rule, open);
    const found = findEnd(text, start + open.length, rule, close, lexicon, 0);
    const end = (at = found === -1 ? text.length : found);
    const markers = typeof close === 'string' ? { open, close } : { open };
    const { roles } = rule;

    if (!roles) strings.push({ start, end, markers, ...(found === -1 && { unclosed: true }) });
    else if (close === undefined && run && continuesRun(text, run, start, open, roles, syntax)) run.end = end;
    else {
      const comment = { start, end, markers, roles };
      comments.push(comment);
      // A comment after code is about that code, and the lines below it are about the next.
      const startsRun = close === undefined && ((roles.trailingDoc && !roles.doc) || startsLine(text, start));
      run = startsRun ? comment : undefined;
    }
  }
}

/** Whether only spaces stand before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return at < 0 || text[at] === '\n';
}

function continuesRun(
  text: string,
  run: ScannedComment,
  start: number,
  open: string,
  roles: Roles,
  { plainLinesContinue }: Syntax,
): boolean {
  const fits = open === run.markers.open ? roles === run.roles : plainLinesContinue && roles.comments;
  if (!fits) return false;
  let at = run.end + 1;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at === start;
}

function closerOf({ close }: Rule, opening: string): string | RegExp | undefined {
  return typeof close === 'function' ? close(opening) : close;
}

/** The offset after the comment or string whose text starts at `from`, or -1 when nothing closes it. */
function findEnd(
  text: string,
  from: number,
  rule: Rule,
  close: string | RegExp | undefined,
  lexicon: Lexicon,
  depth: number,
): number {
  if (close === undefined) {
    const end = text.indexOf('\n', from);
    return end === -1 ? text.length : end;
  }
  if (typeof close !== 'string') {
    close.lastIndex = from;
    return close.test(text) ? close.lastIndex : -1;
  }
  if (close === '') return from;
  if (!rule.roles) return stringEnd(text, from, rule, close, lexicon, depth);
  if (rule.nests) return nestedEnd(text, from, rule.nests, close);
  const end = text.indexOf(close, from);
  return end === -1 ? -1 : end + close.length;
}

function nestedEnd(text: string, from: number, open: string, close: string): number {
  let depth = 1;
  for (let at = from; at < text.length;) {
    if (text.startsWith(close, at)) {
      at += close.length;
      if (--depth === 0) return at;
    } else if (text.startsWith(open, at)) {
      at += open.length;
      depth++;
    } else at++;
  }
  return -1;
}

function stringEnd(
  text: string,
  from: number,
  { escape, multiline, interpolation }: Rule,
  close: string,
  lexicon: Lexicon,
  depth: number,
): number {
  const [quote] = close;
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === quote && text.startsWith(close, at)) {
      let end = at + close.length;
      // In `""""` the first quote is text.
      if (close === '"""') while (text[end] === '"') end++;
      if (escape !== close || !text.startsWith(close, end)) return end;
      at = end;
    } else if (interpolation && depth < limits.memberDepth && text.startsWith(interpolation, at)) {
      const end = codeEnd(text, at + interpolation.length, interpolation.slice(-1), lexicon, depth + 1);
      if (end === -1) return -1;
      at = end - 1;
    } else if (char === escape) at++;
    else if (char === '\n' && !multiline) return at;
  }
  return multiline ? -1 : text.length;
}

/** The offset after the partner of the `bracket` that stands before `from`, or -1. */
function codeEnd(text: string, from: number, bracket: string, lexicon: Lexicon, depth: number): number {
  const { openersAndBrackets: pattern, rules } = lexicon;
  const partner = bracket === '(' ? ')' : '}';
  for (let at = from, open = 1; at !== -1;) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) break;
    const [found] = match;
    const rule = rules[match.indexOf(found, 1) - 1];
    at = match.index + found.length;
    if (rule) at = findEnd(text, at, rule, closerOf(rule, found), lexicon, depth);
    else if (found === bracket) open++;
    else if (found === partner && --open === 0) return at;
  }
  return -1;
}
