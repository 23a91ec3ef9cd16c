import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { diagnose, type Diagnostic } from '../../model/diagnostic.js';
import type { Settings } from '../../options/settings.js';
import { projectPath } from '../../platform/paths.js';
import type { Reader } from '../output.js';
import { builtInTemplates } from './compile.js';

/** How many of the folder's files a message names. */
const mostNames = 3;

/**
 * Warns when the user's folder of templates has files, and nothing would ever look for one of them.
 * @param mainSet The set that files straight in the folder belong to.
 */
export function diagnoseUnusedFolder(
  settings: Settings,
  mainSet: string,
  reader: Reader,
): Diagnostic | undefined {
  const { root, templates: folder, options } = settings;
  if (!folder) return undefined;
  const names = reader.find([folder]).map((path) => projectPath(folder, resolve(root, path)));
  const ofOptions = [
    ...(options.tags ?? []).flatMap(({ partial }) => partial ?? []),
    ...(options.reports ?? []).map(({ template }) => template),
  ].map(stemOf);
  const isUsed = (name: string): boolean =>
    replacesBuiltIn(name, mainSet) || ofOptions.includes(stemOf(name));
  if (names.length === 0 || names.some(isUsed)) return undefined;

  const listed = names.slice(0, mostNames).join(', ') + (names.length > mostNames ? ', …' : '');
  const message =
    `No file in the "templates" folder (${listed}) replaces a built-in template. ` +
    `Give it the name of one, such as page.ejs, and put it in md/ or html/ unless it is for the format "${mainSet}".`;
  return diagnose('unused-templates', message, projectPath(root, folder) || '.');
}

function replacesBuiltIn(name: string, mainSet: string): boolean {
  // Reports are rendered with the set `md`, and have a folder of their own.
  const places = [name, posix.join(mainSet, name), name.replace(/^md\/(?=reports\/)/, '')];
  return name.endsWith('.ejs') && places.some((place) => existsSync(join(builtInTemplates, place)));
}

function stemOf(path: string): string {
  return posix.parse(path.replaceAll('\\', '/')).name;
}
