/**
 * What a bound value is to a catalog: a field, an item or a group of items.
 * @module
 */
import type { FieldValue } from '../../model/catalog.js';
import { alternatives, isGap, type Value } from '../value.js';

const submenuLabel = /^(?:(?:sub)?(?:items|menus?)|children|sections|entries|rows)$/i;

/** A value as JSON, when it is made of literals alone. */
export function fieldOf(value: Value): FieldValue | undefined {
  if (value.kind === 'literal' || value.kind === 'case') return value.value;
  if (value.kind !== 'list' && value.kind !== 'map') return undefined;
  const entries = value.children
    .filter(({ when }) => when !== false)
    .map((child) => [child.key, fieldOf(child)] as const);
  if (entries.some(([, field]) => field === undefined)) return undefined;
  return (
    value.kind === 'list' ? entries.map(([, field]) => field) : Object.fromEntries(entries)
  ) as FieldValue;
}

/** Whether a value only holds items: a list, or a dictionary of lists, items and further dictionaries. */
export function isGroup(value: Value, nameFields: readonly string[]): boolean {
  if (value.kind === 'choice') return alternatives(value).some((option) => isGroup(option, nameFields));
  if (value.kind !== 'map') return value.kind === 'list';
  const entries = value.children.flatMap(alternatives).filter(({ key }) => key !== undefined);
  const isField = (entry: Value): boolean =>
    !('children' in entry) && (entry.kind !== 'unknown' || nameFields.includes(entry.key ?? ''));
  return (
    !entries.some(isField) &&
    (entries.length === 0 ||
      entries.some((entry) => 'children' in entry && !isListOfLiterals(entry, nameFields)))
  );
}

function isListOfLiterals(value: Value, nameFields: readonly string[]): boolean {
  return value.kind === 'list' && value.children.length > 0 && !holdsItems(value, nameFields);
}

/** Whether an item's argument is its submenu. */
export function isSubmenu(value: Value, nameFields: readonly string[]): boolean {
  if (!submenuLabel.test(value.key ?? '')) return holdsItems(value, nameFields);
  return alternatives(value).some(
    ({ kind }) => kind === 'list' || kind === 'map' || kind === 'record' || kind === 'unknown',
  );
}

/** Whether there is a list of named things in a value, however deep. */
function holdsItems(value: Value, nameFields: readonly string[]): boolean {
  if (!('children' in value)) return false;
  const isNamed = (element: Value): boolean =>
    (element.kind !== 'list' && partsOf(element).some(({ key }) => nameFields.includes(key ?? ''))) ||
    (element.kind === 'record' && element.children.some((part) => part.key === undefined && isText(part)));
  return (
    (value.kind === 'list' && value.children.flatMap(alternatives).some(isNamed)) ||
    value.children.some((child) => holdsItems(child, nameFields))
  );
}

/** The arguments or properties of an item. Options that are passed as one object count as arguments. */
export function partsOf(value: Value): Value[] {
  const parts = value.kind === 'unknown' ? (value.args ?? []) : 'children' in value ? value.children : [];
  return parts.flatMap((part) => (part.key === undefined && part.kind === 'map' ? part.children : part));
}

/** Whether a value is a string, under some condition. */
export function isText(value: Value): boolean {
  return alternatives(value).some((option) => option.kind === 'literal' && typeof option.value === 'string');
}

/** Whether a value stands for no item. In a table, `false` is a setting. */
export function isAbsent(value: Value): boolean {
  return isGap(value) && (value.key === undefined || (value.kind === 'literal' && value.value === null));
}

/** Whether an entry is `false` because it was written as `flag && value`. */
export function isLeftOut(value: Value): boolean {
  return isGap(value) && value.source.includes('&&');
}
