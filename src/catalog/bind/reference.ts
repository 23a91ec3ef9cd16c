/**
 * Evaluates names, the declarations that they refer to, and members.
 * @module
 */
import { getOrCreate } from '../../model/collections.js';
import type { Link } from '../resolve.js';
import { exprAt, isSelf, type Declaration, type ExprOf } from '../syntax.js';
import {
  alternatives,
  choice,
  literal,
  onlyIf,
  placeOf,
  textOf,
  unknown,
  type Collection,
  type Origin,
  type Scalar,
  type Value,
} from '../value.js';
import { evaluateBody } from './body.js';
import { evaluate } from './evaluate.js';
import { readProperty } from './instances.js';
import { latest } from './objects.js';
import { topLevelOf, type Bound, type Scope } from './scope.js';
import { Variable } from './variable.js';

/** The value of a name. */
export function evaluateReference(reference: ExprOf<'reference'>, scope: Scope): Value {
  const { names, implicit } = reference;
  const [name = '', ...members] = names;

  const local: Bound | undefined = implicit ? undefined : scope.locals.get(name)?.read();
  if (local)
    return readMembers(
      local.isInput ? { ...local, ...placeOf(reference) } : local,
      members,
      reference,
      scope,
    );

  const link = linkOf(reference, scope);
  // Swift's `.red` is taken for the case of an enum that is declared outside the sources.
  if (!link && implicit && members.length === 0) return { ...placeOf(reference), kind: 'case', value: name };
  // A property that is declared without a value has the one that the instance was given.
  const isInSelf =
    link?.targets.every((target) => target.value().kind === 'opaque' || isMethod(target)) ?? true;
  const property = isInSelf ? readFromSelf(reference, scope) : undefined;
  if (property && property.kind !== 'unknown') return property;
  if (!link && isSelf(name) && members.length === 0) return { ...placeOf(reference), kind: 'code' };
  if (!link) return unknown(reference, 'None of the sources declares it.');

  const values = link.targets.map((target) => evaluateDeclaration(target, reference, scope));
  const value = readMembers(choice(reference, values), link.rest, reference, scope);
  // A closure or a constructor may be shown as code. Its name then says more than its whole definition would.
  const isShownByName = value.kind === 'code' || value.kind === 'record';
  return isShownByName ? { ...value, source: reference.source } : value;
}

/** The value of a name as a member of the instance at hand. */
function readFromSelf(reference: ExprOf<'reference'>, scope: Scope): Value | undefined {
  const keys = keysInSelf(reference);
  if (!scope.self || !keys) return undefined;
  // A method of `super` must not be looked up in the instance's own class.
  const type = reference.names[0] === 'super' ? undefined : scope.self.type;
  const self: Bound = { ...scope.self, ...placeOf(reference), type };
  return readMembers(self, keys, reference, scope);
}

function readMembers(value: Value, keys: readonly string[], at: Origin, scope: Scope): Value {
  return keys.reduce((container, key) => readMember(container, key, at, scope), value);
}

/** In Swift a method may share its name with a property from outside the sources, as `submenu(_:)` does. */
function isMethod(declaration: Declaration): boolean {
  const value = declaration.value();
  return value.kind === 'function' && value.mayBeOverloaded === true;
}

/** What a reference means. The receiver `a.b` of `a.b.c()` means what that does, without the last member. */
function linkOf(reference: ExprOf<'reference'>, { links }: Scope): Link | undefined {
  const { written, names } = reference;
  const whole = written && links.get(written);
  if (!whole || written.kind !== 'reference') return links.get(reference);
  const length = whole.rest.length - (written.names.length - names.length);
  return length < 0 ? undefined : { targets: whole.targets, rest: whole.rest.slice(0, length) };
}

/** The members of the instance that a name may mean. Swift may leave out `self`, and JavaScript may not. */
export function keysInSelf({ names, implicit, mayBeFlag }: ExprOf<'reference'>): string[] | undefined {
  if (isSelf(names[0]) || names[0] === 'super') return names.slice(1);
  return implicit || mayBeFlag ? undefined : names;
}

/** The variable that an edit to a name changes, and the members of it that the name goes on to. */
export function findVariable(
  reference: ExprOf<'reference'>,
  scope: Scope,
): { variable: Variable; members: string[] } | undefined {
  const [name = '', ...members] = reference.names;
  const local = scope.locals.get(name);
  if (local) return { variable: local, members };

  const link = linkOf(reference, scope);
  const target = link?.targets.find((each) => !isMethod(each));
  if (link && target) return { variable: variableOf(target, reference, scope), members: link.rest };
  const own = keysInSelf(reference);
  // A name such as `NSApp.mainMenu` is no property of the instance.
  if (!scope.self || !own || /^\p{Lu}/u.test(name)) return undefined;
  return { variable: new Variable(scope.self), members: own };
}

