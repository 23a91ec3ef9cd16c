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
  percentOf,
  Project,
  type Coverage,
  type OutputFile,
  type Run,
  type Settings,
} from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { projectPath } from '../platform/paths.js';
import { reasonOf } from './atomic.js';
import { injected } from './inject.js';
import { OutputFolder } from './output-folder.js';
import { Sources } from './sources.js';

/** What a check found. */
export interface CheckResult {
  /** The number of sources. */
  files: number;
  diagnostics: Diagnostic[];
  coverage: { percent: number; files: Coverage[] };
}

/** A link that leads nowhere is worth a warning in a build, and is just what a check is for. */
const raised = {
  'broken-link': 'error',
  'ambiguous-link': 'error',
  'broken-include': 'error',
  'missing-image': 'error',
} as const;

/**
 * Does all that a build does, and more checks, and writes nothing: not even the cache.
 * @throws {ConfigError} When an input matches nothing.
 */
export async function checkProject(
  given: Settings,
  { stale = false }: { stale?: boolean },
): Promise<CheckResult> {
  const settings = { ...given, diagnostics: { ...raised, ...given.diagnostics } };
  const { project, found } = await rehearse(settings, stale);
  // Links are checked by rendering them, which JSON does not.
  const hasPages = settings.formats.some((format) => format !== 'json');
  const inPages = hasPages
    ? []
    : (await rehearse({ ...settings, formats: ['md'], reports: undefined }, false)).found;

  const { files } = project;
  const linesOf = (path: string): string[] =>
    openSnapshot(settings).text(resolve(settings.root, path))?.split('\n') ?? [];
  const coverage = measureCoverage(files, settings);
  const diagnostics = [
    ...found,
    ...inPages,
    ...files.flatMap(({ docs }) => checkComments(docs, settings, () => linesOf(docs.path))),
    ...checkCoverage(coverage, settings.minCoverage ?? 0),
  ];
  return {
    files: files.length,
    diagnostics: finalizeDiagnostics(diagnostics, settings),
    coverage: { percent: percentOf(coverage), files: coverage },
  };
}

/** Builds in memory. */
async function rehearse(
  settings: Settings,
  stale: boolean,
): Promise<{ project: Project; found: Diagnostic[] }> {
  const project = new Project(settings);
  const sources = new Sources(project);
  sources.requireMatches();
  await sources.read();

  const run = project.run(() => false);
  const found = sources.diagnostics;
  for (const file of run.files) {
    // Missing markers are a fault whether or not the text between them is compared.
    const problem = file.inject
      ? injected(file, settings, found) &&
        'The part between the markers differs from what a build would write.'
      : stale && differenceOf(file, settings);
    if (stale && problem)
      found.push(outdated(file.inject ? file.path : fromRoot(file.path, settings), problem));
  }
  return { project, found: run.finish(stale ? [...found, ...leftOver(run, settings)] : found).diagnostics };
}

function differenceOf({ path, contents }: OutputFile, settings: Settings): string | undefined {
  let stored: Buffer;
  try {
    stored = readFileSync(join(settings.out, path));
  } catch (error) {
    return codeOf(error) === 'ENOENT'
      ? 'This file is missing.'
      : `Cannot read this file: ${reasonOf(error)}.`;
  }
  // Git may check text out with CRLF, and would see no change in a new build.
  const withLf = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  const isSame = withLf(stored) === withLf(contents);
  return isSame ? undefined : 'This file differs from what a build would write.';
}

/** The files of an earlier build that no longer belong. */
function leftOver({ paths }: Run, settings: Settings): Diagnostic[] {
  const folder = new OutputFolder(settings);
  folder.refresh();
  return folder
    .stalePaths(paths)
    .filter((path) => folder.hashOf(path))
    .map((path) => outdated(fromRoot(path, settings), 'A build would no longer write this file.'));
}

function fromRoot(path: string, { root, out }: Settings): string {
  return projectPath(root, join(out, path));
}

function outdated(path: string, problem: string): Diagnostic {
  return diagnose('stale-docs', `${problem} Run docspout to update the docs.`, path);
}
