/**
 * The guides of a build: hand-written Markdown files that join its pages. Each format plans its own pages for them.
 * @module
 */
import { posix } from 'node:path';
import { rerouteForGenerator } from '../../api/pages/generator-routes.js';
import type { Page } from '../../api/pages/page.js';
import { assignRoutes, claimName, foldName } from '../../api/pages/routes.js';
import { memoize } from '../../model/collections.js';
import { diagnose } from '../../model/diagnostic.js';
import type { Options } from '../../options/options.js';
import type { Settings } from '../../options/settings.js';
import { decodePath, encodePath, projectPath } from '../../platform/paths.js';
import { imageUrlsIn } from '../../text/markdown-images.js';
import { hasOrigin, splitUrl } from '../../text/url.js';
import { planImages, type ImageCopies } from '../images.js';
import type { Output, Reader } from '../output.js';
import { readDocument, type Document } from './document.js';
import { findGuideFiles, stemOf, type GuideFile } from './files.js';
import { arrangeGuides, flattenGuides, titleOfName, type GuideTree } from './order.js';

/** A guide, with its place in the output. */
export interface Guide extends GuideFile {
  /** Its path in the output, without an extension. */
  route: string;
  title: string;
  document: Document;
}

/** All the guides of a build. */
export interface Guides {
  tree: GuideTree<Guide>;
  /** In the order of the tree. */
  list: Guide[];
  /** The README on the home page of the HTML site. It is read as a guide is, but only in a build that has guides. */
  home?: { path: string; document: Document };
  images: ImageCopies;
  /** The copies of their images. */
  outputs: Output[];
}

/** What a build without guides has. */
export const noGuides: Guides = { tree: [], list: [], images: new Map(), outputs: [] };

/** Finds and reads the guides, and gives them routes that no page of the reference has. */
export function loadGuides(settings: Settings, reference: readonly Page[], reader: Reader): Guides {
  const hasHome = settings.readme !== undefined && settings.formats.includes('html');
  const homePath = hasHome ? projectPath(settings.root, settings.readme as string) : undefined;
  const homeDocument = homePath === undefined ? undefined : openDocument(homePath, settings, reader);

  const documents = findGuideFiles(settings, reader).flatMap((file) => {
    if (file.path === homePath) return [];
    const document = openDocument(file.path, settings, reader);
    if (!document)
      reader.report(diagnose('unreadable-file', 'This guide cannot be read as text.', file.path));
    return document ? { ...file, document } : [];
  });

  const folder = folderOfGuides(reference);
  const routes = [...assignRoutes(documents, []).values()].map((route) => `${folder}/${route}`);
  const rerouted = rerouteForGenerator(routes, settings);
  const tree = arrangeGuides(
    documents.map((guide, at): Guide => {
      const route = routes[at] as string;
      const title = guide.document.title ?? titleOfName(stemOf(posix.basename(guide.path)));
      return { ...guide, title, route: rerouted.get(route) ?? route };
    }),
  );
  const list = flattenGuides(tree);
  const { copies, outputs } = planImages(list.map(imagesOf), reader, true);
  const home = homeDocument && { path: homePath as string, document: homeDocument };
  return { tree, list, home, images: copies, outputs };
}

/** Changes whenever a guide's own content does, or the place of one of its images. */
export function keyOfGuide({ path, title, document }: Guide, { images }: Guides): string {
  return JSON.stringify([path, title, document.key, [...(images.get(path) ?? [])]]);
}

/** The guides as the home page lists them, with URLs from the top of the output. */
export function listGuides(
  { list }: Guides,
  extension: string,
): { title: string; url: string; summary: string }[] {
  return list.map(({ title, route, document }) => ({
    title,
    url: encodePath(route + extension),
    summary: document.summary,
  }));
}

/** The folder of the guides in the output. It is `guides`, unless a page of the reference has taken that name. */
function folderOfGuides(reference: readonly Page[]): string {
  const taken = new Set(reference.map(({ route }) => foldName(route.split('/', 1)[0] as string)));
  return claimName(taken, 'guides');
}

/** The documents that each project has read, by path. In watch mode only one whose text has changed is parsed again. */
const lastDocuments = memoize<Options, Map<string, { text: string; document: Document }>>(() => new Map());

function openDocument(path: string, { options }: Settings, reader: Reader): Document | undefined {
  const text = reader.readText(path);
  if (text === undefined) return undefined;
  const known = lastDocuments(options);
  const last = known.get(path);
  const document = last?.text === text ? last.document : readDocument(text, path);
  known.set(path, { text, document });
  if (document.problem)
    reader.report(diagnose('invalid-front-matter', document.problem.message, path, document.problem.at));
  return document;
}

const imagePathsOf = memoize(({ markdown }: Document) =>
  imageUrlsIn(markdown)
    .map((url) => (hasOrigin(url) ? '' : decodePath(splitUrl(url).path)))
    .filter(Boolean),
);

function imagesOf({ path: source, route, document }: Guide): Pick<Page, 'images' | 'route'> {
  return { route, images: imagePathsOf(document).map((path) => ({ source, path })) };
}
