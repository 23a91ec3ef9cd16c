/**
 * What binding gives and crawling takes: data, with every reference inlined.
 * @module
 */
import { all, any, type Condition } from './condition.js';
import { simplify } from './simplify.js';

/** Where and how something is written. */
export interface Origin {
  path: string;
  line: number;
  column: number;
  /** The code as written. */
  source: string;
  /** The comment above it, or at the end of its line. */
  comment?: string;
  /** Absent or `true` when it always exists. */
  when?: Condition;
}

/** A value that needs no evaluation. */
export type Scalar = string | number | boolean | null;

/** A node of bound data. `key` is its dictionary key or argument label. */
export type Value = Origin & { key?: string } & (
    | { kind: 'literal'; value: Scalar }
    /** An enum's case: its raw value, or else its name. */
    | { kind: 'case'; value: string }
    | Collection
    /** A closure or a function: code that is meant to run later. */
    | { kind: 'code' }
    /** `args` are the arguments of a call that could not be followed. */
    | { kind: 'unknown'; reason: string; args?: Value[] }
  );

/** A `record` is a constructor's arguments or a tuple. The children of a `choice` each have their condition. */
export interface Collection {
  kind: 'list' | 'map' | 'record' | 'choice';
  children: Value[];
  /** A choice may have this shorter form of the condition under which any of its children exists. */
  covers?: Condition;
}

/** The place and text of a node, without its comment and condition. */
export function placeOf({ path, line, column, source }: Origin): Origin {
  return { path, line, column, source };
}

/** A literal that stands at the place of some code. */
export function literal(origin: Origin, value: Scalar): Value {
  return { ...placeOf(origin), kind: 'literal', value };
}

/** Stands for code whose value cannot be told. */
export function unknown(origin: Origin, reason = 'Only running the code would tell its value.'): Value {
  return { ...placeOf(origin), kind: 'unknown', reason };
}

/** The same value, existing only under one more condition. */
export function onlyIf(value: Value, when: Condition = true): Value {
  return when === true ? value : { ...value, when: all(when, value.when ?? true) };
}

/** One value that is any of several, each under its own condition. */
export function choice(origin: Origin, values: Value[]): Value {
  const children = values.filter(({ when }) => when !== false);
  const [first] = children;
  return first && children.length === 1 ? first : { ...placeOf(origin), kind: 'choice', children };
}

/** The values that a choice stands for, with its key, comment and condition. Any other value stands for itself. */
export function alternatives(value: Value): Value[] {
  if (value.when === false) return [];
  if (value.kind !== 'choice') return [value];
  return value.children.flatMap((child) =>
    alternatives({ ...onlyIf(child, value.when), key: value.key, comment: value.comment ?? child.comment }),
  );
}

/** The condition under which a value exists at all. */
export function existenceCondition(value: Value): Condition {
  const { when = true } = value;
  if (value.kind !== 'choice') return simplify(when);
  return simplify(all(when, value.covers ?? any(...value.children.map(existenceCondition))));
}

/** Whether a value is `nil`, `null` or `undefined`. */
export function isNull(value: Value): boolean {
  return value.kind === 'literal' && value.value === null;
}

/** Whether a value is null or `false`, which is what `flag ? item : nil` and `flag && item` leave in a list. */
export function isNullOrFalse(value: Value): boolean {
  return value.kind === 'literal' && (value.value === null || value.value === false);
}

/** The text of a value that can be a key or a part of a string. */
export function textOf(value: Value): string | undefined {
  return value.kind === 'literal' || value.kind === 'case' ? String(value.value) : undefined;
}
