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
import { compareText } from '../model/symbols.js';
import { bind } from './bind/index.js';
import { clean } from './clean.js';
import { crawl } from './crawl/index.js';
import { filter, type Selection } from './filter.js';
import { readFlags, type Flags } from './flags.js';
import type { Manifests } from './imports.js';
import type { CatalogOptions } from './options.js';
import { startOfFile, type Place, type ReportProblem } from './problem.js';
import { runStages } from './stages.js';
import type { Unit } from './syntax.js';
import { expressionsOf } from './walk.js';

/** A source of a catalog. Its path is relative, with forward slashes. */
export interface CatalogFile {
  path: string;
  contents: string | Uint8Array;
}

/** The options that decide what is in a catalog. */
export type ReadOptions = Omit<CatalogOptions, 'sources' | 'title' | 'page'> & {
  encoding?: string;
  manifests?: Manifests;
};

const maxSyntaxErrorsPerFile = 10;

/** Reads a catalog. Bad input gives diagnostics. There is no catalog when the root is not found. */
export function readCatalog(
  files: readonly CatalogFile[],
  options: ReadOptions,
): { catalog?: Catalog; diagnostics: Diagnostic[] } {
  const problems = new Map<string, Diagnostic>();
  const reportProblem: ReportProblem = (code, message, at) => {
    // Code is evaluated once for each use, so a problem can come up many times. Only the first is kept. A cycle also
    // leaves its value unresolved, so those two codes count as one problem.
    const kind = code === 'catalog-cycle' || code === 'catalog-unresolved' ? '' : code;
    const key = `${at.path}:${at.line}:${at.column}:${kind}`;
    if (!problems.has(key)) problems.set(key, diagnose(code, message, at.path, at));
  };
  const sorted = files.toSorted((a, b) => compareText(a.path, b.path));
  const catalog = guardDepth(startOfFile(sorted[0]?.path), reportProblem, () =>
    runPipeline(sorted, options, reportProblem),
  );
  const diagnostics = [...problems.values()].sort(
    (a, b) => compareText(a.path, b.path) || comparePositions(a, b),
  );
  return { catalog, diagnostics };
}

/** Runs the four built-in stages, and the user's own stages between them. */
function runPipeline(
  files: readonly CatalogFile[],
  options: ReadOptions,
  reportProblem: ReportProblem,
): Catalog | undefined {
  const { root, stages = [], nameFields } = options;
  const flags = readFlags(options.define, options.allFlags);

  const units = files.flatMap((file) => readUnit(file, options, flags, reportProblem) ?? []);
  const selection = filter(units, root, reportProblem, options.manifests);
  const bound = selection && bind(selection, flags, reportProblem, nameFields);
  reportSyntaxErrors(units, selection, reportProblem);
  if (!bound) return undefined;

  const value = runStages(stages, 'value', bound, bound, reportProblem);
  const catalog = crawl(value, reportProblem, nameFields);
  return runStages(stages, 'catalog', catalog, bound, reportProblem);
}

/** Decodes and cleans one file. A file that cannot be read is reported, and gives nothing. */
function readUnit(
  { path, contents }: CatalogFile,
  { encoding, stages = [] }: ReadOptions,
  flags: Flags,
  reportProblem: ReportProblem,
): Unit | undefined {
  const start = startOfFile(path);
  const report: Report = (code, message, at) => reportProblem(code, message, { ...start, ...at });
  if (contents.length > limits.fileSize) {
    const mebibytes = limits.fileSize / 2 ** 20;
    report('file-too-large', `This file is over the limit of ${mebibytes} MiB, so it was skipped.`);
    return undefined;
  }
  const written = readText(contents, encoding, report);
  if (written === undefined) return undefined;
  const text = runStages(stages, 'source', written, start, reportProblem);
  return guardDepth(start, reportProblem, () => clean(path, text, flags, report));
}

/**
 * The Swift grammar rejects some valid code, so its errors are reported only in the files that the catalog uses. When
 * the root was not found, an error in any file may be the cause, and all are reported.
 */
function reportSyntaxErrors(
  units: readonly Unit[],
  selection: Selection | undefined,
  reportProblem: ReportProblem,
): void {
  const usedPaths = new Set<string>();
  for (const [declaration, changes] of selection?.declarations ?? []) {
    usedPaths.add(declaration.path);
    for (const { step } of changes)
      for (const { path } of expressionsOf([step.statement])) usedPaths.add(path);
  }
  for (const { path, syntaxErrors } of units) {
    if (selection && !usedPaths.has(path)) continue;
    for (const place of syntaxErrors.slice(0, maxSyntaxErrorsPerFile))
      reportProblem('unparsed-code', 'This code could not be parsed, so entries may be missing.', place);
  }
}

/** Turns a RangeError into a diagnostic. It comes from a stack overflow, or from the limit on the work of binding. */
function guardDepth<Result>(at: Place, reportProblem: ReportProblem, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reportProblem(
      'nesting-too-deep',
      `The catalog is too deep or too large to read. ${messageOf(error)}`,
      at,
    );
    return undefined;
  }
}
