/**
 * Recognises the JavaScript expressions that change a list or an object.
 * @module
 */
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { nameOf, pathOf } from '../../extract/javascript/nodes.js';
import { wordSet } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { assignmentTarget, type Edit, type Expr } from '../syntax.js';
import { lowerElements, lowerExpression } from './expressions.js';

const mutatingMethods = wordSet('push unshift splice append insert set');

/** The edit that an expression makes, if it is `=`, `+=`, `delete`, `Object.assign` or a method such as `push`. */
export function readEdit(node: Node, code: SourceCode): Edit | undefined {
  if (node.type === 'AssignmentExpression') return readAssignment(node, code);
  if (node.type === 'CallExpression') return readMutatingCall(node, code);
  if (node.type !== 'UnaryExpression' || node.operator !== 'delete') return undefined;

  // Assigning null to a key removes it.
  const place = assignmentTarget(lowerExpression(node.argument, code));
  return { ...place, operation: 'set', value: code.makeExpr(node, { kind: 'literal', value: null }) };
}

function readAssignment({ left, operator, right }: AssignmentExpression, code: SourceCode): Edit | undefined {
  if (operator !== '=' && operator !== '+=') return undefined;
  const place = assignmentTarget(lowerExpression(left, code));
  return { ...place, operation: operator === '=' ? 'set' : 'add', value: lowerExpression(right, code) };
}

function readMutatingCall(node: CallExpression, code: SourceCode): Edit | undefined {
  if (node.callee.type !== 'MemberExpression') return undefined;
  const method = nameOf(node.callee.property) ?? '';
  const isMerge =
    pathOf(node.callee)?.join('.') === 'Object.assign' && node.arguments[0]?.type !== 'ObjectExpression';
  if (!isMerge && !mutatingMethods.has(method)) return undefined;
  const args = lowerElements(node.arguments, code);
  const [first, second] = args;
  if (!first) return undefined;
  if (isMerge) {
    const children = args.slice(1).map((operand) => code.makeExpr(node, { kind: 'spread', operand }));
    return {
      ...assignmentTarget(first),
      operation: 'add',
      value: code.makeExpr(node, { kind: 'map', children }),
    };
  }

  const place = { ...assignmentTarget(lowerExpression(node.callee.object, code)), createsKey: true };
  const add = (children: Expr[], at?: Expr): Edit => ({
    ...place,
    operation: 'add',
    value: code.makeExpr(node, { kind: 'list', children }),
    at,
  });
  switch (method) {
    case 'set':
      return second && { ...place, keys: [...place.keys, first], operation: 'set', value: second };
    case 'unshift':
      return add(args, code.makeExpr(node, { kind: 'literal', value: 0 }));
    case 'insert':
      return add(args.slice(1), first);
    case 'splice': {
      // What it removes is not worked out, so the call itself is shown before what it adds.
      const removal = second?.source === '0' ? [] : [code.makeExpr(node, { kind: 'opaque' })];
      return add([...removal, ...args.slice(2)], first);
    }
    default:
      return add(args);
  }
}
