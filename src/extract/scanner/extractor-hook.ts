/**
 * Runs the `extractor` of a user's language, which finds the doc comments of a file, and checks what it returns.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { messageOf } from '../../model/errors.js';
import type { Source } from '../source.js';
import type { ExtractedComment, LanguageDefinition } from './definition.js';
import type { HookComment } from './hooks.js';

/** The valid comments that the extractor gives, in source order. An exception or a bad comment is reported. */
export function runExtractor(source: Source, definition: LanguageDefinition): HookComment[] {
  const report = (problem: string): void => {
    source.report('language-hook-failed', `The extractor of "${definition.name}" ${problem}`);
  };
  let result: unknown;
  try {
    result = definition.extractor?.(source.text, definition);
  } catch (error) {
    report(`failed: ${messageOf(error)}`);
    return [];
  }
  if (!Array.isArray(result)) {
    report('must return an array of comments.');
    return [];
  }

  const valid: ExtractedComment[] = [];
  result.forEach((entry: unknown, index) => {
    if (isExtractedComment(entry, source.text.length)) valid.push(entry);
    else report(`gave comment ${index + 1} no string "value", or no "range" of two offsets inside the file.`);
  });
  valid.sort((a, b) => a.range[0] - b.range[0]);

  const comments: HookComment[] = [];
  for (const extracted of valid) {
    const [start, end] = extracted.range;
    const previousEnd = comments.at(-1)?.end ?? 0;
    if (start < previousEnd) {
      report(`gave comments that overlap on line ${source.position(start).line}.`);
      continue;
    }
    const markers = markersOf(source.text.slice(start, end), extracted);
    comments.push({ start, end, markers, roles: { doc: true }, extracted, value: extracted.value });
  }
  return comments;
}

function isExtractedComment(entry: unknown, textLength: number): entry is ExtractedComment {
  const { value, range } = (entry ?? {}) as { value?: unknown; range?: unknown };
  if (typeof value !== 'string' || !Array.isArray(range) || !range.every(Number.isInteger)) return false;
  const [start = -1, end = -1] = range as number[];
  return start >= 0 && start < end && end <= textLength;
}

/** An extractor does not name the markers of a comment, so they are taken to be the text around its value. */
function markersOf(written: string, { type, value }: ExtractedComment): Markers {
  if (type === 'CommentLine') return { open: written.slice(0, Math.max(0, written.lastIndexOf(value))) };
  // Unless the value is the whole comment, the opener has at least one character.
  const valueStart = written.indexOf(value, value.length < written.length ? 1 : 0);
  if (valueStart === -1) return { open: '', close: '' };
  return { open: written.slice(0, valueStart), close: written.slice(valueStart + value.length) };
}
