/**
 * Evaluates calls. A function that the sources declare is followed, and a constructor gives its arguments.
 * @module
 */
import type { Declaration, ExprOf, Param } from '../syntax.js';
import { choice, literal, onlyIf, placeOf, unknown, type Origin, type Value } from '../value.js';
import { evaluateBody } from './body.js';
import { evaluate, evaluateAll } from './evaluate.js';
import { guardCycle } from './reference.js';
import type { Scope } from './scope.js';
import { Variable } from './variable.js';

/** The value of a call: what the function returns, or the arguments of a constructor. */
export function evaluateCall(call: ExprOf<'call'>, scope: Scope): Value {
  const { callee } = call;
  const args = evaluateAll(call.children, scope);
  if (callee.kind === 'function') return callFunction(callee, args, call, scope);

  const isLocal = callee.kind === 'reference' && scope.locals.has(callee.names[0] ?? '');
  const link = isLocal ? undefined : scope.links.get(callee);
  const overloads = link?.rest.length === 0 ? link.targets : [];
  const results = overloads.flatMap((overload) => callOverload(overload, args, call, scope) ?? []);
  // Overloads that differ only by the types of their parameters cannot be told apart.
  const isAmbiguous = results.filter(({ when = true }) => when === true).length > 1;
  const result = results.length > 0 && !isAmbiguous ? choice(call, results) : undefined;
  if (result && result.kind !== 'unknown') return result;

  const isEnumCase = link?.targets.some((target) => target.value().kind === 'case');
  if (!result && (call.isConstructor || isEnumCase))
    return { ...placeOf(call), kind: 'record', children: args };
  const reason = 'Only running the code would tell what it returns.';
  return { ...placeOf(call), kind: 'unknown', reason, args };
}

/** What one declaration returns for a call. It gives nothing if it is no function, or if the arguments do not fit. */
function callOverload(
  declaration: Declaration,
  args: Value[],
  call: Origin,
  scope: Scope,
): Value | undefined {
  const fn = declaration.value();
  if (fn.kind !== 'function' || !matchArguments(fn, args)) return undefined;
  const result = callDeclaredFunction(declaration, fn, args, call, scope);
  if (args.length === 0)
    return onlyIf({ ...result, comment: declaration.comment ?? result.comment }, declaration.when);

  // A function with arguments is a factory for many items. Each has the place and the comment of its own call.
  const isItem = result.kind === 'record' || result.kind === 'map';
  const place = placeOf(isItem ? call : result);
  return onlyIf({ ...result, ...place, comment: undefined }, declaration.when);
}

/** What a declared function returns. Recursion is reported as a cycle. */
export function callDeclaredFunction(
  declaration: Declaration,
  fn: ExprOf<'function'>,
  args: Value[],
  at: Origin,
  scope: Scope,
): Value {
  return guardCycle(declaration, at, scope, (topLevel) => callFunction(fn, args, at, topLevel));
}

function callFunction(fn: ExprOf<'function'>, args: Value[], at: Origin, scope: Scope): Value {
  const argsByParam = matchArguments(fn, args);
  if (!argsByParam) return unknown(at);
  const params = new Map<string, Variable>();
  fn.params.forEach((param, index) => {
    params.set(param.name, new Variable(valueOfParam(param, argsByParam[index] ?? [], at, scope)));
  });
  return evaluateBody(fn.body(), params, at, scope);
}

function valueOfParam({ initial, variadic }: Param, args: Value[], at: Origin, scope: Scope): Value {
  const unlabelled = args.map((arg) => ({ ...arg, key: undefined }));
  if (variadic) return { ...placeOf(at), kind: 'list', children: unlabelled };
  if (unlabelled[0]) return unlabelled[0];
  return initial ? evaluate(initial, scope) : literal(at, null);
}

/** The arguments that each parameter takes. It gives nothing when they must fit exactly, and do not. */
function matchArguments(
  { params, mayBeOverloaded }: ExprOf<'function'>,
  args: Value[],
): Value[][] | undefined {
  const argsByParam: Value[][] = [];
  let isArgumentMissing = false;
  let next = 0;
  for (const param of params) {
    const count = countArguments(param, param === params.at(-1), args, next);
    if (count === 0 && !param.initial && !param.variadic) isArgumentMissing = true;
    argsByParam.push(args.slice(next, next + count));
    next += count;
  }
  const fitsExactly = !isArgumentMissing && next === args.length;
  return fitsExactly || !mayBeOverloaded ? argsByParam : undefined;
}

/** How many of the arguments from `start` on a parameter takes. */
function countArguments(
  { label, variadic }: Param,
  isLastParam: boolean,
  args: Value[],
  start: number,
): number {
  const first = args[start];
  if (!first) return 0;
  const isTrailingClosure = isLastParam && first.key === undefined && first.source.startsWith('{');
  if (first.key !== label && !isTrailingClosure) return 0;
  if (!variadic) return 1;

  let end = start + 1;
  while (end < args.length && args[end]?.key === undefined) end++;
  return end - start;
}
