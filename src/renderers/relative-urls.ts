/**
 * Moves the relative URLs of some Markdown from the file in which they were written to the output that shows them.
 * @module
 */
import { dirname, join, posix, resolve } from 'node:path';
import type { DiagnosticCode } from '../model/diagnostic.js';
import type { Format } from '../options/options.js';
import { generatorOf, type Settings } from '../options/settings.js';
import {
  decodePath,
  encodePath,
  isInside,
  projectPath,
  relativeUrl,
  sourceFileUrl,
} from '../platform/paths.js';
import type { UrlKind } from '../text/markdown-urls.js';
import { hasOrigin, isRelativePath, splitUrl } from '../text/url.js';
import { isMarkdownPath } from './guides/files.js';
import { placeGuideLink } from './guides/links.js';
import { embedImage, findImage, missingImageMessage, type ImageCopies } from './images.js';
import type { Reader } from './output.js';
import type { AskPlan } from './plan-queries.js';

/** The output that is being rendered. */
export interface UrlTarget {
  settings: Settings;
  reader: Reader;
  images: ImageCopies;
  /** As in a `Plan`. */
  standalone: boolean;
  /** The path of the output, from `settings.out`. */
  from: string;
  /** The format of the guides that its links lead to. It is absent where there are none. */
  guideFormat?: Format;
  askPlan: AskPlan;
}

/** The file in which a URL was written. */
export interface UrlOrigin {
  /** Its project path. */
  path: string;
  /** Set for a whole Markdown file, such as a guide. Its images are copied, and each of its links must be alive. */
  isDocument?: boolean;
  /** The URL of the page that is about a file of the project, if there is one. */
  pageUrlOf(path: string): string | undefined;
  warn(code: DiagnosticCode, message: string): void;
}

/** The URL that an output needs in place of a written one, or nothing if none would work there. */
export function placeUrl(
  url: string,
  kind: UrlKind,
  origin: UrlOrigin,
  target: UrlTarget,
): string | undefined {
  if (hasOrigin(url)) return url;
  const toGuide = kind === 'link' ? placeGuideLink(url, origin, target) : undefined;
  if (toGuide !== undefined) return toGuide;
  if (url.startsWith('/')) {
    if (!namesFileFromRoot(url, origin, target)) return keepIfOnSite(url, origin, target);
  } else if (!isRelativePath(url)) return url;
  return kind === 'image' ? placeImage(url, origin, target) : placeLink(url, origin, target);
}

/** As on a repository's own page, `/LICENSE` in a document is a file at the root. `/blog/` is on the site's host. */
function namesFileFromRoot(url: string, { isDocument }: UrlOrigin, { reader }: UrlTarget): boolean {
  const path = decodePath(splitUrl(url).path);
  if (!isDocument || path.endsWith('/')) return false;
  return isMarkdownPath(path) || isProjectFile(posix.join('.', path), reader);
}

function isHtml({ from, settings: { extensions } }: UrlTarget): boolean {
  return from.endsWith(extensions.html) && !from.endsWith(extensions.md);
}

function placeImage(url: string, origin: UrlOrigin, target: UrlTarget): string | undefined {
  const { settings, reader, images, standalone, from } = target;
  const written = decodePath(splitUrl(url).path);
  const original = findImage(written, origin.path, reader);
  if (!original) {
    origin.warn('missing-image', missingImageMessage(written));
    return undefined;
  }
  // An HTML page embeds the image itself, and looks for it from the project root.
  if (isHtml(target) && !origin.isDocument) return encodePath(original);

  // There is no copy for a loader that emits no files, nor for a comment that is only inherited.
  const copy = standalone && !settings.emit ? undefined : images.get(origin.path)?.get(written);
  if (!copy) return embedImage(original, reader);
  const placed = relativeUrl(from, copy);
  // A bundler takes a path without a leading dot for the name of a package.
  return placed.startsWith('../') ? placed : `./${placed}`;
}

