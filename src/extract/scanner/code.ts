/**
 * A file's code, with all that could mislead a search for brackets and line ends put out of the way.
 * @module
 */
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Row } from './row.js';
import { startsLine, type Scan } from './scan.js';

/** Stands in the mask where a doc comment starts a line, which ends a statement that lacks its semicolon. */
export const docMark = '\0';

/** Two views of some code, of one length. */
export interface Masked {
  text: string;
  /** Comments are spaces here, and strings are all quotes. */
  mask: string;
}

/** A whole file's code. */
export interface Code extends Masked {
  /** For the offset of each opening bracket that is closed, the offset of its partner. */
  partners: Map<number, number>;
}

/** Masks a file. */
export function maskCode(text: string, { comments, strings }: Scan, row: Row): Code {
  let mask = overwrite(blank(text, comments), strings, '"');
  if (row.layout === 'braces') {
    const docs = comments.filter(
      ({ roles, start }) => roles.doc && !roles.comments && startsLine(text, start),
    );
    const starts = docs.map(({ start }) => ({ start, end: start + 1 }));
    mask = overwrite(mask, starts, docMark);
  }
  if (row.directives) mask = mask.replace(/^[ \t]*#[^]*?(?:(?<!\\)\n|(?![^]))/gm, maskDirective);
  return { text, mask, partners: pairBrackets(mask) };
}

/** A macro stays, as a statement whose replacement cannot unbalance the file. Any other directive goes. */
function maskDirective(line: string): string {
  const [head] = /^\s*#\s*define\s+\w+(?:\([^()]*\))?/.exec(line) ?? [];
  if (!head) return blank(line, [{ start: 0, end: line.length }]);
  const rest = line.slice(head.length).replace(/\S/g, '"');
  return head + (rest.endsWith('\n') ? `${rest.slice(0, -1)};` : rest);
}

function overwrite(text: string, spans: readonly Span[], filler: string): string {
  let result = '';
  let from = 0;
  for (const { start, end } of spans) {
    result += text.slice(from, start) + filler.repeat(end - start);
    from = end;
  }
  return result + text.slice(from);
}

/** Each sort of bracket is paired by itself, so that a stray one does no harm to the others. */
function pairBrackets(mask: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[][] = [[], [], []];
  for (const { 0: bracket, index } of mask.matchAll(/[([{)\]}]/g)) {
    const sort = '([{)]}'.indexOf(bracket);
    if (sort < 3) open[sort]?.push(index);
    else {
      const start = open[sort - 3]?.pop();
      if (start !== undefined) partners.set(start, index);
    }
  }
  return partners;
}

/** Some code on one line: without its comments, and with single spaces outside its strings. */
export function flatten(code: Masked, { start, end }: Span): Masked {
  const written = code.mask.slice(start, end);
  let text = '';
  let mask = '';
  let from = 0;
  for (const { 0: word, index } of written.matchAll(/[^\s\0]+/g)) {
    const hugs = '(['.includes(written.charAt(from - 1)) || /^[)\]]/.test(word);
    const gap = from === 0 || (hugs && written.slice(from, index) !== ' ') ? '' : ' ';
    from = index + word.length;
    text += gap + code.text.slice(start + index, start + from);
    mask += gap + word;
  }
  return { text, mask };
}

/** A part of some code, without space around it. */
export function part({ text, mask }: Masked, start: number, end = mask.length): Masked {
  const piece = mask.slice(start, end);
  const from = start + piece.length - piece.trimStart().length;
  const trimmed = piece.trim();
  return { text: text.slice(from, from + trimmed.length), mask: trimmed };
}

/** A mask in which all inside brackets, angle brackets included, is underscores. */
export function topLevel(mask: string): string {
  let result = '';
  let depth = 0;
  let angles = 0;
  for (let at = 0; at < mask.length; at++) {
    const char = mask.charAt(at);
    if (')]}'.includes(char) && depth > 0) depth--;
    else if (depth === 0 && angles > 0 && closesAngle(mask, at)) angles--;
    result += depth + angles > 0 ? '_' : char;
    if ('([{'.includes(char)) depth++;
    else if (depth === 0 && opensAngle(mask, at)) angles++;
  }
  return result;
}

/** Whether a `<` at an offset starts type arguments, and is no operator. */
export function opensAngle(mask: string, at: number): boolean {
  return mask[at] === '<' && /\w<[^\s<=\d-]/.test(mask.slice(at - 1, at + 2));
}

/** Whether a `>` at an offset may end type arguments, and is no arrow. */
export function closesAngle(mask: string, at: number): boolean {
  return mask[at] === '>' && mask[at - 1] !== '-' && mask[at - 1] !== '=';
}
