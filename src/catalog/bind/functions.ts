/**
 * Evaluates a function for some arguments.
 * @module
 */
import { quote } from '../problem.js';
import type { Declaration, ExprOf, Param } from '../syntax.js';
import { choice, literal, onlyIf, placeOf, unknown, type Origin, type Value } from '../value.js';
import { evaluateBody, under } from './body.js';
import { mayChangeLists } from './effects.js';
import { evaluate } from './evaluate.js';
import { Locals } from './locals.js';
import { noteClass, unknownInput } from './objects.js';
import { isProcedure } from './procedure.js';
import { guardCycle } from './reference.js';
import type { Bound, Scope } from './scope.js';
import { Variable } from './variable.js';

/** A call whose arguments have been evaluated. */
export interface Invocation {
  at: Origin;
  args: Value[];
  /** The instance that a method is called on. */
  self?: Bound;
  /** False for a call that is a statement. */
  isResultUsed: boolean;
}

/** What the overload that fits a call returns. It gives nothing if none fits. */
export function callOverloads(
  overloads: Declaration[],
  invocation: Invocation,
  scope: Scope,
): Value | undefined {
  const fitting = overloads.flatMap((declaration) => {
    const fn = declaration.value();
    return fn.kind === 'function' && matchArguments(fn, invocation.args) ? { declaration, fn } : [];
  });
  // Overloads that differ only by the types of their parameters cannot be told apart.
  const isAmbiguous = fitting.filter(({ declaration: { when = true } }) => when === true).length > 1;
  if (fitting.length === 0 || isAmbiguous) return undefined;

  const results = fitting.map(({ declaration, fn }) => {
    const home = { ...scope, locals: new Locals(), self: invocation.self };
    const name = declaration.names.join('.');
    if (fn.mayBeOverloaded && isProcedure(declaration)) {
      invoke(fn, name, { ...invocation, isResultUsed: false }, under(declaration.when ?? true, home));
      return literal(invocation.at, null);
    }
    const result = invoke(fn, name, invocation, home);
    const comment = invocation.args.length === 0 ? (declaration.comment ?? result.comment) : undefined;
    return onlyIf({ ...result, comment }, declaration.when);
  });
  return choice(invocation.at, results);
}

/** What a function returns for a call. A function may call itself, as long as it goes on to other data. */
export function invoke(fn: ExprOf<'function'>, name: string, invocation: Invocation, home: Scope): Value {
  const { at, args, isResultUsed } = invocation;
  // The methods of an instance are found only by evaluation, so any function that is given one may change it.
  const takesInstance = args.some(({ kind, type }: Bound) => kind === 'record' && type);
  if (!isResultUsed && !takesInstance && !mayChangeLists(fn, home)) return unknown(at);
  const id = [fn, ...args].map(({ path, line, column }) => `${path}:${line}:${column}`).join();
  if (args.length > 0 && home.inProgress.has(id)) {
    home.doubts.addUnfollowed(at, args);
    return unknown(at, `${quote(name)} calls itself.`);
  }
  const result = guardCycle(id, name, at, home, () => callFunction(fn, args, at, home, isResultUsed));
  // A function with arguments is a factory for many items. Each has the place of its own call.
  const isItem = result.kind === 'record' || result.kind === 'map';
  return args.length > 0 && isItem && !args.some(isSameObjectAs(result))
    ? { ...result, ...placeOf(at) }
    : result;
}

function isSameObjectAs({ identity }: Bound): (other: Bound) => boolean {
  return (other) => identity !== undefined && other.identity === identity;
}

/** Calls a function that nothing in the catalog calls, with an unknown value for each parameter that has no default. */
export function callWithUnknowns(fn: ExprOf<'function'>, scope: Scope, isResultUsed: boolean): Value {
  const required = fn.params.filter(({ initial }) => !initial);
  const args = required.map(({ label }) => ({ ...unknownInput(fn), key: label }));
  return callFunction(fn, args, fn, scope, isResultUsed);
}

/** What a function returns. If that depends on open conditions, the result is a choice. */
export function callFunction(
  fn: ExprOf<'function'>,
  args: Value[],
  at: Origin,
  scope: Scope,
  isResultUsed = true,
): Bound {
  const argsByParam = matchArguments(fn, args);
  if (!argsByParam) return unknown(at);
  scope.enter(fn);
  const locals = new Locals(scope.locals);
  fn.params.forEach((param, index) => {
    const value = valueOfParam(param, argsByParam[index] ?? [], at, scope);
    locals.set(param.name, new Variable(value, scope.reached));
  });
  if (fn.superclass && scope.self) {
    const asSuperclass: Bound = { ...scope.self, type: fn.superclass };
    noteClass(scope.self, fn.superclass);
    locals.set('super', new Variable(asSuperclass));
  }

  const results = evaluateBody(fn.body(), { ...scope, locals }, isResultUsed && !fn.superclass);
  if (fn.superclass && scope.self) return scope.self;
  if (fn.isBuilder) return { ...placeOf(fn), kind: 'list', children: results, isBuilt: true };
  return results.length > 0 ? choice(at, results) : unknown(at);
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
