/**
 * Tells which calls are worth following for what they change. Most statements of an app have nothing to do with its
 * menus, and to follow them all would be to run the app.
 * @module
 */
import { isSubmenuLabel } from '../crawl/shapes.js';
import { isSelf, type Expr, type ExprOf } from '../syntax.js';
import { expressionsRunBy } from '../walk.js';
import type { Scope } from './scope.js';

/** The name of a variable that is likely to hold a menu. */
const menuName = /(?:menu|items|template)$/i;

/** Whether a function, or one that it calls, may change a list or a menu. */
export function mayChangeLists(start: ExprOf<'function'>, scope: Scope): boolean {
  const functions = new Set([start]);
  // This loop goes on to the functions that it adds.
  for (const fn of functions) {
    scope.enter(fn);
    const exprs = expressionsRunBy(fn.body());
    scope.countWork(exprs.length);
    for (const expr of exprs) {
      if (expr.kind === 'edit' && isListEdit(expr)) return true;
      if (expr.kind !== 'call') continue;
      const callees = scope.links.get(expr.callee)?.targets.map((target) => target.value()) ?? [];
      for (const callee of callees) if (callee.kind === 'function') functions.add(callee);
      const isFollowed = callees.some(({ kind }) => kind === 'function');
      if (
        !isFollowed &&
        (mayBeClosure(expr, scope) || isInheritedCall(expr) || expr.children.some(isMenuName))
      )
        return true;
    }
  }
  return false;
}

/** Any edit counts, except one that sets a property such as `item.enabled`. */
function isListEdit({ operation, target, keys, value }: ExprOf<'edit'>): boolean {
  if (operation !== 'set' || target.kind !== 'reference' || keys.length > 0) return true;
  const [variable, property, ...inner] = target.names;
  const isOwnProperty = isSelf(variable) && inner.length === 0;
  if (property === undefined || isOwnProperty || value.kind === 'list') return true;
  return isSubmenuLabel(target.names.at(-1));
}

/** Whether a call that the sources do not declare is one of `self.method()` or `super.method()`. */
function isInheritedCall({ callee }: ExprOf<'call'>): boolean {
  if (callee.kind !== 'reference' || callee.names.length !== 2) return false;
  return isSelf(callee.names[0]) || callee.names[0] === 'super';
}

function isMenuName(expr: Expr): boolean {
  return expr.kind === 'reference' && menuName.test(expr.names.at(-1) ?? '');
}

/** Whether a call may be one of a local function or a callback. Only evaluation would tell which that is. */
function mayBeClosure({ callee, isConstructor }: ExprOf<'call'>, scope: Scope): boolean {
  return (
    !isConstructor && callee.kind === 'reference' && callee.names.length === 1 && !scope.isImported(callee)
  );
}
