/**
 * Runs a language's `extractor` and `preprocess`. What they throw or get wrong becomes a diagnostic.
 * @module
 */
import { dedentLines } from '../../comments/dialects/lines.js';
import { commentText, splitComment, type Markers, type TextLine } from '../../comments/gutter.js';
import type { DocSymbol } from '../../model/docs.js';
import { messageOf } from '../../model/errors.js';
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Source } from '../source.js';
import { isDoc, type FoundComment } from './comments.js';
import type { Declared } from './declare.js';
import type { CommentWithCode, ExtractedComment, HookLocation, LanguageDefinition } from './definition.js';
import { kindOf, kindWithin } from './kinds.js';
import { readParams } from './params.js';
import { startsLine, type Scan } from './scan.js';
import { skipSpace } from './statements.js';

interface Hooked extends FoundComment {
  extracted?: ExtractedComment;
  /** What a hook gave for the text between the markers. */
  value?: string;
}

/** Scans a file with the help of a definition's hooks. */
export function scanWithHooks(
  source: Source,
  definition: LanguageDefinition,
  scanText: (text: string) => Scan,
): Scan & { comments: FoundComment[] } {
  const extracted = definition.extractor ? extract(source, definition) : [];
  const { comments: scanned, strings } = scanText(blank(source.text, extracted));
  const outside = <Found extends Span>(found: Found[]): Found[] => withoutOverlaps(found, extracted);
  const comments: Hooked[] = [...extracted, ...outside(scanned)].sort((a, b) => a.start - b.start);

  if (definition.preprocess) {
    const code = blank(source.text, comments);
    let line = { start: 0, end: 0 };
    for (const comment of comments) {
      if (!isDoc(comment) && !comment.roles.doc) continue;
      if (line.end <= comment.end && line.start < code.length) line = nextLine(code, comment.end);
      preprocess(comment, line, source, definition);
    }
  }
  const joined = joinRuns(comments, source.text);
  for (const comment of joined)
    if (comment.value !== undefined) comment.lines = linesOf(comment.value, comment, source);
  return { comments: joined, strings: outside(strings) };
}

function extract(source: Source, definition: LanguageDefinition): Hooked[] {
  const fail = (problem: string): [] => {
    source.report('language-hook-failed', `The extractor of "${definition.name}" ${problem}`);
    return [];
  };
  let result: unknown;
  try {
    result = definition.extractor?.(source.text, definition);
  } catch (error) {
    return fail(`failed: ${messageOf(error)}`);
  }
  if (!Array.isArray(result)) return fail('must return an array of comments.');

  let end = 0;
  return (result as unknown[])
    .flatMap((entry, at) =>
      isExtracted(entry, source.text.length)
        ? entry
        : fail(`gave comment ${at + 1} no string "value", or no "range" of two offsets inside the file.`),
    )
    .sort((a, b) => a.range[0] - b.range[0])
    .flatMap((extracted) => {
      const [start] = extracted.range;
      if (start < end) return fail(`gave comments that overlap on line ${source.position(start).line}.`);
      end = extracted.range[1];
      const markers = markersOf(source.text.slice(start, end), extracted);
      return { start, end, markers, roles: { doc: true }, extracted, value: extracted.value };
    });
}

function isExtracted(entry: unknown, length: number): entry is ExtractedComment {
  const { value, range } = (entry ?? {}) as { value?: unknown; range?: unknown };
  const [start = -1, end = -1] =
    Array.isArray(range) && range.every(Number.isInteger) ? (range as number[]) : [];
  return typeof value === 'string' && start >= 0 && start < end && end <= length;
}

/** The markers are what stands around the value. */
function markersOf(written: string, { type, value }: ExtractedComment): Markers {
  if (type === 'CommentLine') return { open: written.slice(0, Math.max(0, written.lastIndexOf(value))) };
  const at = written.indexOf(value, value.length < written.length ? 1 : 0);
  return at === -1
    ? { open: '', close: '' }
    : { open: written.slice(0, at), close: written.slice(at + value.length) };
}