/** The value of a declaration after all the steps that change it. While those run, it is the value so far. */
export function evaluateDeclaration(declaration: Declaration, usedAt: Origin, scope: Scope): Value {
  return onlyIf(variableOf(declaration, usedAt, scope).read(), declaration.when);
}

function variableOf(declaration: Declaration, usedAt: Origin, scope: Scope): Variable {
  let state = scope.variables.get(declaration);
  if (!state) {
    const isCycle = scope.inProgress.has(declaration);
    const initial = guardCycle(declaration, declaration.names.join('.'), usedAt, scope, () =>
      initialValueOf(declaration, topLevelOf(scope)),
    );
    state = { variable: new Variable(initial), stepsRun: 0 };
    if (isCycle) return state.variable;
    scope.variables.set(declaration, state);
  }

  // A step may change several variables. It runs once, and those after it wait until it has ended.
  const changes = scope.declarations.get(declaration) ?? [];
  for (let change = changes[state.stepsRun]; change; change = changes[state.stepsRun]) {
    const { step, targets } = change;
    if (scope.steps.get(step) === 'running' || targets.some((target) => scope.inProgress.has(target))) break;
    if (!scope.steps.has(step)) {
      scope.steps.set(step, 'running');
      evaluateBody([step.statement], topLevelOf(scope), false);
      scope.steps.set(step, 'done');
    }
    state.stepsRun++;
  }
  return state.variable;
}

function initialValueOf(declaration: Declaration, scope: Scope): Bound {
  const { names } = declaration;
  const written = declaration.value();
  const initial = evaluate(written, scope);
  const value = { ...initial, comment: declaration.comment ?? initial.comment };
  if (written.kind !== 'case') return value;
  const type = exprAt(declaration, { kind: 'reference', names: names.slice(0, -1) });
  return { ...value, type, caseName: names.at(-1) };
}

/** Evaluates a declaration or a call with `run`. If it is being evaluated already, the result stands for a cycle. */
export function guardCycle(
  id: Declaration | string,
  name: string,
  usedAt: Origin,
  { inProgress }: Scope,
  run: () => Value,
): Bound {
  if (inProgress.has(id)) {
    const cycle = [...inProgress.values()].slice([...inProgress.keys()].indexOf(id));
    return { ...unknown(usedAt, `This refers to itself: ${[...cycle, name].join(' -> ')}.`), isCycle: true };
  }
  inProgress.set(id, name);
  const value = run();
  inProgress.delete(id);
  return value;
}

/** A member of a value, which may be a property that its type computes. */
export function readMember(container: Value, key: string, at: Origin, scope: Scope): Value {
  const member = memberOf(container, key, at);
  return member.kind === 'unknown' ? (readProperty(container, key, at, scope) ?? member) : member;
}

/** An element, an entry or an argument of a value. */
export function memberOf(container: Value, key: string, at: Origin): Value {
  const members = alternatives(container).map((option) =>
    onlyIf(findMember(latest(option), key, at), option.when),
  );
  return choice(at, members);
}

function findMember(container: Value, key: string, at: Origin): Value {
  if (container.kind === 'unknown') return unknown(at, container.reason);
  const standard = standardProperty(container, key);
  if (standard !== undefined) return literal(at, standard);
  if (!('children' in container)) return unknown(at);
  const childrenByKey = indexChildren(container);
  const member = childrenByKey.get(key);
  if (member) return member;
  // An entry without a key is a spread of something unknown, which might have the key that is wanted. An
  // instance may have any property, but AppKit's items represent an object only if they are given one.
  const isSurelyAbsent =
    container.kind === 'map' ? !childrenByKey.has(undefined) : key === 'representedObject';
  return isSurelyAbsent ? literal(at, null) : unknown(at);
}

/** A property that any string, case or list has. A localised string is its key. */
function standardProperty(value: Value, key: string): Scalar | undefined {
  if (key === 'rawValue' || key === 'localized') return textOf(value);
  if (value.kind !== 'list' || !['length', 'count', 'isEmpty'].includes(key)) return undefined;
  const isCertain = value.children.every(({ kind, when = true }) => kind !== 'unknown' && when === true);
  if (!isCertain) return undefined;
  return key === 'isEmpty' ? value.children.length === 0 : value.children.length;
}

/** Values that have been read never change, so the children of each are indexed once. */
const childIndexes = new WeakMap<Value[], Map<string | undefined, Value>>();

/** The children of a collection by their keys. The key of an element or of an argument without a label is its position. */
function indexChildren({ kind, children }: Collection): Map<string | undefined, Value> {
  return getOrCreate(childIndexes, children, () => {
    const index = new Map<string | undefined, Value>();
    children.forEach((child, position) => {
      const defaultKey = kind === 'map' ? undefined : String(position);
      index.set(child.key ?? defaultKey, child);
    });
    return index;
  });
}
