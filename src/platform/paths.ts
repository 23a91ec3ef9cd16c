/**
 * Between the machine's paths and the project's, which are relative and have forward slashes everywhere.
 * @module
 */
import { existsSync, realpathSync } from 'node:fs';
import nodePath, { type PlatformPath } from 'node:path';

/** The file that lists what docspout wrote to a folder. */
export const manifestName = '.docspout-manifest.json';

/** The file that lists what docspout published to a folder. */
export const recordName = '.docspout-published.json';

/** A file's path from `root`, with forward slashes. */
export function projectPath(root: string, file: string, path: PlatformPath = nodePath): string {
  const absolute = path.resolve(root, file);
  const relative = absolute.startsWith(root + path.sep)
    ? absolute.slice(root.length + 1)
    : path.relative(root, absolute);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

/** Whether `file` is `folder` or lies below it. */
export function isInside(folder: string, file: string, path: PlatformPath = nodePath): boolean {
  const relative = projectPath(folder, file, path);
  return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

/** Whether a path stays below the project root, also when its links are followed. A missing file may come there. */
export function isInProject(root: string, path: string): boolean {
  const file = nodePath.resolve(root, path);
  if (!isInside(root, file)) return false;
  try {
    return !existsSync(file) || isInside(realpathSync(root), realpathSync(file));
  } catch {
    return true;
  }
}

/** The deepest folder that holds all of some absolute folders. */
export function commonParent(folders: readonly string[], path: PlatformPath = nodePath): string {
  let parent = folders[0] ?? '';
  for (const folder of folders) {
    while (!isInside(parent, folder, path) && path.dirname(parent) !== parent) parent = path.dirname(parent);
  }
  return parent;
}

/** The folders of a glob before its first special character: `src/lib` for `src/lib/a*.ts`. */
export function staticPart(glob: string): string {
  const special = glob.search(/[*?{[]|[!+@]\(/);
  // The letter stands in for the rest of the name, so that `dirname` keeps the last folder of `src/lib/`.
  return special === -1 ? glob : nodePath.dirname(`${glob.slice(0, special)}x`);
}

/** A path in the output folder that a user gave, in the one spelling that outputs have. */
export function outputPath(path: string): string {
  return nodePath.posix.normalize(path.replaceAll('\\', '/'));
}

/** The URL that leads from one output file to another. */
export function relativeUrl(from: string, to: string): string {
  let sharedLength = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) if (from[at] === '/') sharedLength = at + 1;
  let upwards = '';
  for (let at = from.indexOf('/', sharedLength); at !== -1; at = from.indexOf('/', at + 1)) upwards += '../';
  return upwards + encodePath(to.slice(sharedLength));
}

/** A project path as the path of a URL. */
export function encodePath(path: string): string {
  return path.replace(/[^\w./-]+/g, encodeURIComponent);
}

/** The path of a URL with its escapes undone. A stray `%` leaves it as it is. */
export function decodePath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** The URL of a line of a source, by the `sourceLink` option. */
export function sourceUrl(sourceLink: string | undefined, path: string, line: number): string | undefined {
  return sourceLink?.replaceAll('{line}', String(line)).replaceAll('{path}', () => encodePath(path));
}

/** The URL of a whole file, by the `sourceLink` option. */
export function sourceFileUrl(sourceLink: string | undefined, path: string): string | undefined {
  return sourceUrl(sourceLink, path, 1)?.replace(/#.*/, '');
}
