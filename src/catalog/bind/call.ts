/**
 * Evaluates calls. A function that the sources declare is followed, and a constructor gives its arguments.
 * @module
 */
import { pattern } from '../../text/pattern.js';
import { isSelf, methodOf, type Expr, type ExprOf } from '../syntax.js';
import { placeOf, type Value } from '../value.js';
import { evaluate, evaluateAll } from './evaluate.js';
import { callFunction, callOverloads, invoke, type Invocation } from './functions.js';
import { callMethod, construct } from './instances.js';
import { keysInSelf, memberOf } from './reference.js';
import type { Bound, Scope } from './scope.js';
import { Variable } from './variable.js';

const printing = /print|dump|log|debug|info/;
const asserting = /assert|precondition|(?:assertion|precondition)Failure|fatalError/;
const showing = /pop[uU]p\w*|set\w*Menu|setAccessibility\w+|on|once|sizeToFit/;
const updating = /update|menuNeedsUpdate|menuWillOpen/;
/** The functions outside the sources that are known to leave a menu as it is. */
const readingFunction = pattern()`(?:^|\.)(?:${printing}|${asserting}|${showing}|${updating})$`;

/** The value of a call: what the function returns, or the instance that a constructor makes. */
export function evaluateCall(call: ExprOf<'call'>, scope: Scope, isResultUsed = true): Value {
  const { callee } = call;
  const args = evaluateAll(call.children, scope);
  if (call.isWrapper && args[0]) {
    scope.filled?.add(new Variable(args[0]));
    return args[0];
  }
  if (callee.kind === 'function') return callFunction(callee, args, call, scope, isResultUsed);

  const result = followCall(call, { at: call, args, isResultUsed }, scope);
  // The call `emit('save')` says more than the closure that it returns.
  if (result?.kind === 'code') return { ...result, ...placeOf(call) };
  const isUnknown = !result || (result.kind === 'unknown' && !result.isCycle && !result.args);
  return isUnknown ? unknownResult(call, args) : result;
}

/** Tries a declared function, a constructor, a closure and a method. A call that is none of them is noted as a doubt. */
function followCall(call: ExprOf<'call'>, invocation: Invocation, scope: Scope): Bound | undefined {
  const { callee } = call;
  const names = callee.kind === 'reference' ? callee.names : [];
  const [name = ''] = names;
  const link = scope.locals.get(name) ? undefined : scope.links.get(callee);
  const declared = link?.rest.length === 0 ? link.targets : [];
  const self = names.length === 1 || isSelf(name) ? scope.self : undefined;
  const result = callOverloads(declared, { ...invocation, self }, scope);
  if (result) return result;
  if (call.isConstructor || declared.some((target) => target.value().kind === 'case'))
    return construct(call, invocation.args, scope);

  const method = declared.length === 0 ? methodOf(callee) : undefined;
  const receiver = method && evaluate(method.receiver, scope);
  const { closure }: Bound = receiver ? memberOf(receiver, method.name, callee) : evaluate(callee, scope);
  if (closure && !closure.fn.mayBeOverloaded)
    return invoke(closure.fn, callee.source, invocation, { ...closure.scope, reached: scope.reached });

  const returned = receiver && callMethod(receiver, method.name, invocation, scope);
  const takesRoot = call.children.some((child) => child === scope.innerRoot?.expr);
  if (returned || takesRoot || readingFunction.test(callee.source)) return returned;
  const instance = receiver ?? implicitReceiverOf(callee, scope);
  const given = instance ? [instance, ...invocation.args] : invocation.args;
  if (invocation.isResultUsed) scope.doubts.addUnfollowed(call, invocation.args, 'menus');
  else scope.doubts.addUnfollowed(call, given);
  // The elements of a list are likely to be in what one of its methods gives, such as `sorted` or `slice`.
  return receiver?.kind === 'list' ? unknownResult(call, given) : undefined;
}

/** In Swift, a lone name that the sources do not declare may be a method that the instance inherits. */
function implicitReceiverOf(callee: Expr, { self, locals, links }: Scope): Value | undefined {
  if (callee.kind !== 'reference' || links.has(callee) || locals.get(callee.names[0] ?? '')) return undefined;
  return keysInSelf(callee) && self;
}

function unknownResult(call: ExprOf<'call'>, args: Value[]): Value {
  return {
    ...placeOf(call),
    kind: 'unknown',
    reason: 'Only running the code would tell what it returns.',
    args,
  };
}
