import type { CatalogItem, FieldValue } from '../../model/catalog.js';
import { all, not, printCondition, type Condition } from '../condition.js';
import { quote, type Complain } from '../problem.js';
import { simplify } from '../simplify.js';
import { alternatives, choice, presence, textOf, unknown, type Value } from '../value.js';
import { fieldOf, isAbsent, isGroup, isSubmenu, isText, partsOf } from './shapes.js';

/** The state of one crawl. */
export interface Walk {
  nameFields: readonly string[];
  complain: Complain;
  /** The items that are written with a submenu, though it may be empty under these flags. */
  menus: Set<CatalogItem>;
  /** Simplifies conditions, of which a catalog has few, each many times over. */
  settle: (outer: Condition, own?: Condition) => Condition;
  /** Whether a value is a constructor or an object around a list, such as `Menu(title:items:)`. */
  wraps: (value: Value) => boolean;
}

/** Starts a crawl. */
export function createWalk(nameFields: readonly string[], complain: Complain): Walk {
  const simplified = new Map<string, Condition>();
  return {
    nameFields,
    complain,
    menus: new Set(),
    settle(outer, own = true) {
      if (own === true) return outer;
      const condition = all(outer, own);
      const key = printCondition(condition);
      if (!simplified.has(key)) simplified.set(key, simplify(condition));
      return simplified.get(key) ?? false;
    },
    wraps: (value) =>
      value.kind !== 'list' &&
      (value.kind === 'record' ||
        partsOf(value).some((part) => nameFields.includes(part.key ?? '') && isText(part))) &&
      partsOf(value).some((part) => isSubmenu(part, nameFields)),
  };
}

/** The items that an element or an entry stands for, where `outer` holds. */
export function itemsIn(value: Value, outer: Condition, walk: Walk): CatalogItem[] {
  if (value.key !== undefined && isGroup(value, walk.nameFields)) return groupItem(value, outer, walk);
  return alternatives(value).flatMap((option) => {
    const when = walk.settle(outer, option.when);
    if (when === false || isAbsent(option)) return [];
    if (isGroup(option, walk.nameFields)) return contentsOf(option, when, walk);
    return describe(option, when, walk);
  });
}

/** The item that a keyed list stands for. */
export function groupItem(group: Value, outer: Condition, walk: Walk): CatalogItem[] {
  const options = alternatives(group).filter((option) => !isAbsent({ ...option, key: undefined }));
  const when = walk.settle(outer, presence({ ...group, when: true, kind: 'choice', children: options }));
  if (when === false) return [];
  const comment = options.find((option) => option.comment)?.comment;
  const item = start({ ...group, comment }, group.key ?? '', when);
  item.items = contentsOf(group, when, walk);
  walk.menus.add(item);
  return [item];
}

function contentsOf(group: Value, outer: Condition, walk: Walk): CatalogItem[] {
  return alternatives(group).flatMap((option) => {
    const when = walk.settle(outer, option.when);
    if (when === false) return [];
    if (option.kind === 'list' || option.kind === 'map')
      return option.children.flatMap((child) => itemsIn(asElement(child, option), when, walk));
    if (option.kind === 'record' && walk.wraps(option))
      return partsOf(option)
        .filter((part) => isSubmenu(part, walk.nameFields))
        .flatMap((part) => contentsOf(part, when, walk));
    const lone = option.kind === 'case' ? unknown(option, 'None of the sources declares it.') : option;
    return itemsIn({ ...lone, key: undefined, comment: undefined }, when, walk);
  });
}

/** A list inside a list is flattened, unless it is a row such as `['Save', 'Ctrl+S']`. */
function asElement(value: Value, parent: Value): Value {
  const isRow =
    parent.kind === 'list' && value.kind === 'list' && value.children[0] && isText(value.children[0]);
  return isRow ? { ...value, kind: 'record' } : value;
}

function start({ comment = '', path, line }: Value, name: string, when: Condition): CatalogItem {
  const condition = when === true ? undefined : printCondition(when);
  return { name, description: comment, fields: {}, ...(condition && { condition }), items: [], path, line };
}

