/**
 * Lowers the operands of Swift's operators: literals, names and closures, with what is attached to them.
 * @module
 */
import { lazy } from '../../model/collections.js';
import type { Span } from '../../model/location.js';
import type { SourceCode } from '../code.js';
import { sameAs, type Expr, type Form } from '../syntax.js';
import { lowerBody } from './bodies.js';
import { lowerCall } from './calls.js';
import { childOf, childrenOf, nameOf, spanOf, splitAtCommas, typeNamesOf, type Node } from './nodes.js';
import { lowerExpression, spanOfOperands, type Operand } from './operators.js';
import { lowerString } from './strings.js';

/** The prefixes that leave a value as it is. The dot of `.name` is read together with the name. */
const neutralPrefixes = ['.', 'try_operator', 'await'];

/** Lowers a primary expression with its members, calls, subscripts and prefixes. */
export function lowerOperand(operand: Operand, code: SourceCode): Expr {
  const { prefixes, node, suffixes } = operand;
  const lastPrefix = prefixes.at(-1);
  const leadingDot = lastPrefix?.kind === '.' ? lastPrefix : undefined;
  const span = spanOf(leadingDot ?? node, node);
  let expr: Expr = code.makeExpr(span, lowerPrimary(node, code));
  if (leadingDot && expr.kind === 'reference') expr.implicit = true;

  for (const group of groupSuffixes(suffixes, code)) {
    const [suffix] = group;
    const upToSuffix = { start: span.start, end: spanOf(suffix, group.at(-1)).end };
    if (suffix.kind === 'navigation_suffix')
      expr = lowerMember(expr, nameOf(childrenOf(suffix)[1]), upToSuffix, code);
    else if (suffix.kind.endsWith('_suffix')) expr = code.makeExpr(upToSuffix, lowerCall(expr, group, code));
  }
  for (const { kind } of prefixes.toReversed()) {
    if (!neutralPrefixes.includes(kind))
      expr = code.makeExpr(spanOfOperands(operand), lowerPrefix(kind, expr));
  }
  return expr;
}

/** Puts trailing closures together with the arguments before them. Any other suffix is a group of its own. */
function groupSuffixes(suffixes: Node[], code: SourceCode): [Node, ...Node[]][] {
  const groups: [Node, ...Node[]][] = [];
  const firstChar = (node: Node): string | undefined => code.withoutComments[spanOf(node).start];
  for (const suffix of suffixes) {
    const last = groups.at(-1);
    if (last && firstChar(suffix) === '{' && firstChar(last[0]) === '(') last.push(suffix);
    else groups.push([suffix]);
  }
  return groups;
}

function lowerPrefix(kind: string, operand: Expr): Form {
  if (kind === '&') return { kind: 'inout', operand };
  if (kind === 'bang') return { kind: 'not', operand };
  if (kind === '-' && operand.kind === 'literal' && typeof operand.value === 'number')
    return { kind: 'literal', value: -operand.value };
  return { kind: 'opaque' };
}

function lowerPrimary(node: Node, code: SourceCode): Form {
  switch (node.kind) {
    case 'simple_identifier':
    case 'self_expression':
    case 'super_expression':
      return { kind: 'reference', names: [nameOf(node)] };
    case 'user_type':
      return { kind: 'reference', names: typeNamesOf(node) };
    // A type stands in an expression as the start of `[Item]()` or `[String: Item]()`.
    case 'array_type':
      return { kind: 'list', children: [] };
    case 'dictionary_type':
      return { kind: 'map', children: [] };
    case 'nil':
      return { kind: 'literal', value: null };
    case 'boolean_literal':
      return { kind: 'literal', value: node.native.text() === 'true' };
    case 'integer_literal':
    case 'real_literal':
    case 'hex_literal':
    case 'oct_literal':
    case 'bin_literal':
      return lowerNumber(node.native.text());
    case 'line_string_literal':
    case 'multi_line_string_literal':
    case 'raw_string_literal':
      return lowerString(node, code);
    case 'array_literal':
      return { kind: 'list', children: lowerElements(node, code) };
    case 'dictionary_literal':
      return { kind: 'map', children: lowerElements(node, code) };
    case 'tuple_expression':
      return lowerTuple(node, code);
    case 'lambda_literal':
    case 'selector_expression':
    case 'key_path_expression':
      return lowerClosure(node, code);
    default:
      return { kind: 'opaque' };
  }
}

