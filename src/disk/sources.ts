import { readFileSync } from 'node:fs';
import { readModel, type Project } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { codeOf, ConfigError } from '../model/errors.js';
import { projectPath } from '../platform/paths.js';
import { reasonOf } from './atomic.js';
import { findInputs, type Inputs } from './inputs.js';
import { readSource } from './read-source.js';
import { shareReading } from './workers.js';

/** Hears how far a step is. */
export type Progress = (step: 'Reading' | 'Writing', done: number, total: number) => void;

/** Keeps a project's sources in step with the disk. */
export class Sources {
  #inputs: Inputs | undefined;
  readonly #unreadable = new Map<string, Diagnostic>();

  constructor(private readonly project: Project) {}

  /** What the inputs last came to. */
  get inputs(): Inputs {
    return (this.#inputs ??= findInputs(this.project.settings));
  }

  /** What could not be read. */
  get diagnostics(): Diagnostic[] {
    return [...this.inputs.diagnostics, ...this.#unreadable.values()];
  }

  /** @throws {ConfigError} When an input matches nothing. A mistyped one must not empty the output folder. */
  requireMatches(): void {
    const { settings } = this.project;
    const [pattern] = this.inputs.unmatched;
    if (pattern === undefined || (settings.options.input === undefined && settings.catalogs.length > 0))
      return;
    const advice =
      settings.options.input === undefined ? ' Name the files, folders or globs to document.' : '';
    throw new ConfigError(`The input "${pattern}" matches no source file.${advice}`);
  }

  /**
   * Reads the sources into the project.
   * @param changed The only absolute paths that changed since the last time, if that is known.
   */
  async read(changed?: readonly string[], progress?: Progress): Promise<void> {
    const known = this.#inputs?.sources;
    if (known && changed?.every((file) => known.has(file) && this.#readOne(file))) return;
    if (changed) this.#inputs = undefined;

    const { sources } = this.inputs;
    const paths = new Set([...sources.values()].map(({ path }) => path));
    for (const { path } of this.project.files) if (!paths.has(path)) this.project.remove(path);
    this.#unreadable.clear();
    let done = 0;
    await shareReading([...sources], this.project.settings, {
      read: ([file, { isModel }]) => {
        const before = this.project.parsedBytes;
        this.#readOne(file);
        progress?.('Reading', ++done, sources.size);
        // Workers leave stored models to this thread, so those are no reason to start one.
        return isModel ? 0 : this.project.parsedBytes - before;
      },
      adopt: ([, place], hash, json) => {
        this.project.adopt(place, hash, () => json);
        progress?.('Reading', ++done, sources.size);
      },
    });
  }

  /** Says whether the file was still there. */
  #readOne(file: string): boolean {
    const place = this.inputs.sources.get(file);
    if (!place) return false;
    let contents: Uint8Array;
    try {
      contents = place.isModel ? readFileSync(file) : readSource(file);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') this.project.remove(place.path);
      else
        this.#unreadable.set(
          file,
          diagnose('unreadable-file', `Cannot read this file: ${reasonOf(error)}.`, place.path),
        );
      return false;
    }
    this.#unreadable.delete(file);
    const stored = (): FileDocs =>
      readModel(contents, place.path, projectPath(this.project.settings.root, file));
    this.project.update(place, contents, place.isModel ? stored : undefined);
    return true;
  }
}
