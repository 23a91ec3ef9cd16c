/**
 * `docspout explain`, on files on disk.
 * @module
 */
import { resolve } from 'node:path';
import {
  diagnoseGraph,
  extractFile,
  finalizeDiagnostics,
  findInUnreadFile,
  link,
  openSnapshot,
  Project,
  readManifestsOnce,
  resolveSettings,
  stepsOfQuery,
  type LinkedProject,
  type NameMatch,
  type Settings,
} from '../engine/index.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { findInputs } from './inputs.js';
import { Sources } from './sources.js';

/** A project as a build would lay it out. */
export interface PlannedProject {
  project: LinkedProject;
  /** What is wrong with its sources and entries. */
  diagnostics: Diagnostic[];
}

/**
 * Reads and links the sources. It renders nothing and writes nothing, but takes models from the cache of builds.
 * @throws {ConfigError} When an input matches nothing.
 */
export async function planProject(settings: Settings): Promise<PlannedProject> {
  const store = new Project(settings, { cacheName: 'build', memoryBudget: Infinity });
  const sources = new Sources(store);
  sources.requireMatches();
  await sources.read();

  const files = store.inferTypes();
  const project = link(files, settings, readManifestsOnce(settings.root, openSnapshot(settings)));
  const ofFiles = files.flatMap(({ diagnostics }) => diagnostics);
  const diagnostics = [...sources.diagnostics, ...ofFiles, ...diagnoseGraph(project.graph)];
  return { project, diagnostics: finalizeDiagnostics(diagnostics, settings) };
}

/**
 * The project paths of the sources that the inputs hold, but that `exclude` or the default of API pages leaves out.
 * @param configFiles The absolute paths of docspout's own configuration, which is no source.
 */
export function findUnreadSources(
  { files }: LinkedProject,
  settings: Settings,
  configFiles: readonly string[] = [],
): string[] {
  const { options, input, root } = settings;
  const unfiltered = resolveSettings({ ...options, root, input, exclude: undefined });
  const { sources } = findInputs(unfiltered);
  for (const file of configFiles) sources.delete(file);
  return [...sources.values()]
    .filter(({ path, isModel }) => !isModel && !files.has(path))
    .map(({ path }) => path);
}

/** Looks for a name in the sources that the build leaves out. It parses only those that have the name in their text. */
export function searchUnreadSources(project: LinkedProject, name: string, settings: Settings): NameMatch[] {
  const word = stepsOfQuery(name).at(-1) ?? name;
  return findUnreadSources(project, settings).flatMap((path) => {
    const text = openSnapshot(settings).text(resolve(settings.root, path));
    if (!text?.includes(word)) return [];
    const reason = settings.isExcluded(path) ? 'excluded' : 'not-read';
    return findInUnreadFile(extractFile(text, path, settings), name, reason);
  });
}
