import type { Block, Tokens } from '../primitives.js';
import { rewireSource } from '../util.js';

/** A block whose lines are copies with some tokens changed. Its tags are the old objects, pointed at the copies. */
export function retoken({ source, ...fields }: Block, change: (tokens: Tokens) => Partial<Tokens>): Block {
  const lines = source.map((line) => ({ ...line, tokens: { ...line.tokens, ...change(line.tokens) } }));
  return rewireSource({ ...fields, source: lines });
}
