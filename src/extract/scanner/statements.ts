/**
 * Cuts masked code into statements, knowing only brackets, separators and indentation.
 * @module
 */
import type { Span } from '../../model/location.js';
import { closesAngle, docMark, opensAngle, type Code } from './code.js';
import type { Row } from './row.js';

/**
 * A statement. Its span is its head, which starts after any annotations and ends before any body.
 *
 * ```text
 * @Override public void run() { work(); }
 * ^from     ^start           ^end        ^stop
 * ```
 */
export interface Statement extends Span {
  /** Where its annotations start. */
  from: number;
  /** The last access label between the previous statement and this one, such as `private` for `private:`. */
  access?: string;
  /** What is between its braces. */
  block?: Span;
  /** The offset after its block, or else after its head. */
  stop: number;
}

/** What ends a statement in some body. */
export interface Separators {
  /** Whether a semicolon or a block in braces does. */
  braces: boolean;
  /** Whether the end of a line does. */
  lines: boolean;
  /** Whether a comma does, as in an enum. It counts only together with `braces`. */
  commas: boolean;
}

/** The separators of code that is laid out by indentation. */
export const lineEnds: Separators = { braces: false, lines: true, commas: false };

/** The first statement in a span of code. */
export function nextStatement(
  code: Code,
  within: Span,
  row: Row,
  separators: Separators,
): Statement | undefined {
  const { mask, partners } = code;
  const { from, start, access } = skipAnnotations(code, within, row, separators);
  if (start >= within.end) return undefined;

  let at = start;
  let openAngles = 0;
  let block: Span | undefined;
  for (; at < within.end; at++) {
    const char = mask[at];
    if (char === '(' || char === '[' || (char === '{' && row.bracesHoldValues)) {
      // Nothing inside these brackets ends the statement.
      at = Math.min(partners.get(at) ?? at, within.end - 1);
      continue;
    }
    if (char === '\n') {
      if (!separators.lines) continue;
      if (!matchAt(row.continues, mask, at)) break;
      at = skipSpace(mask, at, within.end) - 1;
      continue;
    }

    if (!separators.braces) continue;
    if (char === ';' || char === docMark || char === '}') break;
    if (char === '{') {
      const closer = partners.get(at);
      if (closer === undefined || closer >= within.end) break;
      if (matchAt(row.bracesOfType, mask, at)) {
        at = closer;
        continue;
      }
      block = { start: at + 1, end: closer };
      break;
    }

    // The comma in `Map<K, V>` separates nothing.
    if (!separators.commas) continue;
    if (opensAngle(mask, at)) openAngles++;
    else if (openAngles > 0 && closesAngle(mask, at)) openAngles--;
    else if (char === ',' && openAngles === 0) break;
  }

  const end = trimEnd(mask, start, at);
  // Even an empty head moves the caller on by a character.
  const stop = block ? block.end + 1 : Math.max(end, start + 1);
  return { from, start, end, access, block, stop };
}

/** Passes over the separators, annotations and labels before a statement. */
function skipAnnotations(
  { mask, partners }: Code,
  { start, end }: Span,
  { skip }: Row,
  { braces }: Separators,
): Pick<Statement, 'from' | 'start' | 'access'> {
  // A brace that closes nothing belongs to no statement.
  const separator = braces ? /[\s\0;,}]/ : /[\s\0;,]/;
  let at = start;
  while (at < end && separator.test(mask.charAt(at))) at++;
  let from = at;
  let access: string | undefined;
  while (at < end) {
    const match = matchAt(skip, mask, at);
    if (!match) break;
    // If the match ends with an opening bracket, the annotation goes on to the closing one.
    const lastMatched = at + match[0].length - 1;
    const last = partners.get(lastMatched) ?? lastMatched;
    at = skipSpace(mask, last + 1, end);
    access = match.groups?.access?.toLowerCase() ?? access;
    // A label is not part of the statement, so the statement's comment may stand below it.
    if (match.groups?.access ?? match.groups?.label) from = at;
  }
  return { from, start: at, access };
}

/** The span of the statements below a statement that are indented further than it is. It may be empty. */
export function indentedBelow(code: Code, statement: Statement, end: number, row: Row): Span {
  const indent = indentAt(code.mask, statement.start);
  const body = { start: statement.stop, end: statement.stop };
  for (;;) {
    const next = nextStatement(code, { start: body.end, end }, row, lineEnds);
    if (!next || indentAt(code.mask, next.start) <= indent) return body;
    body.end = next.stop;
  }
}

const tabWidth = 8;

/** The width of the indentation of the line that an offset is on. */
function indentAt(mask: string, offset: number): number {
  let width = 0;
  for (let at = mask.lastIndexOf('\n', offset) + 1; ; at++) {
    if (mask[at] === ' ') width++;
    else if (mask[at] === '\t') width += tabWidth - (width % tabWidth);
    else return width;
  }
}

/** The first offset from `start` that holds neither a space nor a control character, or else `end`. */
export function skipSpace(mask: string, start: number, end: number): number {
  let at = start;
  while (at < end && mask.charCodeAt(at) <= 32) at++;
  return at;
}

function trimEnd(mask: string, start: number, end: number): number {
  let at = end;
  while (at > start && mask.charCodeAt(at - 1) <= 32) at--;
  return at;
}

/** Tries a sticky pattern at an offset. */
export function matchAt(pattern: RegExp | undefined, text: string, offset: number): RegExpExecArray | null {
  if (!pattern) return null;
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
