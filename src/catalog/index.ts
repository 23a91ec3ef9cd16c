/**
 * Lists that are declared as data in code become catalogs, in four stages: clean, filter, bind and crawl.
 * @module
 */
import { readText } from '../extract/decode.js';
import type { Catalog } from '../model/catalog.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import { messageOf } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { comparePositions } from '../model/location.js';
import { bind } from './bind/index.js';
import { clean } from './clean.js';
import { crawl } from './crawl/index.js';
import { filter } from './filter.js';
import { readFlags } from './flags.js';
import type { CatalogOptions } from './options.js';
import type { Complain } from './problem.js';
import { runStages } from './stages.js';
import type { Unit } from './syntax.js';

/** A source of a catalog. Its path is relative, with forward slashes. */
export interface CatalogFile {
  path: string;
  contents: string | Uint8Array;
}

/** The options that decide what is in a catalog. */
export type CrawlOptions = Omit<CatalogOptions, 'sources' | 'title' | 'page'> & { encoding?: string };

/** Reads a catalog. It is pure, and bad input gives diagnostics. There is no catalog when the root is not found. */
export function readCatalog(
  files: readonly CatalogFile[],
  options: CrawlOptions,
): { catalog?: Catalog; diagnostics: Diagnostic[] } {
  const found = new Map<string, Diagnostic>();
  const complain: Complain = (code, message, at) => {
    // A place is reached once for each use of it, and its first problem is the cause of any other.
    const key = code === 'catalog-cycle' || code === 'catalog-unresolved' ? '' : code;
    const place = `${at.path}:${at.line}:${at.column}:${key}`;
    if (!found.has(place)) found.set(place, diagnose(code, message, at.path, at));
  };
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const start = { path: sorted[0]?.path ?? '.', line: 1, column: 1 };
  const catalog = guardDepth(start, complain, () => runAll(sorted, options, complain));
  const diagnostics = [...found.values()].sort((a, b) =>
    a.path === b.path ? comparePositions(a, b) : a.path < b.path ? -1 : 1,
  );
  return { catalog, diagnostics };
}

function runAll(
  files: readonly CatalogFile[],
  options: CrawlOptions,
  complain: Complain,
): Catalog | undefined {
  const { root, stages = [], nameFields } = options;
  const flags = readFlags(options.define, options.allFlags);

  const units = files.flatMap(({ path, contents }): Unit | [] => {
    const start = { path, line: 1, column: 1 };
    const report: Report = (code, message, at) => complain(code, message, { ...start, ...at });
    if (contents.length > limits.fileSize) {
      report(
        'file-too-large',
        `This file is over the limit of ${limits.fileSize / 2 ** 20} MiB, so it was skipped.`,
      );
      return [];
    }
    const written = readText(contents, options.encoding, report);
    if (written === undefined) return [];
    const text = runStages(stages, 'source', written, start, complain);
    return guardDepth(start, complain, () => clean(path, text, flags, report)) ?? [];
  });

  const selection = filter(units, root, complain);
  // The grammar stumbles over some valid Swift, which matters only in a file that the catalog draws on.
  const used = new Set(
    [...(selection?.declarations ?? [])].flatMap(([{ path }, changes]) => [
      path,
      ...changes.map(({ target }) => target.path),
    ]),
  );
  for (const { path, damage } of units) {
    if (selection && !used.has(path)) continue;
    for (const place of damage.slice(0, 10))
      complain('unparsed-code', 'This code could not be parsed, so entries may be missing.', place);
  }
  if (!selection) return undefined;

  const bound = bind(selection, flags, complain);
  const value = runStages(stages, 'value', bound, bound, complain);
  return runStages(stages, 'catalog', crawl(value, complain, nameFields), bound, complain);
}

function guardDepth<Result>(
  at: Parameters<Complain>[2],
  complain: Complain,
  run: () => Result,
): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    complain('nesting-too-deep', `The catalog is too deep or too large to read. ${messageOf(error)}`, at);
    return undefined;
  }
}
