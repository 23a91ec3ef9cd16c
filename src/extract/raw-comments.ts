/**
 * Finds doc comments as they are written. The model keeps only their parsed form, which is not enough to format them.
 * @module
 */
import type { Markers } from '../comments/gutter.js';
import type { CommentContext, Dialect } from '../comments/parse.js';
import type { Location } from '../model/location.js';
import type { Language } from './language.js';
import { createSource } from './source.js';

/** An unparsed comment, with the markers and the dialect that its language would parse it with. */
export interface RawComment {
  /** The whole comment, markers included. */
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
  // The language reads the file as usual, and each comment that it asks to have parsed is recorded.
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
