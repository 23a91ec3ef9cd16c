import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SourceFile } from '../api/source-file.js';
import { findGaps } from '../checker/gaps.js';
import { Inference } from '../checker/inference.js';
import { scriptFile } from '../checker/stamps.js';
import { uniqueBy } from '../model/collections.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../options/settings.js';
import { isInside } from '../platform/paths.js';

/** What one run of the compiler gave. */
export interface Inferred {
  /** The sources with their gaps filled, by their versions as written. */
  files: ReadonlyMap<SourceFile, SourceFile>;
  /** The absolute paths of the files that the compiler read, and whether each exists. */
  dependencies: readonly [file: string, exists: boolean][];
  diagnostics: readonly Diagnostic[];
  /** False in a project without TypeScript or without a config. */
  hasRun: boolean;
}

/** The requests that wait for the next run. */
interface Batch {
  files: SourceFile[];
  result: Promise<Inferred>;
}

/** The compiler runs once no request has come for this many milliseconds. */
const quietPeriod = 20;

/**
 * Gathers the imports that want inferred types at about the same time, and asks the compiler about them together.
 * Setting up a program costs far more than one file's questions do.
 */
export class InferenceQueue {
  readonly #inference: Inference;
  #batch: Batch | undefined;

  constructor(private readonly settings: Settings) {
    this.#inference = new Inference(settings, { isDefault: true, keepsAlive: true });
  }

  /**
   * Infers the types of some sources, whose revisions must be the hashes of their bytes. It gives nothing where they
   * need no compiler.
   * @throws {ConfigError} When inferred types are asked for, and there is no TypeScript that can give them.
   */
  async infer(files: readonly SourceFile[]): Promise<Inferred | undefined> {
    const { settings } = this;
    if (settings.types === 'written') return undefined;
    const withGaps = files.filter(
      ({ path, docs }) => scriptFile.test(path) && findGaps(docs, settings).length > 0,
    );
    if (withGaps.length === 0) return undefined;

    if (this.#batch) this.#batch.files.push(...withGaps);
    else this.#batch = { files: withGaps, result: this.#runWhenQuiet(withGaps) };
    return this.#batch.result;
  }

  async #runWhenQuiet(files: readonly SourceFile[]): Promise<Inferred> {
    let count;
    do {
      count = files.length;
      await sleep(quietPeriod);
    } while (files.length > count);
    return this.#run(files);
  }

  #run(asked: readonly SourceFile[]): Inferred {
    this.#batch = undefined;
    const written = uniqueBy(asked, (file) => file);
    const completed = this.#inference.complete(written.map((file) => ({ file, hash: file.revision })));
    const { dependencies, diagnostics } = this.#inference;
    return {
      files: new Map(written.map((file, at) => [file, completed[at] ?? file])),
      dependencies: [...findSetupFiles(this.settings.root, written), ...dependencies],
      diagnostics,
      hasRun: dependencies.length > 0,
    };
  }
}

/** The files that decide whether the compiler runs, and with which config. One that is added changes the answers too. */
function findSetupFiles(root: string, sources: readonly SourceFile[]): Inferred['dependencies'] {
  const folders = new Set(sources.map(({ path }) => dirname(resolve(root, path))));
  // The loop also visits the folders that it adds.
  for (const folder of folders) if (isInside(root, dirname(folder))) folders.add(dirname(folder));
  const configs = [...new Set([root, ...folders])].map((folder) => join(folder, 'tsconfig.json'));
  return [join(root, 'package.json'), ...configs].map((file) => [file, existsSync(file)]);
}