function placeLink(url: string, origin: UrlOrigin, target: UrlTarget): string | undefined {
  const { settings, reader, standalone, from } = target;
  const { path, suffix } = splitUrl(url);
  const file = posix.join(path.startsWith('/') ? '.' : posix.dirname(origin.path), decodePath(path));
  const exists = isProjectFile(file, reader) || (origin.isDocument && isProjectFile(`${file}/`, reader));
  if (!exists) return keepIfOnSite(url, origin, target);

  const published = sourceFileUrl(settings.sourceLink, file);
  if (published) return published + suffix.replace(/^[^#]*/, '');
  // Plain Markdown is read in the repository. A site has only its own pages.
  const isInRepository = !standalone && !isHtml(target) && !generatorOf(settings);
  if (isInRepository) {
    if (settings.isOutAssumed)
      origin.warn(
        'broken-link',
        `The link to "${url}" works only from docs/api. Set "out" to the pages' folder.`,
      );
    const folder = resolve(settings.out, posix.dirname(from));
    return encodePath(projectPath(folder, resolve(settings.root, file)) || '.') + suffix;
  }

  const page = origin.pageUrlOf(file);
  if (page !== undefined) return page;
  if (
    filesMeantBy(path, posix.dirname(from), settings).some((candidate) => target.askPlan('output', candidate))
  )
    return url;
  if (!isHtml(target))
    origin.warn(
      'broken-link',
      `Cannot link to "${url}": that file has no page. Set "sourceLink" to link to it.`,
    );
  return undefined;
}

/** A URL that names no file of the project may be written for the site. A generator stops at one that is dead. */
function keepIfOnSite(url: string, origin: UrlOrigin, target: UrlTarget): string | undefined {
  const { settings, reader, from } = target;
  const { path } = splitUrl(url);
  const isForGenerator = !isHtml(target) && generatorOf(settings) !== undefined;
  // With guides, the site is the project's own, so a link to a Markdown file was not written for another one.
  const isForGuides = origin.isDocument || (target.guideFormat !== undefined && isMarkdownPath(path));
  const isOnHost = path.startsWith('/') && !isMarkdownPath(path);
  if (path === '/' || !(isForGenerator || (isForGuides && !isOnHost))) return url;

  const candidates = path.startsWith('/')
    ? siteRootsOf(settings).flatMap((folder) => filesMeantBy(path, folder, settings))
    : filesMeantBy(path, posix.dirname(from), settings);
  const exists = (candidate: string): boolean =>
    target.askPlan('output', candidate) ||
    (isForGenerator && isProjectFile(projectPath(settings.root, resolve(settings.out, candidate)), reader));
  if (candidates.some(exists)) return url;
  origin.warn('broken-link', `Cannot link to "${url}": no such file was found in the project or its site.`);
  return undefined;
}

/** The folders of a site, other than that of its docs, whose files a generator serves from `/`. */
const servedFolders = ['', 'public', 'static', 'src/pages'];

/** The folders that `/` may stand for, from the output folder. The site is one of the folders above that. */
function siteRootsOf({ root, out }: Settings): string[] {
  const folders = [out];
  for (let folder = out; folder !== root && isInside(root, folder); folder = dirname(folder))
    folders.push(dirname(folder));
  return folders.flatMap((folder) => servedFolders.map((name) => join(folder, name)));
}

/** The files that a link may mean, from the output folder. On a site it needs no extension. */
function filesMeantBy(path: string, folder: string, { out }: Settings): string[] {
  const file = projectPath(out, join(resolve(out, folder), decodePath(path))) || '.';
  const stem = file.replace(/\.html$/, '');
  return [
    file,
    ...['.md', '.mdx', '/index.md', '/index.mdx'].map((ending) => posix.normalize(stem + ending)),
  ];
}

/** A link to a folder counts if it ends in a slash. */
function isProjectFile(path: string, reader: Reader): boolean {
  if (!reader.isInProject(path)) return false;
  return path.endsWith('/') ? reader.find([path]).length > 0 : reader.read(path) !== undefined;
}
