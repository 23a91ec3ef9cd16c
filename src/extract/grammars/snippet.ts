/**
 * Makes the short text that the grammar parses in place of a statement, and maps offsets in it back to the file. The
 * snippet of `void log(String tag = "main") { print(tag); }` is `void log(String tag = "") {}`.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import { countWhile, type Span } from '../../model/location.js';
import { findKind, parseTree } from '../grammar.js';
import { docMark, topLevel, type Code } from '../scanner/code.js';
import { maxLengthWithValue, maxStatementLength } from './budget.js';
import type { Frame } from './contract.js';
import { childrenOf, kindOf } from './nodes.js';

/** A statement with its braces and strings emptied. */
export interface Snippet {
  code: string;
  /** Where it starts in the file. */
  start: number;
  /** One entry for each piece that was shortened, in order. */
  mappings: Mapping[];
}

/** The offset just after a shortened piece, in the snippet's code and in the file. */
interface Mapping {
  inSnippet: number;
  inFile: number;
}

/** A parsed snippet. */
export interface Parsed {
  nodes: SgNode[];
  /** Whether the grammar met syntax that it does not know. */
  hasErrors(): boolean;
}

/** An `=` that is part of neither a comparison nor the name `operator=`. */
const assignment = /(?<![=!<>]|operator)=(?!=)/;

/** Makes the snippet of a statement, unless even that is too long to parse. */
export function cutSnippet({ text, mask, partners }: Code, { start, end }: Span): Snippet | undefined {
  const statement = mask.slice(start, end);
  const mappings: Mapping[] = [];
  // The pieces to shorten are blocks, strings, and long runs of white space, which is what comments are in the mask.
  const pieces = /\{|"+|[\s\0]{8,}/g;
  let code = '';
  let copiedTo = 0;
  while (code.length <= maxStatementLength) {
    const match = pieces.exec(statement);
    if (!match) break;
    const { 0: piece, index } = match;
    const lastOffset = piece === '{' ? partners.get(start + index) : start + pieces.lastIndex - 1;
    if (lastOffset === undefined) continue;
    code += statement.slice(copiedTo, index) + placeholderFor(piece, text.charAt(start + index));
    copiedTo = lastOffset + 1 - start;
    pieces.lastIndex = copiedTo;
    mappings.push({ inSnippet: code.length, inFile: start + copiedTo });
  }
  code += statement.slice(copiedTo, copiedTo + maxStatementLength + 1);

  const snippet = { code: code.replaceAll(docMark, ' '), start, mappings };
  const shortened = code.length > maxLengthWithValue ? withoutValue(snippet, mask, end) : snippet;
  return shortened.code.length > maxStatementLength ? undefined : shortened;
}

function placeholderFor(piece: string, firstCharInFile: string): string {
  if (piece === '{') return '{}';
  if (piece.startsWith('"')) return firstCharInFile === '`' ? '`_`' : '""';
  return piece.includes('\n') ? ' \n' : '  ';
}

/** Puts an empty string in the place of all that follows `=` or `=>`. */
function withoutValue(snippet: Snippet, mask: string, statementEnd: number): Snippet {
  const { code, mappings } = snippet;
  const equals = topLevel(code).search(assignment);
  // In `template <class T = int>` the sign belongs to a parameter.
  if (equals === -1 || /^template\b/.test(code)) return snippet;
  const operatorLength = code[equals + 1] === '>' ? 2 : 1;
  const head = `${code.slice(0, equals + operatorLength)}""`;
  const semicolon = mask[statementEnd - 1] === ';' ? ';' : '';
  const beforeValue = mappings.filter(({ inSnippet }) => inSnippet <= equals);
  const afterValue = { inSnippet: head.length, inFile: statementEnd - semicolon.length };
  return { ...snippet, code: head + semicolon, mappings: [...beforeValue, afterValue] };
}

/** Parses a snippet inside the code that its frame puts around it. */
export function parseSnippet(grammar: string, { code }: Snippet, frame: Frame): Parsed {
  const [before = '', after = ''] = frame.around ?? [];
  const root = parseTree(grammar, `${before}${code}\n${after}`);
  return {
    nodes: childrenOf(frame.list ? findKind(grammar, root, frame.list) : root),
    hasErrors: () => kindOf(findKind(grammar, root, 'ERROR')) !== '',
  };
}

/** Where a node, or a span of a snippet's code, stands in the file. */
export function spanInFile(part: SgNode | Span, snippet: Snippet, frame: Frame): Span {
  if ('start' in part)
    return { start: offsetInFile(part.start, snippet), end: offsetInFile(part.end, snippet) };
  // The offsets of a node also count the frame's code before the snippet.
  const { start, end } = part.range();
  const frameLength = frame.around?.[0].length ?? 0;
  return {
    start: offsetInFile(start.index - frameLength, snippet),
    end: offsetInFile(end.index - frameLength, snippet),
  };
}

function offsetInFile(offsetInSnippet: number, { code, start, mappings }: Snippet): number {
  const offset = Math.max(0, Math.min(offsetInSnippet, code.length));
  const previous = mappings[countWhile(mappings, ({ inSnippet }) => inSnippet <= offset) - 1];
  return previous ? previous.inFile + offset - previous.inSnippet : start + offset;
}
