/**
 * `docspout check`, on files on disk.
 * @module
 */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  checkComments,
  checkCoverage,
  finalizeDiagnostics,
  measureCoverage,
  openSnapshot,
  pageFormatsOf,
  percentOf,
  Project,
  readManifestsOnce,
  resolveSettings,
  type Coverage,
  type OutputFile,
  type ProjectOptions,
  type Run,
  type Settings,
} from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { digest } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import { contentsAfterInjection } from './inject.js';
import { matchesHash } from './line-ends.js';
import { OutputFolder } from './output-folder.js';
import { Sources } from './sources.js';
import { reasonOf } from './system-errors.js';

/** What a check found. */
export interface CheckResult {
  /** The number of sources. */
  files: number;
  diagnostics: Diagnostic[];
  coverage: { percent: number; files: Coverage[] };
}

/** How to check. */
export interface CheckOptions extends Pick<ProjectOptions, 'onMemoryPressure'> {
  /** Whether to compare the docs on disk with what a build would write. */
  stale?: boolean;
}

/** These are warnings in a build. A check exists to find them, so there they are errors unless the user says otherwise. */
const checkSeverities = {
  'broken-link': 'error',
  'ambiguous-link': 'error',
  'broken-include': 'error',
  'missing-image': 'error',
} as const;

/**
 * Does all that a build does, and more checks, and writes nothing: not even the cache.
 * @throws {ConfigError} When an input matches nothing.
 */
export async function checkProject(given: Settings, options: CheckOptions): Promise<CheckResult> {
  const settings = { ...given, diagnostics: { ...checkSeverities, ...given.diagnostics } };
  const { project, diagnostics: ofBuild } = await dryRun(settings, options);
  // Broken links are found while pages are rendered, so settings that make no pages need a second run.
  const hasPages = pageFormatsOf(settings).length > 0;
  const ofPages = hasPages ? [] : await checkPages(settings, options);

  const { files } = project;
  const linesOf = (path: string): string[] =>
    openSnapshot(settings).text(resolve(settings.root, path))?.split('\n') ?? [];
  const coverage = measureCoverage(files, settings, readManifestsOnce(settings.root, openSnapshot(settings)));
  const diagnostics = [
    ...ofBuild,
    ...ofPages,
    ...files.flatMap(({ docs }) => checkComments(docs, settings, () => linesOf(docs.path))),
    ...checkCoverage(coverage, settings.minCoverage ?? 0),
  ];
  return {
    files: files.length,
    diagnostics: finalizeDiagnostics(diagnostics, settings),
    coverage: { percent: percentOf(coverage), files: coverage },
  };
}

/** What rendering pages in the default format finds. */
async function checkPages(settings: Settings, options: CheckOptions): Promise<Diagnostic[]> {
  const { formats } = resolveSettings({ root: settings.root });
  const { diagnostics } = await dryRun(
    { ...settings, formats, reports: undefined },
    { ...options, stale: false },
  );
  return diagnostics;
}

/** Builds in memory. */
async function dryRun(
  settings: Settings,
  { stale = false, onMemoryPressure }: CheckOptions,
): Promise<{ project: Project; diagnostics: Diagnostic[] }> {
  const project = new Project(settings, { onMemoryPressure });
  const sources = new Sources(project);
  sources.requireMatches();
  await sources.read();

  const run = project.run(() => false);
  const found = sources.diagnostics;
  for (const output of run.files) {
    if (output.inject) {
      // This also reports missing markers, which are a fault even when `stale` is off.
      const wouldChange = contentsAfterInjection(output, settings, found) !== undefined;
      if (stale && wouldChange)
        found.push(
          staleDocs(output.path, 'The part between the markers differs from what a build would write.'),
        );
    } else if (stale) {
      const difference = compareWithDisk(output, settings);
      if (difference) found.push(staleDocs(pathFromRoot(output.path, settings), difference));
    }
  }
  const leftovers = stale ? findLeftovers(run, settings) : [];
  return { project, diagnostics: run.finish([...found, ...leftovers]).diagnostics };
}

/** Says how the file on disk differs from an output, if it does. */
function compareWithDisk({ path, contents }: OutputFile, settings: Settings): string | undefined {
  let stored: Buffer;
  try {
    stored = readFileSync(join(settings.out, path));
  } catch (error) {
    return codeOf(error) === 'ENOENT'
      ? 'This file is missing.'
      : `Cannot read this file: ${reasonOf(error)}.`;
  }
  return matchesHash(stored, digest(contents))
    ? undefined
    : 'This file differs from what a build would write.';
}

/** Reports the files of an earlier build that a new build would not write. */
function findLeftovers({ paths }: Run, settings: Settings): Diagnostic[] {
  const folder = new OutputFolder(settings);
  folder.refresh();
  return folder
    .stalePaths(paths)
    .filter((path) => folder.hashOf(path) !== undefined)
    .map((path) => staleDocs(pathFromRoot(path, settings), 'A build would no longer write this file.'));
}

function pathFromRoot(path: string, { root, out }: Settings): string {
  return projectPath(root, join(out, path));
}

function staleDocs(path: string, problem: string): Diagnostic {
  return diagnose('stale-docs', `${problem} Run docspout to update the docs.`, path);
}
