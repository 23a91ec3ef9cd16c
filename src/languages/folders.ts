/**
 * Steps on project paths, with which module rules find the manifest or the package that a source belongs to.
 * @module
 */
import { posix } from 'node:path';
import { getOrCreate } from '../model/collections.js';

/** The folder that holds a project path. That of the project root is empty. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** A project path inside a folder, without `.` or a final slash. */
export function pathIn(folder: string, ...names: string[]): string {
  return posix.join(folder, ...names).replace(/^\.\/?$|\/$/, '');
}

/** The names that lead from a folder down to a path, if that is the folder itself or lies inside it. */
export function stepsFrom(folder: string, path: string): string[] | undefined {
  const isInside = folder === '' || path === folder || path.startsWith(`${folder}/`);
  return isInside ? path.slice(folder.length).split('/').filter(Boolean) : undefined;
}

/** The names of the folders that a path leads through. */
export function foldersOf(path: string): string[] {
  return path
    .split('/')
    .slice(0, -1)
    .filter((folder) => folder !== '..');
}

/** The project paths of the folders around a path, innermost first. The root's is empty. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) folders.push(folder);
  return [...folders, ''];
}

/** Makes a function that gives what `read` finds in a folder, or else in the nearest folder above it. */
export function searchUpwards<Found>(
  read: (folder: string) => Found | undefined,
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>();
  const search = (folder: string): Found | undefined =>
    getOrCreate(known, folder, () => {
      const isTop = folder === '' || folder.endsWith('..');
      return read(folder) ?? (isTop ? undefined : search(folderOf(folder)));
    });
  return search;
}
