/**
 * Evaluates assignments and the calls that change a list or a menu.
 * @module
 */
import { appendTo } from '../../model/collections.js';
import { all, given, type Condition } from '../condition.js';
import { defaultSubmenuLabel, hasSubmenu, isSubmenuLabel } from '../crawl/shapes.js';
import type { Expr, ExprOf } from '../syntax.js';
import { alternatives, onlyIf, unknown, type Value } from '../value.js';
import { evaluate, keyOf } from './evaluate.js';
import { asObject, asSetting, contentsOf, latest } from './objects.js';
import { findVariable } from './reference.js';
import type { Bound, Scope } from './scope.js';
import { Variable } from './variable.js';

/** What an edit changes: the part of a variable that `keys` lead to, under a condition. */
interface Part {
  variable: Variable;
  keys: string[];
  when: Condition;
}

type Edit = ExprOf<'edit'>;

/** Applies an edit. Its value is what it changed, so that edits can be chained, or else the item that it made. */
export function evaluateEdit(edit: Edit, scope: Scope): Value {
  const isPlaceholder = edit.operation === 'unknown';
  if (isPlaceholder && scope.doubts.isEvaluated(edit)) return unknown(edit);
  const { variable, members } = variableOf(edit.target, scope);
  const keys = [...members, ...edit.keys.map((key) => keyOf(key, scope))];
  const value: Bound = isPlaceholder ? { ...unknown(edit), standsFor: edit } : evaluate(edit.value, scope);

  const run = (): void => {
    if (isPlaceholder && scope.doubts.isEvaluated(edit)) return;
    for (const part of findParts({ variable, keys, when: scope.reached }, edit))
      apply(edit, part, value, scope);
  };
  run();
  // An edit that is not evaluated may happen at any time, so its placeholder is added again after an assignment.
  const startsAfresh =
    edit.operation === 'replace' || (edit.operation === 'set' && keys.every(isSubmenuLabel));
  if (isPlaceholder) appendTo(scope.placeholders, variable, run);
  else if (startsAfresh) for (const runAgain of scope.placeholders.get(variable) ?? []) runAgain();

  if (edit.givesItem && value.kind === 'list') return value.children[0] ?? value;
  const target: Bound = variable.peek();
  return target.identity && keys.length === 0 ? target : unknown(edit);
}

/** Sets an argument of an instance, as a modifier or a superclass's initialiser does. */
export function setArgument(instance: Bound, key: string, value: Value, scope: Scope): Value {
  const variable = contentsOf(instance) ?? new Variable(instance, scope.reached);
  const when = given(scope.reached, variable.reached);
  if (isSubmenuLabel(key)) variable.set([key], value, when);
  else variable.set([key], asSetting(value), when);
  return instance.identity ? latest(instance) : variable.read();
}

/** Swift's `&items`. The variable's list becomes an object, so that the function's edits to it are kept. */
export function evaluateInout(operand: Expr, scope: Scope): Value {
  const value: Bound = evaluate(operand, scope);
  if (value.identity || !('children' in value)) return value;
  const object = asObject(value, scope);
  const { variable, members } = variableOf(operand, scope);
  variable.set(members, object, true);
  return object;
}

function variableOf(target: Expr, scope: Scope): { variable: Variable; members: string[] } {
  const found = target.kind === 'reference' ? findVariable(target, scope) : undefined;
  return found ?? { variable: new Variable(evaluate(target, scope)), members: [] };
}

/** Follows the keys of an edit into the innermost objects on their way. An assignment stops before its last key. */
function findParts(part: Part, edit: Edit): Part[] {
  if (edit.operation === 'set' && part.keys.length === 0) return [part];
  const objects = alternatives(part.variable.peek()).flatMap((option) => {
    const variable = contentsOf(option);
    return variable ? { variable, keys: part.keys, when: all(part.when, option.when ?? true) } : [];
  });
  return (objects.length > 0 ? objects : [part]).flatMap((object) => findPartsInside(object, edit));
}

function findPartsInside({ variable, keys, when }: Part, edit: Edit): Part[] {
  // What is added to an instance of a menu goes into its list of items.
  const holder = variable.peek();
  const isMenu = holder.kind === 'record' && keys.length === 0 && edit.value.kind !== 'map';
  const submenu = isMenu ? holder.children.find(({ key }) => isSubmenuLabel(key)) : undefined;
  const path = isMenu ? [submenu?.key ?? defaultSubmenuLabel] : keys;

  const [key, ...innerKeys] = path;
  const isAssigned = edit.operation === 'set' && innerKeys.length === 0;
  const child = key === undefined || isAssigned ? undefined : variable.peekAt(key);
  if (child && alternatives(child).some(({ identity }: Bound) => identity))
    return findParts({ variable: new Variable(child), keys: innerKeys, when }, edit);
  return [{ variable, keys: path, when }];
}

/** Makes an edit to one part of a variable, and notes it as a doubt if its items may not reach the catalog. */
function apply(edit: Edit, { variable, keys, when: reached }: Part, value: Value, scope: Scope): void {
  const when = given(reached, variable.reached);
  const holder = variable.peek();
  const [key] = keys;
  const isSetting = isSettingOf(variable, keys);

  const isUnknown = holder.kind === 'unknown' && (edit.operation !== 'set' || key !== undefined);
  const mayBeLost =
    isUnknown ||
    (edit.operation === 'add' && key !== undefined && (keys.length > 1 || scope.doubts.isOpen(key)));
  if (mayBeLost || (scope.filled && edit.operation === 'add'))
    scope.doubts.addUnfollowed(edit, [value], 'items');

  if (edit.operation === 'add' || edit.operation === 'replace') scope.filled?.add(variable);
  else if (value.kind === 'list' || hasSubmenu(value, scope.nameFields))
    scope.filled?.add(new Variable(value));

  if (edit.operation === 'set' || edit.operation === 'replace') {
    // An unknown value stays unknown, whatever is set in it.
    if (!isUnknown) variable.set(keys, isSetting ? asSetting(value) : value, when);
  } else if (edit.operation === 'add' || !isSetting) {
    const createsKey = edit.createsKey || edit.keys.length === 0;
    variable.add(keys, onlyIf(value, when), { at: positionOf(edit, scope), keep: edit.keep, createsKey });
  }
}

/** Whether some keys lead to a plain property such as `isEnabled`, and not to items or to an entry of a table. */
function isSettingOf(variable: Variable, keys: string[]): boolean {
  const [key] = keys;
  if (key === undefined || keys.some(isSubmenuLabel) || variable.peek().kind === 'map') return false;
  const property = variable.peekAt(key);
  return property ? !('children' in property) && variable.peek().kind !== 'list' : Number.isNaN(Number(key));
}

function positionOf({ at }: Edit, scope: Scope): number | undefined {
  const position = at && evaluate(at, scope);
  if (!position) return undefined;
  if (position.kind === 'literal') return Number(position.value);
  const message = 'Only running the code would tell this position, so the item is shown last.';
  scope.reportProblem('catalog-unresolved', message, at);
  return undefined;
}
