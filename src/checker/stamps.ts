/**
 * A _stamp_ is short text that changes when a file or a folder does. The compiler reads many megabytes of installed
 * types, so a file's stamp comes from its times and its size, and not from its contents.
 * @module
 */
import { readdirSync, type Stats } from 'node:fs';
import { digest } from '../platform/digest.js';
import { tryToStat } from '../platform/file-kind.js';
import type { Reply } from './questions.js';

/** The stamps of what some answers depend on, by absolute path. */
export interface Stamps {
  files: Record<string, string>;
  folders: Record<string, string>;
}

/** The stamp of a file that does not exist. */
export const missing = '';

/** The files that the compiler can read. */
export const scriptFile = /\.[cm]?[jt]sx?$/i;

/** @param startTime When the compiler began. It may have read an older version of a file that has changed since. */
export function takeStamps({ filesRead, foldersRead }: Reply, startTime: number): Stamps {
  const stamps: Stamps = { files: {}, folders: {} };
  for (const file of filesRead) {
    const stats = tryToStat(file);
    stamps.files[file] = stats && stats.ctimeMs > startTime ? 'changing' : stampOfFile(stats);
  }
  for (const folder of foldersRead) stamps.folders[folder] = stampOfFolder(folder);
  return stamps;
}

/** The same stamps, but for some files, which get the ones that they have now. */
export function renewStamps(stamps: Stamps, edited: readonly string[]): Stamps {
  const files = { ...stamps.files };
  for (const file of edited) if (file in files) files[file] = stampOfFile(tryToStat(file));
  return { files, folders: stamps.folders };
}

/** Whether the disk is still as the stamps say. */
export function areCurrent({ files, folders }: Stamps): boolean {
  return (
    Object.entries(files).every(([file, stamp]) => stampOfFile(tryToStat(file)) === stamp) &&
    Object.entries(folders).every(([folder, stamp]) => stampOfFolder(folder) === stamp)
  );
}

function stampOfFile(stats: Stats | undefined): string {
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : missing;
}

/** It covers the names of a folder's packages, or else of its scripts. So caches and pages do not change it. */
function stampOfFolder(folder: string): string {
  const holdsPackages = /node_modules(?:[/\\]@[^/\\]+)?$/.test(folder);
  const names = namesIn(folder).filter((name) => (holdsPackages ? name[0] !== '.' : scriptFile.test(name)));
  return digest(names.sort().join('/'));
}

/** The names in a folder. One that cannot be read has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
