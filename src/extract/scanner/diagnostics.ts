/**
 * Where a walk gives up on part of a file, with or without a grammar, and what it says then.
 * @module
 */
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import type { Source } from '../source.js';
import type { Scan } from './scan.js';

/** Whether a body nests too deep to be walked, which is then reported. */
export function isTooDeep(source: Source, body: Span, depth: number): boolean {
  if (depth <= limits.memberDepth) return false;
  const message = `Declarations nest more than ${limits.memberDepth} deep here. The deeper ones were skipped.`;
  source.report('nesting-too-deep', message, source.position(body.start));
  return true;
}

/** Reports a string that ran to the end of the file, if there is one. */
export function reportUnclosedString(source: Source, { strings }: Scan): void {
  const last = strings.at(-1);
  if (!last?.unclosed) return;
  const message = 'This string is never closed, so the rest of the file was not read.';
  source.report('unparsed-code', message, source.position(last.start));
}
