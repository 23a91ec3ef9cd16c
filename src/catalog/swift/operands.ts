import type { Span } from '../../model/location.js';
import type { Code } from '../code.js';
import { once, type Expr, type Form, type Keep } from '../syntax.js';
import { lowerBody } from './bodies.js';
import { childOf, childrenOf, nameOf, spanOf, splitAtCommas, type Node } from './nodes.js';
import { extent, lowerExpression, type Operand } from './operators.js';
import { lowerString } from './strings.js';

/** Lowers a primary expression with its members, calls, subscripts and prefixes. */
export function lowerOperand(operand: Operand, code: Code): Expr {
  const { prefixes, node, suffixes } = operand;
  const implicit = prefixes.at(-1)?.kind === '.';
  const span = spanOf(implicit ? (prefixes.at(-1) as Node) : node, node);
  let expr: Expr = code.make(span, lowerPrimary(node, code));
  if (implicit && expr.kind === 'reference') expr.implicit = true;

  for (const suffix of suffixes) {
    const whole = { start: span.start, end: spanOf(suffix).end };
    if (suffix.kind === 'navigation_suffix') expr = member(expr, nameOf(childrenOf(suffix)[1]), whole, code);
    else if (suffix.kind.endsWith('_suffix')) expr = code.make(whole, lowerCall(expr, suffix, code));
  }
  for (const { kind } of prefixes.toReversed()) {
    if (['.', 'try_operator', 'await'].includes(kind)) continue;
    const value = kind === '-' && expr.kind === 'literal' ? expr.value : undefined;
    const form: Form = kind === 'bang' ? { kind: 'not', operand: expr } : { kind: 'opaque' };
    expr = code.make(extent(operand), typeof value === 'number' ? { kind: 'literal', value: -value } : form);
  }
  return expr;
}

function lowerPrimary(node: Node, code: Code): Form {
  switch (node.kind) {
    case 'simple_identifier':
    case 'self_expression':
      return { kind: 'reference', names: [nameOf(node)] };
    case 'user_type':
      return { kind: 'reference', names: nameOf(node).split('<', 1).join().split('.') };
    case 'array_type':
    case 'dictionary_type':
      return { kind: node.kind === 'array_type' ? 'list' : 'map', children: [] };
    case 'nil':
    case 'boolean_literal':
      return { kind: 'literal', value: node.kind === 'nil' ? null : node.native.text() === 'true' };
    case 'integer_literal':
    case 'real_literal':
    case 'hex_literal':
    case 'oct_literal':
    case 'bin_literal': {
      const value = Number(node.native.text().replaceAll('_', ''));
      return {
        kind: 'literal',
        value: Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : node.native.text(),
      };
    }
    case 'line_string_literal':
    case 'multi_line_string_literal':
    case 'raw_string_literal':
      return lowerString(node, code);
    case 'array_literal':
      return { kind: 'list', children: lowerElements(node, code) };
    case 'dictionary_literal':
      return { kind: 'map', children: lowerElements(node, code) };
    case 'tuple_expression': {
      const children = lowerElements(node, code);
      return children.length === 1 && !children[0]?.key
        ? { kind: 'sum', children }
        : { kind: 'record', children };
    }
    case 'lambda_literal':
    case 'selector_expression':
    case 'key_path_expression':
      return { kind: 'function', params: [], body: once(() => lowerBody(node, code)) };
    default:
      return { kind: 'opaque' };
  }
}

/** Lowers what stands between a pair of brackets. What the grammar could not read stays, as an opaque element. */
function lowerElements(node: Node, code: Code): Expr[] {
  return splitAtCommas(childrenOf(node).slice(1, -1)).flatMap((group) => {
    const span = spanOf(group[0], group.at(-1));
    if (/^[:,]?$/.test(code.bare.slice(span.start, Math.min(span.end, span.start + 2)))) return [];
    const parts = group.length === 1 && group[0].kind === 'value_argument' ? childrenOf(group[0]) : group;
    const [first, colon, third] = parts as [Node, ...Node[]];
    if (parts.length === 1) return code.note(span, lowerExpression(first, code));
    if (parts.length !== 3 || colon?.kind !== ':' || !third)
      return code.note(span, code.make(span, { kind: 'opaque' }));
    const key = node.kind === 'dictionary_literal' ? lowerExpression(first, code) : label(first, code);
    return code.note(span, Object.assign(lowerExpression(third, code), { key }));
  });
}

function label(node: Node, code: Code): Expr {
  return code.make(spanOf(node), { kind: 'literal', value: nameOf(node) });
}

function member(object: Expr, name: string, span: Span, code: Code): Expr {
  if (name === 'rawValue') return code.make(span, { kind: 'text', children: [object] });
  // `Menu().items` is looked up as `Menu.items`.
  const isInstance = object.kind === 'call' && object.constructs && object.children.length === 0;
  const owner = isInstance ? object.callee : object;
  if (owner.kind === 'reference')
    return code.make(span, { kind: 'reference', names: [...owner.names, name], implicit: owner.implicit });
  return code.make(span, {
    kind: 'index',
    left: object,
    right: code.make(span, { kind: 'literal', value: name }),
  });
}

