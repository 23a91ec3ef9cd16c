import type { Code } from '../code.js';
import type { Expr, Form } from '../syntax.js';
import { childrenOf, spanOf, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', '\n': '' };

/** Lowers a string literal of any kind. One with interpolations becomes a `text` of its pieces. */
export function lowerString(node: Node, code: Code): Form {
  const span = spanOf(node);
  const written = code.bare.slice(span.start, span.end);
  const [opener = '', hashes = '', quote] = /^(#*)("""[ \t]*(?=\n)|")/.exec(written) ?? [];
  if (hashes && written.includes(`\\${hashes}(`)) return { kind: 'opaque' };

  const isMultiline = quote !== '"';
  const closer = isMultiline ? written.lastIndexOf('\n') : written.length - opener.length;
  const margin = isMultiline ? written.slice(closer, written.indexOf('"', closer)) : '\n';
  let from = span.start + opener.length;
  const children: Expr[] = [];
  const pieceUpTo = (end: number): string => {
    const lines = code.bare.slice(from, end).replaceAll(margin, '\n');
    return unescape(isMultiline && children.length === 0 ? lines.slice(1) : lines, hashes);
  };

  for (const part of !hashes && written.includes('\\(') ? childrenOf(node) : []) {
    const { start, end } = spanOf(part);
    if (part.kind === '\\(') children.push(code.make(span, { kind: 'literal', value: pieceUpTo(start) }));
    else if (part.kind === ')') from = end;
    else if (part.kind === 'interpolated_expression') {
      const [inner, extra] = childrenOf(part);
      children.push(inner && !extra ? lowerExpression(inner, code) : code.make(span, { kind: 'opaque' }));
    }
  }
  const last = { kind: 'literal', value: pieceUpTo(span.start + closer) } as const;
  return children.length === 0 ? last : { kind: 'text', children: [...children, code.make(span, last)] };
}

function unescape(text: string, hashes: string): string {
  if (!text.includes('\\')) return text;
  const escape = new RegExp(String.raw`\\${hashes}(?:u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|([^]))`, 'g');
  return text.replace(escape, (_, hex: string | undefined, char: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (escapes[char] ?? char),
  );
}
