/**
 * The fourth stage: bound data becomes sections and items.
 * @module
 */
import type { Catalog, CatalogItem, CatalogSection } from '../../model/catalog.js';
import { defaultNameFields } from '../options.js';
import type { Complain } from '../problem.js';
import { alternatives, only, type Value } from '../value.js';
import { createWalk, itemsIn, groupItem, type Walk } from './items.js';
import { isAbsent, isGroup, isLeftOut } from './shapes.js';

/** Crawls a bound root. What stands in no section of its own goes into one that is named after the root. */
export function crawl(root: Value, complain: Complain, nameFields = defaultNameFields): Catalog {
  const walk = createWalk(nameFields, complain);
  const rest: CatalogSection = { name: root.key ?? '', description: root.comment ?? '', items: [] };
  const sections: CatalogSection[] = [];

  for (const [item, isSection] of topLevel({ ...root, key: undefined }, walk)) {
    if (isSection) sections.push(sectionOf(item, walk));
    else if (rest.items.push(item) === 1) sections.push(rest);
  }
  return { schemaVersion: 1, sections };
}

type Entry = [item: CatalogItem, isSection: boolean];

function topLevel(root: Value, walk: Walk): Entry[] {
  const options = alternatives(root);
  if (options.some((option) => option.kind === 'map' && !walk.wraps(option))) {
    const entries = options.flatMap((map) =>
      map.kind === 'map' ? map.children.map((entry) => only(entry, map.when)) : map,
    );
    // Among lists, an entry that cannot be resolved is most likely one more list.
    const areLists = entries.every(
      (entry) =>
        isAbsent(entry) ||
        isLeftOut(entry) ||
        entry.kind === 'unknown' ||
        entry.kind === 'case' ||
        isGroup(entry, walk.nameFields),
    );
    const isTable = !areLists || entries.every((entry) => entry.kind === 'case' || isLeftOut(entry));
    return entries.flatMap((entry): Entry[] => {
      if (!isTable && isLeftOut(entry)) return [];
      if (isTable || entry.key === undefined || isAbsent(entry) || isGroup(entry, walk.nameFields))
        return itemsIn(entry, true, walk).map((item) => [item, walk.menus.has(item)]);
      return groupItem(entry, true, walk).map((item) => [item, true]);
    });
  }
  const found = itemsIn(root, true, walk);
  const isWrapper = options.every(
    (option) => walk.wraps(option) && (options.length === 1 || (option.when ?? true) !== true),
  );
  const items = isWrapper ? found.flatMap(({ items }) => items) : found;
  const areSections = items.every((item) => walk.menus.has(item) || item.unresolved);
  return items.map((item) => [item, areSections && walk.menus.has(item)]);
}

function sectionOf(
  { name, description, fields, code, condition, items }: CatalogItem,
  { nameFields }: Walk,
): CatalogSection {
  const others = Object.entries(fields).filter(([key, value]) => value !== name || !nameFields.includes(key));
  return {
    name,
    description,
    ...(others.length > 0 && { fields: Object.fromEntries(others) }),
    ...(code && { code }),
    ...(condition && { condition }),
    items,
  };
}
