/**
 * "On this page": the symbols of a page, and the headings in its prose.
 * @module
 */
import Slugger from 'github-slugger';
import { walkEntries } from '../../api/pages/outline.js';
import type { Page } from '../../api/pages/page.js';
import type { ContentsLine, GroupView, PageView, SymbolView } from '../../model/view.js';

/** The line for the list of guides on the home page, if there are any. */
export function contentsOfGuides(guides: readonly unknown[]): ContentsLine[] {
  return guides.length > 0 ? [{ title: 'Guides', anchor: 'Guides', depth: 0 }] : [];
}

/** Gives anchors to the headings in prose as that is rendered, and lists them. */
export class HeadingTracker {
  readonly headings: ContentsLine[] = [];
  #slugger: Slugger | undefined;

  /** @param pages Those whose symbols are in the same document. No heading takes one of their anchors. */
  constructor(private readonly pages: readonly Page[]) {}

  /** Gives the anchor of the next heading. */
  readonly anchor = (title: string, level: number): string => {
    this.#slugger ??= sluggerAfter(this.pages);
    const anchor = this.#slugger.slug(title);
    if (anchor) this.headings.push({ title, anchor, depth: level - 2 });
    return anchor;
  };

  /** Whether a symbol, or a heading so far, has an anchor. */
  readonly has = (anchor: string): boolean => {
    this.#slugger ??= sluggerAfter(this.pages);
    return Object.hasOwn(this.#slugger.occurrences, anchor);
  };
}

/** A slugger that counts every anchor of some pages as taken. */
function sluggerAfter(pages: readonly Page[]): Slugger {
  const slugger = new Slugger();
  const take = ({ anchor = '' }: { anchor?: string }): void => {
    slugger.occurrences[anchor] = 0;
  };
  for (const { outline } of pages) {
    [outline, ...outline.lists, ...outline.groups].forEach(take);
    walkEntries(outline.groups, (entry) => {
      [entry, ...entry.groups].forEach(take);
      for (const anchor of entry.overloadAnchors) take({ anchor });
    });
  }
  return slugger;
}

/**
 * The symbols of a page and their members, and among them the headings of its comments. Those inside a symbol count
 * only when it is the page's one symbol, since a dozen lines that say "Example" would help nobody.
 * @param indentsGroups Whether the symbols of a group stand one step further in than its title.
 * @param content The page's HTML, which tells the order of symbols and headings.
 */
export function contentsOf(
  { groups, symbols }: Pick<PageView, 'groups' | 'symbols'>,
  headings: readonly ContentsLine[],
  content: string,
  indentsGroups = false,
): ContentsLine[] {
  const lines: ContentsLine[] = [];
  addGroups(lines, groups, 0, indentsGroups ? 1 : 0);
  const deepest = symbols.length > 1 ? 0 : 1;
  const shown = headings.filter(({ depth }) => depth <= deepest);
  if (shown.length === 0) return lines;

  const offsets = new Map([...content.matchAll(/ id="([^"]*)"/g)].map((match) => [match[1], match.index]));
  const offsetOf = ({ anchor }: ContentsLine): number => offsets.get(anchor) ?? 0;
  return [...lines, ...shown].sort((a, b) => offsetOf(a) - offsetOf(b));
}

function addGroups(lines: ContentsLine[], groups: readonly GroupView[], depth: number, indent = 0): void {
  for (const { title, anchor, fields, symbols } of groups) {
    if (title && anchor) lines.push({ title, anchor, depth });
    for (const field of fields) addSymbol(lines, field, depth + indent);
    for (const symbol of symbols) addSymbol(lines, symbol, depth + indent);
  }
}

function addSymbol(
  lines: ContentsLine[],
  { name, anchor, kind, fields, groups }: SymbolView,
  depth: number,
): void {
  lines.push({ title: name, anchor, kind, depth });
  for (const field of fields) addSymbol(lines, field, depth + 1);
  addGroups(lines, groups, depth + 1);
}
