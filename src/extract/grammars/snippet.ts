/**
 * Shows one statement to the grammar, and leads from its nodes back to the file.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import { countWhile, type Span } from '../../model/location.js';
import { findKind, parseTree } from '../grammar.js';
import { docMark, topLevel, type Code } from '../scanner/code.js';
import { longestStatement, longStatement } from './budget.js';
import type { Frame } from './contract.js';
import { childrenOf, kindOf } from './nodes.js';

/** A statement with its braces and strings emptied. */
export interface Snippet {
  code: string;
  /** Where it starts in the file. */
  start: number;
  /** For each piece that was left out: the offset in `code` after it, and the offset in the file that this stands for. */
  jumps: { from: number; to: number }[];
}

/** A parsed snippet. */
export interface Parsed {
  nodes: SgNode[];
  /** Whether the grammar met syntax that it does not know. */
  hasErrors(): boolean;
}

/** Makes a snippet of a statement, unless it is too long. */
export function cutSnippet({ text, mask, partners }: Code, { start, end }: Span): Snippet | undefined {
  const written = mask.slice(start, end);
  const jumps: Snippet['jumps'] = [];
  const pieces = /\{|"+|[\s\0]{8,}/g;
  let code = '';
  let from = 0;
  for (let match; code.length <= longestStatement && (match = pieces.exec(written));) {
    const { 0: piece, index } = match;
    const closer = piece === '{' ? partners.get(start + index) : start + pieces.lastIndex - 1;
    if (closer === undefined) continue;
    code += written.slice(from, index) + fillerOf(piece, text.charAt(start + index));
    from = pieces.lastIndex = closer + 1 - start;
    jumps.push({ from: code.length, to: start + from });
  }
  code = (code + written.slice(from, from + longestStatement + 1)).replaceAll(docMark, ' ');
  const snippet = { code, start, jumps };
  const shortened = code.length > longStatement ? withoutValue(snippet, mask, end) : snippet;
  return shortened.code.length > longestStatement ? undefined : shortened;
}

function fillerOf(piece: string, quote: string): string {
  if (piece === '{') return '{}';
  if (piece.startsWith('"')) return quote === '`' ? '`_`' : '""';
  return piece.includes('\n') ? ' \n' : '  ';
}

/** Puts an empty string in the place of all that follows `=`. */
function withoutValue(snippet: Snippet, mask: string, end: number): Snippet {
  const { code, jumps } = snippet;
  const equals = topLevel(code).search(/(?<![=!<>]|operator)=(?!=)/);
  if (equals === -1 || /^template\b/.test(code)) return snippet;
  const head = `${code.slice(0, equals + (code[equals + 1] === '>' ? 2 : 1))}""`;
  const semicolon = mask[end - 1] === ';' ? ';' : '';
  return {
    ...snippet,
    code: head + semicolon,
    jumps: [...jumps.filter(({ from }) => from <= equals), { from: head.length, to: end - semicolon.length }],
  };
}

/** Parses a snippet in its frame. */
export function parseSnippet(grammar: string, { code }: Snippet, frame: Frame): Parsed {
  const [open = '', close = ''] = frame.around ?? [];
  const root = parseTree(grammar, `${open}${code}\n${close}`);
  return {
    nodes: childrenOf(frame.list ? findKind(grammar, root, frame.list) : root),
    hasErrors: () => kindOf(findKind(grammar, root, 'ERROR')) !== '',
  };
}

/** Where a node, or a span of a snippet's code, stands in the file. */
export function spanInFile(part: SgNode | Span, { code, start, jumps }: Snippet, frame: Frame): Span {
  const inFile = (index: number): number => {
    const offset = Math.max(0, Math.min(index, code.length));
    const jump = jumps[countWhile(jumps, ({ from }) => from <= offset) - 1];
    return jump ? jump.to + offset - jump.from : start + offset;
  };
  if ('start' in part) return { start: inFile(part.start), end: inFile(part.end) };
  const range = part.range();
  const open = frame.around?.[0].length ?? 0;
  return { start: inFile(range.start.index - open), end: inFile(range.end.index - open) };
}
