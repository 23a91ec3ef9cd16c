/**
 * Reads the doc comments that stand inside a statement, beside a parameter or one of several names.
 * @module
 */
import type { Param } from '../../model/docs.js';
import { countWhile, type Span } from '../../model/location.js';
import { parseFound, type FoundComment } from '../scanner/comments.js';
import type { Parameter } from './contract.js';
import type { Declared, StatementContext } from './declare.js';

/** Makes each doc comment in a parameter list the description of the parameter beside it. */
export function describeParams(
  params: Param[],
  parameters: readonly Parameter[],
  context: StatementContext,
): void {
  const { walk, inside, spanOf } = context;
  const spans = parameters.flatMap(({ node }) => (node ? spanOf(node) : []));
  for (const comment of inside) {
    const param = params[indexOfSubject(comment, spans)];
    if (!param || param.description !== undefined) continue;
    const { description, tags } = parseFound(comment, walk.source, walk.row);
    if (description) param.description = description;
    // A parameter has no place for tags, so a comment that has some is also kept as an unattached one.
    if (tags.length === 0) walk.taken.add(comment);
  }
}

/**
 * Gives each variable of a statement the comments beside it, in place of the statement's comment.
 *
 * ```c
 * int x, ///< Across.
 *     y; ///< Down.
 * ```
 */
export function assignCommentsToNames(declared: readonly Declared[], context: StatementContext): void {
  const { statement, inside, spanOf } = context;
  const spans: Span[] = [];
  for (const { declaration } of declared) {
    const { name, members, params } = declaration;
    const isVariable = !members && !params;
    if (!isVariable || !name || typeof name === 'string') return;
    spans.push(spanOf(name));
  }

  for (const each of declared) each.comments = [];
  for (const comment of [...statement.comments, ...inside]) {
    const index = Math.min(indexOfSubject(comment, spans), spans.length - 1);
    declared[index]?.comments?.push(comment);
  }
}

/** The index of the span that a comment is about: the one before it for a trailing comment, or else the one after. */
function indexOfSubject({ start, roles }: FoundComment, spans: readonly Span[]): number {
  const next = countWhile(spans, ({ end }) => end <= start);
  return roles.trailingDoc && !roles.doc ? next - 1 : next;
}
