/**
 * The first stage: a file is parsed into its declarations, without the code that the build flags leave out.
 * @module
 */
import type { CatalogReader } from '../extract/language.js';
import { loadSpecOfFile } from '../languages/table.js';
import type { Report } from '../model/diagnostic.js';
import type { Flags } from './flags.js';
import { readScript } from './javascript/index.js';
import { readSwift } from './swift/index.js';
import type { Unit } from './syntax.js';

type Reader = (path: string, text: string, flags: Flags, report: Report) => Unit;

const readers: Record<CatalogReader, Reader> = { script: readScript, swift: readSwift };

function readerOf(path: string): Reader | undefined {
  const name = loadSpecOfFile(path)?.rules?.catalogReader;
  return name && readers[name];
}

/** Whether catalogs can be read from a file of this name. */
export function isCatalogSource(path: string): boolean {
  return readerOf(path) !== undefined;
}

/**
 * Parses a text with `\n` line ends into the tree of `syntax.ts`. A file of another language is reported, and gives
 * nothing.
 */
export function clean(path: string, text: string, flags: Flags, report: Report): Unit | undefined {
  const read = readerOf(path);
  if (!read) report('unknown-language', 'A catalog is read from Swift, JavaScript or TypeScript only.');
  return read?.(path, text, flags, report);
}
