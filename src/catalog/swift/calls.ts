/**
 * Lowers Swift's calls and subscripts, and knows the few calls of the standard library that stand for data.
 * @module
 */
import type { SourceCode } from '../code.js';
import { sameAs, type Expr, type Form, type MergePolicy } from '../syntax.js';
import { childOf, childrenOf, spanOf, type Node } from './nodes.js';
import { lowerClosure, lowerElements, lowerLabel } from './operands.js';
import { lowerExpression } from './operators.js';

/** `init`, or the name of a type, which starts with a capital. */
const constructorName = /^(?:init$|_*\p{Lu})/u;
/** The start of a closure such as `{ Item(title: "…`. */
const resultBuilderStart = /^\{\s*\p{Lu}\w*\((?:\w+: )?"/u;
const identityClosure = /^\{\s*\$0\s*\}$/;
/** `old, new in result`. The groups are these three. */
const closureWithTwoParams = /^(\w+) ?, ?(\w+) +in +(.*)$/;

/** Lowers a call or a subscript. `suffix` has the arguments, and the trailing closures. */
export function lowerCall(callee: Expr, suffix: Node, code: SourceCode): Form {
  const parts = childrenOf(suffix);
  const args = lowerArguments(parts, code);
  if (code.withoutComments[spanOf(suffix).start] === '[') return lowerSubscript(callee, args);
  // The grammar reads `f(a) { … }` as two calls, and they are joined again here.
  if (parts[0]?.kind === 'lambda_literal' && callee.kind === 'call')
    return makeCall(callee.callee, [...callee.children, ...args]);
  // `[Item]()` is an empty list.
  if (args.length === 0 && (callee.kind === 'list' || callee.kind === 'map'))
    return { kind: callee.kind, children: [] };
  return makeCall(callee, args);
}

function lowerArguments(parts: Node[], code: SourceCode): Expr[] {
  return parts.flatMap((part, index) => {
    if (part.kind === 'value_arguments') return lowerElements(part, code);
    if (part.kind !== 'lambda_literal') return [];
    const closure = lowerTrailingClosure(part, code);
    const label = parts[index - 1]?.kind === ':' ? parts[index - 2] : undefined;
    if (label) closure.key = lowerLabel(label, code);
    return closure;
  });
}

/** A closure that starts with a constructor and a string belongs to a result builder, and is read as a list. */
function lowerTrailingClosure(node: Node, code: SourceCode): Expr {
  const span = spanOf(node);
  const closure = code.makeExpr(span, lowerClosure(node, code));
  if (!resultBuilderStart.test(code.withoutComments.slice(span.start, span.end))) return closure;
  const statements = childrenOf(childOf(node, 'statements'));
  const children = statements.map((item) => code.annotate(spanOf(item), lowerExpression(item, code)));
  const [first] = children;
  return first?.kind === 'call' && first.isConstructor
    ? code.makeExpr(span, { kind: 'list', children })
    : closure;
}

/** `menu[key, default: value]` is read as `menu[key] ?? value`. */
function lowerSubscript(container: Expr, [key, defaultValue]: Expr[]): Form {
  if (!key || key.key) return { kind: 'opaque' };
  const lookUp = { kind: 'index', left: container, right: key } as const;
  if (!defaultValue) return lookUp;
  return { kind: 'coalesce', left: { ...container, key: undefined, ...lookUp }, right: defaultValue };
}

function makeCall(callee: Expr, args: Expr[]): Form {
  const standard = lowerStandardMethod(callee, args) ?? lowerStandardFunction(callee, args);
  if (standard) return standard;
  const isConstructor =
    callee.kind === 'reference' &&
    (callee.implicit === true || constructorName.test(callee.names.at(-1) ?? ''));
  return { kind: 'call', callee, isConstructor, children: args };
}

/** The data that `merging`, `compactMap { $0 }` or `flatMap { $0 }` gives. Any other call gives nothing. */
function lowerStandardMethod(callee: Expr, [first, second]: Expr[]): Form | undefined {
  const method = methodOf(callee);
  if (!method || !first) return undefined;
  const { receiver, name } = method;
  if (name === 'merging') {
    const keep = mergePolicyOf(second);
    return keep && { kind: 'merge', left: receiver, right: first, keep };
  }
  // Crawling drops `nil` and flattens lists anyway, so these two can leave the list as it is.
  const hasNoEffect = (name === 'compactMap' || name === 'flatMap') && identityClosure.test(first.source);
  return hasNoEffect ? sameAs(receiver) : undefined;
}

/**
 * The data that a standard initialiser or `NSLocalizedString` gives. The text of a localised string is its key. Other
 * uses of these types are opaque, so that they are not taken for items. Any other call gives nothing.
 */
function lowerStandardFunction(callee: Expr, args: Expr[]): Form | undefined {
  if (callee.kind !== 'reference') return undefined;
  const [first] = args;
  switch (callee.names.join('.')) {
    case 'Array':
      if (!first) return { kind: 'list', children: [] };
      return first.key ? { kind: 'opaque' } : { kind: 'sum', children: args };
    case 'Dictionary':
      return first ? { kind: 'opaque' } : { kind: 'map', children: [] };
    case 'String':
      return first?.key?.source === 'localized' ? sameAs(first) : { kind: 'opaque' };
    case 'NSLocalizedString':
      return first && sameAs(first);
    default:
      return undefined;
  }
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

/**
 * What the closure of `merge` or `merging` does with a key that both sides have. Only the usual closures are known,
 * such as `{ old, _ in old }`, `{ $1 }` and `+`.
 */
export function mergePolicyOf(combine: Expr | undefined): MergePolicy | undefined {
  const words = combine?.source.replace(/\breturn\b|[\s{}()]+/g, ' ').trim() ?? '';
  const [, first = '$0', second = '$1', result = words] = closureWithTwoParams.exec(words) ?? [];
  if (result === '+' || result.replaceAll(' ', '') === `${first}+${second}`) return 'both';
  if (result === second) return 'last';
  return result === first ? 'first' : undefined;
}
