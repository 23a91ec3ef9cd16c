/**
 * What a path leads to. A path that cannot be looked at, for whatever reason, is neither a file nor a folder.
 * @module
 */
import { statSync, type Stats } from 'node:fs';

/** Whether a path leads to a file, directly or through links. */
export function isFile(path: string): boolean {
  return tryToStat(path)?.isFile() ?? false;
}

/** Whether a path leads to a folder, directly or through links. */
export function isFolder(path: string): boolean {
  return tryToStat(path)?.isDirectory() ?? false;
}

/** The stats of what a path leads to, if it can be looked at. */
export function tryToStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
