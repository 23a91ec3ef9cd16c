/**
 * Evaluates the statements of a function, a closure or a getter.
 * @module
 */
import { all, not, type Condition } from '../condition.js';
import type { Edit, Statement } from '../syntax.js';
import { choice, onlyIf, unknown, type Origin, type Value } from '../value.js';
import { evaluateTest } from './conditions.js';
import { evaluate, keyOf } from './evaluate.js';
import type { Scope } from './scope.js';
import { Variable } from './variable.js';

/** What a body returns, given its parameters. If that depends on open conditions, the result is a choice. */
export function evaluateBody(
  body: readonly Statement[],
  params: Map<string, Variable>,
  origin: Origin,
  outer: Scope,
): Value {
  const locals = new Map([...outer.locals, ...params]);
  const scope = { ...outer, locals };
  const hasReturn = body.some(({ kind }) => kind === 'return');
  const results: Value[] = [];
  let hasNotReturned: Condition = true;

  for (const statement of body) {
    if (statement.kind === 'expression' && hasReturn) continue;
    // Only edits to local variables count here. The others are found by their spelling, and give unknown values.
    const edited = statement.kind === 'change' ? locals.get(statement.target.names[0] ?? '') : undefined;
    if (statement.kind === 'change' && !edited) continue;

    const ownCondition = conditionOf(statement, scope);
    const when = all(hasNotReturned, ownCondition);
    if (when === false) continue;

    if (statement.kind === 'change') {
      if (edited) applyEdit(edited, statement.target.names.slice(1), statement, when, scope);
    } else if (statement.kind === 'declare') {
      declareLocal(locals, statement.name, evaluate(statement.value, scope), ownCondition);
    } else {
      results.push(onlyIf(evaluate(statement.value, scope), when));
      if (statement.kind === 'return') hasNotReturned = all(hasNotReturned, not(ownCondition));
    }
  }
  return results.length > 0 ? choice(origin, results) : unknown(origin);
}

/** A name that is declared in several branches of an `#if` is one variable, with a value for each branch. */
function declareLocal(locals: Map<string, Variable>, name: string, value: Value, when: Condition): void {
  const earlier = locals.get(name);
  if (earlier && when !== true) earlier.set([], value, when);
  else locals.set(name, new Variable(value));
}

/** The condition under which a statement is reached. Guards after one that fails are not evaluated. */
export function conditionOf({ when = true, guards }: Statement, scope: Scope): Condition {
  let reached = when;
  for (const guard of guards) {
    if (reached === false) break;
    reached = all(reached, evaluateTest(guard, scope));
  }
  return reached;
}

/** Applies an edit to a variable. For `menu.tools.push(item)`, the variable is `menu` and `members` is `['tools']`. */
export function applyEdit(
  variable: Variable,
  members: string[],
  edit: Edit,
  when: Condition,
  scope: Scope,
): void {
  if (when === false) return;
  const keys = [...members, ...edit.keys.map((key) => keyOf(key, scope))];
  const value = evaluate(edit.value, scope);
  if (edit.operation === 'set') {
    variable.set(keys, value, when);
    return;
  }

  const position = edit.at && evaluate(edit.at, scope);
  const at = position?.kind === 'literal' ? Number(position.value) : undefined;
  if (position && at === undefined) {
    const message = 'Only running the code would tell this position, so the item is shown last.';
    scope.reportProblem('catalog-unresolved', message, position);
  }
  variable.add(keys, onlyIf(value, when), { at, keep: edit.keep, createsKey: edit.createsKey });
}
