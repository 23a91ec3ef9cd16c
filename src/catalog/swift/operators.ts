/**
 * Expressions with operators. The grammar reads `a + b.c(d)` as `((a + b).c)(d)`, so a chain is laid out flat here
 * and grouped again by Swift's own precedence.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { Span } from '../../model/location.js';
import type { SourceCode } from '../code.js';
import type { Expr, Form } from '../syntax.js';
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

// The grammar's kinds of node that a chain is made of.
const infixKinds = wordSet(`
  additive_expression multiplicative_expression comparison_expression equality_expression conjunction_expression
  disjunction_expression nil_coalescing_expression infix_expression range_expression bitwise_operation
  ternary_expression`);
const postfixKinds = wordSet(`
  navigation_expression call_expression postfix_expression constructor_expression as_expression`);
const prefixKinds = wordSet('prefix_expression try_expression await_expression');

/** The operators that bind more loosely than `+`, from the loosest to the tightest. */
const precedenceLevels = [['?'], ['||'], ['&&'], ['==', '!='], ['??'], ['...', '..<']];

/** Lowers any expression. */
export function lowerExpression(node: Node, code: SourceCode): Expr {
  const chain: Operand[] = [];
  flatten(node, chain, { prefixes: [] });
  return lowerChain(chain, code);
}

/** Appends the operands of a node to a chain. `before` has the operator and the prefixes of the first of them. */
function flatten(node: Node, chain: Operand[], before: Omit<Operand, 'node' | 'suffixes'>): void {
  const { kind } = node;
  const isCompound = postfixKinds.has(kind) || prefixKinds.has(kind) || infixKinds.has(kind);
  const [first, ...others] = isCompound ? childrenOf(node) : [];
  const last = others.at(-1);
  if (!first || !last || others.some((other) => other.kind === 'ERROR')) {
    chain.push({ ...before, node, suffixes: [] });
  } else if (prefixKinds.has(kind)) {
    flatten(last, chain, { ...before, prefixes: [...before.prefixes, first] });
  } else if (postfixKinds.has(kind)) {
    flatten(first, chain, before);
    chain.at(-1)?.suffixes.push(...others);
  } else {
    const [operator, middle] = others;
    flatten(first, chain, before);
    flatten(last, chain, { operator: operator?.native.text(), middle, prefixes: [] });
  }
}

/** Where a run of operands is written. */
export function spanOfOperands(first: Operand, last = first): Span {
  return spanOf(first.prefixes[0] ?? first.node, last.suffixes.at(-1) ?? last.node);
}

/** Splits a chain at its loosest operator. A chain that has none of those is a sum, or else is not understood. */
function lowerChain(chain: Operand[], code: SourceCode): Expr {
  const first = chain[0] as Operand;
  if (chain.length === 1) return lowerOperand(first, code);
  const span = spanOfOperands(first, chain.at(-1));

  // The operator of the first operand is outside this chain, so the searches skip it.
  for (const operators of precedenceLevels) {
    const split = chain.findIndex(({ operator = '' }, index) => index > 0 && operators.includes(operator));
    if (split === -1) continue;
    const left = lowerChain(chain.slice(0, split), code);
    const right = lowerChain(chain.slice(split), code);
    return code.makeExpr(span, lowerOperator(chain[split] as Operand, left, right, span, code));
  }
  const isSum = chain.every(({ operator }, index) => index === 0 || operator === '+');
  if (!isSum) return code.makeExpr(span, { kind: 'opaque' });
  return code.makeExpr(span, { kind: 'sum', children: chain.map((operand) => lowerOperand(operand, code)) });
}

function lowerOperator(
  { operator, middle }: Operand,
  left: Expr,
  right: Expr,
  span: Span,
  code: SourceCode,
): Form {
  if (operator === '?' && middle)
    return { kind: 'branch', test: left, left: lowerExpression(middle, code), right };
  if (operator === '&&') return { kind: 'branch', test: left, left: right };
  if (operator === '||') return { kind: 'or', left, right };
  if (operator === '??') return { kind: 'coalesce', left, right };
  if (operator === '...' || operator === '..<')
    return { kind: 'range', left, right, isClosed: operator === '...' };
  if (operator === '==') return { kind: 'equal', left, right };
  return { kind: 'not', operand: code.makeExpr(span, { kind: 'equal', left, right }) };
}
