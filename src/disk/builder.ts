import { finalizeDiagnostics, Project, type ProjectOptions, type Settings } from '../engine/index.js';
import { diagnose, isError } from '../model/diagnostic.js';
import { projectPath } from '../platform/paths.js';
import { lockFolder } from './lock.js';
import { OutputFolder } from './output-folder.js';
import type { BuildResult } from './result.js';
import { Sources, type Progress } from './sources.js';

/** The options of a project that are left to the user of a builder. */
export type BuilderOptions = Pick<ProjectOptions, 'keepsLastGood' | 'memoryBudget' | 'onMemoryPressure'>;

type WriteResult = Omit<BuildResult, 'files'>;

/** Builds from files on disk to files on disk, as often as it is asked to. */
export class Builder {
  readonly project: Project;
  readonly sources: Sources;
  readonly #folder: OutputFolder;

  constructor(
    readonly settings: Settings,
    options: BuilderOptions = {},
  ) {
    this.project = new Project(settings, { cacheName: 'build', ...options });
    this.sources = new Sources(this.project);
    this.#folder = new OutputFolder(settings);
  }

  /** @param changed The only absolute paths that changed since the last build. Leave it out for the first. */
  async build(changed?: readonly string[], progress?: Progress): Promise<BuildResult> {
    if (!changed) this.sources.requireMatches();
    await this.sources.read(changed, progress);
    const { files } = this.project;
    const result = await this.#writeWithLock(progress);
    return {
      // Reading `docs` unpacks a packed model, so that waits until somebody asks for the models.
      get files() {
        return files.map(({ docs }) => docs);
      },
      ...result,
    };
  }

  /** Reads the disk again, and says whether a source or a file that the outputs depend on has changed. */
  async isOutOfDate(): Promise<boolean> {
    await this.sources.read([this.settings.root]);
    return this.project.hasChanged();
  }

  async #writeWithLock(progress?: Progress): Promise<WriteResult> {
    const { root, out } = this.settings;
    const lock = await lockFolder(out);
    if ('problem' in lock) {
      const failure = diagnose('write-failed', lock.problem, projectPath(root, out) || '.');
      const diagnostics = finalizeDiagnostics([failure], this.settings);
      return { outputs: [], rendered: [], written: [], removed: [], diagnostics };
    }
    try {
      return this.#write(progress);
    } finally {
      lock.release();
    }
  }

  #write(progress?: Progress): WriteResult {
    const { project, sources } = this;
    const folder = this.#folder;
    folder.refresh();
    const run = project.run((path, hash) => folder.hasOutput(path, hash));

    // A source that could not be read plans no pages. Its old pages must stay, so then nothing counts as stale.
    const lacksPages = run.lacksPages || sources.diagnostics.some(isError);
    const paths = lacksPages ? [...run.paths, ...folder.stalePaths(run.paths)] : run.paths;

    let done = 0;
    const onFile = (): void => {
      done++;
      progress?.('Writing', done, paths.length);
    };
    const isInput = (file: string): boolean => sources.inputs.sources.has(file);
    const { written, removed, diagnostics } = folder.apply({ ...run, paths }, isInput, onFile);
    return {
      outputs: [...run.paths],
      written,
      removed,
      ...run.finish([...sources.diagnostics, ...diagnostics]),
    };
  }
}
