import { join } from 'node:path';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { checkComments } from '../project/checks.js';
import { measureCoverage, percentOf, type Coverage } from '../project/coverage.js';
import { projectPath } from '../project/paths.js';
import { Project } from '../project/project.js';
import type { Settings } from '../project/settings.js';
import { injected } from './inject.js';
import { OutputFolder } from './output-folder.js';
import { Sources } from './sources.js';

/** What a check found. */
export interface CheckResult {
  files: number;
  diagnostics: Diagnostic[];
  coverage: { percent: number; files: Coverage[] };
}

/**
 * Does all that a build does, and more checks, and writes nothing: not even the cache.
 * @param stale Also compare the output folder with what a build would write.
 */
export function checkProject(given: Settings, stale: boolean): CheckResult {
  // Links are checked by rendering them, which JSON does not.
  const hasPages = given.formats.some((format) => format !== 'json');
  const settings: Settings = hasPages ? given : { ...given, formats: [...given.formats, 'md'] };
  const project = new Project(settings);
  const sources = new Sources(project);
  sources.requireMatches();
  sources.read();

  const found = [
    ...sources.diagnostics,
    ...project.files.flatMap(({ docs }) => checkComments(docs, settings.tags)),
  ];
  const outdated = (path: string, message: string): number =>
    found.push(diagnose('stale-docs', `${message} Run docspout to update it.`, path));
  const fromRoot = (path: string): string => projectPath(settings.root, join(settings.out, path));
  const folder = new OutputFolder(settings);
  const run = project.run(() => false);
  for (const file of run.files) {
    if (file.inject) {
      if (injected(file, settings, found) && stale)
        outdated(file.path, 'The part between the markers differs from what a build would write.');
    } else if (stale && (hasPages || file.path.endsWith(settings.extensions.json))) {
      const hash = folder.hashOf(file.path);
      if (hash !== file.hash)
        outdated(
          fromRoot(file.path),
          hash ? 'This file differs from what a build would write.' : 'This file is missing.',
        );
    }
  }
  if (stale) {
    folder.refresh();
    for (const path of folder.stalePaths(run.paths))
      if (folder.hashOf(path)) outdated(fromRoot(path), 'A build would remove this file.');
  }

  const files = measureCoverage(project.files, settings);
  const percent = percentOf(files);
  const least = settings.minCoverage ?? 0;
  for (const file of percent < least ? files.filter((each) => percentOf([each]) < least) : []) {
    const names =
      file.missing
        .slice(0, 5)
        .map(({ name }) => name)
        .join(', ') + (file.missing.length > 5 ? ', …' : '');
    const message = `Coverage is ${percent}% in all and ${percentOf([file])}% here, below ${least}%. Without a comment: ${names}.`;
    found.push(diagnose('low-coverage', message, file.path, { line: file.missing[0]?.line ?? 1, column: 1 }));
  }
  return {
    files: project.files.length,
    diagnostics: run.finish(found).diagnostics,
    coverage: { percent, files },
  };
}
