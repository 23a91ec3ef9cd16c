/**
 * Finds the comments and strings of a text, in one pass.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { lexiconOf, ruleOf, type Lexicon, type Roles, type Rule } from './lexicon.js';
import type { Syntax } from './row.js';

/** A block comment, or a run of line comments. */
export interface ScannedComment extends Span {
  markers: Markers;
  /** Whether its marker is for doc comments, plain comments or both. */
  roles: Roles;
}

/** A string with its quotes, and with any code that is interpolated in it. */
export interface ScannedString extends Span {
  markers: Markers;
  /** Whether it has no closing quote, and so runs to the end of the file. */
  unclosed?: boolean;
}

/** What a scan found, each in source order. */
export interface Scan {
  comments: ScannedComment[];
  strings: ScannedString[];
}

/** Scans a text with `\n` line ends, in linear time. */
export function scan(text: string, syntax: Syntax): Scan {
  const lexicon = lexiconOf(syntax);
  const { openers } = lexicon;
  const comments: ScannedComment[] = [];
  const strings: ScannedString[] = [];
  /** The last line comment, if one on the next line may be added to it. */
  let run: ScannedComment | undefined;

  for (let at = 0; ;) {
    openers.lastIndex = at;
    const match = openers.exec(text);
    if (!match) return { comments, strings };
    const { 0: open, index: start } = match;
    const rule = ruleOf(match, lexicon) as Rule;
    const close = closerOf(rule, open);
    const closedAt = findEnd(text, start + open.length, rule, close, lexicon, 0);
    const end = closedAt === -1 ? text.length : closedAt;
    const markers = typeof close === 'string' ? { open, close } : { open };
    const { roles } = rule;
    const isLineComment = close === undefined;

    if (!roles) {
      strings.push({ start, end, markers, ...(closedAt === -1 && { unclosed: true }) });
    } else if (isLineComment && run && continuesRun(text, run, start, open, roles, syntax)) {
      run.end = end;
    } else {
      const comment = { start, end, markers, roles };
      comments.push(comment);
      run = isLineComment && mayStartRun(text, comment) ? comment : undefined;
    }
    if (run?.end === end && syntax.endsRun?.test(text.slice(start, end))) run = undefined;
    at = end;
  }
}

/** Whether only spaces stand before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return at < 0 || text[at] === '\n';
}

/**
 * A comment after code is about that code, while the comments on the lines below are about the next statement. So it
 * starts no run, unless its marker is only for trailing comments, as `///<` is.
 */
function mayStartRun(text: string, { start, roles }: ScannedComment): boolean {
  return (roles.trailingDoc && !roles.doc) || startsLine(text, start);
}

/** Whether a line comment has a marker that fits a run, and starts the line directly below it. */
function continuesRun(
  text: string,
  run: ScannedComment,
  start: number,
  open: string,
  roles: Roles,
  { plainLinesContinue }: Syntax,
): boolean {
  const markerFits = open === run.markers.open ? roles === run.roles : plainLinesContinue && roles.comments;
  if (!markerFits) return false;
  let at = run.end + 1;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at === start;
}

/** The closer may depend on the opener, as it does for a here-document or for `r#"…"#`. */
function closerOf({ close }: Rule, opening: string): string | RegExp | undefined {
  return typeof close === 'function' ? close(opening) : close;
}

/**
 * The offset after the comment or string whose text starts at `from`, or -1 when nothing closes it.
 * @param depth How many strings it is interpolated in.
 */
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
      depth--;
      if (depth === 0) return at;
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
      // Of four quotes or more, the last three close the string.
      if (close === '"""') while (text[end] === '"') end++;
      // Some languages escape a quote by doubling it, as in 'it''s'.
      const isDoubled = escape === close && text.startsWith(close, end);
      if (!isDoubled) return end;
      at = end;
    } else if (interpolation && depth < limits.memberDepth && text.startsWith(interpolation, at)) {
      const end = interpolationEnd(
        text,
        at + interpolation.length,
        interpolation.slice(-1),
        lexicon,
        depth + 1,
      );
      if (end === -1) return -1;
      at = end - 1;
    } else if (char === escape) at++;
    else if (char === '\n' && !multiline) return at;
  }
  return multiline ? -1 : text.length;
}

/** The offset after the interpolated code that starts at `from`, just after an opening `bracket`, or -1. */
function interpolationEnd(
  text: string,
  from: number,
  bracket: string,
  lexicon: Lexicon,
  depth: number,
): number {
  const { openersAndBrackets } = lexicon;
  const closingBracket = bracket === '(' ? ')' : '}';
  let openBrackets = 1;
  let at = from;
  while (at !== -1) {
    openersAndBrackets.lastIndex = at;
    const match = openersAndBrackets.exec(text);
    if (!match) break;
    const [found] = match;
    const rule = ruleOf(match, lexicon);
    at = match.index + found.length;
    if (rule) at = findEnd(text, at, rule, closerOf(rule, found), lexicon, depth);
    else if (found === bracket) openBrackets++;
    else if (found === closingBracket) openBrackets--;
    if (openBrackets === 0) return at;
  }
  return -1;
}
