/**
 * Shortens conditions by their truth tables. A table is a number with one bit for each way that the open tests can
 * turn out. For the tests `A` and `B`, the table of `A` is `0b1100`, that of `B` is `0b1010`, and that of `A && B` is
 * `0b1000`. Two formulas mean the same exactly when their tables are equal.
 * @module
 */
import { all, any, not, testsOf, type Condition } from './condition.js';

/** A table doubles with each test, so a formula with more tests than this is shown as it is. */
const maxTests = 10;

/** Drops the parts that the others imply. Gives `false` for a condition that no flags can meet. */
export function simplify(condition: Condition): Condition {
  if (typeof condition !== 'object') return condition;
  const tests = [...new Set(testsOf(condition))];
  if (tests.length > maxTests) return condition;

  const table = tableOf(condition, tests);
  const rebuilt = formulaOf(table, tests);
  // A condition stays as its author wrote it, unless the rebuilt one is shorter.
  const shorter = testsOf(rebuilt).length < testsOf(condition).length ? rebuilt : condition;
  if (typeof shorter !== 'object' || 'not' in shorter) return shorter;

  // Each operand, from the last to the first, is dropped if the table is the same without it.
  const join = 'all' in shorter ? all : any;
  let operands = 'all' in shorter ? shorter.all : shorter.any;
  for (let index = operands.length - 1; index >= 0; index--) {
    const others = operands.toSpliced(index, 1);
    if (tableOf(join(...others), tests) === table) operands = others;
  }
  return join(...operands);
}

function tableOf(formula: Condition, tests: string[], alwaysTrue = ones(2 ** tests.length)): bigint {
  if (typeof formula === 'boolean') return formula ? alwaysTrue : 0n;
  if (typeof formula === 'string') {
    // The first test holds in the upper half of the bits, the second in the upper half of each half, and so on.
    const runLength = 2 ** (tests.length - 1 - tests.indexOf(formula));
    const onesThenZeros = ones(runLength) << BigInt(runLength);
    // This quotient has a one at the start of each period, so the product repeats the period over the whole table.
    const periodStarts = alwaysTrue / ones(2 * runLength);
    return periodStarts * onesThenZeros;
  }
  if ('not' in formula) return alwaysTrue ^ tableOf(formula.not, tests, alwaysTrue);
  if ('all' in formula)
    return formula.all.reduce((table, part) => table & tableOf(part, tests, alwaysTrue), alwaysTrue);
  return formula.any.reduce((table, part) => table | tableOf(part, tests, alwaysTrue), 0n);
}

/** Turns a table into a formula by Shannon expansion: `(test && upper half) || (!test && lower half)`. */
function formulaOf(table: bigint, [test, ...otherTests]: string[]): Condition {
  if (test === undefined) return table === 1n;
  const halfLength = 2 ** otherTests.length;
  const ifTrue = table >> BigInt(halfLength);
  const ifFalse = table & ones(halfLength);
  if (ifTrue === ifFalse) return formulaOf(ifTrue, otherTests);

  // A half that implies the other half holds however the test turns out, so it needs no guard.
  const common = ifTrue & ifFalse;
  const trueGuard = common === ifTrue ? true : test;
  const falseGuard = common === ifFalse ? true : not(test);
  return any(all(trueGuard, formulaOf(ifTrue, otherTests)), all(falseGuard, formulaOf(ifFalse, otherTests)));
}

/** The number whose lowest `count` bits are set. */
function ones(count: number): bigint {
  return (1n << BigInt(count)) - 1n;
}
