import { readFileSync } from 'node:fs';
import { readModel, type Project } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { codeOf, ConfigError } from '../model/errors.js';
import { projectPath } from '../platform/paths.js';
import { findInputs, type InputPlace, type Inputs } from './inputs.js';
import { readSource } from './read-source.js';
import { reasonOf } from './system-errors.js';
import { readInParallel } from './workers.js';

/** Called after each file of a step. */
export type Progress = (step: 'Reading' | 'Writing', done: number, total: number) => void;

/** Keeps a project's sources in step with the disk. */
export class Sources {
  #inputs: Inputs | undefined;
  readonly #unreadable = new Map<string, Diagnostic>();

  constructor(private readonly project: Project) {}

  /** The files that the `input` option matched when the disk was last searched. */
  get inputs(): Inputs {
    this.#inputs ??= findInputs(this.project.settings);
    return this.#inputs;
  }

  /** The problems with finding and reading the sources. */
  get diagnostics(): Diagnostic[] {
    return [...this.inputs.diagnostics, ...this.#unreadable.values()];
  }

  /** @throws {ConfigError} When an input matches nothing. A mistyped one must not empty the output folder. */
  requireMatches(): void {
    const { settings } = this.project;
    const [pattern] = this.inputs.unmatched;
    if (pattern === undefined) return;
    const isDefaultInput = settings.options.input === undefined;
    // A project may consist of catalogs alone.
    if (isDefaultInput && settings.catalogs.length > 0) return;
    let advice = isDefaultInput ? ' Name the files, folders or globs to document.' : '';
    if (isDefaultInput && settings.pages === 'files')
      advice += ' Or let docspout find them: run "docspout init", or use API pages (--pages api).';
    throw new ConfigError(`The input "${pattern}" matches no source file.${advice}`);
  }

  /**
   * Reads the sources into the project.
   * @param changed The only absolute paths that changed since the last time, if that is known.
   */
  async read(changed?: readonly string[], progress?: Progress): Promise<void> {
    if (changed) {
      if (this.#rereadKnownSources(changed)) return;
      this.#inputs = undefined;
    }
    await this.#readAll(progress);
  }

  /** The quick way after an edit. It returns false when a file is new, gone or no source, which calls for a new search. */
  #rereadKnownSources(files: readonly string[]): boolean {
    if (!this.#inputs) return false;
    for (const file of files) {
      const place = this.#inputs.sources.get(file);
      if (!place) return false;
      const wasRead = this.#readOne(file, place);
      if (!wasRead) return false;
    }
    return true;
  }

  async #readAll(progress?: Progress): Promise<void> {
    const { project } = this;
    const { sources } = this.inputs;
    const paths = new Set([...sources.values()].map(({ path }) => path));
    for (const { path } of project.files) if (!paths.has(path)) project.remove(path);
    this.#unreadable.clear();

    let done = 0;
    const countFile = (): void => {
      done++;
      progress?.('Reading', done, sources.size);
    };
    await readInParallel([...sources], project.settings, {
      read: ([file, place]) => {
        const before = project.parsedBytes;
        this.#readOne(file, place);
        countFile();
        // Workers leave stored models to this thread, so those are no reason to start one.
        return place.isModel ? 0 : project.parsedBytes - before;
      },
      adopt: ([, place], hash, json) => {
        project.adopt(place, hash, () => json);
        countFile();
      },
    });
  }

  /** Reads one file into the project, and says whether it could be read. */
  #readOne(file: string, place: InputPlace): boolean {
    const { project } = this;
    let contents: Uint8Array;
    try {
      contents = place.isModel ? readFileSync(file) : readSource(file);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') {
        project.remove(place.path);
      } else {
        const message = `Cannot read this file: ${reasonOf(error)}.`;
        this.#unreadable.set(file, diagnose('unreadable-file', message, place.path));
      }
      return false;
    }
    this.#unreadable.delete(file);
    const readStored = (): FileDocs =>
      readModel(contents, place.path, projectPath(project.settings.root, file));
    project.update(place, contents, place.isModel ? readStored : undefined);
    return true;
  }
}
