/**
 * Recognises the JavaScript expressions that change a list or an object.
 * @module
 */
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { nameOf, pathOf } from '../../extract/javascript/nodes.js';
import type { SourceCode } from '../code.js';
import { assignmentTarget, type Edit } from '../syntax.js';
import { lowerElements, lowerExpression } from './expressions.js';

/** The edit that an expression makes, if it is `=`, `+=`, `delete`, `Object.assign`, `set`, `push` or `unshift`. */
export function readEdit(node: Node, code: SourceCode): Edit | undefined {
  if (node.type === 'AssignmentExpression') return readAssignment(node, code);
  if (node.type === 'ChainExpression') return readEdit(node.expression, code);
  if (node.type === 'CallExpression') return readMutatingCall(node, code);
  if (node.type !== 'UnaryExpression' || node.operator !== 'delete') return undefined;

  // Assigning null to a key removes it.
  const place = assignmentTarget(lowerExpression(node.argument, code));
  return (
    place && { ...place, operation: 'set', value: code.makeExpr(node, { kind: 'literal', value: null }) }
  );
}

function readAssignment({ left, operator, right }: AssignmentExpression, code: SourceCode): Edit | undefined {
  if (operator !== '=' && operator !== '+=') return undefined;
  const place = assignmentTarget(lowerExpression(left, code));
  const operation = operator === '=' ? 'set' : 'add';
  return place && { ...place, operation, value: lowerExpression(right, code) };
}

function readMutatingCall(node: CallExpression, code: SourceCode): Edit | undefined {
  if (node.callee.type !== 'MemberExpression') return undefined;
  const args = lowerElements(node.arguments, code);
  const [first, second] = args;

  if (first && pathOf(node.callee)?.join('.') === 'Object.assign') {
    const place = assignmentTarget(first);
    const children = args.slice(1).map((operand) => code.makeExpr(node, { kind: 'spread', operand }));
    return place && { ...place, operation: 'add', value: code.makeExpr(node, { kind: 'map', children }) };
  }

  const place = assignmentTarget(lowerExpression(node.callee.object, code));
  if (!place) return undefined;
  const method = nameOf(node.callee.property);
  if (method === 'set' && first && second)
    return { ...place, keys: [...place.keys, first], operation: 'set', value: second };
  if (method !== 'push' && method !== 'unshift') return undefined;
  const at = method === 'unshift' ? code.makeExpr(node, { kind: 'literal', value: 0 }) : undefined;
  return { ...place, operation: 'add', value: code.makeExpr(node, { kind: 'list', children: args }), at };
}