function lowerCall(callee: Expr, suffix: Node, code: Code): Form {
  const parts = childrenOf(suffix);
  const children = parts.flatMap((part, at) => {
    if (part.kind === 'value_arguments') return lowerElements(part, code);
    if (part.kind !== 'lambda_literal') return [];
    const name = parts[at - 1]?.kind === ':' ? parts[at - 2] : undefined;
    return Object.assign(lowerTrailingClosure(part, code), name && { key: label(name, code) });
  });
  const [first, second] = children;
  if (code.bare[spanOf(suffix).start] === '[') {
    if (!first || first.key) return { kind: 'opaque' };
    const index = { ...callee, key: undefined, kind: 'index', left: callee, right: first } as const;
    return second
      ? { kind: 'otherwise', left: index, right: second }
      : { kind: 'index', left: callee, right: first };
  }
  // The grammar takes a trailing closure for a second call.
  if (parts[0]?.kind === 'lambda_literal' && callee.kind === 'call')
    return lowerMethod({ ...formOfCall(callee.callee), children: [...callee.children, ...children] });
  if (!first && (callee.kind === 'list' || callee.kind === 'map')) return { kind: callee.kind, children: [] };
  return lowerMethod({ ...formOfCall(callee), children });
}

type Call = Form & { kind: 'call' };

function formOfCall(callee: Expr): Omit<Call, 'children'> {
  const constructs =
    callee.kind === 'reference' &&
    (callee.implicit === true || /^(?:init$|_*\p{Lu})/u.test(callee.names.at(-1) ?? ''));
  return { kind: 'call', callee, constructs };
}

/** A closure that only lists named constructors belongs to a result builder, and holds a submenu. */
function lowerTrailingClosure(node: Node, code: Code): Expr {
  const span = spanOf(node);
  const closure: Expr = code.make(span, lowerPrimary(node, code));
  if (!/^\{\s*\p{Lu}\w*\((?:\w+: )?"/u.test(code.bare.slice(span.start, span.end))) return closure;
  const statements = childrenOf(childOf(node, 'statements'));
  const children = statements.map((item) => code.note(spanOf(item), lowerExpression(item, code)));
  const [first] = children;
  return first?.kind === 'call' && first.constructs ? code.make(span, { kind: 'list', children }) : closure;
}

/** The receiver and the name of a method that is called. */
export function methodOf(callee: Expr): { receiver: Expr; name: string } | undefined {
  if (callee.kind === 'index' && callee.right.kind === 'literal')
    return { receiver: callee.left, name: String(callee.right.value) };
  if (callee.kind !== 'reference' || callee.names.length < 2) return undefined;
  const source = callee.source.slice(0, callee.source.lastIndexOf('.')).trimEnd();
  return {
    receiver: { ...callee, source, names: callee.names.slice(0, -1) },
    name: callee.names.at(-1) ?? '',
  };
}

/** What the closure of `merging` does with a key that both sides have, if it is one of the usual ones. */
export function keepOf(combine: Expr | undefined): Keep | undefined {
  const body = combine?.source.replace(/\breturn\b|[\s{}()]+/g, ' ').trim() ?? '';
  const [, first = '$0', second = '$1', result = body] = /^(\w+) ?, ?(\w+) +in +(.*)$/.exec(body) ?? [];
  if (result === '+' || result.replaceAll(' ', '') === `${first}+${second}`) return 'both';
  return result === second ? 'last' : result === first ? 'first' : undefined;
}

function lowerMethod(call: Call): Form {
  const [first, second] = call.children;
  const { receiver, name } = methodOf(call.callee) ?? {};
  const keep = name === 'merging' && keepOf(second);
  if (receiver && first && keep) return { kind: 'merge', left: receiver, right: first, keep };
  // Crawling drops `nil` and flattens lists anyway.
  if (receiver && /^(?:compact|flat)Map$/.test(name ?? '') && /^\{\s*\$0\s*\}$/.test(first?.source ?? ''))
    return { kind: 'sum', children: [receiver] };
  const type = call.callee.kind === 'reference' ? call.callee.names.join('.') : '';
  if (type === 'Array' && !first?.key) return { kind: first ? 'sum' : 'list', children: call.children };
  if (type === 'Dictionary' && !first) return { kind: 'map', children: [] };
  // The text of a localised string is its key.
  const isLocalised =
    type === 'NSLocalizedString' || (type === 'String' && first?.key?.source === 'localized');
  if (isLocalised && first) return { kind: 'sum', children: [first] };
  return type === 'Array' || type === 'Dictionary' || type === 'String' ? { kind: 'opaque' } : call;
}
