/**
 * What a bound value is to a catalog: a field, an item or a group of items.
 * @module
 */
import type { FieldValue } from '../../model/catalog.js';
import { alternatives, isNull, isNullOrFalse, textOf, type Value } from '../value.js';

/** The labels that mark an argument as a submenu, even when it is empty or cannot be resolved. */
const submenuLabel = /^(?:(?:sub)?(?:items|menus?)|children|sections|entries|rows)$/i;

/** The label that a menu's list of items gets when it is written without one. */
export const defaultSubmenuLabel = 'items';

/** The code of a line between items: `.separator`, `NSMenuItem.separator()`, `Divider()` or `new Separator()`. */
const separatorCode = /^(?:new )?[\w.]*(?:separator|divider)(?:Item)?(?:\(\))?$/i;

/** Whether a label marks an argument as a submenu. */
export function isSubmenuLabel(label: string | undefined): boolean {
  return submenuLabel.test(label ?? '');
}

/** Whether a constructor or an object has a submenu among its arguments. */
export function hasSubmenu(value: Value, nameFields: readonly string[]): boolean {
  return value.kind !== 'list' && argumentsOf(value).some((arg) => isSubmenu(arg, nameFields));
}

/** Whether a value is a line between the items of a menu. */
export function isSeparator(value: Value, nameFields: readonly string[]): boolean {
  if (value.key !== undefined || value.kind === 'list') return false;
  if (argumentsOf(value).some((arg) => arg.key === 'type' && textOf(arg) === 'separator')) return true;
  return !hasName(value, nameFields) && separatorCode.test(value.source);
}

/** A value as JSON, when it is made of literals alone. */
export function fieldOf(value: Value): FieldValue | undefined {
  if (value.kind === 'literal' || value.kind === 'case') return value.value;
  if (value.kind !== 'list' && value.kind !== 'map') return undefined;
  const entries = value.children
    .filter(({ when }) => when !== false)
    .map((child) => [child.key, fieldOf(child)] as const);
  if (entries.some(([, field]) => field === undefined)) return undefined;
  if (value.kind === 'list') return entries.map(([, field]) => field as FieldValue);
  return Object.fromEntries(entries) as FieldValue;
}

/** Whether a value only holds items: a list, or a dictionary of lists, items and further dictionaries. */
export function isGroup(value: Value, nameFields: readonly string[]): boolean {
  if (value.kind === 'choice') return alternatives(value).some((option) => isGroup(option, nameFields));
  if (value.kind !== 'map') return value.kind === 'list';
  const entries = value.children.flatMap(alternatives).filter(({ key }) => key !== undefined);
  if (entries.length === 0) return true;

  // A dictionary with a plain value or a name in it is an item, and so is one that has only lists of literals.
  const isField = (entry: Value): boolean =>
    !('children' in entry) && (entry.kind !== 'unknown' || nameFields.includes(entry.key ?? ''));
  if (entries.some(isField)) return false;
  return entries.some((entry) => 'children' in entry && !isListOfLiterals(entry, nameFields));
}

function isListOfLiterals(value: Value, nameFields: readonly string[]): boolean {
  return value.kind === 'list' && value.children.length > 0 && !holdsItems(value, nameFields);
}

/** Whether a value is a constructor, or an object with a name, around a list of items: `Menu(title:items:)`. */
export function isListWrapper(value: Value, nameFields: readonly string[]): boolean {
  if (value.kind === 'list') return false;
  const args = argumentsOf(value);
  const isItem =
    value.kind === 'record' || args.some((arg) => nameFields.includes(arg.key ?? '') && isText(arg));
  return isItem && hasSubmenu(value, nameFields);
}

/** Whether an item's argument is its submenu. */
export function isSubmenu(value: Value, nameFields: readonly string[]): boolean {
  if (!isSubmenuLabel(value.key)) return holdsItems(value, nameFields);
  return alternatives(value).some(
    ({ kind }) => kind === 'list' || kind === 'map' || kind === 'record' || kind === 'unknown',
  );
}

/** Whether there is a list of named things in a value, however deep. */
function holdsItems(value: Value, nameFields: readonly string[]): boolean {
  if (!('children' in value)) return false;
  if (value.kind === 'list') {
    const elements = value.children.flatMap(alternatives);
    if (elements.some((element) => hasName(element, nameFields))) return true;
  }
  return value.children.some((child) => holdsItems(child, nameFields));
}

/** Whether a value has a name with a label, as `{ title: … }` does, or one without, as `Item("Reset")` does. */
export function hasName(value: Value, nameFields: readonly string[]): boolean {
  if (value.kind === 'list') return false;
  if (argumentsOf(value).some(({ key }) => nameFields.includes(key ?? ''))) return true;
  return value.kind === 'record' && value.children.some((arg) => arg.key === undefined && isText(arg));
}

/** The arguments or properties of an item. Options that are passed as one object count as arguments. */
export function argumentsOf(value: Value): Value[] {
  return writtenArguments(value).flatMap((arg) =>
    arg.key === undefined && arg.kind === 'map' ? arg.children : arg,
  );
}

function writtenArguments(value: Value): Value[] {
  if (value.kind === 'unknown') return value.args ?? [];
  return 'children' in value ? value.children : [];
}

/** Whether a value is a string, under some condition. */
export function isText(value: Value): boolean {
  return alternatives(value).some((option) => option.kind === 'literal' && typeof option.value === 'string');
}

/** Whether a value stands for no item. `false` does so in a list, but under a key it is a setting like any other. */
export function isAbsent(value: Value): boolean {
  return value.key === undefined ? isNullOrFalse(value) : isNull(value);
}

/** Whether an entry is `false` because it was written as `flag && value`. */
export function isLeftOut(value: Value): boolean {
  return isNullOrFalse(value) && value.source.includes('&&');
}
