import { hasTitles, type Settings } from '../../options/settings.js';
import type { ApiGraph } from '../graph.js';
import { filePathsOf, type ApiNode } from '../nodes.js';
import type { SourceFile } from '../source-file.js';
import { assignAnchors } from './anchors.js';
import { referencesOf } from './file-context.js';
import { contentOf, FilePage, type PageContent } from './file-page.js';
import { rerouteForGenerator } from './generator-routes.js';
import { arrangeIndex, listPage } from './listing.js';
import type { Outline } from './outline.js';
import type { Layout } from './page.js';
import { assignRoutes, indexRoute } from './routes.js';

/** A page for each source file that has something to document. */
export class FileLayout implements Layout {
  /** In order of path. */
  readonly pages: FilePage[] = [];
  readonly #pagesByPath = new Map<string, FilePage>();

  /** A page that is as it was in `previous` stays the same object. */
  constructor(
    private readonly graph: ApiGraph,
    files: ReadonlyMap<string, SourceFile>,
    previous?: FileLayout,
  ) {
    const { settings } = graph;
    const documented = findContents(graph, files);
    if (settings.singleFile)
      anchorOnOnePage(
        documented.flatMap(({ outline }) => outline ?? []),
        settings,
      );

    const routes = assignRoutes(
      documented.map(({ file }) => file),
      [indexRoute],
    );
    const rerouted = rerouteForGenerator([...routes.values()], settings);
    for (const content of documented) {
      const { file } = content;
      const usualRoute = settings.singleFile ? indexRoute : (routes.get(file) as string);
      const route = rerouted.get(usualRoute) ?? usualRoute;
      const old = previous?.pageOfFile(file.path);
      const page = old?.content === content && old.route === route ? old : new FilePage(content, route);
      this.pages.push(page);
      this.#pagesByPath.set(file.path, page);
    }
  }

  pageOfFile(path: string): FilePage | undefined {
    return this.#pagesByPath.get(path);
  }

  /** A module's page is that of its only file, or that of the file which has its comment. */
  pageAbout(node: ApiNode): FilePage | undefined {
    if (node.node !== 'module') return undefined;
    const paths = filePathsOf(node);
    const main =
      paths.length === 1 ? paths[0] : paths.find((path) => this.graph.scopeOf(path).index.documented);
    return main === undefined ? undefined : this.pageOfFile(main);
  }

  pagesWith({ sites }: ApiNode): FilePage[] {
    return sites.flatMap(({ path }) => this.pageOfFile(path) ?? []);
  }
}

/** The contents of the sources that have something to document. */
function findContents(graph: ApiGraph, files: ReadonlyMap<string, SourceFile>): PageContent[] {
  const contents: PageContent[] = [];
  for (const file of files.values()) {
    const references = referencesOf(graph, file.path);
    const content = references && contentOf(file, references, files, graph.settings);
    if (content && !content.isEmpty) contents.push(content);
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
