import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { isFunction, nameOf, pathOf, unwrap } from '../../extract/javascript/nodes.js';
import type { Code } from '../code.js';
import type { Expr, Form } from '../syntax.js';
import { placeOf } from '../value.js';
import { lowerFunction } from './bodies.js';

const opaque: Form = { kind: 'opaque' };

/** Lowers any expression. */
export function lowerExpression(written: Node, code: Code): Expr {
  const node = unwrap(written);
  if (node.type === 'ChainExpression') return lowerExpression(node.expression, code);
  return code.make(node, formOf(node, code));
}

function formOf(node: Node, code: Code): Form {
  const lower = (inner: Node): Expr => lowerExpression(inner, code);
  if (isFunction(node)) return lowerFunction(node, code);
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      const isPlain = typeof value !== 'bigint' && !('regex' in node) && value !== Infinity;
      return { kind: 'literal', value: isPlain ? (value as string) : node.raw };
    }
    case 'TemplateLiteral':
      return {
        kind: 'text',
        children: node.quasis.flatMap((quasi, at) => [
          code.make(quasi, { kind: 'literal', value: quasi.value.cooked }),
          ...node.expressions.slice(at, at + 1).map(lower),
        ]),
      };
    case 'Identifier':
    case 'ThisExpression':
    case 'MemberExpression': {
      if (nameOf(node) === 'undefined') return { kind: 'literal', value: null };
      const names = pathOf(node);
      if (names || node.type !== 'MemberExpression')
        return { kind: 'reference', names: names ?? [], ambient: true };
      const left = lower(node.object);
      const name = node.computed ? undefined : nameOf(node.property);
      if (left.kind === 'reference' && name)
        return { kind: 'reference', names: [...left.names, name], ambient: true };
      return { kind: 'index', left, right: lowerKey(node.property, node.computed, code) };
    }
    case 'MetaProperty':
      return { kind: 'reference', names: [node.meta.name, node.property.name] };
    case 'ArrayExpression':
      return { kind: 'list', children: lowerElements(node.elements, code) };
    case 'ObjectExpression':
      return { kind: 'map', children: lowerElements(node.properties, code) };
    case 'SpreadElement':
      return { kind: 'spread', operand: lower(node.argument) };
    case 'ConditionalExpression':
      return {
        kind: 'branch',
        test: lower(node.test),
        left: lowerArm(node.consequent, code),
        right: lowerArm(node.alternate, code),
      };
    case 'LogicalExpression':
      if (node.operator === '&&')
        return { kind: 'branch', test: lower(node.left), left: lowerArm(node.right, code) };
      return {
        kind: node.operator === '||' ? 'or' : 'otherwise',
        left: lower(node.left),
        right: lower(node.right),
      };
    case 'BinaryExpression': {
      const [left, right] = [lower(node.left), lower(node.right)];
      if (node.operator === '+') return { kind: 'sum', children: [left, right] };
      if (!/^[=!]=/.test(node.operator)) return opaque;
      const equal = { kind: 'equal', left, right } as const;
      return node.operator.startsWith('=') ? equal : { kind: 'not', operand: code.make(node, equal) };
    }
    case 'UnaryExpression': {
      const operand = lower(node.argument);
      if (node.operator === '!') return { kind: 'not', operand };
      const isNumber = operand.kind === 'literal' && typeof operand.value === 'number';
      return node.operator === '-' && isNumber ? { kind: 'literal', value: -Number(operand.value) } : opaque;
    }
    case 'CallExpression':
    case 'NewExpression':
      return lowerCall(node, code);
    case 'JSXElement':
    case 'JSXFragment':
    case 'ClassExpression':
      return { kind: 'function', params: [], body: () => [] };
    default:
      return opaque;
  }
}

/** Lowers the elements of an array, the properties of an object or the arguments of a call, with their comments. */
export function lowerElements(nodes: readonly (Node | null)[], code: Code): Expr[] {
  return nodes.flatMap((node) => {
    if (!node) return [];
    if (node.type !== 'Property') return code.note(node, lowerExpression(node, code));
    const value = lowerExpression(node.value, code);
    const read: Expr =
      node.kind === 'get'
        ? code.make(node, { kind: 'call', callee: value, children: [], constructs: false })
        : value;
    const source = node.method ? code.origin(node).source : read.source;
    return node.kind === 'set'
      ? []
      : code.note(node, { ...read, source, key: lowerKey(node.key, node.computed, code) });
  });
}

/** Lowers the name of a property. */
export function lowerKey(node: Node, computed: boolean, code: Code): Expr {
  return computed
    ? lowerExpression(node, code)
    : code.make(node, { kind: 'literal', value: nameOf(node) ?? '' });
}

function lowerArm(node: Node, code: Code): Expr {
  return code.note(node, lowerExpression(node, code));
}

function lowerCall(node: CallExpression | NewExpression, code: Code): Form {
  const children = lowerElements(node.arguments, code);
  const [first] = children;
  const spread = (operand: Expr): Expr =>
    operand.kind === 'spread' ? operand : { ...placeOf(operand), kind: 'spread', operand };
  const name = pathOf(node.callee)?.join('.');

  if (name === 'Object.assign') return { kind: 'map', children: children.map(spread) };
  if (name === 'Object.freeze' || (name === 'Array.from' && children.length === 1))
    return { kind: 'sum', children };
  if (name === 'Set') return { kind: 'list', children: children.map(spread) };
  if (name === 'Boolean' && first)
    return { kind: 'not', operand: code.make(node, { kind: 'not', operand: first }) };
  if (name === 'Map' || name === 'Object.fromEntries') {
    if (first && first.kind !== 'list') return opaque;
    return { kind: 'map', children: first?.children.map(entryOf) ?? [] };
  }
  if (node.callee.type === 'MemberExpression') {
    const method = nameOf(node.callee.property);
    // Crawling drops what is false and flattens lists anyway.
    const isTidying = method === 'flat' || (method === 'filter' && first?.source === 'Boolean');
    if (isTidying || method === 'concat') {
      const parts = [lowerExpression(node.callee.object, code), ...(isTidying ? [] : children)];
      return { kind: 'list', children: parts.map(spread) };
    }
  }
  return {
    kind: 'call',
    callee: lowerExpression(node.callee, code),
    children,
    constructs: node.type === 'NewExpression',
  };
}

function entryOf(pair: Expr): Expr {
  const [key, value] = pair.kind === 'list' ? pair.children : [];
  return value
    ? { ...value, key, comment: pair.comment ?? value.comment }
    : { ...placeOf(pair), kind: 'opaque' };
}
