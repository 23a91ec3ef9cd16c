/**
 * Chooses where a project's disk cache goes.
 * @module
 */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import { digest } from './digest.js';

/** A project without a `package.json` must not get a `node_modules`, so it has a folder in the user's cache. */
export function defaultCacheFolder(root: string): string | undefined {
  if (existsSync(join(root, 'package.json'))) return join(root, 'node_modules/.cache/docspout');
  const folder = userCacheFolder();
  return folder && join(folder, `${basename(root)}-${digest(root)}`);
}

/** docspout's folder in the user's cache, if the user has one. */
export function userCacheFolder(): string | undefined {
  const folder = folderOfAllCaches();
  return folder && join(folder, 'docspout');
}

function folderOfAllCaches(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA;
  try {
    const folder = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
    return isAbsolute(folder) ? folder : undefined;
  } catch {
    // The user of a container may have no home.
    return undefined;
  }
}
