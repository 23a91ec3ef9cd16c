/**
 * The whole project at one moment: which sources have pages, where those are, and what each name means.
 * @module
 */
import type { DocSymbol } from '../model/docs.js';
import { compareText, walkSymbols } from '../model/symbols.js';
import { assignAnchors } from '../renderers/view/anchors.js';
import { arrangeIndex, listPage } from '../renderers/view/listing.js';
import { outlineFile, walkEntries, type Entry, type Outline } from '../renderers/view/outline.js';
import { digest } from './digest.js';
import { inheritanceOf } from './inheritance.js';
import type { Files } from './modules.js';
import { findPublicApi } from './public-api.js';
import { assignRoutes } from './routes.js';
import type { Settings } from './settings.js';
import { memoize, type SourceFile } from './source-file.js';
import { createSymbolIndex, type SymbolIndex } from './symbol-index.js';

/** A source that has something to document. The object lives for as long as nothing in it changes. */
export interface Page {
  file: SourceFile;
  outline: Outline;
  /** Its path in the output, without an extension. With `singleFile` it is the index's. */
  route: string;
  /** Changes whenever the fields above do. */
  key: string;
}

/** The project, linked. */
export interface Linked {
  /** In order of path. */
  files: Files;
  /** By the source's path, in order. */
  pages: ReadonlyMap<string, Page>;
  index: SymbolIndex;
  drafts: ReadonlyMap<SourceFile, Draft>;
}

interface Draft {
  /** The public names that the outline was made for, as JSON. */
  names: string;
  outline: Outline | undefined;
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
    if (api && !publicNames) continue;
    const names = publicNames ? JSON.stringify([...publicNames]) : '';
    let draft = reusable?.drafts.get(file);
    if (draft?.names !== names) {
      draft = { names, outline: outlineFile(file.docs, file.relative, settings, publicNames) };
      if (draft.outline && !settings.singleFile) assignAnchors([draft.outline], [], hasTitles(settings));
    }
    drafts.set(file, draft);
  }

  const documented = sorted.filter((file) => drafts.get(file)?.outline);
  const pages = new Map<string, Page>();
  for (const [file, own] of assignRoutes(documented, [indexRoute])) {
    const { names, outline } = drafts.get(file) as Draft & { outline: Outline };
    const route = settings.singleFile ? indexRoute : own;
    const old = previous?.pages.get(file.path);
    const isSame = old?.outline === outline && old.route === route;
    pages.set(
      file.path,
      isSame
        ? old
        : {
            file,
            outline,
            route,
            key: digest([file.path, file.relative, file.revision, route, names].join('\0')),
          },
    );
  }
  if (settings.singleFile)
    anchorOnOnePage(
      [...pages.values()].map(({ outline }) => outline),
      settings,
    );

  const entries = settings.entry.flatMap((path) => files.get(path) ?? []);
  return { files, pages, drafts, index: createSymbolIndex(files, entries) };
}

/** Whether Markdown pages start with their title. Starlight prints the one in the front matter. */
export function hasTitles({ frontMatter }: Settings): boolean {
  return frontMatter !== 'starlight';
}

/** Gives anchors to outlines that follow the index on one page. */
export function anchorOnOnePage(outlines: readonly Outline[], settings: Settings): void {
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
    page?.outline.anchor,
    page?.outline.title,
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
