/**
 * Turns an expression into its value.
 * @module
 */
import { not, type Condition } from '../condition.js';
import type { Expr, ExprOf } from '../syntax.js';
import {
  alternatives,
  choice,
  isNull,
  literal,
  onlyIf,
  placeOf,
  textOf,
  unknown,
  type Value,
} from '../value.js';
import { under } from './body.js';
import { evaluateCall } from './call.js';
import { evaluateBoolean, evaluateTest } from './conditions.js';
import { evaluateEdit, evaluateInout } from './edit.js';
import { callWithUnknowns } from './functions.js';
import { evaluateEach, evaluateRange } from './loops.js';
import { asObject, latest } from './objects.js';
import { evaluateReference, readMember } from './reference.js';
import type { Bound, Scope } from './scope.js';
import { spread, Variable } from './variable.js';

// Copying is cheaper than evaluating. This many elements or characters count as the work of one value.
const elementsPerValue = 8;
const charactersPerValue = 64;

/** The value of an expression, with the expression's own comment and condition, and without a key. */
export function evaluate(expr: Expr, scope: Scope): Value {
  scope.countWork(1);
  const bound = evaluateForm(expr, scope);
  // The value of an edit is not brought up to date, since after each read the next edit copies the whole collection.
  const value = onlyIf(expr.kind === 'edit' ? bound : latest(bound), expr.when);
  if (expr === scope.innerRoot?.expr) scope.innerRoot.found.push(new Variable(value));
  const comment = expr.comment ?? value.comment;
  return comment === value.comment && value.key === undefined ? value : { ...value, comment, key: undefined };
}

/** The values of elements or arguments, with their keys, and with each spread replaced by its elements. */
export function evaluateAll(exprs: readonly Expr[], scope: Scope, into: 'list' | 'map' = 'list'): Value[] {
  return exprs.flatMap((expr) => {
    if (expr.kind === 'spread') return evaluateSpread(expr, scope, into);
    const value = evaluate(expr, scope);
    return expr.key ? { ...value, key: keyOf(expr.key, scope) } : value;
  });
}

/** The comment on a spread describes its element, if it has just one and that has no comment of its own. */
function evaluateSpread(
  { operand, comment }: Expr & { operand: Expr },
  scope: Scope,
  into: 'list' | 'map',
): Value[] {
  const values = spread(evaluate(operand, scope), into);
  scope.countWork(values.length);
  return values.length === 1 && comment ? values.map((value) => ({ comment, ...value })) : values;
}

/** The text of a key. If its value is not known, its source text stands in for it. */
export function keyOf(expr: Expr, scope: Scope): string {
  const text = textOf(evaluate(expr, scope));
  if (text !== undefined) return text;
  const message = 'Only running the code would tell this key, so its source text is shown.';
  return scope.doubts.leaveOpen(expr.source, expr, message);
}

function evaluateForm(expr: Expr, scope: Scope): Bound {
  switch (expr.kind) {
    case 'literal':
      return literal(expr, expr.value);
    case 'case':
      return { ...placeOf(expr), kind: 'case', value: expr.value };
    case 'list':
    case 'record':
    case 'map': {
      const collection: Value =
        expr.kind === 'map'
          ? evaluateMap(expr, expr.children, scope)
          : { ...placeOf(expr), kind: expr.kind, children: evaluateAll(expr.children, scope) };
      return expr.isObject ? asObject(collection, scope) : collection;
    }
    case 'reference':
      return evaluateReference(expr, scope);
    case 'index': {
      const container = evaluate(expr.left, scope);
      const key = textOf(evaluate(expr.right, scope));
      return key === undefined ? unknown(expr) : readMember(container, key, expr, scope);
    }
    case 'edit':
      return evaluateEdit(expr, scope);
    case 'inout':
      return evaluateInout(expr.operand, scope);
    case 'each':
      return evaluateEach(expr, scope);
    case 'range':
      return evaluateRange(expr, scope);
    case 'call':
      return evaluateCall(expr, scope);
    case 'sum':
      return evaluateSum(expr, expr.children, scope);
    case 'merge':
      return evaluateSum(expr, [expr.left, expr.right], scope);
    case 'template':
      return evaluateTemplate(expr, expr.children, scope);
    case 'branch':
    case 'or':
      return evaluateBranch(expr, scope);
    case 'coalesce':
      return evaluateCoalesce(expr, scope);
    case 'not':
    case 'equal':
      return evaluateBoolean(expr, scope);
    case 'function':
      if (scope.innerRoot?.closures.has(expr)) callWithUnknowns(expr, scope, false);
      return { ...placeOf(expr), kind: 'code', closure: { fn: expr, scope } };
    default:
      return unknown(expr);
  }
}

/** The entries are merged into an empty dictionary, so that of two with one key the later wins. */
function evaluateMap(expr: Expr, entries: Expr[], scope: Scope): Value {
  const place = placeOf(expr);
  const map = new Variable({ ...place, kind: 'map', children: [] });
  map.add([], { ...place, kind: 'map', children: evaluateAll(entries, scope, 'map') });
  return map.read();
}

function evaluateTemplate(expr: Expr, pieces: Expr[], scope: Scope): Value {
  const texts = pieces.map((piece) => textOf(evaluate(piece, scope)));
  const length = texts.reduce((total, text = '') => total + text.length, 0);
  scope.countWork(Math.floor(length / charactersPerValue));
  return texts.includes(undefined) ? unknown(expr) : literal(expr, texts.join(''));
}

/** `a || b` is read as `a ? a : b`, and `a && b` as `a ? b : false`. An open test gives a choice of both arms. */
function evaluateBranch(expr: ExprOf<'branch' | 'or'>, scope: Scope): Value {
  const test = evaluateTest(expr.kind === 'or' ? expr.left : expr.test, scope);
  const evaluateArm = (arm: Expr | undefined, when: Condition): Value =>
    onlyIf(arm ? evaluate(arm, under(when, scope)) : literal(expr, false), when);
  if (typeof test === 'boolean') return evaluateArm(test ? expr.left : expr.right, true);
  return choice(expr, [evaluateArm(expr.left, test), evaluateArm(expr.right, not(test))]);
}

function evaluateCoalesce(expr: Expr & { left: Expr; right: Expr }, scope: Scope): Value {
  const values = alternatives(evaluate(expr.left, scope)).map((value) => {
    if (value.kind === 'unknown') return onlyIf(unknown(expr, value.reason), value.when);
    return isNull(value) ? onlyIf(evaluate(expr.right, scope), value.when) : value;
  });
  return choice(expr, values);
}

/** Joins lists or strings, adds numbers, or merges dictionaries. */
function evaluateSum(expr: Expr, operands: Expr[], scope: Scope): Bound {
  const [first, ...others] = operands.map((operand) => evaluate(operand, scope));
  if (!first) return unknown(expr);
  if (others.length === 0) return first;

  const keep = expr.kind === 'merge' ? expr.keep : undefined;
  const total = new Variable(first);
  for (const value of others) total.add([], value, { keep });
  const result = total.read();
  scope.countWork(costOfCopying(result));
  return { ...result, ...placeOf(expr), comment: undefined, identity: undefined };
}

function costOfCopying(value: Value): number {
  if ('children' in value) return Math.floor(value.children.length / elementsPerValue);
  return Math.floor((textOf(value)?.length ?? 0) / charactersPerValue);
}
