import type { Line, Problem, Spec } from '../../primitives.js';

/** Moves one field out of the `description` tokens of a tag's lines, into a token of its own and into the tag. */
export type Tokenizer = (spec: Spec) => Spec;

/** Notes a critical problem at a tag's first line. */
export function fail(spec: Spec, code: Problem['code'], message: string): Spec {
  spec.problems.push({ code, message, line: (spec.source[0] as Line).number, critical: true });
  return spec;
}
