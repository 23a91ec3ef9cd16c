import type * as StripJsonComments from 'strip-json-comments';
import { load } from './load.js';

/**
 * Parses JSON that a person wrote, which may have comments and trailing commas.
 * @throws {SyntaxError} As `JSON.parse` does, for the text that {@link blankComments} gives.
 */
export function parseJsonWithComments(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(blankComments(text));
  }
}

/** Overwrites comments and trailing commas with spaces, so that all else keeps its place. */
export function blankComments(text: string): string {
  const { default: strip } = load<typeof StripJsonComments>('strip-json-comments');
  return strip(text, { trailingCommas: true });
}
