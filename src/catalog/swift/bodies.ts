/**
 * Lowers the statements of Swift functions, closures and getters.
 * @module
 */
import type { SourceCode } from '../code.js';
import { commentTargetOf, type Statement } from '../syntax.js';
import { lowerBranches, lowerLoop, lowerSwitch } from './control-flow.js';
import { readFunction, readVariables } from './declarations.js';
import { readAssignment } from './edits.js';
import { childrenOf, spanOf, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** Lowers the statements of a block. Code that the grammar could not read is an unknown value. */
export function lowerBody(block: Node | undefined, code: SourceCode): Statement[] {
  return childrenOf(block).flatMap((child) => {
    if (child.kind === 'statements') return lowerStatements(child, code);
    if (child.kind !== 'ERROR') return [];
    return { kind: 'expression', value: code.makeExpr(spanOf(child), { kind: 'opaque' }) };
  });
}

/** Lowers the children of a `statements` node. */
export function lowerStatements(statements: Node, code: SourceCode): Statement[] {
  return childrenOf(statements).flatMap((node) => lowerStatement(node, code));
}

/** Lowers one statement. A statement that is not understood leaves unknown values where it may have had an effect. */
export function lowerStatement(node: Node, code: SourceCode): Statement[] {
  const when = code.conditionAt(spanOf(node).start);
  return lowerByKind(node, code).map((statement) => ({ when, ...statement }));
}

function lowerByKind(node: Node, code: SourceCode): Statement[] {
  const span = spanOf(node);
  switch (node.kind) {
    case 'if_statement':
    case 'guard_statement':
      return lowerBranches(node, code);
    case 'for_statement':
    case 'while_statement':
    case 'repeat_while_statement':
      return [lowerLoop(node, code)];
    case 'switch_statement':
      return [lowerSwitch(node, code)];
    case 'do_statement':
      return [{ kind: 'block', body: lowerBody(node, code) }, ...code.unevaluatedEdits(span)];
    case 'control_transfer_statement':
      return [lowerJump(node, code)];
    case 'property_declaration':
    case 'function_declaration': {
      const bindings =
        node.kind === 'property_declaration' ? readVariables(node, code) : [readFunction(node, code)];
      const declarations = bindings.map(({ name, value }): Statement => ({
        kind: 'declare',
        name,
        value: code.annotate(span, value()),
      }));
      return [...declarations, ...code.unevaluatedEdits(span)];
    }
    default:
      return node.kind.endsWith('_declaration') || node.kind === ';'
        ? []
        : lowerExpressionStatement(node, code);
  }
}

/** Lowers `return`, `break` or `continue`. After anything else, such as `throw`, the result is unknown. */
function lowerJump(node: Node, code: SourceCode): Statement {
  const span = spanOf(node);
  const [keyword, result] = childrenOf(node);
  if (keyword?.kind === 'break' || keyword?.kind === 'continue') return { kind: keyword.kind };
  const hasResult = keyword?.kind === 'return' && result;
  const value = hasResult ? lowerExpression(result, code) : code.makeExpr(span, { kind: 'opaque' });
  return { kind: 'return', value: code.annotate(span, value) };
}

function lowerExpressionStatement(node: Node, code: SourceCode): Statement[] {
  const span = spanOf(node);
  const assignment = node.kind === 'assignment' ? readAssignment(node, code) : undefined;
  const value = assignment
    ? code.makeExpr(span, { kind: 'edit', ...assignment })
    : lowerExpression(node, code);
  if (value.kind !== 'edit')
    return [{ kind: 'expression', value: code.annotate(span, value) }, ...code.unevaluatedEdits(span)];
  commentTargetOf(value).comment ??= code.annotationsOf(span).comment;
  return [{ kind: 'effect', value }];
}
