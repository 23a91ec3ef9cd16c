/**
 * The fourth stage: bound data becomes sections and items.
 * @module
 */
import type { Catalog, CatalogItem, CatalogSection } from '../../model/catalog.js';
import { defaultNameFields } from '../options.js';
import type { ReportProblem } from '../problem.js';
import { alternatives, onlyIf, type Value } from '../value.js';
import { createContext, type CrawlContext } from './context.js';
import { contentsOf, groupItem, itemsIn } from './items.js';
import { isAbsent, isGroup, isLeftOut, isListWrapper } from './shapes.js';

/** An item at the top of a catalog. If it is a section, its own items are the section's. */
interface TopLevelItem {
  item: CatalogItem;
  isSection: boolean;
}

/** Crawls a bound root. Items that are in no section of their own go into one that is named after the root. */
export function crawl(root: Value, reportProblem: ReportProblem, nameFields = defaultNameFields): Catalog {
  const context = createContext(nameFields, reportProblem);
  const rootSection: CatalogSection = { name: root.key ?? '', description: root.comment ?? '', items: [] };
  const sections: CatalogSection[] = [];

  for (const { item, isSection } of topLevelItems({ ...root, key: undefined }, context)) {
    if (isSection) {
      sections.push(sectionOf(item, nameFields));
      continue;
    }
    // The root's section stands where its first item does.
    if (rootSection.items.length === 0) sections.push(rootSection);
    rootSection.items.push(item);
  }
  return { schemaVersion: 1, sections };
}

function topLevelItems(root: Value, context: CrawlContext): TopLevelItem[] {
  const options = alternatives(root);
  const isDictionary = options.some(
    (option) => option.kind === 'map' && !isListWrapper(option, context.nameFields),
  );
  return isDictionary ? itemsOfDictionary(options, context) : itemsOfList(root, options, context);
}

/** The keys of a dictionary of lists are sections. In any other dictionary, only the entries with a submenu are. */
function itemsOfDictionary(options: Value[], context: CrawlContext): TopLevelItem[] {
  const { nameFields, menus } = context;
  const entries = options.flatMap((option) =>
    option.kind === 'map' ? option.children.map((entry) => onlyIf(entry, option.when)) : option,
  );
  const holdsLists = isDictionaryOfLists(entries, nameFields);

  return entries.flatMap((entry) => {
    if (holdsLists && isLeftOut(entry)) return [];
    const isUnresolvedList =
      holdsLists && entry.key !== undefined && !isAbsent(entry) && !isGroup(entry, nameFields);
    if (isUnresolvedList) return groupItem(entry, true, context).map((item) => ({ item, isSection: true }));
    return itemsIn(entry, true, context).map((item) => ({ item, isSection: menus.has(item) }));
  });
}

/**
 * Among lists, an entry that cannot be resolved is most likely one more list. That includes Swift's `.name`, which is
 * bound as the case of an enum. A dictionary that has nothing but such cases is a table of them.
 */
function isDictionaryOfLists(entries: Value[], nameFields: readonly string[]): boolean {
  const isCaseOrLeftOut = (entry: Value): boolean => entry.kind === 'case' || isLeftOut(entry);
  const mayBeList = (entry: Value): boolean =>
    isCaseOrLeftOut(entry) || isAbsent(entry) || entry.kind === 'unknown' || isGroup(entry, nameFields);
  return entries.every(mayBeList) && !entries.every(isCaseOrLeftOut);
}

/** The elements of a list are sections if all of them have a submenu, apart from those that are unresolved. */
function itemsOfList(root: Value, options: Value[], context: CrawlContext): TopLevelItem[] {
  const { nameFields, menus } = context;
  // A root such as `Menu(items: […])` stands for its list. Several that exist side by side are items themselves.
  const isOneValue = options.length === 1 || options.every(({ when = true }) => when !== true);
  const isWrapped = isOneValue && options.every((option) => isListWrapper(option, nameFields));
  const items = isWrapped ? contentsOf(root, true, context) : itemsIn(root, true, context);

  const areMenus = items.every((item) => menus.has(item) || item.unresolved);
  return items.map((item) => ({ item, isSection: areMenus && menus.has(item) }));
}

/** A section has the fields of its item, except the one that repeats its name. */
function sectionOf(item: CatalogItem, nameFields: readonly string[]): CatalogSection {
  const { name, description, code, condition, items } = item;
  const fields = Object.entries(item.fields).filter(
    ([key, value]) => value !== name || !nameFields.includes(key),
  );
  return {
    name,
    description,
    ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
    ...(code && { code }),
    ...(condition && { condition }),
    items,
  };
}
