/**
 * Turns bound values into items. Throughout, `outer` and `when` are the conditions under which the code is reached.
 * @module
 */
import type { CatalogItem, FieldValue } from '../../model/catalog.js';
import { not, printCondition, type Condition } from '../condition.js';
import { quote } from '../problem.js';
import { alternatives, choice, existenceCondition, textOf, unknown, type Value } from '../value.js';
import type { CrawlContext } from './context.js';
import { findLabelledName, findName, isBareGroup, textOfName } from './names.js';
import {
  argumentsOf,
  fieldOf,
  hasSubmenu,
  isAbsent,
  isGroup,
  isListWrapper,
  isSeparator,
  isSubmenu,
  isText,
} from './shapes.js';

/** What an item is made from. */
interface ItemSource {
  args: Value[];
  /** The one among `args` that names the item. */
  name?: Value;
  /** The item's key in a dictionary. It is shown as a field when an argument gives the name. */
  key?: string;
}

/** The items that an element of a list or an entry of a dictionary stands for. */
export function itemsIn(value: Value, outer: Condition, context: CrawlContext): CatalogItem[] {
  if (value.key !== undefined && isGroup(value, context.nameFields)) return groupItem(value, outer, context);
  return alternatives(value).flatMap((option) => {
    const when = context.narrow(outer, option.when);
    if (when === false || isAbsent(option) || isSeparator(option, context.nameFields)) return [];
    if (isGroup(option, context.nameFields) || isBareGroup(option, context.nameFields))
      return contentsOf(option, when, context);
    return itemsFromArguments(option, when, context);
  });
}

/** The item for a list that has a key, such as `"Network": […]`. The result is empty if the list never exists. */
export function groupItem(group: Value, outer: Condition, context: CrawlContext): CatalogItem[] {
  const options = alternatives(group).filter((option) => !isAbsent({ ...option, key: undefined }));
  const anyOptionExists = existenceCondition({ ...group, kind: 'choice', children: options });
  const when = context.narrow(outer, anyOptionExists);
  if (when === false) return [];
  const comment = options.find((option) => option.comment)?.comment;
  const item = createItem({ ...group, comment }, group.key ?? '', when);
  item.items = contentsOf(group, when, context);
  context.menus.add(item);
  return [item];
}

/** The items inside a group or a submenu. */
export function contentsOf(group: Value, outer: Condition, context: CrawlContext): CatalogItem[] {
  return alternatives(group).flatMap((option) => {
    const when = context.narrow(outer, option.when);
    if (when === false) return [];
    if (isListWrapper(option, context.nameFields)) {
      const submenus = argumentsOf(option).filter((arg) => isSubmenu(arg, context.nameFields));
      return submenus.flatMap((submenu) => contentsOf(submenu, when, context));
    }
    if (option.kind === 'list' || option.kind === 'map')
      return option.children.flatMap((child) => itemsIn(asElement(child, option), when, context));
    // Where a list is expected, Swift's `.name` is no case of an enum but a list from outside the sources.
    const single = option.kind === 'case' ? unknown(option, 'None of the sources declares it.') : option;
    return itemsIn({ ...single, key: undefined, comment: undefined }, when, context);
  });
}

/** A list inside a list is flattened, unless it is a row such as `['Save', 'Ctrl+S']`. A row is one item. */
function asElement(value: Value, parent: Value): Value {
  const isRow =
    parent.kind === 'list' && value.kind === 'list' && value.children[0] && isText(value.children[0]);
  return isRow ? { ...value, kind: 'record' } : value;
}

function createItem({ comment = '', path, line }: Value, name: string, when: Condition): CatalogItem {
  const condition = when === true ? undefined : printCondition(when);
  return { name, description: comment, fields: {}, ...(condition && { condition }), items: [], path, line };
}

/** The item for a constructor, an object or a plain value. If its name depends on a flag, each name gets an item. */
function itemsFromArguments(value: Value, outer: Condition, context: CrawlContext): CatalogItem[] {
  const args = mergeConditionalArguments(argumentsOf(value));
  const labelledName = findLabelledName(args, context.nameFields);
  // A call that cannot be followed is taken for an item's factory only when it is given a name.
  if (!('children' in value) && !labelledName) return [leafItem(value, outer, context)];

  const nameArg = findName(value, args, context.nameFields);
  if (!nameArg) {
    const item = createItem(value, value.key ?? value.source, outer);
    addArguments(item, { args }, outer, context);
    // A constructor such as `SyncMenu()` shows nothing of what it makes, and that may be any number of items.
    const isOpaque = value.kind === 'record' && value.key === undefined && !context.menus.has(item);
    if (isOpaque && Object.keys(item.fields).length === 0)
      markUnresolved(item, unknown(value, 'The sources do not say what it makes.'), context);
    return [item];
  }

  return alternatives(nameArg).flatMap((name) => {
    const when = context.narrow(outer, name.when);
    if (when === false) return [];
    // An empty title is one that is set later, unless the item is only there for its submenu.
    const isBlank = textOf(name) === '' && value.kind === 'record' && !hasSubmenu(value, context.nameFields);
    const shown = isBlank ? unknown(value, 'Only running the code would tell its name.') : name;
    const text = textOfName(shown);
    const item = createItem(value, text ?? shown.source, when);
    if (text === undefined) markUnresolved(item, shown, context);
    const ownArgs = args.map((arg) => (arg === nameArg ? name : arg));
    addArguments(item, { args: ownArgs, name, key: value.key }, when, context);
    return item;
  });
}

