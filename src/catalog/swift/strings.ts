import { pattern } from '../../text/pattern.js';
import type { SourceCode } from '../code.js';
import type { Expr, Form } from '../syntax.js';
import { childrenOf, spanOf, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** The groups are the hashes of a raw string, and the quotes. */
const opening = /^(#*)("""[ \t]*(?=\n)|")/;
/** Such as `u{1F600}`. The group is a number that is small enough to be a code point. */
const unicodeEscape = /u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}/;
/** What a character stands for after a backslash. Any other stands for itself. */
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', '\n': '' };

/** Lowers a string literal of any kind. One with interpolations becomes a `template` of its pieces. */
export function lowerString(node: Node, code: SourceCode): Form {
  const span = spanOf(node);
  const written = code.withoutComments.slice(span.start, span.end);
  const [opener = '', hashes = '', quote] = opening.exec(written) ?? [];
  const hasInterpolation = written.includes(`\\${hashes}(`);
  if (hashes && hasInterpolation) return { kind: 'opaque' };

  // A multiline string loses its first and last line breaks, and each line loses the indentation of the closing quotes.
  const isMultiline = quote !== '"';
  const textEnd = isMultiline ? written.lastIndexOf('\n') : written.length - opener.length;
  const breakAndIndent = isMultiline ? written.slice(textEnd, written.indexOf('"', textEnd)) : '\n';

  const pieces: Expr[] = [];
  let pieceStart = span.start + opener.length;
  const textUpTo = (end: number): Form => {
    const lines = code.withoutComments.slice(pieceStart, end).replaceAll(breakAndIndent, '\n');
    const startsWithBreak = isMultiline && pieces.length === 0;
    return { kind: 'literal', value: unescape(startsWithBreak ? lines.slice(1) : lines, hashes) };
  };

  for (const part of hasInterpolation ? childrenOf(node) : []) {
    const { start, end } = spanOf(part);
    if (part.kind === '\\(') pieces.push(code.makeExpr(span, textUpTo(start)));
    else if (part.kind === ')') pieceStart = end;
    else if (part.kind === 'interpolated_expression') {
      const [inner, extra] = childrenOf(part);
      pieces.push(inner && !extra ? lowerExpression(inner, code) : code.makeExpr(span, { kind: 'opaque' }));
    }
  }
  const last = textUpTo(span.start + textEnd);
  return pieces.length === 0 ? last : { kind: 'template', children: [...pieces, code.makeExpr(span, last)] };
}

/** In a raw string, only a backslash that is followed by the string's hashes starts an escape. */
function unescape(text: string, hashes: string): string {
  if (!text.includes('\\')) return text;
  const escape = pattern('g')`\\${hashes}(?:${unicodeEscape}|([^]))`;
  return text.replace(escape, (_, hex: string | undefined, char: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (escapes[char] ?? char),
  );
}
