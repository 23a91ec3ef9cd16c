/**
 * Runs the `preprocess` hook of a user's language, which may rewrite each doc comment and say what it documents.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import { messageOf } from '../../model/errors.js';
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Source } from '../source.js';
import { isDoc, type FoundComment } from './comments.js';
import type { Declared } from './declare.js';
import type { CommentWithCode, HookLocation, LanguageDefinition } from './definition.js';
import type { HookComment } from './hooks.js';
import { kindOf, kindWithin } from './kinds.js';
import { readParams } from './params.js';
import { skipSpace } from './statements.js';

/** Passes each doc comment to the hook, and stores the answer in the comment's `value` and `context`. */
export function runPreprocess(
  comments: readonly HookComment[],
  source: Source,
  definition: LanguageDefinition,
): void {
  const code = blank(source.text, comments);
  let codeLine = { start: 0, end: 0 };
  for (const comment of comments) {
    if (!isDoc(comment) && !comment.roles.doc) continue;
    // Comments in a row share the line below them. Searching for it only once keeps this loop linear.
    const hasPassedLine = codeLine.end <= comment.end && codeLine.start < code.length;
    if (hasPassedLine) codeLine = nextCodeLine(code, comment.end);
    preprocessComment(comment, codeLine, source, definition);
  }
}

/** The symbol that the hook described in a comment's `code.context`, if it gave a name there. */
export function declaredByHook(
  comment: FoundComment | undefined,
  signature: string,
  parent?: DocSymbol,
): Declared | undefined {
  const { name, type, args } = comment?.context ?? {};
  if (typeof name !== 'string' || !name) return undefined;
  const paramList = paramListOf(args);
  const kind = kindOf(typeof type === 'string' ? type : undefined, paramList !== undefined);
  return {
    name,
    kind: kindWithin(kind, name, parent),
    signature: signature.replace(/ ?\{$/, '') || name,
    ...(paramList !== undefined && { params: readParams({ text: paramList, mask: paramList }) }),
  };
}

/** The hook may give `args` as `'a, b'` or as `['a', 'b']`. */
function paramListOf(args: unknown): string | undefined {
  if (Array.isArray(args)) return args.join(',');
  return typeof args === 'string' ? args : undefined;
}

function nextCodeLine(code: string, from: number): Span {
  const start = skipSpace(code, from, code.length);
  const newline = code.indexOf('\n', start);
  const line = code.slice(start, newline === -1 ? undefined : newline);
  return { start, end: start + line.trimEnd().length };
}

function preprocessComment(
  comment: HookComment,
  codeLine: Span,
  source: Source,
  definition: LanguageDefinition,
): void {
  const { start, end, markers, extracted } = comment;
  const value = extracted?.value ?? textBetweenMarkers(comment, source.text);
  const argument: CommentWithCode = {
    type: markers.close === undefined ? 'CommentLine' : 'CommentBlock',
    ...extracted,
    value,
    range: [start, end],
    loc: extracted?.loc ?? hookLocation(source, comment),
    code: {
      context: {},
      value: source.text.slice(codeLine.start, codeLine.end),
      range: [codeLine.start, codeLine.end],
      loc: hookLocation(source, codeLine),
    },
  };
  try {
    // A hook that returns nothing may have changed its argument.
    const result = definition.preprocess?.(argument, definition) ?? argument;
    if (typeof result.value !== 'string')
      throw new Error('it must return the comment, with a string "value".');
    if (result.value !== value) comment.value = result.value;
    comment.context = (result as Partial<CommentWithCode>).code?.context;
  } catch (error) {
    const message = `The preprocess hook of "${definition.name}" failed: ${messageOf(error)}`;
    source.report('language-hook-failed', message, source.position(start));
  }
}

/** The text of a comment. In a run of line comments, each line loses its marker. */
function textBetweenMarkers({ start, end, markers }: HookComment, text: string): string {
  const inner = text.slice(start + markers.open.length, end - (markers.close?.length ?? 0));
  if (markers.close) return inner;
  const [first = '', ...below] = inner.split('\n');
  return [first, ...below.map((line) => line.trimStart().slice(markers.open.length))].join('\n');
}

/** Hooks count columns from 0, and the model counts them from 1. */
function hookLocation(source: Source, span: Span): HookLocation {
  const { start, end } = source.locate(span);
  return { start: { ...start, column: start.column - 1 }, end: { ...end, column: end.column - 1 } };
}
