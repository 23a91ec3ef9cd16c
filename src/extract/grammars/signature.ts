/**
 * Prints the code of a declaration as its signature.
 * @module
 */
import type { Span } from '../../model/location.js';
import { indentOf } from '../../text/indent.js';
import type { Code } from '../scanner/code.js';
import { maxValueLength } from '../scanner/declare.js';

/** A line break, a tab, a brace or a masked comment. Code without any of them is its own signature. */
const needsRewriting = /[\n\t{\0]| {2}/;

/** How far back the start of a line is searched for. This keeps a file of one huge line from taking quadratic time. */
const maxLineLookBehind = 200;

/** The code in a span, moved to the left margin, without its comments, and with `{ … }` for each long block. */
export function signatureOf(code: Code, { start, end }: Span): string {
  const { text, partners } = code;
  const mask = code.mask.slice(start, end);
  if (!needsRewriting.test(mask)) return text.slice(start, end).trim();

  const margin = indentationAt(text, start).length;
  const words = /\{|[^\s\0{]+/g;
  let signature = '';
  let previousEnd = 0;
  for (let match = words.exec(mask); match; match = words.exec(mask)) {
    const [word] = match;
    const offset = start + match.index;
    const gap = mask.slice(previousEnd, match.index);
    if (gap.includes('\n')) signature += `\n${indentationAt(text, offset).slice(margin)}`;
    else if (needsSpace(mask[previousEnd - 1], gap, word)) signature += ' ';

    const closer = word === '{' ? partners.get(offset) : undefined;
    if (closer !== undefined && isLongBlock(code, offset, closer)) {
      signature += '{ … }';
      words.lastIndex = closer + 1 - start;
    } else {
      signature += text.slice(offset, offset + word.length);
    }
    previousEnd = words.lastIndex;
  }
  return signature.trim();
}

/** A wide gap is usually a masked comment. It leaves no space after `(`, or before `,` and `)`. */
function needsSpace(charBefore: string | undefined, gap: string, word: string): boolean {
  if (gap.length <= 1) return gap !== '';
  return charBefore !== '(' && !/^[,)]/.test(word);
}

function isLongBlock({ mask }: Code, opener: number, closer: number): boolean {
  return closer - opener > maxValueLength || mask.slice(opener, closer).includes('\n');
}

/** The spaces and tabs at the start of the line that an offset is on. */
export function indentationAt(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - maxLineLookBehind), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return line.slice(0, indentOf(line));
}
