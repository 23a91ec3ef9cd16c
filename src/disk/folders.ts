import { existsSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { getOrCreate } from '../model/collections.js';
import { isInside } from '../platform/paths.js';
import { retryWhileBusy } from '../platform/retry.js';

/** Removes a file, and then each folder above it that this leaves empty. The folder `top` always stays. */
export function removeWithEmptyFolders(file: string, top: string): void {
  retryWhileBusy(() => rmSync(file, { force: true }));
  try {
    for (let folder = dirname(file); folder !== top; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // This folder is not empty, so neither are those above it.
  }
}

/**
 * Makes a function that says whether a folder is still below `top` when symbolic links are followed. A folder that does
 * not exist yet is judged by its parent. The function remembers its answers, so make a new one for each build.
 */
export function createInsideCheck(top: string): (folder: string) => boolean {
  const answers = new Map([[top, true]]);
  const staysInside = (folder: string): boolean =>
    getOrCreate(answers, folder, () =>
      existsSync(folder) ? isInside(realpathSync(top), realpathSync(folder)) : staysInside(dirname(folder)),
    );
  return staysInside;
}
