import type { Span } from '../../model/location.js';
import { indentOf } from '../../text/indent.js';
import type { Code } from '../scanner/code.js';
import { shortValue } from '../scanner/declare.js';

/** Code as written, at the left margin, less its comments and what is in long braces. */
export function signatureOf({ text, mask, partners }: Code, { start, end }: Span): string {
  const written = mask.slice(start, end);
  if (!/[\n\t{\0]| {2}/.test(written)) return text.slice(start, end).trim();

  const margin = lineStart(text, start).length;
  const words = /\{|[^\s\0{]+/g;
  let signature = '';
  let from = 0;
  for (let match; (match = words.exec(written)); from = words.lastIndex) {
    const at = start + match.index;
    const gap = written.slice(from, match.index);
    const indent = gap.includes('\n') ? lineStart(text, at).slice(margin) : undefined;
    if (indent !== undefined) signature += `\n${indent}`;
    else if (gap && !(gap.length > 1 && (/^[,)]/.test(match[0]) || written[from - 1] === '(')))
      signature += ' ';

    const closer = match[0] === '{' ? partners.get(at) : undefined;
    if (closer !== undefined && (closer - at > shortValue || mask.slice(at, closer).includes('\n'))) {
      signature += '{ … }';
      words.lastIndex = closer + 1 - start;
    } else signature += text.slice(at, at + match[0].length);
  }
  return signature.trim();
}

/** The spaces and tabs that the line of an offset starts with. The search back is bounded, for one huge line. */
export function lineStart(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return line.slice(0, indentOf(line));
}
