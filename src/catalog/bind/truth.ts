/**
 * Tests: what the flags and the constants settle is settled, and the rest is kept as a condition.
 * @module
 */
import { all, any, not, type Condition } from '../condition.js';
import { testFlag } from '../flags.js';
import { quote } from '../problem.js';
import type { Expr, ExprOf } from '../syntax.js';
import { alternatives, choice, only, placeOf, textOf, unknown, type Value } from '../value.js';
import { evaluate } from './evaluate.js';
import type { Scope } from './scope.js';

const flagName = /^[\p{Lu}_$][\p{Lu}\p{N}_$]*$/u;
const flagHolder = /^env$|flags?$|features?$/i;

/** The condition under which a test passes. One that only running the code would settle is reported. */
export function truth(expr: Expr, scope: Scope): Condition {
  if (expr.kind === 'not') return not(truth(expr.operand, scope));
  if (expr.kind === 'or') {
    const left = truth(expr.left, scope);
    return left === true || any(left, truth(expr.right, scope));
  }
  if (expr.kind === 'branch') {
    const test = truth(expr.test, scope);
    const arm = (taken: Condition, value?: Expr): Condition =>
      taken !== false && !!value && all(taken, truth(value, scope));
    return any(arm(test, expr.left), arm(not(test), expr.right));
  }
  if (expr.kind === 'equal')
    return equality(expr, scope) ?? leaveOpen(expr, `${expr.left.source} == ${expr.right.source}`, scope);

  const flag = flagOf(expr, scope);
  if (flag !== undefined) return testFlag(scope.flags, flag);
  const options = alternatives(evaluate(expr, scope));
  if (options.some(({ kind }) => kind === 'unknown')) return leaveOpen(expr, expr.source, scope);
  return any(
    ...options.map(
      (option) =>
        (option.kind !== 'literal' || Boolean(option.value)) &&
        (options.length === 1 || (option.when ?? true)),
    ),
  );
}

/** The value of a negation or a comparison that is not itself a test. */
export function decide(expr: Expr, scope: Scope): Value {
  let isOpen = false;
  const test = truth(expr, {
    ...scope,
    complain: (code, ...rest) =>
      code === 'catalog-unresolved' ? (isOpen = true) : scope.complain(code, ...rest),
  });
  const literal = (value: boolean): Value => ({ ...placeOf(expr), kind: 'literal', value });
  return isOpen ? unknown(expr) : choice(expr, [only(literal(true), test), only(literal(false), not(test))]);
}

function leaveOpen(expr: Expr, text: string, scope: Scope): Condition {
  const message = `Only running the code would tell whether ${quote(text)} holds, so it is shown as a condition.`;
  scope.complain('catalog-unresolved', message, expr);
  return text.replace(/\s+/g, ' ');
}

function equality({ left, right }: ExprOf<'equal'>, scope: Scope): Condition | undefined {
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const flag = other.kind === 'literal' ? flagOf(side, scope) : undefined;
    if (flag === undefined || other.kind !== 'literal') continue;
    const [given, wanted] = [scope.flags.defined.get(flag)?.at(-1), String(other.value)];
    if (wanted === 'true' || wanted === '1') return testFlag(scope.flags, flag);
    if (wanted === 'false' || wanted === 'null') return not(testFlag(scope.flags, flag));
    return given === undefined
      ? scope.flags.open && `${flag} == ${JSON.stringify(other.value)}`
      : given === wanted;
  }
  const [first, second] = [left, right].map((side) => textOf(evaluate(side, scope)));
  return first === undefined || second === undefined ? undefined : first === second;
}

/** The flag that a reference names: one that was given, or one that a bundler would define. */
function flagOf(expr: Expr, scope: Scope): string | undefined {
  if (expr.kind !== 'reference' || scope.locals.has(expr.names[0] ?? '')) return undefined;
  const [name = '', holder] = expr.names.toReversed();
  const given = [expr.names.join('.'), name].find((spelling) => scope.flags.defined.has(spelling));
  if (given !== undefined || !expr.ambient) return given;

  const link = scope.links.get(expr);
  const looksLikeFlag = flagName.test(name) || (holder === undefined ? !link : flagHolder.test(holder));
  if (looksLikeFlag && scope.flags.open) return name;
  if (evaluate(expr, scope).kind !== 'unknown') return undefined;
  const written = link?.rest.length === 0 ? link.targets[0]?.value() : undefined;
  const isAlias = written?.kind === 'reference' && !scope.links.has(written);
  return (
    (isAlias ? flagOf(written, { ...scope, locals: new Map() }) : undefined) ??
    (looksLikeFlag ? name : undefined)
  );
}
