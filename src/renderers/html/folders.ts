/**
 * How the site presents the folders and names of source files.
 * @module
 */
import { shownKindOf } from '../../api/declarations.js';
import type { FilePage } from '../../api/pages/file-page.js';
import { isDeprecated, topEntries } from '../../api/pages/outline.js';
import { memoize } from '../../model/collections.js';
import type { SymbolKind } from '../../model/docs.js';
import type { Crumb, IndexSection } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import type { Plan } from '../output.js';

/** A section of the index on the home page. */
export interface AnchoredSection extends IndexSection {
  /** Absent where an earlier section has the same one. */
  anchor?: string;
  /** The anchors of folders that have no section of their own, and lead here. */
  aliases: string[];
}

/** The last step of a path. */
export function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The paths of the folders that a page is shown in, from the top. With the `entry` option there are none. */
export function foldersOf({ route }: FilePage, { publicOnly }: Settings): string[] {
  const names = publicOnly ? [] : route.split('/').slice(0, -1);
  return names.map((_, at) => names.slice(0, at + 1).join('/'));
}

/** A page's title without its folders. */
export function shortTitle({ title, file }: FilePage): string {
  return title === file.relative ? lastStep(title) : title;
}

/** The symbol that a page's file is named after, as `Cart` is in `cart.ts`. */
export const mainSymbolOf = memoize(
  (page: FilePage): { kind: SymbolKind; deprecated: boolean } | undefined => {
    const stem = shortTitle(page).replace(/\..*/s, '').toLowerCase();
    const entry = topEntries(page.outline).find(({ name }) => name.toLowerCase() === stem);
    return entry && { kind: shownKindOf(entry.symbols[0]), deprecated: isDeprecated(entry) };
  },
);

/** The way from the home page to the page of a source. */
export function crumbsOf(page: FilePage, settings: Settings): Crumb[] {
  const folders = foldersOf(page, settings).map((folder) => ({
    title: lastStep(folder),
    anchor: folderAnchor(folder),
  }));
  return [...folders, { title: shortTitle(page) }];
}

/**
 * Gives the sections of the index their anchors. Breadcrumbs lead to every folder, so one that has no section gets an
 * alias at the first section inside it, or else at the first of all.
 */
export function anchorFolders(
  sections: readonly IndexSection[],
  { pages, settings }: Plan,
): AnchoredSection[] {
  const taken = new Set<string>();
  const anchored: AnchoredSection[] = [];
  for (const section of sections) {
    const anchor = folderAnchor(section.title ?? '');
    anchored.push({ ...section, anchor: taken.has(anchor) ? undefined : anchor, aliases: [] });
    taken.add(anchor);
  }
  for (const folder of new Set(pages.flatMap((page) => foldersOf(page, settings)))) {
    const alias = folderAnchor(folder);
    if (taken.has(alias)) continue;
    taken.add(alias);
    const section = anchored.find(({ anchor }) => anchor?.startsWith(`${alias}/`)) ?? anchored[0];
    section?.aliases.push(alias);
  }
  return anchored;
}

/** No heading's anchor has a slash, so these are free on any page. */
function folderAnchor(folder: string): string {
  return `/${folder.replace(/\s/g, '-')}`;
}
