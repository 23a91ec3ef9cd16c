/**
 * Finds the roots that stand inside code: local variables, and the arguments of calls.
 * @module
 */
import { exprAt, ownerOf, type Declaration, type Expr, type Statement, type Unit } from '../syntax.js';
import { placeOf } from '../value.js';
import { expressionsOf, isCalledBy, partsOf, statementsIn } from '../walk.js';

/** Such as `NSMenu`. */
const menuType = /Menu$/;

/** The inner roots in all code whose source passes a test. The name of each starts with that of its function. */
export function findInnerRoots(units: readonly Unit[], isWanted: (source: string) => boolean): Declaration[] {
  return units.flatMap(({ declarations, steps }) => {
    const scripts = steps.flatMap(({ statement, owner }): Declaration | [] => {
      const first = expressionsOf([statement]).find(({ source }) => isWanted(source));
      if (!first) return [];
      const script = exprAt(first, { kind: 'function', params: [], body: () => [statement] });
      return { ...placeOf(first), names: owner, owner, value: () => script };
    });
    return [...declarations.filter(({ source }) => isWanted(source)), ...scripts].flatMap(innerRootsOf);
  });
}

function innerRootsOf(outer: Declaration): Declaration[] {
  const found: Declaration[] = [];
  const owner = ownerOf(outer);

  function add(names: string[], expr: Expr, closures: Expr[]): void {
    const innerRoot = { expr, closures: new Set(closures) };
    const { value, when } = outer;
    found.push({
      ...placeOf(expr),
      comment: expr.comment,
      when,
      names: [...outer.names, ...names],
      owner,
      value,
      innerRoot,
    });
  }

  function visitBody(body: Statement[], closures: Expr[]): void {
    for (const statement of statementsIn(body)) {
      if (statement.kind === 'declare') add([statement.name], statement.value, closures);
      if ('value' in statement) visit(statement.value, closures, false);
    }
  }

  function visit(expr: Expr, closures: Expr[], isCalled: boolean): void {
    if (expr.kind === 'function') visitBody(expr.body(), isCalled ? closures : [...closures, expr]);
    if (expr.kind === 'call' && expr.callee.kind === 'reference') {
      const argument = expr.children.find(({ kind }) => kind === 'list') ?? expr.children[0];
      const root = expr.isConstructor || expr.isWrapper ? expr : argument;
      if (root && root.kind !== 'literal') add(expr.callee.names, root, closures);
    }
    for (const part of partsOf(expr)) visit(part, closures, isCalledBy(expr, part));
  }

  visit(outer.value(), [], true);
  return found;
}

/** Whether an expression makes a menu, as `Menu.buildFromTemplate(…)` and `NSMenu()` do. */
export function makesMenu(expr: Expr): boolean {
  if (expr.kind === 'list') return expr.source.startsWith('new Menu');
  if (expr.kind !== 'call' || expr.callee.kind !== 'reference') return false;
  return (expr.isWrapper || expr.isConstructor) && (!expr.isConstructor || menuType.test(expr.callee.source));
}
