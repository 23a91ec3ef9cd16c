/**
 * Lowers JavaScript's loops and `switch` statements.
 * @module
 */
import type { ForStatement, Node, SwitchStatement, VariableDeclarator } from 'oxc-parser';
import { nameOf } from '../../extract/javascript/nodes.js';
import type { SourceCode } from '../code.js';
import { exprAt, loopElement, switchOf, type Expr, type Statement } from '../syntax.js';
import { declare, lowerStatements } from './bodies.js';
import { lowerExpression } from './expressions.js';

type Loop = Node & {
  type: 'ForOfStatement' | 'ForInStatement' | 'ForStatement' | 'WhileStatement' | 'DoWhileStatement';
};

/** Lowers a loop. Only `for … of` and a loop that counts up by one have known elements. */
export function lowerLoop(node: Loop, code: SourceCode): Statement {
  const head = node.type === 'DoWhileStatement' ? node.test : { start: node.start, end: node.body.start };
  const { source } = code.originOf(head);
  let value: Expr = { ...code.makeExpr(head, { kind: 'opaque' }), source: source.trim() };
  if (node.type === 'ForOfStatement') value = lowerExpression(node.right, code);
  if (node.type === 'ForStatement') value = lowerCount(node, code) ?? value;

  const element = variablesOf(node).flatMap(({ id }) =>
    declare(id, code.makeExpr(id, { kind: 'reference', names: [loopElement] }), code),
  );
  return { kind: 'loop', value, body: [...element, ...lowerStatements([node.body], code)] };
}

/** The variables that the head of a loop declares. */
function variablesOf(node: Loop): VariableDeclarator[] {
  if (node.type === 'WhileStatement' || node.type === 'DoWhileStatement') return [];
  const head = node.type === 'ForStatement' ? node.init : node.left;
  return head?.type === 'VariableDeclaration' ? head.declarations : [];
}

/** The range of `for (let i = a; i < b; i++)`. */
function lowerCount({ init, test, update }: ForStatement, code: SourceCode): Expr | undefined {
  const [counter, another] = init?.type === 'VariableDeclaration' ? init.declarations : [];
  if (!counter?.init || another || !update || test?.type !== 'BinaryExpression') return undefined;
  const name = nameOf(counter.id);
  const countsUp = [`${name}++`, `++${name}`, `${name} += 1`].includes(code.originOf(update).source);
  if (!countsUp || nameOf(test.left) !== name || !['<', '<='].includes(test.operator)) return undefined;
  const left = lowerExpression(counter.init, code);
  const right = lowerExpression(test.right, code);
  return code.makeExpr(test, { kind: 'range', left, right, isClosed: test.operator === '<=' });
}

/** Lowers a `switch`. Each case goes on into the next, up to one that ends with a jump. */
export function lowerSwitch({ discriminant, cases }: SwitchStatement, code: SourceCode): Statement {
  const left = lowerExpression(discriminant, code);
  let following: Statement[] = [];
  const lowered = cases.toReversed().map(({ test, consequent }) => {
    const own = lowerStatements(consequent, code);
    following = endsWithJump(own) ? own : [...own, ...following];
    const right = test && lowerExpression(test, code);
    return { tests: right ? [exprAt(right, { kind: 'equal', left, right })] : [], body: following };
  });
  return switchOf(lowered.reverse());
}

function endsWithJump(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === 'block') return !last.endsAtBreak && endsWithJump(last.body);
  return last?.kind === 'break' || last?.kind === 'continue' || last?.kind === 'return';
}
