/**
 * Walks the tree of `syntax.ts`.
 * @module
 */
import type { Expr, ExprOf, Statement } from './syntax.js';

/** The expressions directly inside one. A function's body is left out. */
export function partsOf(expr: Expr): Expr[] {
  const parts = 'children' in expr ? [...expr.children] : [];
  if (expr.key) parts.push(expr.key);
  if ('operand' in expr) parts.push(expr.operand);
  if ('callee' in expr) parts.push(expr.callee);
  if ('test' in expr) parts.push(expr.test);
  if ('left' in expr) parts.push(expr.left);
  if ('right' in expr && expr.right) parts.push(expr.right);
  if (expr.kind === 'edit') parts.push(expr.target, ...expr.keys, expr.value);
  if (expr.kind === 'edit' && expr.at) parts.push(expr.at);
  return parts;
}

/** Some statements, and those in their branches, blocks and loops. */
export function statementsIn(body: readonly Statement[]): Statement[] {
  return body.flatMap((statement) => {
    if (statement.kind === 'if')
      return [statement, ...statementsIn(statement.consequent), ...statementsIn(statement.alternate)];
    return 'body' in statement ? [statement, ...statementsIn(statement.body)] : statement;
  });
}

/** The outermost expressions of some statements, in any of their branches. */
export function expressionsOf(body: readonly Statement[]): Expr[] {
  return statementsIn(body).flatMap((statement) => ('value' in statement ? statement.value : []));
}

/** Whether a part of an expression runs at once if it is a function: a callee, or the callback of `map`. */
export function isCalledBy(parent: Expr, part: Expr): boolean {
  return (
    (parent.kind === 'call' && part === parent.callee) || (parent.kind === 'each' && part === parent.right)
  );
}

/** All expressions that running some statements may evaluate. Closures that run later are left out. */
export function expressionsRunBy(body: readonly Statement[]): Expr[] {
  const found = expressionsOf(body);
  // This loop goes on to the expressions that it adds.
  for (const expr of found) {
    for (const part of partsOf(expr)) {
      const isCalled = part.kind === 'function' && isCalledBy(expr, part);
      for (const inner of isCalled ? expressionsOf(part.body()) : [part]) found.push(inner);
    }
  }
  return found;
}

/** The name that a chain of members, subscripts and calls starts with: `menu` for `menu[0].items.find(isHelp)`. */
export function startOfChain(expr: Expr): ExprOf<'reference'> | undefined {
  if (expr.kind === 'reference') return expr;
  if (expr.kind === 'edit') return startOfChain(expr.target);
  if (expr.kind === 'inout') return startOfChain(expr.operand);
  if (expr.kind === 'call') return startOfChain((expr.isWrapper && expr.children[0]) || expr.callee);
  return 'left' in expr ? startOfChain(expr.left) : undefined;
}
