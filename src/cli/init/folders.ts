/**
 * Looks at the docs that a project already has.
 * @module
 */
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { listedFiles, manifestName } from '../../disk/manifest.js';

const usualOutputFolders = ['docs/api', 'docs/reference', 'api-docs'];

/** The first output folder in which the site would meet no file of the project. */
export function chooseOutputFolder(root: string): string {
  for (let attempt = 0; ; attempt++) {
    const folder = usualOutputFolders[attempt] ?? `api-docs-${attempt - usualOutputFolders.length + 2}`;
    if (isFree(join(root, folder))) return folder;
  }
}

function isFree(folder: string): boolean {
  const parent = statSync(dirname(folder), { throwIfNoEntry: false });
  if (!parent) return true;
  if (!parent.isDirectory()) return false;

  // A site generator would give `docs/api.md` the address of the folder `docs/api`.
  const rivals = readdirSync(dirname(folder), { withFileTypes: true }).filter(
    ({ name }) => parse(name).name.toLowerCase() === basename(folder),
  );
  return rivals.every((entry) => entry.isDirectory() && holdsOnlyOutputs(join(entry.parentPath, entry.name)));
}

function holdsOnlyOutputs(folder: string): boolean {
  const outputs = new Set([join(folder, manifestName), ...listedFiles(folder)]);
  return readdirSync(folder, { recursive: true, withFileTypes: true }).every(
    (entry) => entry.isDirectory() || outputs.has(join(entry.parentPath, entry.name)),
  );
}
