/**
 * The whole project at one moment: which sources have pages, where those are, and what each name means.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import { compareText, walkSymbols } from '../../model/symbols.js';
import { assignAnchors } from './anchors.js';
import { arrangeIndex, listPage } from './listing.js';
import { walkEntries, type Entry, type Outline } from './outline.js';
import { inheritanceOf } from '../inheritance.js';
import type { Files } from '../modules.js';
import { Draft, Page } from './page.js';
import { findPublicApi } from '../public-api.js';
import { assignRoutes } from './routes.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { memoize, type SourceFile } from '../../engine/source-file.js';
import { createSymbolIndex, globalNamesOf, type SymbolIndex } from '../symbol-index.js';

/** The project, linked. */
export interface Linked {
  /** In order of path. */
  files: Files;
  /** By the source's path, in order. */
  pages: ReadonlyMap<string, Page>;
  index: SymbolIndex;
  drafts: ReadonlyMap<SourceFile, Draft>;
}

/** The route of the index. */
export const indexRoute = 'index';

/** Links files. It takes over from `previous` what has not changed. */
export function link(sources: Iterable<SourceFile>, settings: Settings, previous?: Linked): Linked {
  const sorted = [...sources].sort((a, b) => compareText(a.path, b.path));
  const files = new Map(sorted.map((file) => [file.path, file]));
  const api = settings.entry.length > 0 ? findPublicApi(files, settings.entry) : undefined;
  // On one page, each file's anchors depend on all the files before it.
  const reusable = settings.singleFile ? undefined : previous;

  const drafts = new Map<SourceFile, Draft>();
  for (const file of sorted) {
    const publicNames = api?.get(file);
    const names = publicNames ? JSON.stringify([...publicNames]) : '';
    const old = reusable?.drafts.get(file);
    if (!api || publicNames)
      drafts.set(file, old?.names === names ? old : new Draft(file, settings, names, publicNames));
    // While its model is at hand.
    globalNamesOf(file);
  }

  const documented = sorted.filter((file) => drafts.get(file)?.summary);
  if (settings.singleFile)
    anchorOnOnePage(
      documented.flatMap((file) => drafts.get(file)?.outline ?? []),
      settings,
    );
  const pages = new Map<string, Page>();
  for (const [file, own] of assignRoutes(documented, [indexRoute])) {
    const draft = drafts.get(file) as Draft;
    const route = settings.singleFile ? indexRoute : own;
    const old = previous?.pages.get(file.path);
    pages.set(file.path, old?.draft === draft && old.route === route ? old : new Page(draft, route));
  }

  const entries = settings.entry.flatMap((path) => files.get(path) ?? []);
  return { files, pages, drafts, index: createSymbolIndex(files, entries) };
}

/** Gives anchors to outlines that follow the index on one page. */
function anchorOnOnePage(outlines: readonly Outline[], settings: Settings): void {
  const listings = outlines.flatMap((outline) => listPage(outline, settings.entry.length > 0));
  const sections = arrangeIndex(listings.map((listing) => ({ ...listing, url: '', folder: '' })));
  assignAnchors(outlines, [
    ...(hasTitles(settings) ? [settings.title] : []),
    ...sections.flatMap(({ title }) => title ?? []),
  ]);
}

/** The entry under which a page shows each of its symbols. */
export const entriesOf = memoize(({ groups }: Outline): ReadonlyMap<DocSymbol, Entry> => {
  const entries = new Map<DocSymbol, Entry>();
  walkEntries(groups, (entry) =>
    entry.symbols.forEach((symbol) => entries.has(symbol) || entries.set(symbol, entry)),
  );
  return entries;
});

/** Whether every name means in `after` what it meant in `before`, as it does after most edits. */
export function namesMeanTheSame(before: Linked, after: Linked): boolean {
  if (before.files.size !== after.files.size) return false;
  for (const [path, file] of after.files) {
    const [old, oldPage, page] = [before.files.get(path), before.pages.get(path), after.pages.get(path)];
    if (old === file && oldPage === page) continue;
    if (!old || shapeOf(old, oldPage) !== shapeOf(file, page)) return false;
  }
  return true;
}

/** All that a lookup can learn from a file. */
function shapeOf({ docs }: SourceFile, page: Page | undefined): string {
  const shape: unknown[] = [
    docs.language,
    docs.imports,
    docs.reexports,
    page?.route,
    page?.anchor,
    page?.title,
  ];
  walkSymbols(docs.symbols, (symbol, parents) => {
    const { name, localName, kind, exported, modifiers } = symbol;
    const anchor = page && entriesOf(page.outline).get(symbol)?.anchor;
    shape.push([
      parents.length,
      name,
      localName,
      kind,
      exported,
      modifiers,
      symbol.extends,
      symbol.implements,
      anchor,
      inheritanceOf([symbol]),
    ]);
  });
  return JSON.stringify(shape);
}
