/**
 * Finds out what API pages would show of a project, by planning them as a build does.
 * @module
 */
import { planProject } from '../../disk/explain.js';
import { findInputs } from '../../disk/inputs.js';
import type { Settings } from '../../engine/index.js';
import { appendTo } from '../../model/collections.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';

/** What a project holds. */
export interface Survey {
  /** Absent when neither a manifest nor the README names the project. */
  title?: string;
  /** The project paths of the library code, by its language. */
  sources: Map<string, string[]>;
  /** The names of the modules that users import. */
  entries: string[];
  /** The packages to install, so that each language is read with its grammar. */
  missingPackages: string[];
  /** Why an entry that a manifest names cannot be followed. */
  entryProblems: Diagnostic[];
}

/** @throws {ConfigError} When there is no library code. */
export async function surveyProject(settings: Settings): Promise<Survey> {
  if (findInputs(settings).sources.size === 0) {
    throw new ConfigError(
      'There is no library code below this folder, only tests, examples, tools or no sources at all. ' +
        'Run "docspout init" at the root of a project, or name the sources: docspout FOLDER -f html',
    );
  }
  const { project, diagnostics } = await planProject(settings);
  const { files, graph, layout } = project;
  const sources = new Map<string, string[]>();
  for (const { docs, path } of files.values()) appendTo(sources, docs.language, path);
  const languages = settings.languages.filter(({ name }) => sources.has(name));

  return {
    title: 'title' in layout && layout.title !== settings.title ? layout.title : undefined,
    sources,
    entries: (graph.publicApi?.modules ?? []).filter(({ parent }) => !parent).map(({ name }) => name),
    missingPackages: [...new Set(languages.flatMap((language) => language.missingPackages?.() ?? []))],
    entryProblems: diagnostics.filter(({ code }) => code === 'unresolved-entry'),
  };
}
