/**
 * Evaluates the statements of a function, a closure or a getter.
 * @module
 */
import { all, any, not, type Condition } from '../condition.js';
import { loopElement, type Expr, type Statement } from '../syntax.js';
import { onlyIf, type Value } from '../value.js';
import { expressionsRunBy, statementsIn } from '../walk.js';
import { evaluateCall } from './call.js';
import { evaluateTest } from './conditions.js';
import { evaluate } from './evaluate.js';
import { Locals } from './locals.js';
import { elementsOf } from './loops.js';
import type { Scope } from './scope.js';
import { Variable } from './variable.js';

/** One run of a body. */
interface Frame {
  /** Whether an expression that stands by itself is a result, as in a result builder. */
  collects: boolean;
  results: Value[];
}

/** The condition under which some statements are left in each way, given that they are reached. */
type Exits = Record<'return' | 'break' | 'continue', Condition>;

const noExits: Exits = { return: false, break: false, continue: false };

/**
 * The results of a body, each with its condition.
 * @param isResultUsed False for a call that is a statement.
 */
export function evaluateBody(body: readonly Statement[], scope: Scope, isResultUsed: boolean): Value[] {
  for (const expr of expressionsRunBy(body))
    if (expr.kind === 'edit' && expr.operation !== 'unknown') scope.doubts.addEvaluated(expr);
  const hasReturn = statementsIn(body).some(({ kind }) => kind === 'return');
  const frame: Frame = { collects: isResultUsed && !hasReturn, results: [] };
  runBlock(body, true, frame, scope);
  return frame.results;
}

/** Runs statements with variables of their own. `outer` is the condition under which the body gets to them. */
function runBlock(body: readonly Statement[], outer: Condition, frame: Frame, outerScope: Scope): Exits {
  if (outer === false || body.length === 0) return noExits;
  const locals = new Locals(outerScope.locals);
  const scope = { ...outerScope, locals };
  let exits = noExits;
  let goesOn: Condition = true;

  for (const statement of body) {
    const own = statement.when ?? true;
    const when = all(outer, goesOn, own);
    if (when === false) continue;
    if (statement.kind === 'declare') {
      declareLocal(statement, locals, under(when, scope));
      continue;
    }
    const inner = runStatement(statement, when, frame, scope);
    exits = joinExits(exits, inner, all(goesOn, own));
    goesOn = all(goesOn, not(all(own, any(inner.return, inner.break, inner.continue))));
  }
  return exits;
}

function runStatement(statement: Statement, when: Condition, frame: Frame, scope: Scope): Exits {
  switch (statement.kind) {
    case 'if': {
      const test = evaluateTest(statement.value, under(when, scope));
      const consequent = runBlock(statement.consequent, all(when, test), frame, scope);
      const alternate = runBlock(statement.alternate, all(when, not(test)), frame, scope);
      if (consequent.return === true && alternate.return === true) return consequent;
      return joinExits(joinExits(noExits, consequent, test), alternate, not(test));
    }
    case 'block': {
      const exits = runBlock(statement.body, when, frame, scope);
      return statement.endsAtBreak ? { ...exits, break: false } : exits;
    }
    case 'loop':
      return runLoop(statement, when, frame, scope);
    case 'break':
    case 'continue':
      return { ...noExits, [statement.kind]: true };
    case 'return':
      frame.results.push(onlyIf(evaluate(statement.value, under(when, scope)), when));
      return { ...noExits, return: true };
    default:
      if (statement.kind === 'expression' && frame.collects)
        frame.results.push(onlyIf(evaluate(statement.value, under(when, scope)), when));
      else runEffect(statement.value, under(when, scope));
      return noExits;
  }
}

function runLoop(loop: Statement & { kind: 'loop' }, when: Condition, frame: Frame, scope: Scope): Exits {
  let returns: Condition = false;
  let goesOn: Condition = true;
  const sequence = evaluate(loop.value, under(when, scope));
  for (const { element, exists } of elementsOf(sequence, loop.value, scope)) {
    const locals = new Locals(scope.locals).set(loopElement, new Variable(element));
    const exits = runBlock(loop.body, all(when, goesOn, exists), frame, { ...scope, locals });
    returns = any(returns, all(goesOn, exists, exits.return));
    goesOn = all(goesOn, not(all(exists, any(exits.return, exits.break))));
  }
  return { ...noExits, return: returns };
}

/** Evaluates an expression for what it changes. */
export function runEffect(expr: Expr, scope: Scope): void {
  if (expr.kind === 'call' && expr !== scope.innerRoot?.expr) evaluateCall(expr, scope, false);
  else evaluate(expr, scope);
}

/** A name that is declared in several branches of an `#if` is one variable, with a value for each branch. */
function declareLocal(
  { name, value, when = true }: Statement & { kind: 'declare' },
  locals: Locals,
  scope: Scope,
): void {
  const initial = evaluate(value, scope);
  const earlier = when === true ? undefined : locals.get(name);
  const variable = earlier ?? new Variable(initial, when === true ? scope.reached : true);
  earlier?.set([], initial, when);
  locals.set(name, variable);
  // A root that is a variable has the later edits too, so the variable takes the place of its first value.
  if (value === scope.innerRoot?.expr) scope.innerRoot.found.splice(-1, 1, variable);
}

/** The scope of code that runs only under one more condition. */
export function under(when: Condition, scope: Scope): Scope {
  return when === true ? scope : { ...scope, reached: all(scope.reached, when) };
}

/** The exits so far, and those of further statements that are reached under a condition. */
function joinExits(exits: Exits, more: Exits, when: Condition): Exits {
  if (more === noExits) return exits;
  const join = (kind: keyof Exits): Condition => any(exits[kind], all(when, more[kind]));
  return { return: join('return'), break: join('break'), continue: join('continue') };
}
