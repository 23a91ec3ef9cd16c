/**
 * Places the doc comments that stand between the words of one statement.
 * @module
 */
import type { Param } from '../../model/docs.js';
import { countWhile, type Span } from '../../model/location.js';
import { parseFound, type FoundComment } from '../scanner/comments.js';
import type { Parameter } from './contract.js';
import type { Declared, Reader } from './declare.js';

/** A doc comment in the parameter list is the description of the parameter beside it. */
export function describeParams(params: Param[], parameters: readonly Parameter[], reader: Reader): void {
  const { walk, inside, spanOf } = reader;
  const spans = parameters.flatMap(({ node }) => (node ? spanOf(node) : []));
  for (const comment of inside) {
    const param = params[indexBeside(comment, spans)];
    if (!param || param.description !== undefined) continue;
    const { description, tags } = parseFound(comment, walk.source, walk.row);
    if (description) param.description = description;
    if (tags.length === 0) walk.taken.add(comment);
  }
}

/** In `int x, ///< Across.` and `y; ///< Down.` each name has the comment beside it, and no other. */
export function shareAmongNames(declared: readonly Declared[], { statement, inside, spanOf }: Reader): void {
  const spans = declared.flatMap(({ declaration: { name, members, params } }) =>
    name && typeof name !== 'string' && !members && !params ? spanOf(name) : [],
  );
  if (spans.length < declared.length) return;
  for (const one of declared) one.comments = [];
  for (const comment of [...statement.comments, ...inside]) {
    const at = Math.min(indexBeside(comment, spans), spans.length - 1);
    declared[at]?.comments?.push(comment);
  }
}

/** Which of some spans, given in order, a comment is about. */
function indexBeside({ start, roles }: FoundComment, spans: readonly Span[]): number {
  const before = countWhile(spans, ({ end }) => end <= start);
  return roles.trailingDoc && !roles.doc ? before - 1 : before;
}
