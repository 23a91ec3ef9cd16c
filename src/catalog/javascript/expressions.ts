/**
 * Lowers JavaScript expressions.
 * @module
 */
import type {
  CallExpression,
  LogicalExpression,
  NewExpression,
  Node,
  TemplateLiteral,
  UnaryExpression,
} from 'oxc-parser';
import { isFunction, nameOf, pathOf, unwrap } from '../../extract/javascript/nodes.js';
import type { SourceCode } from '../code.js';
import { callOf, sameAs, type Expr, type Form } from '../syntax.js';
import { placeOf } from '../value.js';
import { lowerFunction } from './bodies.js';
import { readEdit } from './edits.js';

const opaque: Form = { kind: 'opaque' };

/** What makes a menu of a template, or an item of its options, in Electron. */
const electronWrapper = /(?:^|\.)(?:buildFromTemplate|MenuItem)$/;

/** Lowers any expression. */
export function lowerExpression(written: Node, code: SourceCode): Expr {
  const node = unwrap(written);
  if (node.type === 'ChainExpression') return lowerExpression(node.expression, code);
  if (node.type === 'AwaitExpression') return lowerExpression(node.argument, code);
  const edit = readEdit(node, code);
  const form: Form = edit ? { kind: 'edit', ...edit } : formOf(node, code);
  if (form.kind === 'list' || form.kind === 'map') form.isObject = true;
  return code.makeExpr(node, form);
}

/** Lowers an expression that may be left out, as in `let a;` or `return;`. It is then a null at the place of `parent`. */
export function lowerOrNull(node: Node | null, parent: Node, code: SourceCode): Expr {
  return node ? lowerExpression(node, code) : code.makeExpr(parent, { kind: 'literal', value: null });
}

/** Lowers an expression that may have a comment of its own. */
function lowerWithComment(node: Node, code: SourceCode): Expr {
  return code.annotate(node, lowerExpression(node, code));
}

function formOf(node: Node, code: SourceCode): Form {
  if (isFunction(node)) return lowerFunction(node, code);
  switch (node.type) {
    case 'Literal': {
      // A value that JSON cannot hold is kept as it is written.
      const { value } = node;
      const fitsJson = typeof value !== 'bigint' && !('regex' in node) && value !== Infinity;
      return { kind: 'literal', value: fitsJson ? (value as string) : node.raw };
    }
    case 'TemplateLiteral':
      return lowerTemplate(node, code);
    case 'Identifier':
    case 'ThisExpression':
    case 'MemberExpression':
      return lowerName(node, code);
    case 'Super':
      return { kind: 'reference', names: ['super'] };
    case 'MetaProperty':
      return { kind: 'reference', names: [node.meta.name, node.property.name] };
    case 'ArrayExpression':
      return { kind: 'list', children: lowerElements(node.elements, code) };
    case 'ObjectExpression':
      return { kind: 'map', children: lowerElements(node.properties, code) };
    case 'SpreadElement':
      return { kind: 'spread', operand: lowerExpression(node.argument, code) };
    case 'ConditionalExpression':
      return {
        kind: 'branch',
        test: lowerExpression(node.test, code),
        left: lowerWithComment(node.consequent, code),
        right: lowerWithComment(node.alternate, code),
      };
    case 'LogicalExpression':
      return lowerLogical(node, code);
    case 'BinaryExpression':
      return lowerBinary(node, code);
    case 'UnaryExpression':
      return lowerUnary(node, code);
    case 'CallExpression':
    case 'NewExpression':
      return lowerCall(node, code);
    case 'JSXElement':
    case 'JSXFragment':
    case 'ClassExpression':
      // Like a function, these are meant to be code. They are shown as such, without a warning.
      return { kind: 'function', params: [], body: () => [] };
    default:
      return opaque;
  }
}

function lowerTemplate({ quasis, expressions }: TemplateLiteral, code: SourceCode): Form {
  const children = quasis.flatMap((quasi, index) => {
    const text: Expr = code.makeExpr(quasi, { kind: 'literal', value: quasi.value.cooked });
    const interpolated = expressions[index];
    return interpolated ? [text, lowerExpression(interpolated, code)] : [text];
  });
  return { kind: 'template', children };
}

/** Lowers `a`, `this`, `a.b` or `a[b]`. */
function lowerName(node: Node, code: SourceCode): Form {
  if (nameOf(node) === 'undefined') return { kind: 'literal', value: null };
  const names = pathOf(node);
  if (names || node.type !== 'MemberExpression')
    return { kind: 'reference', names: names ?? [], mayBeFlag: true };
  return lowerMember(lowerExpression(node.object, code), node.property, node.computed, code);
}

/** Lowers a member of an object. A plain name after a reference makes a longer reference. */
export function lowerMember(object: Expr, property: Node, computed: boolean, code: SourceCode): Form {
  const name = computed ? undefined : nameOf(property);
  if (object.kind === 'reference' && name)
    return { kind: 'reference', names: [...object.names, name], mayBeFlag: true };
  return { kind: 'index', left: object, right: lowerKey(property, computed, code) };
}

function lowerLogical(node: LogicalExpression, code: SourceCode): Form {
  const left = lowerExpression(node.left, code);
  if (node.operator === '&&') return { kind: 'branch', test: left, left: lowerWithComment(node.right, code) };
  return { kind: node.operator === '||' ? 'or' : 'coalesce', left, right: lowerExpression(node.right, code) };
}

