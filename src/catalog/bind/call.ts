import type { Declaration, ExprOf } from '../syntax.js';
import { choice, only, placeOf, unknown, type Origin, type Value } from '../value.js';
import { runBody } from './body.js';
import { evaluate, evaluateAll } from './evaluate.js';
import { guardCycle } from './reference.js';
import type { Scope } from './scope.js';
import { createVariable } from './variable.js';

/** The value of a call: what the function returns, or the arguments of a constructor. */
export function call(expr: ExprOf<'call'>, scope: Scope): Value {
  const { callee } = expr;
  const args = evaluateAll(expr.children, scope);
  if (callee.kind === 'function') return apply(callee, args, expr, scope);

  const isLocal = callee.kind === 'reference' && scope.locals.has(callee.names[0] ?? '');
  const link = isLocal ? undefined : scope.links.get(callee);
  const results = (link?.rest.length === 0 ? link.targets : []).flatMap((target) => {
    const written = target.value();
    if (written.kind !== 'function' || !match(written, args)) return [];
    const result = invoke(target, written, args, expr, scope);
    // What a factory makes is written, and described, where it is called.
    const isMade = args.length > 0 && (result.kind === 'record' || result.kind === 'map');
    const comment = args.length > 0 ? undefined : (target.comment ?? result.comment);
    return only({ ...result, ...(isMade && placeOf(expr)), comment }, target.when);
  });
  // Overloads that differ only by type cannot be told apart.
  const isAmbiguous = results.filter(({ when = true }) => when === true).length > 1;
  const result = results.length > 0 && !isAmbiguous ? choice(expr, results) : undefined;
  if (result && result.kind !== 'unknown') return result;

  const isCase = link?.targets.some((target) => target.value().kind === 'case');
  if (!result && (expr.constructs || isCase)) return { ...placeOf(expr), kind: 'record', children: args };
  return {
    ...placeOf(expr),
    kind: 'unknown',
    reason: 'Only running the code would tell what it returns.',
    args,
  };
}

/** What a declared function returns. */
export function invoke(
  declaration: Declaration,
  fn: ExprOf<'function'>,
  args: Value[],
  at: Origin,
  scope: Scope,
): Value {
  return guardCycle(declaration, at, scope, (outside) => apply(fn, args, at, outside));
}

function apply(fn: ExprOf<'function'>, args: Value[], at: Origin, scope: Scope): Value {
  const given = match(fn, args);
  if (!given) return unknown(at);
  const params = fn.params.map(({ name, initial, variadic }, position) => {
    const children = (given[position] ?? []).map((arg) => ({ ...arg, key: undefined }));
    const absent = (): Value =>
      initial ? evaluate(initial, scope) : { ...placeOf(at), kind: 'literal', value: null };
    return [
      name,
      createVariable(variadic ? { ...placeOf(at), kind: 'list', children } : (children[0] ?? absent())),
    ] as const;
  });
  return runBody(fn.body(), new Map(params), at, scope);
}

/** The arguments that each parameter takes. Gives nothing when they do not fit. */
function match({ params, exact }: ExprOf<'function'>, args: Value[]): Value[][] | undefined {
  let next = 0;
  const given = params.map(({ label, variadic }, position) => {
    const start = next;
    const arg = args[next];
    const isTrailing =
      arg?.key === undefined && position === params.length - 1 && arg?.source.startsWith('{');
    if (arg && (arg.key === label || isTrailing)) next++;
    while (variadic && next > start && args[next] && args[next]?.key === undefined) next++;
    return args.slice(start, next);
  });
  const lacks = params.some(
    ({ initial, variadic }, position) => !initial && !variadic && given[position]?.length === 0,
  );
  return exact && (lacks || next < args.length) ? undefined : given;
}
