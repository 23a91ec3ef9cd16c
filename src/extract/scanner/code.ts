/**
 * Makes the mask of a file: a copy of the same length in which comments are spaces and strings are all quotes. A search
 * for a bracket or a separator runs on the mask, where neither can mislead it, and its offsets are true of the text.
 *
 * ```text
 * text: greet("a, (b", 2) // twice
 * mask: greet(""""""", 2)
 * ```
 * @module
 */
import type { Span } from '../../model/location.js';
import { pattern } from '../../text/pattern.js';
import { blank } from '../blank.js';
import type { Row } from './row.js';
import { startsLine, type Scan } from './scan.js';

/** Marks, in the mask, where a doc comment starts a line. A statement that lacks its semicolon ends there. */
export const docMark = '\0';

/** Some code and its mask, which have the same length. */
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

const lineEndWithoutBackslash = /(?<!\\)\n/;
const endOfText = /(?![^])/;
/** A preprocessor directive, with the lines that a backslash joins to it. */
const directive = pattern('gm')`^[ \t]*#[^]*?(?:${lineEndWithoutBackslash}|${endOfText})`;
/** The start of a macro, such as `#define MAX(a, b)`. */
const macroHead = /^\s*#\s*define\s+\w+(?:\([^()]*\))?/;

const lineFeed = 0x0a;
const space = 0x20;

/** Masks a file, and pairs its brackets. It is balanced if each opening bracket is closed. */
export function maskCode(
  text: string,
  { comments, strings }: Scan,
  row: Row,
): Code & { isBalanced: boolean } {
  // Bytes are overwritten in place. Joining the mask from pieces of strings takes several times as long.
  const bytes = Buffer.from(text, 'utf16le');
  for (const string of strings) overwrite(bytes, string.start, string.end, '"');
  for (const { start, end, roles } of comments) {
    blankLines(bytes, text, start, end);
    const endsStatement = row.layout === 'braces' && roles.doc && !roles.comments && startsLine(text, start);
    if (endsStatement) overwrite(bytes, start, start + 1, docMark);
  }
  let mask = bytes.toString('utf16le');
  if (row.directives) mask = mask.replace(directive, maskDirective);
  return { text, mask, ...pairBrackets(mask) };
}

/**
 * Blanks a directive, unless it defines a macro. A macro becomes a statement: it gets a semicolon, and its replacement
 * is masked like a string, because the brackets in that need not be balanced.
 */
function maskDirective(line: string): string {
  const head = macroHead.exec(line)?.[0];
  if (!head) return blank(line, [{ start: 0, end: line.length }]);
  const replacement = line.slice(head.length).replace(/\S/g, '"');
  return head + (replacement.endsWith('\n') ? `${replacement.slice(0, -1)};` : replacement);
}

/** Fills a span of some UTF-16 with an ASCII character. The offsets count code units. */
function overwrite(bytes: Buffer, start: number, end: number, filler: string): void {
  const code = filler.charCodeAt(0);
  for (let at = start * 2; at < end * 2; at += 2) {
    bytes[at] = code;
    bytes[at + 1] = 0;
  }
}

/** Fills a span with spaces, and keeps its line breaks. */
function blankLines(bytes: Buffer, text: string, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    if (text.charCodeAt(at) === lineFeed) continue;
    bytes[at * 2] = space;
    bytes[at * 2 + 1] = 0;
  }
}

/** Each kind of bracket has its own stack, so that a stray `(` does not disturb the pairs of `{` and `}`. */
function pairBrackets(mask: string): Pick<Code, 'partners'> & { isBalanced: boolean } {
  const partners = new Map<number, number>();
  const stacks: number[][] = [[], [], []];
  const bracket = /[([{)\]}]/g;
  // `test` finds each bracket without making an array for the match.
  while (bracket.test(mask)) {
    const offset = bracket.lastIndex - 1;
    const kind = '([{)]}'.indexOf(mask.charAt(offset));
    const stack = stacks[kind % stacks.length] as number[];
    if (kind < stacks.length) stack.push(offset);
    else if (stack.length > 0) partners.set(stack.pop() as number, offset);
  }
  return { partners, isBalanced: stacks.every(({ length }) => length === 0) };
}

/** What is inside the first parentheses in a span. */
export function firstParentheses({ mask, partners }: Code, { start, end }: Span): Span | undefined {
  const index = mask.slice(start, end).indexOf('(');
  if (index === -1) return undefined;
  const open = start + index;
  const close = partners.get(open);
  return close === undefined || close > end ? undefined : { start: open + 1, end: close };
}

/** Puts some code on one line, without its comments, and with single spaces outside its strings. */
export function flatten(code: Masked, { start, end }: Span): Masked {
  const written = code.mask.slice(start, end);
  let text = '';
  let mask = '';
  let previousEnd = 0;
  for (const { 0: word, index } of written.matchAll(/[^\s\0]+/g)) {
    // Just inside a bracket, a line break or a comment leaves no space. A single space that the author wrote stays.
    const isAtBracket = '(['.includes(written.charAt(previousEnd - 1)) || /^[)\]]/.test(word);
    const needsNoSpace = previousEnd === 0 || (isAtBracket && written.slice(previousEnd, index) !== ' ');
    const space = needsNoSpace ? '' : ' ';
    previousEnd = index + word.length;
    text += space + code.text.slice(start + index, start + previousEnd);
    mask += space + word;
  }
  return { text, mask };
}

/** Slices some code and its mask, and trims the result. */
export function part({ text, mask }: Masked, start: number, end = mask.length): Masked {
  const piece = mask.slice(start, end);
  const from = start + piece.length - piece.trimStart().length;
  const trimmed = piece.trim();
  return { text: text.slice(from, from + trimmed.length), mask: trimmed };
}

/**
 * Replaces everything inside brackets with underscores, so that a search finds only what is outside them.
 * @example
 * topLevel('a: Map<K, V>, b = f(1, 2)'); // 'a: Map<____>, b = f(____)'
 */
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

/** Whether a `<` at an offset starts type arguments, as in `List<T>`, and is not an operator, as in `i<10`. */
export function opensAngle(mask: string, at: number): boolean {
  return mask[at] === '<' && /\w<[^\s<=\d-]/.test(mask.slice(at - 1, at + 2));
}

/** Whether a `>` at an offset may end type arguments. That of `->` or `=>` does not. */
export function closesAngle(mask: string, at: number): boolean {
  return mask[at] === '>' && mask[at - 1] !== '-' && mask[at - 1] !== '=';
}
