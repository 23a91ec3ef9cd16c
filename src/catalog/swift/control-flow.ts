/**
 * Lowers Swift's branches and loops.
 * @module
 */
import type { SourceCode } from '../code.js';
import { elementAt, exprAt, loopElement, switchOf, type Expr, type Statement } from '../syntax.js';
import { lowerBody, lowerStatements } from './bodies.js';
import { childOf, childrenOf, nameOf, nodeAfter, spanOf, splitAtCommas, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** Lowers `if` or `guard`. What an `if let` declares is known only inside it, and what a `guard let` does, after it. */
export function lowerBranches(node: Node, code: SourceCode): Statement[] {
  const parts = childrenOf(node);
  const endOfTest = parts.findIndex(({ kind }) => kind === '{' || kind === 'else');
  const clauses = splitAtCommas(parts.slice(1, endOfTest)).map((clause) => lowerClause(clause, code));
  const [first, ...others] = clauses.map(({ test }) => test);
  if (!first) return code.unevaluatedEdits(spanOf(node));
  // `if a, b` means `if a && b`.
  const value = others.reduce(
    (test, left) => code.makeExpr(spanOf(node), { kind: 'branch', test, left }),
    first,
  );

  const elseIndex = parts.findIndex(({ kind }) => kind === 'else');
  const lowerParts = (nodes: Node[]): Statement[] =>
    nodes.flatMap((part) => {
      if (part.kind === 'if_statement') return lowerBranches(part, code);
      return part.kind === 'statements' ? lowerStatements(part, code) : [];
    });
  const consequent = lowerParts(elseIndex === -1 ? parts : parts.slice(0, elseIndex));
  const alternate = lowerParts(elseIndex === -1 ? [] : parts.slice(elseIndex));
  const body: Statement[] = clauses.flatMap(({ binding }) => binding ?? []);
  body.push({ kind: 'if', value, consequent, alternate });
  return node.kind === 'guard_statement' ? body : [{ kind: 'block', body }];
}

/** A clause of several nodes is a binding such as `let user = user`, or a pattern, which is not evaluated. */
function lowerClause(clause: [Node, ...Node[]], code: SourceCode): { test: Expr; binding?: Statement } {
  const [first, variable] = clause;
  if (first.kind === 'availability_condition')
    return { test: code.makeExpr(spanOf(first), { kind: 'condition' }) };
  if (!variable) return { test: lowerExpression(first, code) };
  const span = spanOf(first, clause.at(-1));
  if (first.kind !== 'value_binding_pattern') return { test: code.makeExpr(span, { kind: 'opaque' }) };

  const name = nameOf(variable);
  const value = lowerExpression(nodeAfter(clause, '=') ?? variable, code);
  const operand = code.makeExpr(span, { kind: 'reference', names: [name] });
  return {
    test: code.makeExpr(span, { kind: 'exists', operand }),
    binding: { kind: 'declare', name, value },
  };
}

/** Lowers `for`, `while` or `repeat`. Only a `for` has known elements. */
export function lowerLoop(node: Node, code: SourceCode): Statement {
  const parts = childrenOf(node);
  const sequence = node.kind === 'for_statement' ? nodeAfter(parts, 'in') : undefined;
  const test = parts.slice(parts.findIndex(({ kind }) => kind === 'while') + 1);
  const endOfTest = test.findIndex(({ kind }) => kind === '{');
  const span = spanOf(test[0] ?? node, test.at(endOfTest > 0 ? endOfTest - 1 : -1));
  const value = sequence ? lowerExpression(sequence, code) : code.makeExpr(span, { kind: 'opaque' });

  const pattern = childOf(node, 'pattern');
  const inner = childrenOf(pattern).filter(({ kind }) => kind === 'pattern');
  const names = (inner.length > 0 ? inner : [pattern]).map(nameOf);
  const variables = destructure(names, exprAt(value, { kind: 'reference', names: [loopElement] }));

  const body = lowerBody(node, code);
  const filter = childrenOf(childOf(node, 'where_clause'))[1];
  const filtered: Statement[] = filter
    ? [{ kind: 'if', value: lowerExpression(filter, code), consequent: body, alternate: [] }]
    : body;
  return { kind: 'loop', value, body: [...variables, ...filtered] };
}

/** Declares one name as an element, or several as the parts of a tuple. */
export function destructure(names: string[], element: Expr): Statement[] {
  return names.map((name, position) => ({
    kind: 'declare',
    name,
    value: names.length === 1 ? element : elementAt(element, position, { ...element, source: name }),
  }));
}

/** Lowers a `switch`. Patterns other than a case's name and a literal are left open. */
export function lowerSwitch(node: Node, code: SourceCode): Statement {
  const [, subject, ...parts] = childrenOf(node);
  const left = lowerExpression(subject ?? node, code);
  const entries = parts.filter(({ kind }) => kind === 'switch_entry');
  const bodyOf = (index: number): Statement[] => {
    const fallsThrough = /\bfallthrough\s*$/.test(nameOf(entries[index]));
    const own = lowerBody(entries[index], code);
    return fallsThrough ? [...own, ...bodyOf(index + 1)] : own;
  };
  return switchOf(
    entries.map((entry, index) => {
      const patterns = childrenOf(entry).filter(({ kind }) => kind === 'switch_pattern');
      const hasFilter = childOf(entry, 'where_keyword') !== undefined;
      const tests = patterns.map((pattern) => {
        const right = hasFilter
          ? code.makeExpr(spanOf(pattern), { kind: 'opaque' })
          : lowerPattern(pattern, code);
        return exprAt(right, { kind: 'equal', left, right });
      });
      return { tests, body: bodyOf(index) };
    }),
  );
}

function lowerPattern(pattern: Node, code: SourceCode): Expr {
  const [first, second, third] = childrenOf(childrenOf(pattern)[0]);
  if (first?.kind.endsWith('_literal') && !second) return lowerExpression(first, code);
  if (first?.kind !== '.' || third) return code.makeExpr(spanOf(pattern), { kind: 'opaque' });
  return code.makeExpr(spanOf(pattern), { kind: 'reference', names: [nameOf(second)], implicit: true });
}
