/**
 * Boolean formulas over build flags. The constructors fold constants, so known flags give `true` or `false`.
 * @module
 */

/** A string is a test that was left open, as written: `BETA`, `os(iOS)`, `user.isAdmin`. */
export type Condition = boolean | string | { not: Condition } | { all: Condition[] } | { any: Condition[] };

/** The opposite of a condition. */
export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  return typeof condition === 'object' && 'not' in condition ? condition.not : { not: condition };
}

/** Holds when every part does. */
export function all(...parts: Condition[]): Condition {
  if (parts.includes(false)) return false;
  const given = new Set(parts.flatMap(conjuncts));
  // Beside `A`, `A || B` says nothing.
  const open = [...given].filter(
    (part) => !(typeof part === 'object' && 'any' in part && part.any.some((each) => given.has(each))),
  );
  return open.length > 1 ? { all: open } : (open[0] ?? true);
}

/** Holds when some part does. */
export function any(...parts: Condition[]): Condition {
  if (parts.includes(true)) return true;
  const open = [...new Set(parts.flatMap(disjuncts))];
  return open.length > 1 ? { any: open } : (open[0] ?? false);
}

/** Writes a condition as code. */
export function printCondition(condition: Condition): string {
  if (typeof condition !== 'object') return String(condition);
  if ('not' in condition) return `!${operand(condition.not, /\s/)}`;
  if ('any' in condition) return condition.any.map(printCondition).join(' || ');
  return condition.all.map((part) => operand(part, /\|\||\?/)).join(' && ');
}

function operand(condition: Condition, looser: RegExp): string {
  const text = printCondition(condition);
  const isNegation = typeof condition === 'object' && 'not' in condition;
  return !isNegation && looser.test(text) ? `(${text})` : text;
}

function conjuncts(condition: Condition): Condition[] {
  if (condition === true) return [];
  return typeof condition === 'object' && 'all' in condition ? condition.all : [condition];
}

function disjuncts(condition: Condition): Condition[] {
  if (condition === false) return [];
  return typeof condition === 'object' && 'any' in condition ? condition.any : [condition];
}
