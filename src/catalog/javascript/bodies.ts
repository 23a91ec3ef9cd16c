/**
 * Lowers JavaScript functions and their statements.
 * @module
 */
import type { ExpressionStatement, Node } from 'oxc-parser';
import { boundNames, type AnyFunction } from '../../extract/javascript/nodes.js';
import { lazy } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { commentTargetOf, elementAt, type Expr, type Form, type Statement } from '../syntax.js';
import { lowerLoop, lowerSwitch } from './control-flow.js';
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

function lowerFunctionBody({ params, body, generator }: AnyFunction, code: SourceCode): Statement[] {
  // An iterator is not data, and a body without statements has an unknown result.
  if (!body || generator) return [];
  const declarations = params.flatMap((param, index) => {
    const pattern = param.type === 'RestElement' ? param.argument : param;
    return declare(pattern, code.makeExpr(param, { kind: 'reference', names: [`#${index}`] }), code);
  });
  if (body.type === 'BlockStatement') return [...declarations, ...lowerStatements(body.body, code)];
  return [...declarations, { kind: 'return', value: lowerExpression(body, code) }];
}

/** The names that a pattern binds, each with its part of a value. Rests give unknown values. */
export function destructure(pattern: Node, value: Expr, code: SourceCode): { name: string; value: Expr }[] {
  if (pattern.type === 'Identifier') return [{ name: pattern.name, value }];
  if (pattern.type === 'AssignmentPattern') {
    const right = lowerExpression(pattern.right, code);
    return destructure(pattern.left, code.makeExpr(pattern, { kind: 'coalesce', left: value, right }), code);
  }
  if (pattern.type === 'ArrayPattern') {
    return pattern.elements.flatMap((element, position) =>
      element ? destructure(element, elementAt(value, position, code.originOf(element)), code) : [],
    );
  }
  if (pattern.type !== 'ObjectPattern')
    return boundNames(pattern).map((name) => ({ name, value: code.makeExpr(pattern, { kind: 'opaque' }) }));
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property') return destructure(property, value, code);
    const member = lowerMember(value, property.key, property.computed, code);
    return destructure(property.value, code.makeExpr(property, member), code);
  });
}

/** Declares the names of a pattern. */
export function declare(pattern: Node, value: Expr, code: SourceCode): Statement[] {
  return destructure(pattern, value, code).map((binding) => ({ kind: 'declare', ...binding }));
}

/** Lowers the statements of a block. Functions come first, since they can be called before they are written. */
export function lowerStatements(nodes: readonly (Node | null)[], code: SourceCode): Statement[] {
  const isHoisted = (node: Node | null): boolean => node?.type === 'FunctionDeclaration';
  const ordered = [...nodes.filter(isHoisted), ...nodes.filter((node) => !isHoisted(node))];
  return ordered.flatMap((node) => (node ? lowerStatement(node, code) : []));
}

/** Lowers one statement. A statement that is not understood leaves unknown values where it may have had an effect. */
function lowerStatement(node: Node, code: SourceCode): Statement[] {
  switch (node.type) {
    case 'BlockStatement':
      return [{ kind: 'block', body: lowerStatements(node.body, code) }];
    case 'VariableDeclaration': {
      const declarations = node.declarations.flatMap(({ id, init }) =>
        declare(id, code.annotate(node, lowerOrNull(init, node, code)), code),
      );
      return [...declarations, ...code.unevaluatedEdits(node)];
    }
    case 'FunctionDeclaration':
      return node.id ? declare(node.id, code.makeExpr(node, lowerFunction(node, code)), code) : [];
    case 'ReturnStatement':
      return [{ kind: 'return', value: code.annotate(node, lowerOrNull(node.argument, node, code)) }];
    case 'IfStatement': {
      const consequent = lowerStatements([node.consequent], code);
      const alternate = lowerStatements([node.alternate], code);
      return [{ kind: 'if', value: lowerExpression(node.test, code), consequent, alternate }];
    }
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return [lowerLoop(node, code)];
    case 'SwitchStatement':
      return [lowerSwitch(node, code)];
    case 'BreakStatement':
      return [{ kind: 'break' }];
    case 'ContinueStatement':
      return [{ kind: 'continue' }];
    case 'LabeledStatement':
      return [{ kind: 'block', body: lowerStatement(node.body, code), endsAtBreak: true }];
    case 'TryStatement':
      return [...lowerStatements([node.block, node.finalizer], code), ...code.unevaluatedEdits(node)];
    case 'ExpressionStatement':
      return lowerExpressionStatement(node, code);
    default:
      return code.unevaluatedEdits(node);
  }
}

function lowerExpressionStatement(node: ExpressionStatement, code: SourceCode): Statement[] {
  const value = lowerExpression(node.expression, code);
  // The comment on `BETA && menu.push(item)` is about the item too.
  const edit = value.kind === 'branch' ? value.left : value;
  if (edit.kind !== 'edit') return [{ kind: 'effect', value }, ...code.unevaluatedEdits(node)];
  commentTargetOf(edit).comment ??= code.annotationsOf(node).comment;
  return [{ kind: 'effect', value }];
}
