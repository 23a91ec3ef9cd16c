/**
 * Evaluates a root that returns nothing, such as `setUpMenu()`. It stands for the largest menu that it fills.
 * @module
 */
import { hasName } from '../crawl/shapes.js';
import type { Declaration, ExprOf } from '../syntax.js';
import { unknown, type Value } from '../value.js';
import { statementsIn } from '../walk.js';
import { callWithUnknowns } from './functions.js';
import { latest } from './objects.js';
import type { Scope } from './scope.js';

const noResult = /^(?:void|Void|Promise<void>)$/;

/** Whether a declaration is a function without a result. */
export function isProcedure({ type, value }: Declaration): boolean {
  const fn = value();
  if (fn.kind !== 'function' || fn.superclass || !noResult.test(type ?? 'void')) return false;
  // A bare `return` is lowered to a value whose source is that statement. A Swift closure needs no `return`.
  return !statementsIn(fn.body()).some((statement) => {
    if (statement.kind === 'expression') return !fn.mayBeOverloaded;
    return statement.kind === 'return' && !/^return\b/.test(statement.value.source);
  });
}

/** The largest menu that a procedure fills. Items that it puts into any other are reported. */
export function evaluateProcedure(fn: ExprOf<'function'>, scope: Scope): Value {
  const filled: NonNullable<Scope['filled']> = new Set();
  callWithUnknowns(fn, { ...scope, filled }, false);
  const menus = [...filled].map((variable) => {
    const menu = latest(variable.read());
    return { menu, size: countItems(menu, new Set(), scope) };
  });
  const [largest] = menus.sort((a, b) => b.size - a.size);
  return largest?.menu ?? unknown(fn, 'It returns nothing, and fills no menu that is known.');
}

function countItems(written: Value, seen: Set<Value[]>, scope: Scope): number {
  const value = latest(written);
  if (!('children' in value) || seen.has(value.children)) return 0;
  seen.add(value.children);
  const own = hasName(value, scope.nameFields) ? 1 : 0;
  return value.children.reduce((count, child) => count + countItems(child, seen, scope), own);
}
