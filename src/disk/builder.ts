import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { finalizeDiagnostics, Project, type ProjectOptions, type Settings } from '../engine/index.js';
import { diagnose } from '../model/diagnostic.js';
import { projectPath } from '../platform/paths.js';
import { reasonOf } from './atomic.js';
import { lockFolder } from './lock.js';
import { OutputFolder } from './output-folder.js';
import type { BuildResult } from './result.js';
import { Sources, type Progress } from './sources.js';

/** How long a build waits for another to leave the output folder. */
const patience = 10_000;

/** Builds from files on disk to files on disk, as often as it is asked to. */
export class Builder {
  readonly project: Project;
  readonly sources: Sources;
  readonly #folder: OutputFolder;

  constructor(
    readonly settings: Settings,
    host: Pick<ProjectOptions, 'keepsLastGood' | 'memoryBudget'> = {},
  ) {
    this.project = new Project(settings, { cacheName: 'build', ...host });
    this.sources = new Sources(this.project);
    this.#folder = new OutputFolder(settings);
  }

  /** @param changed The only absolute paths that changed since the last build. Leave it out for the first. */
  async build(changed?: readonly string[], progress?: Progress): Promise<BuildResult> {
    const { project, sources, settings } = this;
    if (!changed) sources.requireMatches();
    await sources.read(changed, progress);
    const { files } = project;
    const result = (fields: Omit<BuildResult, 'files'>): BuildResult => ({
      get files() {
        return files.map(({ docs }) => docs);
      },
      ...fields,
    });

    const unlock = await this.#lock();
    if (typeof unlock === 'string') {
      const diagnostics = finalizeDiagnostics(
        [diagnose('write-failed', unlock, projectPath(settings.root, settings.out) || '.')],
        settings,
      );
      return result({ outputs: [], rendered: [], written: [], removed: [], diagnostics });
    }
    try {
      this.#folder.refresh();
      const planned = project.run(this.#folder.holds);
      // The pages of a source that could not be read are not stale.
      const keepsAll = sources.diagnostics.some(({ severity }) => severity === 'error');
      const run = keepsAll
        ? { ...planned, paths: [...planned.paths, ...this.#folder.stalePaths(planned.paths)] }
        : planned;
      let done = 0;
      const onFile = (): void => progress?.('Writing', ++done, run.paths.length);
      const { written, removed, diagnostics } = this.#folder.apply(
        run,
        (file) => sources.inputs.sources.has(file),
        onFile,
      );
      return result({
        outputs: [...planned.paths],
        written,
        removed,
        ...run.finish([...sources.diagnostics, ...diagnostics]),
      });
    } finally {
      unlock();
    }
  }

  /** Looks at the disk again, and says whether a build would have anything new to go on. */
  async isOutOfDate(): Promise<boolean> {
    await this.sources.read([this.settings.root]);
    return this.project.hasChanged();
  }

  /** Gives a function that releases the output folder, or says why it cannot be had. */
  async #lock(): Promise<(() => void) | string> {
    const { out } = this.settings;
    try {
      mkdirSync(out, { recursive: true });
      for (const deadline = Date.now() + patience; ; await sleep(50)) {
        const lock = lockFolder(out);
        if (typeof lock === 'function') return lock;
        if (Date.now() > deadline)
          return `Another build (process ${lock}) is writing to this folder, so this one wrote nothing.`;
      }
    } catch (error) {
      return `Cannot write to the output folder: ${reasonOf(error)}.`;
    }
  }
}
