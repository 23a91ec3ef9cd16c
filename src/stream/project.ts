import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Vinyl from 'vinyl';
import { removeWithEmptyFolders } from '../disk/folders.js';
import { injectInto } from '../disk/inject.js';
import {
  createPresenter,
  Project,
  resolveSettings,
  type OutputFile,
  type Settings,
} from '../engine/index.js';
import { diagnose, isError, type Diagnostic } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Options } from '../options/options.js';
import { digest } from '../platform/digest.js';
import { commonParent, isInside, projectPath } from '../platform/paths.js';
import { damageMessage, originalBytes } from './contents.js';
import { pluginError } from './errors.js';
import type { Swap } from './transform.js';

/** What is kept of a source's vinyl file, which itself belongs to the pipeline. */
interface Origin {
  cwd: string;
  base: string;
  history: string[];
  onDisk: boolean;
  /** Only of a source with a problem, for its code frame. */
  contents?: Uint8Array;
}

/** Maps vinyl files to a project and back. */
export class GulpProject {
  #settings: Settings;
  #project: Project | undefined;
  readonly #origins = new Map<string, Origin>();
  /** The hash of each page that was last emitted, or `null` when it may not have arrived. */
  readonly #emitted = new Map<string, string | null>();
  #paths: readonly string[] = [];

  constructor(options: Options) {
    this.#settings = asPluginError(() => resolveSettings(options));
  }

  swap(files: AsyncIterable<Vinyl>): Swap {
    const sent: string[] = [];
    let failed = false;
    return {
      output: this.#swap(files, ({ path, hash }) => {
        sent.push(path);
        this.#emitted.set(path, failed ? null : hash);
      }),
      undo: () => {
        failed = true;
        for (const path of sent) this.#emitted.set(path, null);
      },
    };
  }

  remove(path: string): void {
    const known = projectPath(this.#settings.root, path);
    this.#project?.remove(known);
    this.#origins.delete(known);
  }

  prune(folder: string): string[] {
    const wanted = new Set(this.#paths);
    return [...this.#emitted].flatMap(([path, hash]) => {
      const file = resolve(folder, path);
      if (wanted.has(path) || !this.#emitted.delete(path) || !existsSync(file)) return [];
      if (hash !== null && digest(readFileSync(file)) !== hash) return [];
      removeWithEmptyFolders(file, resolve(folder));
      return path;
    });
  }

  async *#swap(files: AsyncIterable<Vinyl>, onSend: (output: OutputFile) => void): AsyncGenerator<Vinyl> {
    const notes: Diagnostic[] = [];
    const fed = new Set<string>();
    for await (const file of files) {
      const path = this.#take(file, notes);
      if (path === undefined) yield file;
      else fed.add(path);
    }
    for (const [path, { onDisk, history }] of this.#origins)
      if (onDisk && !fed.has(path) && !existsSync(history[0] ?? '')) this.remove(path);

    const project = this.#open();
    const run = asPluginError(() => project.run((path, hash) => this.#emitted.get(path) === hash));
    const base =
      commonParent([...new Set([...this.#origins.values()].map((origin) => origin.base))]) ||
      project.settings.root;
    this.#paths = run.paths;
    for (const output of run.files) {
      if (output.inject) injectInto(output, project.settings, notes);
      else {
        onSend(output);
        yield this.#toVinyl(output, base);
      }
    }
    const { diagnostics } = run.finish(notes);
    project.save();
    this.#report(diagnostics);
  }

  /** Reads a file into the project and gives its path there, unless it is no source. */
  #take(file: Vinyl, notes: Diagnostic[]): string | undefined {
    if (file.isNull()) return undefined;
    // Files from another working directory belong to the project there.
    if (!this.#project && !this.#settings.options.root && !isInside(this.#settings.root, file.path)) {
      this.#settings = { ...this.#settings, root: resolve(file.cwd) };
    }
    const path = projectPath(this.#settings.root, file.path);
    const original = file.isBuffer() ? originalBytes(file) : undefined;
    if (original) notes.push(diagnose('damaged-text', damageMessage, path));
    if (!this.#settings.isSource(path)) return undefined;
    if (!file.isBuffer())
      throw pluginError(`${path} has streaming contents. Remove { buffer: false } from src().`, {
        fileName: file.path,
      });

    const contents = original ?? file.contents;
    const project = this.#open();
    project.update({ path, relative: projectPath(file.base, file.path) }, contents);
    const { cwd, base, history } = file;
    this.#origins.set(path, {
      cwd,
      base,
      history: [...history],
      onDisk: existsSync(history[0] ?? ''),
      ...(project.hasProblems(path) && { contents }),
    });
    return path;
  }

  #open(): Project {
    return (this.#project ??= new Project(this.#settings, { cacheName: 'gulp', keepsLastGood: true }));
  }

  #toVinyl({ path, contents, source, diagnostics }: OutputFile, sharedBase: string): Vinyl {
    const {
      cwd = this.#settings.root,
      base = sharedBase,
      history = [],
    } = (source && this.#origins.get(source.path)) ?? {};
    const file = new Vinyl({
      cwd,
      base,
      history: [...history, join(base, path)],
      contents,
    });
    return Object.assign(file, source && { docs: source.docs }, {
      diagnostics: [...(source?.diagnostics ?? []), ...diagnostics],
    });
  }

  /** Logs warnings, since a stream has no channel for them, and throws for errors. */
  #report(diagnostics: readonly Diagnostic[]): void {
    const present = createPresenter(this.#settings, {
      contentsOf: (path) => this.#origins.get(path)?.contents,
    });
    for (const warning of diagnostics.filter((each) => !isError(each))) console.warn(present(warning));
    const errors = diagnostics.filter(isError);
    const [first] = errors;
    if (first)
      throw pluginError(errors.map(present).join('\n\n'), {
        fileName: resolve(this.#settings.root, first.path),
        lineNumber: first.line,
      });
  }
}

function asPluginError<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ConfigError ? pluginError(error.message) : error;
  }
}
