/**
 * Scans a file of a user's language that has an `extractor` or a `preprocess` hook.
 * @module
 */
import { dedentLines } from '../../comments/dialects/lines.js';
import { commentText, splitComment, type TextLine } from '../../comments/gutter.js';
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Source } from '../source.js';
import type { FoundComment } from './comments.js';
import type { ExtractedComment, LanguageDefinition } from './definition.js';
import { runExtractor } from './extractor-hook.js';
import { runPreprocess } from './preprocess-hook.js';
import { startsLine, type Scan } from './scan.js';

/** A comment on its way through the hooks. */
export interface HookComment extends FoundComment {
  /** What the extractor returned for it. A comment that the scanner found has none. */
  extracted?: ExtractedComment;
  /** The text that a hook gave in place of that between the markers. */
  value?: string;
}

/** The stars that are left at the start of a value when an extractor takes only `/*` for the opener of `/**`. */
const leadingStars = /^\*+(?=\s|$)/;

/**
 * Scans a file with the help of a definition's hooks. What they throw or get wrong becomes a diagnostic.
 * @param scanText Finds the strings, and the comments that the extractor did not.
 */
export function scanWithHooks(
  source: Source,
  definition: LanguageDefinition,
  scanText: (text: string) => Scan,
): Scan & { comments: FoundComment[] } {
  const extracted = definition.extractor ? runExtractor(source, definition) : [];
  const scanned = scanText(blank(source.text, extracted));
  const comments: HookComment[] = [...extracted, ...withoutOverlaps(scanned.comments, extracted)];
  comments.sort((a, b) => a.start - b.start);
  if (definition.preprocess) runPreprocess(comments, source, definition);

  const joined = joinLineComments(comments, source.text);
  for (const comment of joined)
    if (comment.value !== undefined) comment.lines = linesOf(comment.value, comment, source);
  return { comments: joined, strings: withoutOverlaps(scanned.strings, extracted) };
}

/** The spans that overlap none of some others. Both lists are in source order. */
function withoutOverlaps<Found extends Span>(spans: readonly Found[], others: readonly Span[]): Found[] {
  let next = 0;
  return spans.filter(({ start, end }) => {
    while ((others[next]?.end ?? Infinity) <= start) next++;
    return (others[next]?.start ?? Infinity) >= end;
  });
}

/** An extractor gives line comments one by one. This joins those on neighbouring lines. */
function joinLineComments(comments: readonly HookComment[], text: string): HookComment[] {
  const isWholeLine = (comment: HookComment): boolean =>
    comment.extracted?.type === 'CommentLine' && startsLine(text, comment.start);
  const continues = (run: HookComment, comment: HookComment): boolean =>
    isWholeLine(run) && isWholeLine(comment) && /^\n?[ \t]*$/.test(text.slice(run.end, comment.start));

  const joined: HookComment[] = [];
  for (const comment of comments) {
    const run = joined.at(-1);
    if (run && continues(run, comment)) {
      run.value += `\n${comment.value}`;
      run.end = comment.end;
      if (comment.context?.name) run.context = comment.context;
    } else {
      joined.push(comment);
    }
  }
  return joined;
}

/** Splits the value that a hook gave into lines, without the stars or the indentation at their start. */
function linesOf(value: string, { start, markers }: FoundComment, source: Source): TextLine[] {
  const position = source.position(start);
  if (markers.close === undefined) {
    const column = position.column + markers.open.length;
    return dedentLines(value.split('\n').map((text, at) => ({ text, line: position.line + at, column })));
  }
  const open = markers.open + (leadingStars.exec(value)?.[0] ?? '');
  // Without a closer the text would be split as a run of line comments, so an empty one gets a stand-in.
  const close = markers.close || '\0';
  const lines = splitComment(markers.open + value + close, { open, close }, position.column);
  return commentText(lines, position);
}
