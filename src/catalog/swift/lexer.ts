import type { Span } from '../../model/location.js';

/** A line that starts with `#if`, `#elseif`, `#else` or `#endif`. */
export interface Directive extends Span {
  keyword: string;
  /** Without comments. */
  condition: string;
  /** Whether it stands in brackets, after an element that has no comma. */
  followsElement: boolean;
}

const token = /\/\/.*|\/\*|(?<!#)(#*)("""|")|(?<!#)#+\/|#(if|elseif|else|endif)\b|[()[\]{}]/g;
/** A condition goes on in the next line when either side of the break is an operator. */
const conditionText = /(?:(?:&&|\|\||\()[ \t]*\n|\n[ \t]*(?=&&|\|\||\))|\/\*.*?\*\/|[^\n/])*/y;

/** Finds the comments and directives of a file, and none that only stands in a string or a comment. */
export function scanSwift(text: string): { comments: Span[]; directives: Directive[] } {
  const comments: Span[] = [];
  const directives: Directive[] = [];
  /** Open brackets. An interpolation is held as the closer of the string that it interrupts. */
  const open: string[] = [];
  let lastChar = '';

  token.lastIndex = 0;
  for (let from = 0, match = token.exec(text); match; from = token.lastIndex, match = token.exec(text)) {
    const { index: start, 0: found, 1: hashes = '', 2: quote, 3: keyword } = match;
    const before = text.slice(from, start);
    lastChar = before.trimEnd().at(-1) ?? lastChar;
    if (found.startsWith('/')) {
      if (found === '/*') token.lastIndex = endOfBlock(text, start);
      comments.push({ start, end: token.lastIndex });
    } else if (keyword) {
      conditionText.lastIndex = token.lastIndex;
      const condition =
        keyword.endsWith('if') && keyword !== 'endif' ? (conditionText.exec(text)?.[0] ?? '') : '';
      const followsElement = /[[(]/.test(open.at(-1) ?? '') && !'[(,:'.includes(lastChar);
      if (followsElement) lastChar = ',';
      token.lastIndex += condition.length;
      directives.push({
        start,
        end: token.lastIndex,
        keyword,
        condition: condition.replace(/\/\*.*?\*\//g, ' '),
        followsElement,
      });
    } else {
      lastChar = found.slice(-1);
      if ('([{'.includes(found)) open.push(found);
      else if (found.endsWith('/')) token.lastIndex = endOfRegex(text, token.lastIndex, found);
      else {
        const closer = quote ? quote + hashes : open.pop();
        if (closer?.startsWith('"')) token.lastIndex = endOfText(text, token.lastIndex, closer, open);
      }
    }
  }
  return { comments, directives };
}

function endOfBlock(text: string, start: number): number {
  const marker = /\/\*|\*\//g;
  marker.lastIndex = start;
  for (let depth = 0, match = marker.exec(text); match; match = marker.exec(text)) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return marker.lastIndex;
  }
  return text.length;
}

function endOfRegex(text: string, from: number, opener: string): number {
  const end = text.indexOf(`/${opener.slice(0, -1)}`, from);
  return end === -1 ? text.length : end + opener.length;
}

/** Skips a string up to its end or its next interpolation, which is pushed on `open`. */
function endOfText(text: string, from: number, closer: string, open: string[]): number {
  const escape = `\\${closer.replaceAll('"', '')}`;
  const isMultiline = closer.startsWith('"""');
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(closer, at)) return at + closer.length;
    if (text[at] === '\n' && !isMultiline) return at;
    if (!text.startsWith(escape, at)) continue;
    at += escape.length;
    if (text[at] !== '(') continue;
    open.push(closer);
    return at + 1;
  }
  return text.length;
}
