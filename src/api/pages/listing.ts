/**
 * The index: what it lists of each page, and how it arranges that.
 * @module
 */
import { summarize } from '../../comments/summary.js';
import type { TagTable } from '../../comments/tag-table.js';
import { getOrCreate } from '../../model/collections.js';
import { compareIgnoringCase, compareText, findTag } from '../../model/symbols.js';
import type { IndexEntry, IndexSection } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import { codeSpan } from '../../text/markdown.js';
import { shownKindOf } from '../declarations.js';
import { categoryOf, isDeprecated, mainComment, topEntries, type Outline } from './outline.js';

/** A line of the index, before it has a URL. */
export interface Listing extends Omit<IndexEntry, 'url'> {
  /** Absent for the page as a whole. */
  anchor?: string;
  category?: string;
}

/** How many of its symbols' names stand in for the summary of a page that has none. */
const mostNames = 8;

/**
 * What the index says of a page: each symbol that has a category, and the page itself for the rest.
 *
 * With the `entry` option it lists every symbol, since the files of a public API are no concern of its users. A page
 * is then listed only if it is a named module, or has no symbol that leads to it.
 */
export function listPage(outline: Outline, { publicOnly: listsEverySymbol, tags }: Settings): Listing[] {
  const pageComment = outline.intro[0]?.comment;
  const pageCategory = categoryOf(pageComment);
  const entries = topEntries(outline).filter(({ isSupporting }) => !isSupporting);
  if (entries.length === 0 && !pageComment && listsEverySymbol) return [];
  const listings = entries.flatMap((entry): Listing | [] => {
    const comment = mainComment(entry);
    const category = categoryOf(comment);
    if (!category && !listsEverySymbol) return [];
    return {
      title: entry.title,
      anchor: entry.anchor,
      kind: shownKindOf(entry.symbols[0]),
      summary:
        entry.aliasOf === undefined
          ? summarize(comment, tags)
          : `Another name for ${codeSpan(entry.aliasOf)}.`,
      deprecated: isDeprecated(entry),
      category: category ?? pageCategory,
    };
  });
  const isWorthALine = listsEverySymbol ? findTag(pageComment, 'module')?.name : pageComment;
  if (listings.length > 0 && listings.length === entries.length && !isWorthALine) return listings;

  const names = entries.slice(0, mostNames).map(({ name }) => codeSpan(name));
  if (entries.length > mostNames) names.push('…');
  const summary = summarizePage(outline, tags) || names.join(', ');
  return [
    { title: outline.title, kind: 'file', summary, deprecated: false, category: pageCategory },
    ...listings,
  ];
}

/** A sentence about a page: from its own comment, from the symbol that has its name, or from its only documented one. */
export function summarizePage(outline: Outline, tags: TagTable): string {
  const own = summarize(outline.intro[0]?.comment, tags);
  if (own) return own;
  if (outline.isAboutOneSymbol)
    return summarize(mainComment({ symbols: topEntries(outline).flatMap(({ symbols }) => symbols) }), tags);
  const documented = topEntries(outline).filter((entry) => mainComment(entry) && !entry.isSupporting);
  const stem = outline.title.replace(/^.*\/|\..*$/g, '').toLowerCase();
  const only = documented.length === 1 ? documented[0] : undefined;
  const main = documented.find(({ name }) => name.toLowerCase() === stem) ?? only;
  return summarize(main && mainComment(main), tags);
}

/** Arranges the index: first the categories by name, then what has no category, by folder. */
export function arrangeIndex(
  listings: readonly (Listing & { url: string; folder: string })[],
): IndexSection[] {
  const categories = new Map<string, IndexEntry[]>();
  const folders = new Map<string, IndexEntry[]>();
  for (const { title, url, kind, summary, deprecated, category, folder } of listings) {
    const entries = category
      ? getOrCreate(categories, category, () => [])
      : getOrCreate(folders, folder, () => []);
    const repeatsFolder = !category && folder !== '' && title.startsWith(`${folder}/`);
    entries.push({
      title: repeatsFolder ? title.slice(folder.length + 1) : title,
      url,
      kind,
      summary,
      deprecated,
    });
  }
  const baseTitle = categories.size > 0 ? 'Other' : undefined;
  return [...sortSections(categories), ...sortSections(folders)].map(([title, entries]) => ({
    title: title || baseTitle,
    entries: entries.sort((a, b) => compareIgnoringCase(a.title, b.title)),
  }));
}

function sortSections(sections: ReadonlyMap<string, IndexEntry[]>): [string, IndexEntry[]][] {
  return [...sections].sort(([a], [b]) => compareText(a, b));
}
