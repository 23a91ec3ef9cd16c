import type { Declaration, ExprOf } from '../syntax.js';
import { alternatives, choice, only, placeOf, unknown, type Origin, type Value } from '../value.js';
import { applyChange, conditionOf } from './body.js';
import { evaluate } from './evaluate.js';
import type { Scope } from './scope.js';
import { createVariable } from './variable.js';

/** The value of a name. */
export function refer(reference: ExprOf<'reference'>, scope: Scope): Value {
  const { names, implicit } = reference;
  const [name = '', ...members] = names;
  const local = implicit ? undefined : scope.locals.get(name);
  const link = scope.links.get(reference);
  const pick = (value: Value, keys: string[]): Value =>
    keys.reduce((whole, key) => memberOf(whole, key, reference), value);

  if (local) return pick(local.read(), members);
  if (!link && implicit && members.length === 0) return { ...placeOf(reference), kind: 'case', value: name };
  if (!link) return unknown(reference, 'None of the sources declares it.');
  const values = link.targets.map((target) => valueOf(target, reference, scope));
  const value = pick(choice(reference, values), link.rest);
  // Where such a value is shown as code, its name says more than its whole definition.
  return value.kind === 'code' || value.kind === 'record' ? { ...value, source: reference.source } : value;
}

/** The value of a declaration after all the changes to it. While those are applied, it is the value so far. */
export function valueOf(declaration: Declaration, usedAt: Origin, scope: Scope): Value {
  const known = scope.variables.get(declaration);
  if (known) return only(known.read(), declaration.when);
  return guardCycle(declaration, usedAt, scope, (outside) => {
    const initial = evaluate(declaration.value(), outside);
    const variable = createVariable({ ...initial, comment: declaration.comment ?? initial.comment });
    scope.variables.set(declaration, variable);
    for (const change of scope.declarations.get(declaration) ?? [])
      applyChange(
        variable,
        scope.links.get(change.target)?.rest ?? [],
        change,
        conditionOf(change, outside),
        outside,
      );
    return only(variable.read(), declaration.when);
  });
}

/** Evaluates a declaration, outside any body, unless that is already under way. */
export function guardCycle(
  declaration: Declaration,
  usedAt: Origin,
  scope: Scope,
  run: (outside: Scope) => Value,
): Value {
  const { chain } = scope;
  if (chain.has(declaration)) {
    const cycle = [...chain].slice([...chain].indexOf(declaration));
    const names = [...cycle, declaration].map(({ names }) => names.join('.'));
    scope.complain('catalog-cycle', `This refers to itself: ${names.join(' -> ')}.`, usedAt);
    return choice(usedAt, []);
  }
  chain.add(declaration);
  const value = run({ ...scope, locals: new Map() });
  chain.delete(declaration);
  return value;
}

/** Positions by key. Bound values never change, so each dictionary is indexed once. */
const indexes = new WeakMap<Value[], Map<string | undefined, Value>>();

/** An element, an entry or an argument of a value. */
export function memberOf(whole: Value, key: string, at: Origin): Value {
  const members = alternatives(whole).map((option): Value => {
    if (!('children' in option))
      return only(unknown(at, option.kind === 'unknown' ? option.reason : undefined), option.when);
    const { kind, children, when } = option;
    const index =
      indexes.get(children) ??
      new Map(
        children.map((child, position) => [
          child.key ?? (kind === 'list' ? String(position) : undefined),
          child,
        ]),
      );
    indexes.set(children, index);
    const isAbsent = kind === 'map' && !index.has(undefined);
    return only(
      index.get(key) ?? (isAbsent ? { ...placeOf(at), kind: 'literal', value: null } : unknown(at)),
      when,
    );
  });
  return choice(at, members);
}
