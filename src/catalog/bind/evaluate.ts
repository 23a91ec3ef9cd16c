import { not } from '../condition.js';
import type { Expr } from '../syntax.js';
import { alternatives, choice, only, placeOf, textOf, unknown, type Value } from '../value.js';
import { call } from './call.js';
import { memberOf, refer } from './reference.js';
import type { Scope } from './scope.js';
import { decide, truth } from './truth.js';
import { createVariable, spread } from './variable.js';

/** The value of an expression, with the expression's own comment and condition, and without a key. */
export function evaluate(expr: Expr, scope: Scope): Value {
  scope.spend(1);
  const value = only(compute(expr, scope), expr.when);
  const comment = expr.comment ?? value.comment;
  return comment === value.comment && value.key === undefined ? value : { ...value, comment, key: undefined };
}

/** The values of elements or arguments, with their keys, and with spreads laid out. */
export function evaluateAll(exprs: readonly Expr[], scope: Scope, into: 'list' | 'map' = 'list'): Value[] {
  return exprs.flatMap((expr) => {
    if (expr.kind === 'spread') {
      const values = spread(evaluate(expr.operand, scope), into);
      scope.spend(values.length);
      return values.length === 1 && expr.comment
        ? values.map((value) => ({ comment: expr.comment, ...value }))
        : values;
    }
    const value = evaluate(expr, scope);
    return expr.key ? { ...value, key: keyOf(expr.key, scope) } : value;
  });
}

/** The text of a key. One that is not known goes by its source text. */
export function keyOf(expr: Expr, scope: Scope): string {
  const text = textOf(evaluate(expr, scope));
  if (text === undefined)
    scope.complain(
      'catalog-unresolved',
      'Only running the code would tell this key, so its source text is shown.',
      expr,
    );
  return text ?? expr.source;
}

function compute(expr: Expr, scope: Scope): Value {
  const place = placeOf(expr);
  switch (expr.kind) {
    case 'literal':
      return { ...place, kind: 'literal', value: expr.value };
    case 'case':
      return { ...place, kind: 'case', value: expr.value };
    case 'list':
    case 'record':
      return { ...place, kind: expr.kind, children: evaluateAll(expr.children, scope) };
    case 'map': {
      const map = createVariable({ ...place, kind: 'map', children: [] });
      map.add([], { ...place, kind: 'map', children: evaluateAll(expr.children, scope, 'map') });
      return map.read();
    }
    case 'reference':
      return refer(expr, scope);
    case 'index': {
      const key = textOf(evaluate(expr.right, scope));
      return key === undefined ? unknown(expr) : memberOf(evaluate(expr.left, scope), key, expr);
    }
    case 'call':
      return call(expr, scope);
    case 'sum':
      return combine(expr, expr.children, scope);
    case 'merge':
      return combine(expr, [expr.left, expr.right], scope);
    case 'text': {
      const pieces = expr.children.map((piece) => textOf(evaluate(piece, scope)));
      scope.spend(pieces.reduce((length, piece = '') => length + piece.length, 0) >>> 6);
      return pieces.includes(undefined)
        ? unknown(expr)
        : { ...place, kind: 'literal', value: pieces.join('') };
    }
    case 'branch':
    case 'or': {
      const test = truth(expr.kind === 'or' ? expr.left : expr.test, scope);
      const arm = (taken: Expr | undefined): Value =>
        taken ? evaluate(taken, scope) : { ...place, kind: 'literal', value: false };
      if (typeof test === 'boolean') return arm(test ? expr.left : expr.right);
      return choice(expr, [only(arm(expr.left), test), only(arm(expr.right), not(test))]);
    }
    case 'otherwise': {
      const values = alternatives(evaluate(expr.left, scope)).map((value) => {
        if (value.kind === 'unknown') return only(unknown(expr, value.reason), value.when);
        return value.kind === 'literal' && value.value === null
          ? only(evaluate(expr.right, scope), value.when)
          : value;
      });
      return choice(expr, values);
    }
    case 'not':
    case 'equal':
      return decide(expr, scope);
    case 'function':
      return { ...place, kind: 'code' };
    default:
      return unknown(expr);
  }
}

function combine(expr: Expr, operands: Expr[], scope: Scope): Value {
  const [first, ...others] = operands.map((operand) => evaluate(operand, scope));
  if (!first || others.length === 0) return first ?? unknown(expr);
  const total = createVariable(first);
  for (const value of others) total.add([], value, { keep: expr.kind === 'merge' ? expr.keep : undefined });
  const result = total.read();
  scope.spend('children' in result ? result.children.length >>> 3 : (textOf(result)?.length ?? 0) >>> 6);
  return { ...result, ...placeOf(expr), comment: undefined };
}
