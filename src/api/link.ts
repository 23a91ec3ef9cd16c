/**
 * Links the project: builds the graph of its sources, and lays out pages for what they document.
 * @module
 */
import { compareText } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import { ApiGraph, type ManifestReader } from './graph.js';
import { ApiLayout } from './pages/api-layout.js';
import { FileLayout } from './pages/file-layout.js';
import { walkEntries } from './pages/outline.js';
import type { Page } from './pages/page.js';
import { hasSameShape } from './shape.js';
import type { SourceFile } from './source-file.js';

/** The whole project at one moment. */
export interface LinkedProject {
  /** By path, and in order of path. */
  files: ReadonlyMap<string, SourceFile>;
  graph: ApiGraph;
  layout: FileLayout | ApiLayout;
}

/**
 * Links sources. It takes over from `previous` what has not changed, and `previous` cannot be asked anything after
 * that. Leave it out when a manifest has changed.
 * @throws {ConfigError} For an entry that is not among the sources.
 */
export function link(
  sources: Iterable<SourceFile>,
  settings: Settings,
  manifests: ManifestReader,
  previous?: Omit<LinkedProject, 'layout'> & Partial<LinkedProject>,
): LinkedProject {
  const sorted = [...sources].sort((a, b) => compareText(a.path, b.path));
  const files = new Map(sorted.map((file) => [file.path, file]));
  const graph =
    previous && haveSameShapes(previous.files, files, settings)
      ? previous.graph
      : new ApiGraph(files, settings, manifests);
  graph.files.replace(files);

  const old = previous?.layout;
  const layout =
    settings.pages === 'api'
      ? new ApiLayout(graph, old instanceof ApiLayout ? old : undefined)
      : new FileLayout(graph, files, old instanceof FileLayout ? old : undefined);
  return { files, graph, layout };
}

function haveSameShapes(
  before: LinkedProject['files'],
  after: LinkedProject['files'],
  settings: Settings,
): boolean {
  if (before.size !== after.size) return false;
  return [...after].every(([path, file]) => {
    const old = before.get(path);
    return old !== undefined && hasSameShape(old, file, settings);
  });
}

/** Whether every name leads in `after` to where it led in `before`, as it does after most edits. */
export function namesMeanTheSame(before: LinkedProject, after: LinkedProject): boolean {
  const { pages } = after.layout;
  if (before.graph !== after.graph || before.layout.pages.length !== pages.length) return false;
  return pages.every((page, at) => {
    const old = before.layout.pages[at] as Page;
    return old === page || placesOn(old) === placesOn(page);
  });
}

/** The parts of a page that decide where links lead, as text for comparing. */
function placesOn({ route, title, anchor, outline }: Page): string {
  const places: unknown[] = [route, title, anchor];
  walkEntries(outline.groups, ({ declarations, anchor, overloadAnchors }) =>
    places.push([
      declarations.map(({ file, scope, symbol }) => [file.path, scope, symbol.signature]),
      anchor,
      overloadAnchors,
    ]),
  );
  return JSON.stringify(places);
}

/** Links sources once, with a page for each file whatever the `pages` option says. What is public stays the same. */
export function linkByFile(
  sources: Iterable<SourceFile>,
  settings: Settings,
  manifests: ManifestReader,
): LinkedProject & { layout: FileLayout } {
  return link(sources, { ...settings, pages: 'files' }, manifests) as LinkedProject & { layout: FileLayout };
}
