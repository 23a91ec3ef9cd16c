/**
 * Boolean formulas over build flags. The constructors fold constants, so known flags give `true` or `false`.
 * @module
 */

/**
 * A formula. A string in it is an open test, that is, one whose outcome is not known, as it is written in the code:
 * `BETA`, `os(iOS)`, `user.isAdmin`.
 */
export type Condition = boolean | string | { not: Condition } | { all: Condition[] } | { any: Condition[] };

/** The opposite of a condition. */
export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  return typeof condition === 'object' && 'not' in condition ? condition.not : { not: condition };
}

/** Holds when every part does. */
export function all(...parts: Condition[]): Condition {
  if (parts.includes(false)) return false;
  const operands = new Set(parts.flatMap(conjuncts));
  // `A && (A || B)` is just `A`.
  const isImplied = (part: Condition): boolean =>
    typeof part === 'object' && 'any' in part && part.any.some((option) => operands.has(option));
  const needed = [...operands].filter((part) => !isImplied(part));
  return needed.length > 1 ? { all: needed } : (needed[0] ?? true);
}

/** Holds when some part does. */
export function any(...parts: Condition[]): Condition {
  if (parts.includes(true)) return true;
  const open = [...new Set(parts.flatMap(disjuncts))];
  return open.length > 1 ? { any: open } : (open[0] ?? false);
}

/** An open test is plain text, so its operators are found by their spelling. Binary ones have spaces around them. */
const anyBinaryOperator = /\s/;
const looserThanAnd = /\|\||\?/;

/** Writes a condition as code. */
export function printCondition(condition: Condition): string {
  if (typeof condition !== 'object') return String(condition);
  if ('not' in condition) return `!${printOperand(condition.not, anyBinaryOperator)}`;
  if ('any' in condition) return condition.any.map(printCondition).join(' || ');
  return condition.all.map((part) => printOperand(part, looserThanAnd)).join(' && ');
}

/** Writes an operand. It gets parentheses if it has an operator that binds more loosely than the one outside it. */
function printOperand(condition: Condition, looserOperator: RegExp): string {
  const text = printCondition(condition);
  const isNegation = typeof condition === 'object' && 'not' in condition;
  return !isNegation && looserOperator.test(text) ? `(${text})` : text;
}

/** The operands of `&&`. Any other condition is its own only operand. */
function conjuncts(condition: Condition): Condition[] {
  if (condition === true) return [];
  return typeof condition === 'object' && 'all' in condition ? condition.all : [condition];
}

/** The operands of `||`. Any other condition is its own only operand. */
function disjuncts(condition: Condition): Condition[] {
  if (condition === false) return [];
  return typeof condition === 'object' && 'any' in condition ? condition.any : [condition];
}

/** What is left of a condition where another is known to hold: `A && B`, given `A`, is `B`. */
export function given(condition: Condition, known: Condition): Condition {
  if (known === true) return condition;
  const facts = new Set(conjuncts(known).map(printCondition));
  return all(...conjuncts(condition).filter((part) => !facts.has(printCondition(part))));
}

/** The open tests of a formula, each as often as it occurs. */
export function testsOf(condition: Condition): string[] {
  if (typeof condition === 'boolean') return [];
  if (typeof condition === 'string') return [condition];
  if ('not' in condition) return testsOf(condition.not);
  return ('all' in condition ? condition.all : condition.any).flatMap(testsOf);
}
