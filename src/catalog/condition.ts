/**
 * Boolean formulas over build flags. The constructors fold constants, so known flags give `true` or `false`.
 * @module
 */

/** A string is a test that was left open, as written: `BETA`, `os(iOS)`, `user.isAdmin`. */
export type Condition = boolean | string | { not: Condition } | { all: Condition[] } | { any: Condition[] };

/** Beyond this many tests, a formula is shown as it is instead of being tried out. */
const mostTests = 10;

/** The opposite of a condition. */
export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  return typeof condition === 'object' && 'not' in condition ? condition.not : { not: condition };
}

/** Holds when every part does. */
export function all(...parts: Condition[]): Condition {
  if (parts.includes(false)) return false;
  const open = [...new Set(parts.flatMap(conjuncts))];
  return open.length > 1 ? { all: open } : (open[0] ?? true);
}

/** Holds when some part does. */
export function any(...parts: Condition[]): Condition {
  if (parts.includes(true)) return true;
  const open = [...new Set(parts)].filter((part) => part !== false);
  return open.length > 1 ? { any: open } : (open[0] ?? false);
}

/** Drops the parts that the others imply. Gives `false` for a condition that no flags can meet. */
export function simplify(condition: Condition): Condition {
  if (typeof condition !== 'object') return condition;
  const tests = [...new Set(testsOf(condition))];
  if (tests.length > mostTests) return condition;
  const worlds = Array.from(
    { length: 2 ** tests.length },
    (_, bits) => new Set(tests.filter((_, at) => bits & (1 << at))),
  );
  const count = (formula: Condition): number => worlds.filter((world) => holds(formula, world)).length;
  const met = count(condition);
  if (met === 0) return false;

  let kept = conjuncts(condition);
  for (const part of kept.toReversed()) {
    const others = kept.filter((other) => other !== part);
    if (count(all(...others)) === met) kept = others;
  }
  return all(...kept);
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

function testsOf(condition: Condition): string[] {
  if (typeof condition !== 'object') return typeof condition === 'string' ? [condition] : [];
  if ('not' in condition) return testsOf(condition.not);
  return ('all' in condition ? condition.all : condition.any).flatMap(testsOf);
}

function holds(condition: Condition, passing: ReadonlySet<string>): boolean {
  if (typeof condition !== 'object')
    return typeof condition === 'string' ? passing.has(condition) : condition;
  if ('not' in condition) return !holds(condition.not, passing);
  const passes = (part: Condition): boolean => holds(part, passing);
  return 'all' in condition ? condition.all.every(passes) : condition.any.some(passes);
}
