import { all, not, type Condition } from '../condition.js';
import type { Edit, Statement } from '../syntax.js';
import { choice, only, unknown, type Origin, type Value } from '../value.js';
import { evaluate, keyOf } from './evaluate.js';
import type { Scope } from './scope.js';
import { truth } from './truth.js';
import { createVariable, type Variable } from './variable.js';

/** What a body returns, given its parameters. Under open conditions that is a choice. */
export function runBody(
  body: readonly Statement[],
  params: Map<string, Variable>,
  origin: Origin,
  outer: Scope,
): Value {
  const locals = new Map([...outer.locals, ...params]);
  const scope = { ...outer, locals };
  const hasReturn = body.some(({ kind }) => kind === 'return');
  const results: Value[] = [];
  let running: Condition = true;

  for (const statement of body) {
    const variable = statement.kind === 'change' ? locals.get(statement.target.names[0] ?? '') : undefined;
    if ((statement.kind === 'emit' && hasReturn) || (statement.kind === 'change' && !variable)) continue;
    const own = conditionOf(statement, scope);
    const when = all(running, own);
    if (when === false) continue;

    if (statement.kind === 'change') {
      if (variable) applyChange(variable, statement.target.names.slice(1), statement, when, scope);
    } else if (statement.kind === 'declare') {
      const value = evaluate(statement.value, scope);
      const twin = own !== true && locals.get(statement.name);
      if (twin) twin.set([], value, own);
      else locals.set(statement.name, createVariable(value));
    } else {
      results.push(only(evaluate(statement.value, scope), when));
      if (statement.kind === 'return') running = all(running, not(own));
    }
  }
  return results.length > 0 ? choice(origin, results) : unknown(origin);
}

/** The condition under which a statement is reached. */
export function conditionOf({ when = true, guards }: Statement, scope: Scope): Condition {
  return guards.reduce<Condition>(
    (reached, guard) => reached !== false && all(reached, truth(guard, scope)),
    when,
  );
}

/** Applies an edit to the part `members` of a variable. */
export function applyChange(
  variable: Variable,
  members: string[],
  edit: Edit,
  when: Condition,
  scope: Scope,
): void {
  if (when === false) return;
  const keys = [...members, ...edit.keys.map((key) => keyOf(key, scope))];
  const value = evaluate(edit.value, scope);
  if (edit.operation === 'set') return variable.set(keys, value, when);

  const position = edit.at && evaluate(edit.at, scope);
  const at = position?.kind === 'literal' ? Number(position.value) : undefined;
  if (position && at === undefined)
    scope.complain(
      'catalog-unresolved',
      'Only running the code would tell this position, so the item is shown last.',
      position,
    );
  variable.add(keys, only(value, when), { at, keep: edit.keep, creates: edit.creates });
}
