/**
 * The third stage: references, calls and operators are replaced by the data that they stand for. Nothing is run.
 * @module
 */
import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import type { Complain } from '../problem.js';
import type { Declaration } from '../syntax.js';
import { choice, only, placeOf, unknown, type Value } from '../value.js';
import { invoke } from './call.js';
import { valueOf } from './reference.js';
import type { Scope } from './scope.js';

const mostValues = 5_000_000;

/** Binds a selection's root. Several roots become one dictionary, by their names. */
export function bind({ roots, declarations, links }: Selection, flags: Flags, complain: Complain): Value {
  let spent = 0;
  const spend = (values: number): void => {
    if ((spent += values) > mostValues) throw new RangeError(`It expands to over ${mostValues} values.`);
  };
  const scope: Scope = {
    declarations,
    links,
    flags,
    complain,
    spend,
    variables: new Map(),
    chain: new Set(),
    locals: new Map(),
  };

  const children = roots.map((group): Value => {
    const first = group[0] as Declaration;
    const values = group.map((declaration) => {
      const written = declaration.value();
      if (written.kind !== 'function') return valueOf(declaration, declaration, scope);
      const needed = declaration.hasParams ? written.params.filter(({ initial }) => !initial) : [];
      const args = needed.map(({ label }) => ({ ...unknown(declaration), key: label }));
      const result = invoke(declaration, written, args, declaration, scope);
      return only({ ...result, comment: declaration.comment }, declaration.when);
    });
    return { ...choice(first, values), key: first.names.join('.') };
  });
  const first = children[0] as Value;
  const root: Value = children.length === 1 ? first : { ...placeOf(first), kind: 'map', children };

  // Values are shared, so the tree that crawling walks can be far larger than the work done so far.
  const weigh = (value: Value): void => {
    spend(1);
    if ('children' in value) value.children.forEach(weigh);
  };
  weigh(root);
  return root;
}
