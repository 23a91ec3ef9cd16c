/**
 * Lowers Swift's calls and subscripts, and knows the few calls of the standard library that stand for data.
 * @module
 */
import { lazy } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { exprAt, methodOf, sameAs, type Expr, type Form, type MergePolicy } from '../syntax.js';
import { readBuilders } from './builders.js';
import { destructure } from './control-flow.js';
import { readMutatingCall } from './edits.js';
import { childrenOf, spanOf, type Node } from './nodes.js';
import { lowerClosure, lowerElements, lowerLabel } from './operands.js';

/** `init`, or the name of a type, which starts with a capital. */
const constructorName = /^(?:init$|_*\p{Lu})/u;
const identityClosure = /^\{\s*\$0\s*\}$/;
/** `old, new in result`. The groups are these three. */
const closureWithTwoParams = /^(\w+) ?, ?(\w+) +in +(.*)$/;

/**
 * Lowers a call or a subscript.
 * @param suffixes The arguments, and the trailing closures. The grammar reads `f(a) { … }` as two calls.
 */
export function lowerCall(callee: Expr, suffixes: [Node, ...Node[]], code: SourceCode): Form {
  const args = lowerArguments(suffixes.flatMap(childrenOf), code);
  if (code.withoutComments[spanOf(suffixes[0]).start] === '[') return lowerSubscript(callee, args);
  // `[Item]()` is an empty list.
  if (args.length === 0 && (callee.kind === 'list' || callee.kind === 'map'))
    return { kind: callee.kind, children: [] };
  return makeCall(callee, args);
}

function lowerArguments(parts: Node[], code: SourceCode): Expr[] {
  return parts.flatMap((part, index) => {
    if (part.kind === 'value_arguments') return lowerElements(part, code);
    if (part.kind !== 'lambda_literal') return [];
    const closure: Expr = code.makeExpr(spanOf(part), lowerClosure(part, code));
    const label = parts[index - 1]?.kind === ':' ? parts[index - 2] : undefined;
    if (label) closure.key = lowerLabel(label, code);
    return closure;
  });
}

/** `menu[key, default: value]` is read as `menu[key] ?? value`. */
function lowerSubscript(container: Expr, [key, defaultValue]: Expr[]): Form {
  if (!key || key.key) return { kind: 'opaque' };
  const lookUp = { kind: 'index', left: container, right: key } as const;
  if (!defaultValue) return lookUp;
  return { kind: 'coalesce', left: { ...container, key: undefined, ...lookUp }, right: defaultValue };
}

function makeCall(callee: Expr, written: Expr[]): Form {
  const standard = lowerStandardMethod(callee, written) ?? lowerStandardFunction(callee, written);
  if (standard) return standard;
  const name = methodOf(callee)?.name ?? callee.source;
  const args = readBuilders(name, written);
  const edit = readMutatingCall(callee, args);
  if (edit) return { kind: 'edit', ...edit };

  // A new menu has a list of items, though it is empty so far.
  if (name === 'NSMenu' && args.every(({ key }) => key?.source === 'title')) {
    const key = exprAt(callee, { kind: 'literal', value: 'items' });
    args.push({ ...exprAt(callee, { kind: 'list', children: [] }), key });
  }
  const isConstructor =
    callee.kind === 'reference' &&
    callee.names[0] !== 'super' &&
    (callee.implicit === true || constructorName.test(callee.names.at(-1) ?? ''));
  return { kind: 'call', callee, isConstructor, children: args };
}

/** Lowers `map` and its kin. A closure with several parameters takes each element apart as a tuple. */
function lowerEach(method: 'map' | 'filter' | 'forEach', left: Expr, closure: Expr): Form {
  if (closure.kind !== 'function') return { kind: 'each', method, left, right: closure };
  // A key path has no body to evaluate.
  if (!closure.source.startsWith('{')) return { kind: 'opaque' };
  const names = closure.params.map(({ name }) => name);
  const variables = destructure(names, exprAt(closure, { kind: 'reference', names: ['#0'] }));
  const body = lazy(() => [...variables, ...closure.body()]);
  return {
    kind: 'each',
    method,
    left,
    right: { ...closure, key: undefined, params: [{ name: '#0' }], body },
  };
}

/** The data that `merging`, `map` or one of its kin gives. Any other call gives nothing. */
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
  if (hasNoEffect) return sameAs(receiver);
  if (name === 'filter' || name === 'forEach') return lowerEach(name, receiver, first);
  return ['map', 'compactMap', 'flatMap'].includes(name) ? lowerEach('map', receiver, first) : undefined;
}

/**
 * The data that a standard initialiser or `NSLocalizedString` gives. A localised string is its default text, or else
 * its key. Other uses of these types are opaque, so that they are not taken for items. Any other call gives nothing.
 */
function lowerStandardFunction(callee: Expr, args: Expr[]): Form | undefined {
  if (callee.kind !== 'reference') return undefined;
  const [first] = args;
  const last = args.at(-1);
  const defaultText = args.find(({ key }) => key?.source === 'value' || key?.source === 'defaultValue');
  const text = defaultText && defaultText.source !== '""' ? defaultText : first;
  switch (callee.names.join('.')) {
    case 'Array':
      if (!first) return { kind: 'list', children: [] };
      return first.key ? { kind: 'opaque' } : { kind: 'sum', children: args };
    case 'Dictionary':
      return first ? { kind: 'opaque' } : { kind: 'map', children: [] };
    case 'String':
      return first?.key?.source === 'localized' && text ? sameAs(text) : { kind: 'opaque' };
    case 'NSLocalizedString':
    case 'LocalizedStringKey':
      return text && sameAs(text);
    case 'ForEach':
      return first && last?.kind === 'function'
        ? lowerEach('map', first, { ...last, isBuilder: true })
        : undefined;
    default:
      return undefined;
  }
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