function describe(value: Value, when: Condition, walk: Walk): CatalogItem[] {
  const parts = joinTwins(partsOf(value));
  const labelled = walk.nameFields
    .map((label) => parts.find((part) => part.key === label && !isAbsent(part)))
    .find(Boolean);
  // A call that cannot be followed is taken for an item's factory only when it is given a name.
  if (!('children' in value) && !labelled) return [describeLeaf(value, when, walk)];

  const naming =
    labelled ??
    (value.key === undefined
      ? (parts.find(isText) ?? parts.find(({ kind, key }) => kind === 'unknown' && key === undefined))
      : undefined);
  const names = naming ? alternatives(naming) : [undefined];
  return names.flatMap((name) => {
    const itsWhen = walk.settle(when, name?.when);
    if (itsWhen === false) return [];
    const text = name ? textOf(name) : value.key;
    const item = start(value, text ?? (name ?? value).source, itsWhen);
    if (name && text === undefined) warn(name, walk);
    if (name && text === undefined) item.unresolved = true;
    const own = parts.map((part) => (part === naming && name ? name : part));
    const key: [string, FieldValue][] = name && value.key !== undefined ? [['key', value.key]] : [];
    return fill(item, key, own, name, itsWhen, walk);
  });
}

/** An argument that is written in several branches of an `#if` is one argument. */
function joinTwins(parts: Value[]): Value[] {
  const joined = new Map<string | number, Value>();
  parts.forEach((part, position) => {
    const { key } = part;
    const twin = joined.get(key ?? position);
    const isBranch = twin && (part.when ?? true) !== true;
    joined.set(key ?? position, isBranch ? { ...choice(twin, [twin, part]), key } : part);
  });
  return [...joined.values()];
}

function describeLeaf(value: Value, when: Condition, walk: Walk): CatalogItem {
  const item = start(value, value.key ?? textOf(value) ?? value.source, when);
  if (value.key !== undefined) return fill(item, [], [{ ...value, key: 'value' }], undefined, when, walk);
  if (textOf(value) !== undefined) return item;
  warn(value, walk);
  return { ...item, unresolved: true };
}

/** Sorts an item's arguments into fields, code and submenu. */
function fill(
  item: CatalogItem,
  fields: [string, FieldValue][],
  parts: Value[],
  name: Value | undefined,
  when: Condition,
  walk: Walk,
): CatalogItem {
  const code: [string, string][] = [];
  parts.forEach((written, position) => {
    const options = alternatives(written).filter((option) => walk.settle(when, option.when) !== false);
    const part = options.length === 1 ? (options[0] as Value) : written;
    if (options.length === 0 || (written === name && (part.key === undefined || item.unresolved))) return;
    const label = part.key ?? String(position);
    const isMenu = written !== name && isSubmenu(part, walk.nameFields);
    const varies =
      written !== name && options.some((option) => walk.settle(when, not(option.when ?? true)) !== false);
    const field = isMenu || varies ? undefined : fieldOf(part);
    if (isMenu) {
      item.items = item.items.concat(contentsOf(part, when, walk));
      walk.menus.add(item);
    } else if (field !== undefined) fields.push([label, field]);
    else {
      const cases = options.map(({ source, when = true }) => `${source} if ${printCondition(when)}`);
      code.push([label, varies ? cases.join('\n') : part.source]);
      warnOfUnknowns(part, walk);
    }
  });
  item.fields = Object.fromEntries(fields);
  if (code.length > 0) item.code = Object.fromEntries(code);
  return item;
}

/** A closure or a constructor is complete as code, so neither is a reason to warn. */
function warnOfUnknowns(value: Value, walk: Walk): void {
  if (value.kind === 'unknown') warn(value, walk);
  else if ('children' in value && value.kind !== 'record')
    for (const child of value.children) warnOfUnknowns(child, walk);
}

function warn(value: Value, { complain }: Walk): void {
  const reason = value.kind === 'unknown' ? value.reason : 'Only running the code would tell its value.';
  complain('catalog-unresolved', `${quote(value.source)} is shown as source text. ${reason}`, value);
}
