/**
 * Lowers JavaScript functions and their statements.
 * @module
 */
import type { ExpressionStatement, IfStatement, Node } from 'oxc-parser';
import { boundNames, type AnyFunction } from '../../extract/javascript/nodes.js';
import { lazy } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { commentTargetOf, type Expr, type Form, type Statement } from '../syntax.js';
import { readEdit } from './edits.js';
import { lowerExpression, lowerMember, lowerOrNull } from './expressions.js';

/**
 * Lowers a function. A parameter may be a pattern, so parameters are named by position, and the body starts by taking
 * them apart: `({ a }) => a` becomes `(#0) => { const a = #0.a; return a; }`.
 */
export function lowerFunction(node: AnyFunction, code: SourceCode): Form {
  const params = node.params.map(({ type }, index) => ({
    name: `#${index}`,
    variadic: type === 'RestElement',
  }));
  return { kind: 'function', params, body: lazy(() => lowerFunctionBody(node, code)) };
}

function lowerFunctionBody({ params, body, async, generator }: AnyFunction, code: SourceCode): Statement[] {
  // A promise or an iterator is not data, and a body without statements has an unknown result.
  if (!body || async || generator) return [];
  const declarations = params.flatMap((param, index) => {
    const pattern = param.type === 'RestElement' ? param.argument : param;
    return declare(pattern, code.makeExpr(param, { kind: 'reference', names: [`#${index}`] }), code);
  });
  if (body.type === 'BlockStatement') return [...declarations, ...lowerStatement(body, code, [])];
  return [...declarations, { kind: 'return', value: lowerExpression(body, code), guards: [] }];
}

/** The names that a pattern binds, each with its part of a value. Array patterns and rests give unknown values. */
export function destructure(pattern: Node, value: Expr, code: SourceCode): { name: string; value: Expr }[] {
  if (pattern.type === 'Identifier') return [{ name: pattern.name, value }];
  if (pattern.type === 'AssignmentPattern') {
    const right = lowerExpression(pattern.right, code);
    return destructure(pattern.left, code.makeExpr(pattern, { kind: 'coalesce', left: value, right }), code);
  }
  if (pattern.type !== 'ObjectPattern')
    return boundNames(pattern).map((name) => ({ name, value: code.makeExpr(pattern, { kind: 'opaque' }) }));
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property') return destructure(property, value, code);
    const member = lowerMember(value, property.key, property.computed, code);
    return destructure(property.value, code.makeExpr(property, member), code);
  });
}

function declare(pattern: Node, value: Expr, code: SourceCode): Statement[] {
  return destructure(pattern, value, code).map((binding) => ({ kind: 'declare', ...binding, guards: [] }));
}

/**
 * Lowers one statement. A statement that is not understood leaves unknown values where it may have had an effect.
 * @param guards The tests of the `if` statements around it.
 */
export function lowerStatement(node: Node, code: SourceCode, guards: Expr[]): Statement[] {
  switch (node.type) {
    case 'BlockStatement':
      return node.body.flatMap((inner) => lowerStatement(inner, code, guards));
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) =>
        declare(id, code.annotate(node, lowerOrNull(init, node, code)), code),
      );
    case 'ReturnStatement':
      return [{ kind: 'return', value: code.annotate(node, lowerOrNull(node.argument, node, code)), guards }];
    case 'IfStatement':
      return lowerIf(node, code, guards);
    case 'ExpressionStatement':
      return lowerExpressionStatement(node, code, guards);
    default:
      return lowerUnevaluated(node, code, guards);
  }
}

function lowerIf(node: IfStatement, code: SourceCode, guards: Expr[]): Statement[] {
  const test = lowerExpression(node.test, code);
  const consequent = lowerStatement(node.consequent, code, [...guards, test]);
  if (!node.alternate) return consequent;
  const negated = code.makeExpr(node.test, { kind: 'not', operand: test });
  return [...consequent, ...lowerStatement(node.alternate, code, [...guards, negated])];
}

/** Only an edit matters here. `BETA && menu.push(item)` is read as `if (BETA) menu.push(item)`. */
function lowerExpressionStatement(
  node: ExpressionStatement,
  code: SourceCode,
  outerGuards: Expr[],
): Statement[] {
  const { expression } = node;
  const isGuarded = expression.type === 'LogicalExpression' && expression.operator === '&&';
  const edit = readEdit(isGuarded ? expression.right : expression, code);
  if (!edit) return code.unevaluatedEdits(node);
  commentTargetOf(edit).comment ??= code.annotationsOf(node).comment;
  const guards = isGuarded ? [...outerGuards, lowerExpression(expression.left, code)] : outerGuards;
  return [{ kind: 'change', ...edit, guards }];
}

/** A loop, a `switch` or the like. If it has a `return` in it, the result of the function is unknown. */
function lowerUnevaluated(node: Node, code: SourceCode, guards: Expr[]): Statement[] {
  const edits = code.unevaluatedEdits(node);
  const mayReturn =
    node.type.endsWith('Statement') && /\breturn\b/.test(code.withoutComments.slice(node.start, node.end));
  if (!mayReturn) return edits;
  return [...edits, { kind: 'return', value: code.makeExpr(node, { kind: 'opaque' }), guards }];
}
