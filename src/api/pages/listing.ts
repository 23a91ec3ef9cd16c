/**
 * The index: what it lists of each page, and how it arranges that.
 * @module
 */
import { codeSpan } from '../../text/markdown.js';
import { compareText, findTag } from '../../model/symbols.js';
import { isDeprecated, labelOf, mainComment, type Outline } from './outline.js';
import { summarizePage } from '../../renderers/view/page.js';
import { summarize } from '../../comments/summary.js';
import type { IndexSection } from '../../renderers/view/types.js';

/** A line of the index, before it has a URL. */
export interface Listing extends Omit<IndexSection['entries'][number], 'url'> {
  /** Absent for the page as a whole. */
  anchor?: string;
  category?: string;
}

const mostNames = 8;

/**
 * What the index says of a page: each symbol that has a category, and the page itself for the rest.
 * @param bySymbol List every symbol, as suits a public API whose files are no concern of its users. A page is
 * then listed only if it is a named module, or has no symbol that leads to it.
 */
export function listPage(outline: Outline, bySymbol: boolean): Listing[] {
  const [first] = outline.intro;
  const pageCategory = labelOf(first, 'category') ?? labelOf(first, 'group');
  const entries = outline.groups.flatMap((group) => group.entries);
  const listings = entries.flatMap((entry): Listing | [] => {
    const comment = mainComment(entry);
    const category = labelOf(comment, 'category') ?? labelOf(comment, 'group');
    if (!category && !bySymbol) return [];
    const { title, anchor, symbols } = entry;
    return {
      title,
      anchor,
      kind: symbols[0].kind,
      summary: summarize(comment),
      deprecated: isDeprecated(entry),
      category: category ?? pageCategory,
    };
  });
  const speaksForItself = bySymbol ? findTag(first, 'module')?.name : first;
  if (listings.length > 0 && listings.length === entries.length && !speaksForItself) return listings;

  const names = entries.slice(0, mostNames).map(({ name }) => codeSpan(name));
  const summary = summarizePage(outline) || names.join(', ') + (entries.length > mostNames ? ', …' : '');
  return [
    { title: outline.title, kind: 'file', summary, deprecated: false, category: pageCategory },
    ...listings,
  ];
}

/** Arranges the index: categories by name, then what has none, by folder. */
export function arrangeIndex(
  listings: readonly (Listing & { url: string; folder: string })[],
): IndexSection[] {
  const sections = new Map<string, IndexSection>();
  const hasCategories = listings.some(({ category }) => category);
  for (const { title, url, kind, summary, deprecated, category, folder } of listings) {
    const key = category ? `0${category}` : `1${folder}`;
    let section = sections.get(key);
    if (!section)
      sections.set(
        key,
        (section = { title: category ?? (folder || (hasCategories ? 'Other' : undefined)), entries: [] }),
      );
    section.entries.push({
      title: !category && folder && title.startsWith(`${folder}/`) ? title.slice(folder.length + 1) : title,
      url,
      kind,
      summary,
      deprecated,
    });
  }
  for (const { entries } of sections.values())
    entries.sort((a, b) => compareText(a.title.toLowerCase(), b.title.toLowerCase()));
  return [...sections].sort(([a], [b]) => compareText(a, b)).map(([, section]) => section);
}
