/**
 * The diagnostics for parts of a file that are not read. The scanner and the grammar walker share them.
 * @module
 */
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import type { Source } from '../source.js';
import type { Scan } from './scan.js';

/** Reports a body that is skipped because it is nested deeper than `limits.memberDepth`. */
export function reportTooDeep(source: Source, body: Span): void {
  const message = `Declarations nest more than ${limits.memberDepth} deep here. The deeper ones were skipped.`;
  source.report('nesting-too-deep', message, source.position(body.start));
}

/** Reports a string that ran to the end of the file, if there is one. */
export function reportUnclosedString(source: Source, { strings }: Scan): void {
  const last = strings.at(-1);
  if (!last?.unclosed) return;
  const message = 'This string is never closed, so the rest of the file was not read.';
  source.report('unparsed-code', message, source.position(last.start));
}