/** A number that JavaScript cannot hold exactly is kept as it is written. */
function lowerNumber(written: string): Form {
  const value = Number(written.replaceAll('_', ''));
  return { kind: 'literal', value: Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : written };
}

/** The grammar takes any parentheses for a tuple. One element without a label is just that element. */
function lowerTuple(node: Node, code: SourceCode): Form {
  const children = lowerElements(node, code);
  const [first] = children;
  return first && children.length === 1 && !first.key ? sameAs(first) : { kind: 'record', children };
}

/** Lowers a closure. A selector and a key path are code that runs later too, and are treated alike. */
export function lowerClosure(node: Node, code: SourceCode): Form {
  const signature = childOf(childOf(node, 'lambda_function_type'), 'lambda_function_type_parameters');
  const written = childrenOf(signature).filter(({ kind }) => kind === 'lambda_parameter');
  const implicit = node.native.text().includes('$1') ? ['$0', '$1'] : ['$0'];
  const names = signature ? written.map((param) => nameOf(childrenOf(param)[0])) : implicit;
  return {
    kind: 'function',
    params: names.map((name) => ({ name })),
    body: lazy(() => lowerBody(node, code)),
  };
}

/** Lowers what stands between a pair of brackets: elements, entries or arguments. */
export function lowerElements(brackets: Node, code: SourceCode): Expr[] {
  return splitAtCommas(childrenOf(brackets).slice(1, -1)).flatMap((nodes) => {
    const span = spanOf(nodes[0], nodes.at(-1));
    // Neither the colon of `[:]` nor a stray comma is an element.
    const firstTwoChars = code.withoutComments.slice(span.start, Math.min(span.end, span.start + 2));
    if (['', ':', ','].includes(firstTwoChars)) return [];
    const parts = nodes.length === 1 && nodes[0].kind === 'value_argument' ? childrenOf(nodes[0]) : nodes;
    const element = lowerElement(parts, brackets, code) ?? code.makeExpr(span, { kind: 'opaque' });
    return code.annotate(span, element);
  });
}

/** Lowers `value` or `key: value`. It gives nothing for anything else, which the grammar could not read. */
function lowerElement(parts: Node[], brackets: Node, code: SourceCode): Expr | undefined {
  const [first, colon, value] = parts as [Node, ...Node[]];
  if (parts.length === 1) return lowerExpression(first, code);
  if (parts.length !== 3 || colon?.kind !== ':' || !value) return undefined;
  const key = brackets.kind === 'dictionary_literal' ? lowerExpression(first, code) : lowerLabel(first, code);
  const element = lowerExpression(value, code);
  element.key = key;
  return element;
}

/** The label of an argument, as a key. */
export function lowerLabel(node: Node, code: SourceCode): Expr {
  return code.makeExpr(spanOf(node), { kind: 'literal', value: nameOf(node) });
}

function lowerMember(object: Expr, name: string, span: Span, code: SourceCode): Expr {
  // The raw value of a case is the text that the case has in a string.
  if (name === 'rawValue') return code.makeExpr(span, { kind: 'template', children: [object] });
  // `Menu().items` is looked up as `Menu.items`.
  const isNewInstance = object.kind === 'call' && object.isConstructor && object.children.length === 0;
  const owner = isNewInstance ? object.callee : object;
  if (owner.kind === 'reference')
    return code.makeExpr(span, {
      kind: 'reference',
      names: [...owner.names, name],
      implicit: owner.implicit,
    });
  const key = code.makeExpr(span, { kind: 'literal', value: name });
  return code.makeExpr(span, { kind: 'index', left: object, right: key });
}
