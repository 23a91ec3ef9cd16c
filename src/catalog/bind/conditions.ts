/**
 * Evaluates the tests of `if`, `?:` and `&&`. A test that the flags and the constants decide becomes `true` or `false`.
 * Any other stays open, and is kept as a condition.
 * @module
 */
import { all, any, not, type Condition } from '../condition.js';
import { testFlag, type Flags } from '../flags.js';
import { quote } from '../problem.js';
import type { Expr, ExprOf } from '../syntax.js';
import {
  alternatives,
  choice,
  isNull,
  literal,
  onlyIf,
  textOf,
  unknown,
  type Scalar,
  type Value,
} from '../value.js';
import { evaluate } from './evaluate.js';
import { Locals } from './locals.js';
import type { Bound, Scope } from './scope.js';

/** Such as `BETA` or `__DEV__`. */
const upperCaseName = /^[\p{Lu}_$][\p{Lu}\p{N}_$]*$/u;
/** The name of an object whose members are flags, such as `env` or `featureFlags`. */
const flagContainer = /^env$|flags?$|features?$/i;

/** The condition under which a test passes. One that only running the code would decide is left open. */
export function evaluateTest(expr: Expr, scope: Scope): Condition {
  switch (expr.kind) {
    case 'not':
      return not(evaluateTest(expr.operand, scope));
    case 'or': {
      const left = evaluateTest(expr.left, scope);
      return left === true ? true : any(left, evaluateTest(expr.right, scope));
    }
    case 'branch': {
      const test = evaluateTest(expr.test, scope);
      return any(testArm(expr.left, test, scope), testArm(expr.right, not(test), scope));
    }
    case 'equal':
      return (
        testEquality(expr, scope) ?? leaveOpen(expr, `${expr.left.source} == ${expr.right.source}`, scope)
      );
    case 'condition':
      return expr.source;
    case 'exists': {
      const options = alternatives(evaluate(expr.operand, scope));
      if (options.some(({ kind }) => kind === 'unknown' || kind === 'code'))
        return leaveOpen(expr, expr.source, scope);
      return conditionOfAny(options, (option) => !isNull(option));
    }
    default:
      return testValue(expr, scope);
  }
}

/** The value of a negation or a comparison that is used as data, as in `enabled: !BETA`. */
export function evaluateBoolean(expr: Expr, scope: Scope): Value {
  // A test that cannot be decided gives an unknown value here. Crawling reports that if it is shown.
  const test = evaluateTest(expr, scope);
  if (scope.doubts.isOpen(test)) return unknown(expr);
  return choice(expr, [onlyIf(literal(expr, true), test), onlyIf(literal(expr, false), not(test))]);
}

/** The condition under which an arm of a branch is taken and passes. An arm that is never taken is not evaluated. */
function testArm(arm: Expr | undefined, isTaken: Condition, scope: Scope): Condition {
  if (!arm || isTaken === false) return false;
  return all(isTaken, evaluateTest(arm, scope));
}

/** The condition under which a flag is on, or under which any other value is truthy. */
function testValue(expr: Expr, scope: Scope): Condition {
  const flag = flagOf(expr, scope);
  if (flag !== undefined) return testFlag(scope.flags, flag);
  return testTruth(evaluate(expr, scope), expr, scope);
}

/** The condition under which the value of an expression is truthy. */
export function testTruth(value: Value, expr: Expr, scope: Scope): Condition {
  const options = alternatives(value);
  const isUnknown = ({ kind, closure }: Bound): boolean =>
    kind === 'unknown' || (kind === 'code' && !closure);
  if (options.some(isUnknown)) return leaveOpen(expr, expr.source, scope);
  return conditionOfAny(options, (option) => option.kind !== 'literal' || Boolean(option.value));
}

function conditionOfAny(options: Value[], passes: (option: Value) => boolean): Condition {
  const passing = options.filter(passes);
  if (options.length === 1) return passing.length === 1;
  return any(...passing.map(({ when = true }) => when));
}

/** Makes the text of a test that cannot be decided its condition. */
function leaveOpen(expr: Expr, text: string, scope: Scope): Condition {
  const message = `Only running the code would tell whether ${quote(text)} holds, so it is shown as a condition.`;
  return scope.doubts.leaveOpen(text, expr, message);
}

/** Compares a flag with a literal, or two known values. It gives nothing if a side is not known. */
function testEquality({ left, right }: ExprOf<'equal'>, scope: Scope): Condition | undefined {
  const flagTest = compareFlag(left, right, scope) ?? compareFlag(right, left, scope);
  if (flagTest !== undefined) return flagTest;
  const value: Bound = evaluate(left, scope);
  if (value.caseName !== undefined && right.kind === 'reference' && right.implicit)
    return value.caseName === right.names.join('.');
  const leftText = textOf(value);
  const rightText = textOf(evaluate(right, scope));
  if (leftText === undefined || rightText === undefined) return undefined;
  return leftText === rightText;
}

/** It gives nothing unless `side` names a flag and `other` is a literal. */
function compareFlag(side: Expr, other: Expr, scope: Scope): Condition | undefined {
  if (other.kind !== 'literal') return undefined;
  const flag = flagOf(side, scope);
  return flag === undefined ? undefined : testFlagValue(scope.flags, flag, other.value);
}

function testFlagValue(flags: Flags, name: string, value: Scalar): Condition {
  const wanted = String(value);
  if (wanted === 'true' || wanted === '1') return testFlag(flags, name);
  if (wanted === 'false' || wanted === 'null') return not(testFlag(flags, name));
  const given = flags.defined.get(name)?.at(-1);
  if (given !== undefined) return given === wanted;
  return flags.open ? `${name} == ${JSON.stringify(value)}` : false;
}

/** The flag that a reference names: one that was given, or one that a bundler would define. */
function flagOf(expr: Expr, scope: Scope): string | undefined {
  if (expr.kind !== 'reference') return undefined;
  const local = scope.locals.get(expr.names[0] ?? '');
  if (local && local.peek().kind !== 'unknown') return undefined;
  const name = expr.names.at(-1) ?? '';
  const given = [expr.names.join('.'), name].find((spelling) => scope.flags.defined.has(spelling));
  if (given !== undefined) return given;
  if (local || !expr.mayBeFlag) return undefined;

  // With `allFlags`, such a name is a flag even if the sources give it a value. Otherwise that value counts.
  const isSpeltLikeFlag = looksLikeFlag(expr, scope);
  if (isSpeltLikeFlag && scope.flags.open) return name;
  if (evaluate(expr, scope).kind !== 'unknown') return undefined;
  return flagBehindAlias(expr, scope) ?? (isSpeltLikeFlag ? name : undefined);
}

/** Whether a reference is in capitals, is a member of `env` or the like, or is a lone name that nothing declares or imports. */
function looksLikeFlag(reference: ExprOf<'reference'>, scope: Scope): boolean {
  if (upperCaseName.test(reference.names.at(-1) ?? '')) return true;
  const container = reference.names.at(-2);
  if (container !== undefined) return flagContainer.test(container);
  return !scope.links.has(reference) && !scope.isImported(reference);
}

/** After `const isBeta = process.env.BETA`, a reference to `isBeta` names the flag `BETA`. */
function flagBehindAlias(reference: ExprOf<'reference'>, scope: Scope): string | undefined {
  const link = scope.links.get(reference);
  const written = link?.rest.length === 0 ? link.targets[0]?.value() : undefined;
  if (written?.kind !== 'reference' || scope.links.has(written)) return undefined;
  return flagOf(written, { ...scope, locals: new Locals() });
}
