/**
 * Lowers the statements of Swift functions, closures and getters.
 * @module
 */
import type { SourceCode } from '../code.js';
import { assignmentTarget, commentTargetOf, type Edit, type Expr, type Statement } from '../syntax.js';
import { mergePolicyOf, methodOf } from './calls.js';
import { readVariables } from './declarations.js';
import { childrenOf, spanOf, splitAtCommas, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** Lowers the statements of a block. Where the grammar could not read one, the block's result is unknown. */
export function lowerBody(block: Node | undefined, code: SourceCode, guards: Expr[] = []): Statement[] {
  return childrenOf(block).flatMap((child) => {
    if (child.kind === 'statements') return lowerStatements(child, code, guards);
    if (child.kind !== 'ERROR') return [];
    return { kind: 'return', value: code.makeExpr(spanOf(child), { kind: 'opaque' }), guards };
  });
}

function lowerStatements(statements: Node, code: SourceCode, guards: Expr[]): Statement[] {
  return childrenOf(statements).flatMap((node) => lowerStatement(node, code, guards));
}

/**
 * Lowers one statement. A statement that is not understood leaves unknown values where it may have had an effect.
 * @param guards The tests of the `if` and `guard` statements around it.
 */
export function lowerStatement(node: Node, code: SourceCode, guards: Expr[]): Statement[] {
  if (node.kind === 'if_statement' || node.kind === 'guard_statement')
    return lowerBranches(node, code, guards);
  const span = spanOf(node);
  const { comment, when } = code.annotationsOf(span);
  const opaque = code.makeExpr(span, { kind: 'opaque' });

  if (node.kind === 'property_declaration') {
    return readVariables(node, code).map(({ name, value }) => ({
      kind: 'declare',
      name,
      value: code.annotate(span, value()),
      guards,
      when,
    }));
  }
  if (node.kind.endsWith('_declaration') || node.kind === ';') return [];

  // This is `return`, or else `throw`, `break` or `continue`, after which the result is unknown.
  if (node.kind === 'control_transfer_statement') {
    const [keyword, result] = childrenOf(node);
    const value = keyword?.kind === 'return' && result ? lowerExpression(result, code) : opaque;
    return [{ kind: 'return', value: code.annotate(span, value), guards, when }];
  }
  // A loop or a `switch` is not evaluated. If it has a `return` in it, the result is unknown too.
  if (node.kind.endsWith('_statement') && /\breturn\b/.test(code.withoutComments.slice(span.start, span.end)))
    return [...code.unevaluatedEdits(span), { kind: 'return', value: opaque, guards, when }];

  const value = lowerExpression(node, code);
  const edit = node.kind === 'assignment' ? readAssignment(node, code) : readMutatingCall(value);
  if (!edit)
    return [
      ...code.unevaluatedEdits(span),
      { kind: 'expression', value: code.annotate(span, value), guards, when },
    ];
  commentTargetOf(edit).comment ??= comment;
  return [{ kind: 'change', ...edit, guards, when }];
}

/** Lowers `if` or `guard`. The statements before `else` are guarded by its test, and those after by the opposite. */
function lowerBranches(node: Node, code: SourceCode, outerGuards: Expr[]): Statement[] {
  const parts = childrenOf(node);
  const span = spanOf(node);
  const endOfTest = parts.findIndex(({ kind }) => kind === '{' || kind === 'else');
  // A clause of several nodes is a binding or a pattern, such as `let user = user`.
  const clauses = splitAtCommas(parts.slice(1, endOfTest)).map((clause) =>
    clause.length === 1
      ? lowerExpression(clause[0], code)
      : code.makeExpr(spanOf(clause[0], clause.at(-1)), { kind: 'opaque' }),
  );
  // `if a, b` means `if a && b`.
  const test = clauses.reduce((earlier, clause) =>
    code.makeExpr(span, { kind: 'branch', test: earlier, left: clause }),
  );
  const negated = code.makeExpr(span, { kind: 'not', operand: test });

  const elseIndex = parts.findIndex(({ kind }) => kind === 'else');
  return parts.flatMap((part, index) => {
    const isAfterElse = elseIndex !== -1 && index > elseIndex;
    const guards = [...outerGuards, isAfterElse ? negated : test];
    if (part.kind === 'if_statement') return lowerBranches(part, code, guards);
    return part.kind === 'statements' ? lowerStatements(part, code, guards) : [];
  });
}

/** The edit that `=` or `+=` makes. */
function readAssignment(node: Node, code: SourceCode): Edit | undefined {
  const [left, operator, right] = childrenOf(node);
  const written = childrenOf(left)[0];
  const place = written && editedPlaceOf(lowerExpression(written, code));
  if (!place || !right || (operator?.kind !== '=' && operator?.kind !== '+=')) return undefined;
  return { ...place, operation: operator.kind === '=' ? 'set' : 'add', value: lowerExpression(right, code) };
}

/** The edit that a call of `append`, `insert`, `merge` or `updateValue` makes. */
function readMutatingCall(call: Expr): Edit | undefined {
  if (call.kind !== 'call') return undefined;
  const method = methodOf(call.callee);
  const place = method && editedPlaceOf(method.receiver);
  const [first, second] = call.children;
  if (!place || !first) return undefined;
  const value = { ...first, key: undefined };

  if (method.name === 'append' || (method.name === 'insert' && second)) {
    // With a label, as in `append(contentsOf:)`, the argument is a list already.
    const items: Expr = first.key ? value : { ...call, kind: 'list', children: [value] };
    return { ...place, operation: 'add', value: items, at: second };
  }
  if (method.name === 'merge') {
    const keep = mergePolicyOf(second);
    return keep && { ...place, operation: 'add', value, keep };
  }
  if (method.name === 'updateValue' && second)
    return { ...place, keys: [...place.keys, second], operation: 'set', value };
  return undefined;
}

/** What an edit changes. If the key is missing, `menu[key, default: []]` creates it, and `menu[key]?` skips the edit. */
function editedPlaceOf(expr: Expr): Pick<Edit, 'target' | 'keys' | 'createsKey'> | undefined {
  const createsKey = expr.kind === 'coalesce';
  const place = assignmentTarget(createsKey ? expr.left : expr);
  return place && { ...place, createsKey };
}
