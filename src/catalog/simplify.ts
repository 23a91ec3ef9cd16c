/**
 * Shortens conditions by their truth tables. A table has one bit for each way that the tests can turn out.
 * @module
 */
import { all, any, not, type Condition } from './condition.js';

/** Beyond this many tests, a formula is shown as it is. */
const mostTests = 10;

/** Drops the parts that the others imply. Gives `false` for a condition that no flags can meet. */
export function simplify(condition: Condition): Condition {
  if (typeof condition !== 'object') return condition;
  const tests = [...new Set(testsOf(condition))];
  if (tests.length > mostTests) return condition;
  const full = ones(2 ** tests.length);

  function tableOf(formula: Condition): bigint {
    if (typeof formula === 'boolean') return formula ? full : 0n;
    if (typeof formula === 'string') {
      // The first test holds in the upper half of the bits, the second in the upper half of each half.
      const run = 2 ** (tests.length - 1 - tests.indexOf(formula));
      return (full / ones(2 * run)) * (ones(run) << BigInt(run));
    }
    if ('not' in formula) return full ^ tableOf(formula.not);
    return 'all' in formula
      ? formula.all.reduce((table, part) => table & tableOf(part), full)
      : formula.any.reduce((table, part) => table | tableOf(part), 0n);
  }

  const table = tableOf(condition);
  const rebuilt = formulaOf(table, tests);
  // Where it is no longer, a condition stays as its author wrote it.
  const shorter = testsOf(rebuilt).length < testsOf(condition).length ? rebuilt : condition;
  if (typeof shorter !== 'object' || 'not' in shorter) return shorter;

  const [join, parts] = 'all' in shorter ? [all, shorter.all] : [any, shorter.any];
  let kept = parts;
  for (let at = kept.length - 1; at >= 0; at--) {
    const others = kept.toSpliced(at, 1);
    if (tableOf(join(...others)) === table) kept = others;
  }
  return join(...kept);
}

/** Splits a table on each test in turn. */
function formulaOf(table: bigint, [test, ...others]: string[]): Condition {
  if (test === undefined) return table === 1n;
  const half = 2 ** others.length;
  const [on, off] = [table >> BigInt(half), table & ones(half)];
  if (on === off) return formulaOf(on, others);
  const [ifOn, ifOff] = [formulaOf(on, others), formulaOf(off, others)];
  // A side that implies the other holds whatever the test says.
  return any(all((on & off) === on || test, ifOn), all((on & off) === off || not(test), ifOff));
}

function ones(count: number): bigint {
  return (1n << BigInt(count)) - 1n;
}

function testsOf(condition: Condition): string[] {
  if (typeof condition !== 'object') return typeof condition === 'string' ? [condition] : [];
  if ('not' in condition) return testsOf(condition.not);
  return ('all' in condition ? condition.all : condition.any).flatMap(testsOf);
}
