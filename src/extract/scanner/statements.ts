/**
 * Cuts masked code into statements, knowing only brackets, separators and indentation.
 * @module
 */
import type { Span } from '../../model/location.js';
import { closesAngle, docMark, opensAngle, type Code } from './code.js';
import type { Row } from './row.js';

/** A statement. Its span is its head: it starts after any annotations, and ends before any body. */
export interface Statement extends Span {
  /** Where its annotations start. */
  from: number;
  /** The last access label before it. */
  access?: string;
  /** What is between its braces. */
  block?: Span;
  /** The offset after its block, or else after its head. */
  stop: number;
}

/** How the statements of one body are parted. */
export interface Separators {
  /** Whether braces and semicolons count. */
  braces: boolean;
  lines: boolean;
  commas: boolean;
}

/** The first statement in a stretch of code. */
export function nextStatement(
  code: Code,
  within: Span,
  row: Row,
  separators: Separators,
): Statement | undefined {
  const { mask, partners } = code;
  const { from, start, access } = skipAnnotations(code, within, row);
  if (start >= within.end) return undefined;

  let at = start;
  let angles = 0;
  let block: Span | undefined;
  for (; at < within.end; at++) {
    const char = mask[at];
    if (char === '(' || char === '[' || (char === '{' && row.bracesHoldValues))
      at = Math.min(partners.get(at) ?? at, within.end - 1);
    else if (char === '\n') {
      if (!separators.lines) continue;
      const next = skipSpace(mask, at, within.end);
      if (!matchAt(row.continues, mask, at)) break;
      at = next - 1;
    } else if (!separators.braces) continue;
    else if (char === ';' || char === docMark || (char === '}' && at > start)) break;
    else if (char === '{') {
      const partner = partners.get(at);
      if (partner === undefined || partner >= within.end) break;
      if (matchAt(/(?<=\b(?:interface|struct))\{\}/y, mask, at)) at++;
      else {
        block = { start: at + 1, end: partner };
        break;
      }
    } else if (!separators.commas) continue;
    else if (opensAngle(mask, at)) angles++;
    else if (angles > 0 && closesAngle(mask, at)) angles--;
    else if (char === ',' && angles === 0) break;
  }

  const end = trimEnd(mask, start, at);
  return { from, start, end, access, block, stop: block ? block.end + 1 : Math.max(end, start + 1) };
}

function skipAnnotations(
  { mask, partners }: Code,
  { start, end }: Span,
  { skip }: Row,
): Pick<Statement, 'from' | 'start' | 'access'> {
  let at = start;
  while (at < end && /[\s\0;,]/.test(mask.charAt(at))) at++;
  let from = at;
  let access: string | undefined;
  for (let match; at < end && (match = matchAt(skip, mask, at));) {
    const last = at + match[0].length - 1;
    at = skipSpace(mask, (partners.get(last) ?? last) + 1, end);
    access = match.groups?.access?.toLowerCase() ?? access;
    if (match.groups?.access ?? match.groups?.label) from = at;
  }
  return { from, start: at, access };
}

/** The statements below one that are indented further than it is. */
export function indentedBelow(code: Code, statement: Statement, end: number, row: Row): Span {
  const separators = { braces: false, lines: true, commas: false };
  const indent = indentAt(code.mask, statement.start);
  const body = { start: statement.stop, end: statement.stop };
  for (;;) {
    const next = nextStatement(code, { start: body.end, end }, row, separators);
    if (!next || indentAt(code.mask, next.start) <= indent) return body;
    body.end = next.stop;
  }
}

function indentAt(mask: string, offset: number): number {
  let at = mask.lastIndexOf('\n', offset) + 1;
  let width = 0;
  for (; mask[at] === ' ' || mask[at] === '\t'; at++) width += mask[at] === ' ' ? 1 : 8 - (width % 8);
  return width;
}

/** The first offset from `start` that is code, or `end`. */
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
