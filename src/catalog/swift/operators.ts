/**
 * Expressions with operators. The grammar reads `a + b.c(d)` as `((a + b).c)(d)`, so a chain is laid out flat here
 * and grouped again by Swift's own precedence.
 * @module
 */
import type { Span } from '../../model/location.js';
import type { Code } from '../code.js';
import type { Expr } from '../syntax.js';
import { childrenOf, spanOf, type Node } from './nodes.js';
import { lowerOperand } from './operands.js';

/** A primary expression with what is attached to it. */
export interface Operand {
  /** The operator before it, if it is not the first. */
  operator?: string;
  /** What stands between `?` and `:`, when that is the operator. */
  middle?: Node;
  prefixes: Node[];
  node: Node;
  suffixes: Node[];
}

const binary =
  /^(?:additive|multiplicative|comparison|equality|conjunction|disjunction|nil_coalescing|infix|range)_expression$|^bitwise_operation$/;
const postfix = new Set([
  'navigation_expression',
  'call_expression',
  'postfix_expression',
  'constructor_expression',
  'as_expression',
]);
const prefix = new Set(['prefix_expression', 'try_expression', 'await_expression']);

/** Lowers any expression. */
export function lowerExpression(node: Node, code: Code): Expr {
  const chain: Operand[] = [];
  flatten(node, chain, { prefixes: [] });
  return group(chain, code);
}

function flatten(node: Node, chain: Operand[], lead: Omit<Operand, 'node' | 'suffixes'>): void {
  const { kind } = node;
  const isChain = postfix.has(kind) || prefix.has(kind) || kind === 'ternary_expression' || binary.test(kind);
  const [first, ...others] = isChain ? childrenOf(node) : [];
  const last = others.at(-1);
  if (!first || !last || others.some((other) => other.kind === 'ERROR')) {
    chain.push({ ...lead, node, suffixes: [] });
  } else if (prefix.has(kind)) {
    flatten(last, chain, { ...lead, prefixes: [...lead.prefixes, first] });
  } else {
    flatten(first, chain, lead);
    if (postfix.has(kind)) chain.at(-1)?.suffixes.push(...others);
    else flatten(last, chain, { operator: others[0]?.native.text(), middle: others[1], prefixes: [] });
  }
}

/** Where a run of operands is written. */
export function extent(first: Operand, last = first): Span {
  return spanOf(first.prefixes[0] ?? first.node, last.suffixes.at(-1) ?? last.node);
}

function group(chain: Operand[], code: Code): Expr {
  const first = chain[0] as Operand;
  if (chain.length === 1) return lowerOperand(first, code);
  const span = extent(first, chain.at(-1));

  for (const operators of [['?'], ['||'], ['&&'], ['==', '!='], ['??']]) {
    const at = chain.findIndex(({ operator = '' }, at) => at > 0 && operators.includes(operator));
    if (at === -1) continue;
    const { operator, middle } = chain[at] as Operand;
    const [left, right] = [group(chain.slice(0, at), code), group(chain.slice(at), code)];
    if (operator === '?' && middle)
      return code.make(span, { kind: 'branch', test: left, left: lowerExpression(middle, code), right });
    if (operator === '&&') return code.make(span, { kind: 'branch', test: left, left: right });
    if (operator === '||' || operator === '??')
      return code.make(span, { kind: operator === '||' ? 'or' : 'otherwise', left, right });
    const operand = code.make(span, { kind: 'equal', left, right });
    return operator === '==' ? operand : code.make(span, { kind: 'not', operand });
  }
  if (chain.some(({ operator }, at) => at > 0 && operator !== '+'))
    return code.make(span, { kind: 'opaque' });
  return code.make(span, { kind: 'sum', children: chain.map((operand) => lowerOperand(operand, code)) });
}