/** The lines of a value, less its gutter and any stars that are left of its opener. */
function linesOf(value: string, { start, markers }: FoundComment, source: Source): TextLine[] {
  const position = source.position(start);
  const { open, close } = markers;
  if (close === undefined) {
    const column = position.column + open.length;
    return dedentLines(value.split('\n').map((text, at) => ({ text, line: position.line + at, column })));
  }
  const whole = { open: open + (/^\*+(?=\s|$)/.exec(value)?.[0] ?? ''), close: close || '\0' };
  return commentText(splitComment(open + value + whole.close, whole, position.column), position);
}

function nextLine(code: string, from: number): Span {
  const start = skipSpace(code, from, code.length);
  const newline = code.indexOf('\n', start);
  return { start, end: start + code.slice(start, newline === -1 ? undefined : newline).trimEnd().length };
}

function preprocess(comment: Hooked, line: Span, source: Source, definition: LanguageDefinition): void {
  const { start, end, markers, extracted } = comment;
  const written = source.text.slice(start + markers.open.length, end - (markers.close?.length ?? 0));
  const value = extracted?.value ?? (markers.close ? written : withoutMarkers(written, markers.open));
  const given: CommentWithCode = {
    type: markers.close === undefined ? 'CommentLine' : 'CommentBlock',
    ...extracted,
    value,
    range: [start, end],
    loc: extracted?.loc ?? hookLocation(source, comment),
    code: {
      context: {},
      value: source.text.slice(line.start, line.end),
      range: [line.start, line.end],
      loc: hookLocation(source, line),
    },
  };
  try {
    const result = definition.preprocess?.(given, definition) ?? given;
    if (typeof result.value !== 'string')
      throw new Error('it must return the comment, with a string "value".');
    if (result.value !== value) comment.value = result.value;
    comment.context = (result as Partial<CommentWithCode>).code?.context;
  } catch (error) {
    const message = `The preprocess hook of "${definition.name}" failed: ${messageOf(error)}`;
    source.report('language-hook-failed', message, source.position(start));
  }
}

function withoutMarkers(run: string, marker: string): string {
  const [first = '', ...below] = run.split('\n');
  return [first, ...below.map((line) => line.trimStart().slice(marker.length))].join('\n');
}

function hookLocation(source: Source, span: Span): HookLocation {
  const { start, end } = source.locate(span);
  return { start: { ...start, column: start.column - 1 }, end: { ...end, column: end.column - 1 } };
}

/** Joins the line comments that an extractor gave one by one. */
function joinRuns(comments: readonly Hooked[], text: string): Hooked[] {
  const joined: Hooked[] = [];
  const isLine = (comment: Hooked): boolean =>
    comment.extracted?.type === 'CommentLine' && startsLine(text, comment.start);
  for (const comment of comments) {
    const run = joined.at(-1);
    if (run && isLine(run) && isLine(comment) && /^\n?[ \t]*$/.test(text.slice(run.end, comment.start))) {
      run.value += `\n${comment.value}`;
      run.end = comment.end;
      if (comment.context?.name) run.context = comment.context;
    } else joined.push(comment);
  }
  return joined;
}

function withoutOverlaps<Found extends Span>(found: readonly Found[], others: readonly Span[]): Found[] {
  let at = 0;
  return found.filter(({ start, end }) => {
    while ((others[at]?.end ?? Infinity) <= start) at++;
    return (others[at]?.start ?? Infinity) >= end;
  });
}

/** The symbol that `preprocess` described in a comment's `code.context`. */
export function declaredByHook(
  comment: FoundComment | undefined,
  signature: string,
  parent?: DocSymbol,
): Declared | undefined {
  const { name, type, args } = comment?.context ?? {};
  if (typeof name !== 'string' || !name) return undefined;
  const list = typeof args === 'string' ? args : Array.isArray(args) ? args.join(',') : undefined;
  const kind = kindOf(typeof type === 'string' ? type : undefined, list !== undefined);
  return {
    name,
    kind: kindWithin(kind, name, parent),
    signature: signature.replace(/ ?\{$/, '') || name,
    ...(list !== undefined && { params: readParams({ text: list, mask: list }) }),
  };
}
