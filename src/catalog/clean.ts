/**
 * The first stage: a file becomes its declarations, less what the build flags leave out.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import type { Flags } from './flags.js';
import { readScript } from './javascript/index.js';
import { readSwift } from './swift/index.js';
import type { Unit } from './syntax.js';

const readers = [
  { files: /\.swift$/i, read: readSwift },
  { files: /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/i, read: readScript },
];

/** Whether catalogs can be read from a file of this name. */
export function isCatalogSource(path: string): boolean {
  return readers.some(({ files }) => files.test(path));
}

/** Cleans and lowers a text with `\n` line ends. A file of another language is reported, and gives nothing. */
export function clean(path: string, text: string, flags: Flags, report: Report): Unit | undefined {
  const reader = readers.find(({ files }) => files.test(path));
  if (!reader) report('unknown-language', 'A catalog is read from Swift, JavaScript or TypeScript only.');
  return reader?.read(path, text, flags, report);
}
