import type { Block, Tokens } from '../primitives.js';
import { rewireSource } from '../util.js';

/** Copies a block and its lines, with some tokens changed. The tags are not copied, but get the new lines. */
export function mapTokens({ source, ...fields }: Block, change: (tokens: Tokens) => Partial<Tokens>): Block {
  const lines = source.map((line) => ({ ...line, tokens: { ...line.tokens, ...change(line.tokens) } }));
  return rewireSource({ ...fields, source: lines });
}