function lowerBinary(node: Node & { type: 'BinaryExpression' }, code: SourceCode): Form {
  const left = lowerExpression(node.left, code);
  const right = lowerExpression(node.right, code);
  switch (node.operator) {
    case '+':
      return { kind: 'sum', children: [left, right] };
    case '-':
      if (right.kind !== 'literal' || typeof right.value !== 'number') return opaque;
      return { kind: 'sum', children: [left, { ...right, value: -right.value }] };
    case '==':
    case '===':
      return { kind: 'equal', left, right };
    case '!=':
    case '!==':
      return { kind: 'not', operand: code.makeExpr(node, { kind: 'equal', left, right }) };
    default:
      return opaque;
  }
}

function lowerUnary({ operator, argument }: UnaryExpression, code: SourceCode): Form {
  const operand = lowerExpression(argument, code);
  if (operator === '!') return { kind: 'not', operand };
  if (operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number')
    return { kind: 'literal', value: -operand.value };
  return opaque;
}

/** Lowers the elements of an array, the properties of an object or the arguments of a call, with their comments. */
export function lowerElements(nodes: readonly (Node | null)[], code: SourceCode): Expr[] {
  return nodes.flatMap((node) => {
    if (!node) return [];
    if (node.type !== 'Property') return lowerWithComment(node, code);
    if (node.kind === 'set') return [];
    const written = lowerExpression(node.value, code);
    const value = node.kind === 'get' ? code.makeExpr(node, callOf(written)) : written;
    // The value of `run() {}` is only `() {}`, so a method is shown with its name.
    const source = node.method ? code.originOf(node).source : value.source;
    return code.annotate(node, { ...value, source, key: lowerKey(node.key, node.computed, code) });
  });
}

/** Lowers the name of a property. */
function lowerKey(node: Node, computed: boolean, code: SourceCode): Expr {
  return computed
    ? lowerExpression(node, code)
    : code.makeExpr(node, { kind: 'literal', value: nameOf(node) ?? '' });
}

function lowerCall(node: CallExpression | NewExpression, code: SourceCode): Form {
  const args = lowerElements(node.arguments, code);
  const standard = lowerStandardFunction(node, args, code) ?? lowerArrayMethod(node.callee, args, code);
  if (standard) return standard;
  const callee = lowerExpression(node.callee, code);
  const isWrapper = electronWrapper.test(callee.source) && args.length === 1;
  return { kind: 'call', callee, children: args, isConstructor: node.type === 'NewExpression', isWrapper };
}

/** The data that a call of the standard library stands for, such as `new Map(…)`. Any other call gives nothing. */
function lowerStandardFunction(
  node: CallExpression | NewExpression,
  args: Expr[],
  code: SourceCode,
): Form | undefined {
  const [first] = args;
  switch (pathOf(node.callee)?.join('.')) {
    case 'Object.assign':
      return { kind: 'map', children: args.map(asSpread) };
    case 'Object.freeze':
      return { kind: 'sum', children: args };
    case 'Array':
    case 'Array.of':
      return first?.kind === 'literal' && args.length === 1 ? opaque : { kind: 'list', children: args };
    case 'Menu':
    case 'electron.Menu':
    case 'remote.Menu':
      return first ? undefined : { kind: 'list', children: [] };
    case 'Array.from':
      return first && args.length === 1 ? sameAs(first) : undefined;
    case 'Set':
      return { kind: 'list', children: args.map(asSpread) };
    case 'Boolean':
      return first && { kind: 'not', operand: code.makeExpr(node, { kind: 'not', operand: first }) };
    case 'Map':
    case 'Object.fromEntries':
      if (first && first.kind !== 'list') return opaque;
      return { kind: 'map', children: first?.children.map(entryOf) ?? [] };
    default:
      return undefined;
  }
}

/** The list that `concat`, `flat`, `map` or `filter` gives. Any other call gives nothing. */
function lowerArrayMethod(callee: Node, args: Expr[], code: SourceCode): Form | undefined {
  if (callee.type !== 'MemberExpression') return undefined;
  const method = nameOf(callee.property);
  // Crawling flattens lists and drops what is false anyway, so these two can leave the list as it is.
  const hasNoEffect = method === 'flat' || (method === 'filter' && args[0]?.source === 'Boolean');
  const [right] = args;
  const each = method === 'flatMap' ? 'map' : method;
  if (right && !hasNoEffect && (each === 'map' || each === 'filter' || each === 'forEach'))
    return { kind: 'each', method: each, left: lowerExpression(callee.object, code), right };
  if (!hasNoEffect && method !== 'concat') return undefined;
  const receiver = lowerExpression(callee.object, code);
  const lists = hasNoEffect ? [receiver] : [receiver, ...args];
  return { kind: 'list', children: lists.map(asSpread) };
}

function asSpread(operand: Expr): Expr {
  return operand.kind === 'spread' ? operand : { ...placeOf(operand), kind: 'spread', operand };
}

/** Turns `[key, value]` into an entry of a dictionary. */
function entryOf(pair: Expr): Expr {
  const [key, value] = pair.kind === 'list' ? pair.children : [];
  return value
    ? { ...value, key, comment: pair.comment ?? value.comment }
    : { ...placeOf(pair), kind: 'opaque' };
}
