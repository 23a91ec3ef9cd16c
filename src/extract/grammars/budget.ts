/**
 * Limits how much parsing one statement and one file can cause. A grammar takes more than linear time to recover from
 * an error, and the memory of a native tree is not freed before the event loop turns.
 * @module
 */
import type { Walk } from './statements.js';

/** A statement with more characters is parsed without its initial value. */
export const maxLengthWithValue = 1000;

/** A statement with more characters is not parsed. What is in its braces, strings and comments does not count. */
export const maxStatementLength = 8000;

/**
 * In `int a, b, c;` each name gets the whole statement as its signature, and the statement's comment. That takes
 * quadratic space, so it is done for no more than this many names.
 */
export const maxSharingNames = 20;

/** What parsing one file may cost, counted in characters. About 40,000 ordinary declarations fit. */
const fileBudget = 4_000_000;

/** What each call of the parser costs, on top of the characters that it reads. */
const costPerParse = 50;

/** Whether the file's budget is used up, so that the rest of it must be read without the grammar. */
export function isOverBudget({ parseCost }: Walk): boolean {
  return parseCost > fileBudget;
}

/**
 * Adds the parse of a statement to the file's cost, and warns if that uses up the budget.
 * @param offset Where the statement starts.
 * @param isQuadratic Whether it had errors or very many names, which cost more than its length says.
 */
export function addParseCost(walk: Walk, offset: number, length: number, isQuadratic: boolean): void {
  walk.parseCost += costPerParse + length + (isQuadratic ? length ** 2 / 64 : 0);
  if (!isOverBudget(walk)) return;
  const message =
    'This file has too many declarations, or too long and broken ones, to parse. Those below were read roughly.';
  walk.source.report('unparsed-code', message, walk.source.position(offset));
}
