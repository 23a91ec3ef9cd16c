/**
 * What custom tokenizers and transforms build on.
 * @module
 */
import type { Block, Line, Spec, Tokens } from './primitives.js';
import { spaceAt } from './space.js';

const carriageReturnCode = 13;

/** Whether a text is white space, and not empty. */
export function isSpace(source: string): boolean {
  return source !== '' && spaceAt(source) === source.length;
}

/** Whether a line ends in a carriage return. */
export function hasCR(source: string): boolean {
  return source !== '' && source.charCodeAt(source.length - 1) === carriageReturnCode;
}

/** The carriage returns that end a line, and the line without them. */
export function splitCR(source: string): [string, string] {
  let end = source.length;
  while (end > 0 && source.charCodeAt(end - 1) === carriageReturnCode) end--;
  return [source.slice(end), source.slice(0, end)];
}

/** The white space that starts a text, and the rest. */
export function splitSpace(source: string): [string, string] {
  const width = spaceAt(source);
  return [source.slice(0, width), source.slice(width)];
}

/** Splits at line feeds. Carriage returns stay. */
export function splitLines(source: string): string[] {
  return source.split('\n');
}

/** A block that is empty but for the given fields. */
export function seedBlock(block: Partial<Block> = {}): Block {
  return { description: '', tags: [], source: [], problems: [], ...block };
}

/** A tag that is empty but for the given fields. */
export function seedSpec(spec: Partial<Spec> = {}): Spec {
  return { tag: '', name: '', type: '', optional: false, description: '', problems: [], source: [], ...spec };
}

/** Tokens that are empty but for the given ones. */
export function seedTokens(tokens?: Partial<Tokens>): Tokens {
  const empty = {
    start: '',
    delimiter: '',
    postDelimiter: '',
    tag: '',
    postTag: '',
    name: '',
    postName: '',
    type: '',
    postType: '',
    description: '',
    end: '',
    lineEnd: '',
  };
  return tokens ? Object.assign(empty, tokens) : empty;
}

/** Points the tags at the block's lines of the same numbers. Call it after replacing lines of `block.source`. */
export function rewireSource(block: Block): Block {
  const lines = byNumber(block.source);
  for (const spec of block.tags) spec.source = spec.source.map(({ number }) => lines.get(number) as Line);
  return block;
}

/** Points the block at its tags' lines of the same numbers. Call it after replacing lines of a tag. */
export function rewireSpecs(block: Block): Block {
  const lines = byNumber(block.tags.flatMap(({ source }) => source));
  block.source = block.source.map((line) => lines.get(line.number) ?? line);
  return block;
}

function byNumber(lines: readonly Line[]): Map<number, Line> {
  return new Map(lines.map((line) => [line.number, line]));
}
