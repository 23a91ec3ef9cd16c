/**
 * Comments as they are written, for the tools that need more of them than the model keeps.
 * @module
 */
import type { Markers } from '../comments/gutter.js';
import type { CommentContext, Dialect } from '../comments/parse.js';
import type { Location } from '../model/location.js';
import type { Language } from './language.js';
import { createSource } from './source.js';

/** A comment, with how its language reads it. */
export interface RawComment {
  /** With its markers. */
  text: string;
  markers: Markers;
  loc: Location;
  dialect?: Dialect;
}

/** The comments that a language takes for documentation, in source order. `text` has `\n` line ends. */
export function findRawComments(
  text: string,
  path: string,
  language: Language,
  context: CommentContext,
): RawComment[] {
  const source = createSource(path, text, context);
  const found = new Map<number, RawComment>();
  language.read({
    ...source,
    comment(span, markers, dialect) {
      found.set(span.start, {
        text: text.slice(span.start, span.end),
        markers,
        loc: source.locate(span),
        dialect,
      });
      return source.comment(span, markers, dialect);
    },
  });
  return [...found].sort(([a], [b]) => a - b).map(([, comment]) => comment);
}
