/**
 * Turns an expression into its value.
 * @module
 */
import { not } from '../condition.js';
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
import { evaluateCall } from './call.js';
import { evaluateBoolean, evaluateTest } from './conditions.js';
import { evaluateReference, memberOf } from './reference.js';
import type { Scope } from './scope.js';
import { spread, Variable } from './variable.js';

// Copying is cheaper than evaluating. This many elements or characters count as the work of one value.
const elementsPerValue = 8;
const charactersPerValue = 64;

/** The value of an expression, with the expression's own comment and condition, and without a key. */
export function evaluate(expr: Expr, scope: Scope): Value {
  scope.countWork(1);
  const value = onlyIf(evaluateForm(expr, scope), expr.when);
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

/** The text of a key. A key whose value is not known is reported, and its source text stands in for it. */
export function keyOf(expr: Expr, scope: Scope): string {
  const text = textOf(evaluate(expr, scope));
  if (text !== undefined) return text;
  const message = 'Only running the code would tell this key, so its source text is shown.';
  scope.reportProblem('catalog-unresolved', message, expr);
  return expr.source;
}

function evaluateForm(expr: Expr, scope: Scope): Value {
  switch (expr.kind) {
    case 'literal':
      return literal(expr, expr.value);
    case 'case':
      return { ...placeOf(expr), kind: 'case', value: expr.value };
    case 'list':
    case 'record':
      return { ...placeOf(expr), kind: expr.kind, children: evaluateAll(expr.children, scope) };
    case 'map':
      return evaluateMap(expr, expr.children, scope);
    case 'reference':
      return evaluateReference(expr, scope);
    case 'index': {
      const key = textOf(evaluate(expr.right, scope));
      return key === undefined ? unknown(expr) : memberOf(evaluate(expr.left, scope), key, expr);
    }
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
      return { ...placeOf(expr), kind: 'code' };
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
  const evaluateArm = (arm: Expr | undefined): Value => (arm ? evaluate(arm, scope) : literal(expr, false));
  if (typeof test === 'boolean') return evaluateArm(test ? expr.left : expr.right);
  return choice(expr, [onlyIf(evaluateArm(expr.left), test), onlyIf(evaluateArm(expr.right), not(test))]);
}

function evaluateCoalesce(expr: Expr & { left: Expr; right: Expr }, scope: Scope): Value {
  const values = alternatives(evaluate(expr.left, scope)).map((value) => {
    if (value.kind === 'unknown') return onlyIf(unknown(expr, value.reason), value.when);
    return isNull(value) ? onlyIf(evaluate(expr.right, scope), value.when) : value;
  });
  return choice(expr, values);
}

/** Joins lists or strings, adds numbers, or merges dictionaries. */
function evaluateSum(expr: Expr, operands: Expr[], scope: Scope): Value {
  const [first, ...others] = operands.map((operand) => evaluate(operand, scope));
  if (!first) return unknown(expr);
  if (others.length === 0) return first;

  const keep = expr.kind === 'merge' ? expr.keep : undefined;
  const total = new Variable(first);
  for (const value of others) total.add([], value, { keep });
  const result = total.read();
  scope.countWork(costOfCopying(result));
  return { ...result, ...placeOf(expr), comment: undefined };
}

function costOfCopying(value: Value): number {
  if ('children' in value) return Math.floor(value.children.length / elementsPerValue);
  return Math.floor((textOf(value)?.length ?? 0) / charactersPerValue);
}
