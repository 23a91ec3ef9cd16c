import type { Code } from '../code.js';
import { assignee, type Edit, type Expr, type Statement } from '../syntax.js';
import { readVariables } from './declarations.js';
import { childrenOf, spanOf, splitAtCommas, type Node } from './nodes.js';
import { keepOf, methodOf } from './operands.js';
import { lowerExpression } from './operators.js';

/** Lowers the statements of a closure, a function or a getter. */
export function lowerBody(block: Node | undefined, code: Code, guards: Expr[] = []): Statement[] {
  return childrenOf(block).flatMap((child) => {
    if (child.kind === 'statements')
      return childrenOf(child).flatMap((node) => lowerStatement(node, code, guards));
    return child.kind === 'ERROR'
      ? { kind: 'return', value: code.make(spanOf(child), { kind: 'opaque' }), guards }
      : [];
  });
}

/** Lowers one statement. What is not understood leaves unknown values where it may have had an effect. */
export function lowerStatement(node: Node, code: Code, guards: Expr[]): Statement[] {
  const span = spanOf(node);
  const step = { guards, when: code.notes(span).when };
  const opaque = code.make(span, { kind: 'opaque' });

  if (node.kind === 'property_declaration')
    return readVariables(node, code).map(({ name, value }) => ({
      ...step,
      kind: 'declare',
      name,
      value: code.note(span, value()),
    }));
  if (node.kind === 'if_statement' || node.kind === 'guard_statement')
    return lowerBranches(node, code, guards);
  if (node.kind === 'control_transfer_statement') {
    const [keyword, result] = childrenOf(node);
    const value = keyword?.kind === 'return' && result ? lowerExpression(result, code) : opaque;
    return [{ ...step, kind: 'return', value: code.note(span, value) }];
  }
  if (node.kind.endsWith('_declaration') || node.kind === ';') return [];
  if (node.kind.endsWith('_statement') && /\breturn\b/.test(code.bare.slice(span.start, span.end)))
    return [...code.hiddenEdits(span), { ...step, kind: 'return', value: opaque }];

  const value = lowerExpression(node, code);
  const edit = node.kind === 'assignment' ? readAssignment(node, code) : readMutation(value);
  if (!edit) return [...code.hiddenEdits(span), { ...step, kind: 'emit', value: code.note(span, value) }];
  const [only, other] = edit.operation === 'add' && edit.value.kind === 'list' ? edit.value.children : [];
  const described = only && !other ? only : edit.value;
  described.comment ??= code.notes(span).comment;
  return [{ ...step, kind: 'change', ...edit }];
}

function lowerBranches(node: Node, code: Code, outer: Expr[]): Statement[] {
  const parts = childrenOf(node);
  const elseAt = parts.findIndex(({ kind }) => kind === 'else');
  const head = parts.slice(
    1,
    parts.findIndex(({ kind }) => kind === '{' || kind === 'else'),
  );
  const tests = splitAtCommas(head).map((clause) =>
    clause.length === 1
      ? lowerExpression(clause[0], code)
      : code.make(spanOf(clause[0], clause.at(-1)), { kind: 'opaque' }),
  );
  const span = spanOf(node);
  const test = tests.reduce((test, left) => code.make(span, { kind: 'branch', test, left }));
  const failed = code.make(span, { kind: 'not', operand: test });

  return parts.flatMap((part, at) => {
    const guards = [...outer, elseAt !== -1 && at > elseAt ? failed : test];
    if (part.kind === 'if_statement') return lowerBranches(part, code, guards);
    return part.kind === 'statements'
      ? childrenOf(part).flatMap((inner) => lowerStatement(inner, code, guards))
      : [];
  });
}

function readAssignment(node: Node, code: Code): Edit | undefined {
  const [left, operator, right] = childrenOf(node);
  const written = childrenOf(left)[0];
  const place = written && placeOf(lowerExpression(written, code));
  if (!place || !right || (operator?.kind !== '=' && operator?.kind !== '+=')) return undefined;
  return { ...place, operation: operator.kind === '=' ? 'set' : 'add', value: lowerExpression(right, code) };
}

function readMutation(call: Expr): Edit | undefined {
  if (call.kind !== 'call') return undefined;
  const method = methodOf(call.callee);
  const place = method && placeOf(method.receiver);
  const [first, second] = call.children;
  if (!place || !first) return undefined;
  const value = { ...first, key: undefined };
  const items: Expr = first.key ? value : { ...call, kind: 'list', children: [value] };
  const keep = method.name === 'merge' && keepOf(second);

  if (method.name === 'append' || (method.name === 'insert' && second))
    return { ...place, operation: 'add', value: items, at: second };
  if (keep) return { ...place, operation: 'add', value, keep };
  if (method.name === 'updateValue' && second)
    return { ...place, keys: [...place.keys, second], operation: 'set', value };
  return undefined;
}

/** `menu[key, default: []]` makes its key, where `menu[key]?` skips the edit. */
function placeOf(expr: Expr): Pick<Edit, 'target' | 'keys' | 'creates'> | undefined {
  const creates = expr.kind === 'otherwise';
  const place = assignee(creates ? expr.left : expr);
  return place && { ...place, creates };
}
