/**
 * Argument labels, which callers write and which tell overloads apart.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';

/** A label and a parameter's name, as in `move(to place: Point)`. An attribute may stand before them. */
const labelledParam = /[(,]\s*(?:@\w+\s+)?`?(?<label>\w+)`? +`?(?<name>\w+)`? ?:/g;

/** The labels that a signature spells out, by the name of their parameter. */
export function argumentLabels(signature: string): Map<string, string> {
  const labels = new Map<string, string>();
  for (const [, label = '', name = ''] of signature.matchAll(labelledParam)) labels.set(name, label);
  return labels;
}

/** The label of each parameter. Without one of its own that is its name, or `_` in a subscript or an operator. */
export function overloadLabels({
  name,
  signature,
  params = [],
}: Pick<DocSymbol, 'name' | 'signature' | 'params'>): string[] {
  const labels = argumentLabels(signature);
  const namesAreLabels = name !== 'subscript' && /^[\p{L}_]/u.test(name);
  return params
    .filter(({ undeclared }) => !undeclared)
    .map((param) => labels.get(param.name) ?? (namesAreLabels ? param.name : '_'));
}
