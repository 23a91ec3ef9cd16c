/**
 * Bounds what one file can cost. A grammar takes more than linear time to recover from an error, and a native tree
 * cannot be freed before the event loop turns, so neither a statement nor a file may ask for any amount of parsing.
 * @module
 */
import type { Walk } from './statements.js';

/** A longer statement is parsed without its initial value. */
export const longStatement = 1000;

/** A longer statement is not parsed. What is in its braces, strings and comments does not count. */
export const longestStatement = 8000;

/** A statement is the signature of at most this many names, and its comment goes to no more. */
export const manyNames = 20;

/** In characters. Some 40,000 ordinary declarations fit. */
const budget = 4_000_000;

/** What any parse costs, in characters. */
const overhead = 50;

/** Whether the rest of the file must do without the grammar. */
export function isSpent({ parseCost }: Walk): boolean {
  return parseCost > budget;
}

/** Takes a parse out of the file's budget, and warns when that is gone. */
export function charge(walk: Walk, offset: number, length: number, isQuadratic: boolean): void {
  walk.parseCost += overhead + length + (isQuadratic ? length ** 2 / 64 : 0);
  if (!isSpent(walk)) return;
  const message =
    'This file has too many declarations, or too long and broken ones, to parse. Those below were read roughly.';
  walk.source.report('unparsed-code', message, walk.source.position(offset));
}
