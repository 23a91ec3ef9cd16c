/**
 * Evaluates what loops, `map` and `filter` go through.
 * @module
 */
import { all, type Condition } from '../condition.js';
import { isText } from '../crawl/shapes.js';
import { quote } from '../problem.js';
import type { Expr, ExprOf } from '../syntax.js';
import { alternatives, literal, onlyIf, placeOf, unknown, type Value } from '../value.js';
import { under } from './body.js';
import { testTruth } from './conditions.js';
import { evaluate } from './evaluate.js';
import { callFunction } from './functions.js';
import { unknownInput } from './objects.js';
import type { Bound, Scope } from './scope.js';
import { spread } from './variable.js';

/** A longer range counts as unknown. */
const maxRange = 1000;

/** One pass of a loop. */
interface Pass {
  element: Value;
  exists: Condition;
}

/** The passes over a sequence. One pass, under a condition that names it, stands for all elements that are unknown. */
export function elementsOf(sequence: Value, written: Expr, scope: Scope): Pass[] {
  return alternatives(sequence).flatMap((option) =>
    spread(option, 'list').map((element) => {
      const { when = true } = element;
      if (option.kind === 'list' && element.kind !== 'unknown')
        return { element: { ...element, when: true }, exists: when };
      const { source } = option.kind === 'list' ? element : written;
      const message = `Only running the code would tell what ${quote(source)} holds, so one element stands for all.`;
      const isRepeated = scope.doubts.leaveOpen(`each(${source})`, written, message);
      return { element: unknownInput(written), exists: all(when, isRepeated) };
    }),
  );
}

/** The list that `map` or `filter` gives. */
export function evaluateEach(expr: ExprOf<'each'>, scope: Scope): Bound {
  const sequence = evaluate(expr.left, scope);
  const { closure }: Bound = evaluate(expr.right, scope);
  if (!closure) return unknown(expr);

  const children = elementsOf(sequence, expr.left, scope).map(({ element, exists }, index) => {
    const { reached } = under(exists, scope);
    const args = [element, literal(expr, index)];
    const result = callFunction(
      closure.fn,
      args,
      expr,
      { ...closure.scope, reached },
      expr.method !== 'forEach',
    );
    if (expr.method !== 'filter') return onlyIf(result, exists);
    return onlyIf(element, all(exists, testTruth(result, expr.right, scope)));
  });
  // Items without any text would tell the reader less than the source of the whole expression does.
  if (sequence.kind === 'unknown' && !children.some(holdsText)) return unknown(expr);
  return { ...placeOf(expr), kind: 'list', children, isBuilt: closure.fn.isBuilder };
}

function holdsText(value: Value): boolean {
  if (value.kind === 'literal') return isText(value) && value.value !== '';
  return 'children' in value && value.children.some(holdsText);
}

/** The whole numbers from one bound up to another. */
export function evaluateRange(range: ExprOf<'range'>, scope: Scope): Value {
  const [first = NaN, bound = NaN] = [range.left, range.right].map((side) => {
    const value = evaluate(side, scope);
    return value.kind === 'literal' && typeof value.value === 'number' ? value.value : NaN;
  });
  const length = bound - first + (range.isClosed ? 1 : 0);
  if (!Number.isInteger(length) || length > maxRange) return unknown(range);
  const children = Array.from({ length }, (_, index) => literal(range, first + index));
  scope.countWork(children.length);
  return { ...placeOf(range), kind: 'list', children };
}
