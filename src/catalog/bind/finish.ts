/**
 * Turns the value of a root into plain data, once all code has been evaluated.
 * @module
 */
import { getOrCreate } from '../../model/collections.js';
import { choice, placeOf, type Value } from '../value.js';
import { latest } from './objects.js';
import type { Bound, Identity, Scope } from './scope.js';

/** Gives each object its last contents, and reports the cycles that are left. */
export function finish(root: Value, { doubts, reportProblem }: Scope): Value {
  const ancestors = new Set<Identity | undefined>();
  const finished = new Map<Value[], Value[]>();
  const isNeeded = ({ standsFor }: Bound): boolean => !standsFor || !doubts.isEvaluated(standsFor);
  const finishAll = (values: Value[]): Value[] =>
    getOrCreate(finished, values, () => values.filter(isNeeded).map(finishOne));

  function finishOne(written: Bound): Value {
    const { key, when } = written;
    // An item may refer to the menu that it is in, as in `target: self`.
    if (written.identity && ancestors.has(written.identity))
      return { ...placeOf(written), key, when, kind: 'code' };
    const bound = latest(written);
    doubts.addShown(bound);
    const { identity, type, caseName, closure, isBuilt, isInput, isCycle, standsFor, ...value } = bound;
    if (isCycle && value.kind === 'unknown') {
      reportProblem('catalog-cycle', value.reason, value);
      return { ...choice(value, []), key };
    }

    ancestors.add(identity);
    if ('children' in value) value.children = finishAll(value.children);
    if (value.kind === 'unknown' && value.args) value.args = finishAll(value.args);
    ancestors.delete(identity);
    return value;
  }
  return finishOne(root);
}