/** An argument that is written in several branches of an `#if` becomes one argument, a choice of those values. */
function mergeConditionalArguments(args: Value[]): Value[] {
  const merged = new Map<string | number, Value>();
  args.forEach((arg, position) => {
    const { key, when = true } = arg;
    const earlier = merged.get(key ?? position);
    const isBranch = earlier && when !== true;
    merged.set(key ?? position, isBranch ? { ...choice(earlier, [earlier, arg]), key } : arg);
  });
  return [...merged.values()];
}

/** The item for a value that has no arguments. In a dictionary its key is the name, and it has the field `value`. */
function leafItem(value: Value, when: Condition, context: CrawlContext): CatalogItem {
  const text = textOf(value);
  const item = createItem(value, value.key ?? text ?? value.source, when);
  if (value.key !== undefined) addArguments(item, { args: [{ ...value, key: 'value' }] }, when, context);
  else if (text === undefined) markUnresolved(item, value, context);
  // A call that cannot be followed most likely keeps the items that it is given.
  const given = argumentsOf(value).filter((arg) => isSubmenu(arg, context.nameFields) && 'children' in arg);
  item.items = item.items.concat(given.flatMap((arg) => contentsOf(arg, when, context)));
  if (item.items.length > 0) context.menus.add(item);
  return item;
}

/** Sorts arguments into an item's submenu, its literal `fields`, and its `code`, which takes all the rest. */
function addArguments(
  item: CatalogItem,
  { args, name, key }: ItemSource,
  when: Condition,
  context: CrawlContext,
): void {
  const fields: [string, FieldValue][] = key === undefined ? [] : [['key', key]];
  const code: [string, string][] = [];
  const isPossible = (condition?: Condition): boolean => context.narrow(when, condition) !== false;

  args.forEach((written, position) => {
    const options = alternatives(written).filter((option) => isPossible(option.when));
    if (options.length === 0) return;
    const arg = options.length === 1 ? (options[0] as Value) : written;
    const isName = written === name;
    // The name is repeated as a field only if it has a label and a known value.
    if (isName && (arg.key === undefined || item.unresolved || arg.kind === 'unknown')) return;

    if (!isName && isSubmenu(arg, context.nameFields)) {
      item.items = item.items.concat(contentsOf(arg, when, context));
      context.menus.add(item);
      return;
    }

    const label = arg.key ?? String(position);
    const dependsOnFlags = !isName && options.some((option) => isPossible(not(option.when ?? true)));
    const field = dependsOnFlags ? undefined : fieldOf(arg);
    if (field !== undefined) {
      fields.push([label, field]);
      return;
    }
    code.push([label, dependsOnFlags ? options.map(printOption).join('\n') : arg.source]);
    reportUnknowns(arg, context);
  });
  item.fields = Object.fromEntries(fields);
  if (code.length > 0) item.code = Object.fromEntries(code);
}

function printOption({ source, when = true }: Value): string {
  return `${source} if ${printCondition(when)}`;
}

/** Reports the unknown values in an argument. A closure or a constructor is meant to be code, so neither counts. */
function reportUnknowns(value: Value, context: CrawlContext): void {
  if (value.kind === 'unknown') reportUnresolved(value, context);
  else if ('children' in value && value.kind !== 'record')
    for (const child of value.children) reportUnknowns(child, context);
}

/** Marks an item whose name is only the source text of `name`. */
function markUnresolved(item: CatalogItem, name: Value, context: CrawlContext): void {
  item.unresolved = true;
  reportUnresolved(name, context);
}

function reportUnresolved(value: Value, { reportProblem }: CrawlContext): void {
  const reason = value.kind === 'unknown' ? value.reason : 'Only running the code would tell its value.';
  reportProblem('catalog-unresolved', `${quote(value.source)} is shown as source text. ${reason}`, value);
}
