/**
 * Routes a page for each source file that has something to document.
 * @module
 */
import { hasTitles, type Settings } from '../../options/settings.js';
import { globalNamesOf } from '../global-names.js';
import type { ApiGraph } from '../graph.js';
import type { SourceFile } from '../source-file.js';
import { assignAnchors } from './anchors.js';
import { arrangeIndex, listPage } from './listing.js';
import type { Outline } from './outline.js';
import { Page, PageContent } from './page.js';
import { assignRoutes, indexRoute } from './routes.js';

/** The pages of a project. */
export interface FilePages {
  /** By the source's path, and in order of path. */
  pages: ReadonlyMap<string, Page>;
  /** What each source would show, also where that is nothing. The next routing starts from these. */
  contents: ReadonlyMap<SourceFile, PageContent>;
}

/** Routes the pages. A page that is as it was in `previous` stays the same object. */
export function routeFilePages(graph: ApiGraph, settings: Settings, previous?: FilePages): FilePages {
  // On one page, each file's anchors depend on all the files before it.
  const contents = outlineSources(graph, settings, settings.singleFile ? undefined : previous);
  const documented = [...contents.values()].filter(({ isEmpty }) => !isEmpty);
  if (settings.singleFile) {
    const outlines = documented.flatMap(({ outline }) => outline ?? []);
    anchorOnOnePage(outlines, settings);
  }

  const files = documented.map(({ file }) => file);
  const routes = assignRoutes(files, [indexRoute]);
  const pages = new Map<string, Page>();
  for (const content of documented) {
    const { file } = content;
    const route = settings.singleFile ? indexRoute : (routes.get(file) as string);
    const old = previous?.pages.get(file.path);
    const isUnchanged = old?.content === content && old.route === route;
    pages.set(file.path, isUnchanged ? old : new Page(content, route));
  }
  return { pages, contents };
}

function outlineSources(
  { files, publicApi }: ApiGraph,
  settings: Settings,
  previous: FilePages | undefined,
): Map<SourceFile, PageContent> {
  const contents = new Map<SourceFile, PageContent>();
  for (const file of files.values()) {
    const publicNames = publicApi?.get(file);
    if (!publicApi || publicNames) {
      const old = previous?.contents.get(file);
      contents.set(
        file,
        old?.hasPublicNames(publicNames) ? old : new PageContent(file, settings, publicNames),
      );
    }
    // Indexing the names now, while the model is unpacked, spares a large project a second unpacking.
    globalNamesOf(file);
  }
  return contents;
}

/** Gives anchors to outlines that follow the index on one page. */
function anchorOnOnePage(outlines: readonly Outline[], settings: Settings): void {
  const listings = outlines.flatMap((outline) => listPage(outline, settings));
  const sections = arrangeIndex(listings.map((listing) => ({ ...listing, url: '', folder: '' })));
  const headings = sections.flatMap(({ title }) => title ?? []);
  const before = hasTitles(settings) ? [settings.title, ...headings] : headings;
  assignAnchors(outlines, settings.tags, { before, titled: true });
}
