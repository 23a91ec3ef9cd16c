/**
 * Evaluates names, the declarations that they refer to, and members.
 * @module
 */
import { getOrCreate } from '../../model/collections.js';
import type { Declaration, ExprOf } from '../syntax.js';
import {
  alternatives,
  choice,
  literal,
  onlyIf,
  placeOf,
  unknown,
  type Collection,
  type Origin,
  type Value,
} from '../value.js';
import { applyEdit, conditionOf } from './body.js';
import { evaluate } from './evaluate.js';
import type { Scope } from './scope.js';
import { Variable } from './variable.js';

/** The value of a name. */
export function evaluateReference(reference: ExprOf<'reference'>, scope: Scope): Value {
  const { names, implicit } = reference;
  const [name = '', ...members] = names;
  const readMembers = (value: Value, keys: string[]): Value =>
    keys.reduce((container, key) => memberOf(container, key, reference), value);

  const local = implicit ? undefined : scope.locals.get(name);
  if (local) return readMembers(local.read(), members);

  const link = scope.links.get(reference);
  // Swift's `.red` is taken for the case of an enum that is declared outside the sources.
  if (!link && implicit && members.length === 0) return { ...placeOf(reference), kind: 'case', value: name };
  if (!link) return unknown(reference, 'None of the sources declares it.');

  const values = link.targets.map((target) => evaluateDeclaration(target, reference, scope));
  const value = readMembers(choice(reference, values), link.rest);
  // A closure or a constructor may be shown as code. Its name then says more than its whole definition would.
  return value.kind === 'code' || value.kind === 'record' ? { ...value, source: reference.source } : value;
}

/** The value of a declaration after all the changes to it. While those are applied, it is the value so far. */
export function evaluateDeclaration(declaration: Declaration, usedAt: Origin, scope: Scope): Value {
  const known = scope.variables.get(declaration);
  if (known) return onlyIf(known.read(), declaration.when);

  return guardCycle(declaration, usedAt, scope, (topLevel) => {
    const initial = evaluate(declaration.value(), topLevel);
    const variable = new Variable({ ...initial, comment: declaration.comment ?? initial.comment });
    scope.variables.set(declaration, variable);
    for (const change of scope.declarations.get(declaration) ?? []) {
      const members = scope.links.get(change.target)?.rest ?? [];
      applyEdit(variable, members, change, conditionOf(change, topLevel), topLevel);
    }
    return onlyIf(variable.read(), declaration.when);
  });
}

/**
 * Evaluates a declaration with `run`, in a scope without local variables. If the declaration is being evaluated
 * already, the cycle is reported and the result is a choice of nothing.
 */
export function guardCycle(
  declaration: Declaration,
  usedAt: Origin,
  scope: Scope,
  run: (topLevel: Scope) => Value,
): Value {
  const { inProgress } = scope;
  if (inProgress.has(declaration)) {
    const stack = [...inProgress];
    const cycle = [...stack.slice(stack.indexOf(declaration)), declaration];
    const path = cycle.map(({ names }) => names.join('.')).join(' -> ');
    scope.reportProblem('catalog-cycle', `This refers to itself: ${path}.`, usedAt);
    return choice(usedAt, []);
  }
  inProgress.add(declaration);
  const value = run({ ...scope, locals: new Map() });
  inProgress.delete(declaration);
  return value;
}

/** An element, an entry or an argument of a value. */
export function memberOf(container: Value, key: string, at: Origin): Value {
  const members = alternatives(container).map((option) => onlyIf(findMember(option, key, at), option.when));
  return choice(at, members);
}

function findMember(container: Value, key: string, at: Origin): Value {
  if (container.kind === 'unknown') return unknown(at, container.reason);
  if (!('children' in container)) return unknown(at);
  const childrenByKey = indexChildren(container);
  const member = childrenByKey.get(key);
  if (member) return member;
  // An entry without a key is a spread of something unknown, which might have the key that is wanted.
  const isSurelyAbsent = container.kind === 'map' && !childrenByKey.has(undefined);
  return isSurelyAbsent ? literal(at, null) : unknown(at);
}

/** Values that have been read never change, so the children of each are indexed once. */
const childIndexes = new WeakMap<Value[], Map<string | undefined, Value>>();

/** The children of a collection by their keys. The key of a list's element is its position. */
function indexChildren({ kind, children }: Collection): Map<string | undefined, Value> {
  return getOrCreate(childIndexes, children, () => {
    const index = new Map<string | undefined, Value>();
    children.forEach((child, position) => {
      const defaultKey = kind === 'list' ? String(position) : undefined;
      index.set(child.key ?? defaultKey, child);
    });
    return index;
  });
}
