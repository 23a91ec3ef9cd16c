/**
 * Moves the relative URLs of some Markdown from the file in which they were written to the output that shows them.
 * @module
 */
import { dirname, join, posix, resolve } from 'node:path';
import type { DiagnosticCode } from '../model/diagnostic.js';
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
import { embedImage, findImage, missingImageMessage, type ImageCopies } from './images.js';
import type { Reader } from './output.js';

/** The output that is being rendered. */
export interface UrlTarget {
  settings: Settings;
  reader: Reader;
  images: ImageCopies;
  /** As in a `Plan`. */
  standalone: boolean;
  /** The path of the output, from `settings.out`. */
  from: string;
  /** Whether the build has an output at a path. */
  hasOutput(path: string): boolean;
}

/** The file in which a URL was written. */
export interface UrlOrigin {
  /** Its project path. */
  path: string;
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
  if (url.startsWith('/') && !hasOrigin(url)) return keepIfOnSite(url, origin, target);
  if (!isRelativePath(url)) return url;
  return kind === 'image' ? placeImage(url, origin, target) : placeLink(url, origin, target);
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
  if (isHtml(target)) return encodePath(original);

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
  const file = posix.join(posix.dirname(origin.path), decodePath(path));
  if (!isProjectFile(file, reader)) return keepIfOnSite(url, origin, target);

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
  if (filesMeantBy(path, posix.dirname(from), settings).some((candidate) => target.hasOutput(candidate)))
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
  if (isHtml(target) || !generatorOf(settings) || path === '/') return url;

  const candidates = path.startsWith('/')
    ? siteRootsOf(settings).flatMap((folder) => filesMeantBy(path, folder, settings))
    : filesMeantBy(path, posix.dirname(from), settings);
  const exists = (candidate: string): boolean =>
    target.hasOutput(candidate) ||
    isProjectFile(projectPath(settings.root, resolve(settings.out, candidate)), reader);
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
