/**
 * Objects that are passed by reference: JavaScript's arrays and objects, and instances of Swift's classes. A value is a
 * snapshot of one, and its identity leads to what it holds now.
 * @module
 */
import { onlyIf, placeOf, unknown, type Origin, type Value } from '../value.js';
import type { Bound, Scope } from './scope.js';
import { Variable } from './variable.js';

/** Makes a new object of a value. */
export function asObject(value: Value, { reached }: Scope): Bound {
  return { ...value, identity: { reached } };
}

/** Notes that an object is an instance of a class, and so is a menu if that class is named like one. */
export function noteClass({ identity }: Bound, type: Origin | undefined): void {
  if (identity && type?.source.endsWith('Menu')) identity.isMenu = true;
}

/** The variable that holds an object's contents. It gives nothing for a value that is no object. */
export function contentsOf(value: Bound): Variable | undefined {
  const { identity } = value;
  if (identity) identity.variable ??= new Variable({ ...value, when: true }, identity.reached);
  return identity?.variable;
}

/** A value after the edits that have been made to it so far. */
export function latest(value: Bound): Bound {
  const { identity, type, key, comment, when } = value;
  if (!identity?.variable) return value;
  return { ...onlyIf(identity.variable.read(), when), ...placeOf(value), identity, type, key, comment };
}

/** Stands for a parameter or an element whose value is not known. */
export function unknownInput(at: Origin): Bound {
  return { ...unknown(at), isInput: true };
}

/** Turns the unknown value of a plain property into code, which is shown without a warning. No item can hide in it. */
export function asSetting(value: Value): Value {
  return value.kind === 'unknown' ? { ...placeOf(value), key: value.key, kind: 'code' } : value;
}
