import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type Vinyl from 'vinyl';
import { injectInto } from '../disk/inject.js';
import {
  createPresenter,
  Project,
  resolveSettings,
  type OutputFile,
  type Settings,
} from '../engine/index.js';
import { diagnose, isError, type Diagnostic } from '../model/diagnostic.js';
import type { Options } from '../options/options.js';
import { load } from '../platform/load.js';
import { commonParent, isInside, projectPath } from '../platform/paths.js';
import { contentsOf, damageMessage, isPlaceholder, statOfNewFile, undamagedBytes } from './contents.js';
import { EmittedPages, type Batch } from './emitted-pages.js';
import { pluginError, withPluginErrors } from './errors.js';
import type { StreamRun } from './transform.js';

/** What is kept of a source's vinyl file. The file itself is not kept, because other plugins may change it. */
interface Origin {
  cwd: string;
  base: string;
  history: string[];
  /** The file that `src` read. A source that a plugin made in memory has none. */
  fileOnDisk: string | undefined;
  /** Kept only for a source with a problem, whose code frame needs it. */
  contents: Uint8Array | undefined;
}

/** The state of one run. */
interface RunState extends Batch {
  /** The project paths of the sources that came through the stream. */
  received: Set<string>;
  /** The plugin's own diagnostics, which join those of the build. */
  diagnostics: Diagnostic[];
}

/** Feeds vinyl files to a project, and turns its outputs into vinyl files. */
export class GulpProject {
  #settings: Settings;
  #project: Project | undefined;
  /** By the project path of each source. */
  readonly #origins = new Map<string, Origin>();
  readonly #emitted = new EmittedPages();
  /** Every path that belongs in the output folder, according to the last run. */
  #outputPaths: readonly string[] = [];

  constructor(options: Options) {
    const settings = withPluginErrors(() => resolveSettings(options));
    this.#settings = { ...settings, isOutAssumed: options.out === undefined };
  }

  startRun(): StreamRun {
    const state: RunState = { received: new Set(), diagnostics: [], hasFailed: false };
    return {
      add: (file) => this.#add(file, state),
      pages: () => this.#render(state),
      markFailed: () => {
        state.hasFailed = true;
      },
    };
  }

  remove(file: string): void {
    const path = projectPath(this.#settings.root, file);
    this.#project?.remove(path);
    this.#origins.delete(path);
  }

  prune(folder: string): string[] {
    return this.#emitted.prune(folder, new Set(this.#outputPaths));
  }

  /** Reads a file into the project if it is a source, and says whether it is. */
  #add(file: Vinyl, state: RunState): boolean {
    if (isPlaceholder(file)) return false;
    this.#chooseRoot(file);
    const path = projectPath(this.#settings.root, file.path);
    const undamaged = file.isBuffer() ? undamagedBytes(file) : undefined;
    if (undamaged) state.diagnostics.push(diagnose('damaged-text', damageMessage, path));
    if (!this.#settings.isSource(path)) return false;

    const contents = undamaged ?? contentsOf(file, path);
    const project = this.#openProject();
    project.update({ path, relative: projectPath(file.base, file.path) }, contents);
    const [firstPath] = file.history;
    this.#origins.set(path, {
      cwd: file.cwd,
      base: file.base,
      history: [...file.history],
      fileOnDisk: firstPath && existsSync(firstPath) ? firstPath : undefined,
      contents: project.hasProblems(path) ? contents : undefined,
    });
    state.received.add(path);
    return true;
  }

  /** Without a `root` option, files from `src(globs, { cwd })` that lie outside the working directory move the root there. */
  #chooseRoot(file: Vinyl): void {
    const { root, options } = this.#settings;
    const isRootFixed = this.#project !== undefined || Boolean(options.root);
    if (!isRootFixed && !isInside(root, file.path))
      this.#settings = { ...this.#settings, root: resolve(file.cwd) };
  }

  /** The project is made only when it is needed, because its root may depend on the first file. */
  #openProject(): Project {
    this.#project ??= new Project(this.#settings, { cacheName: 'gulp', keepsLastGood: true });
    return this.#project;
  }

  *#render(state: RunState): Generator<Vinyl> {
    this.#removeDeletedSources(state.received);
    const project = this.#openProject();
    const run = withPluginErrors(() => project.run((path, hash) => this.#emitted.hasArrived(path, hash)));
    this.#outputPaths = run.lacksPages ? [...new Set([...this.#outputPaths, ...run.paths])] : run.paths;

    const bases = new Set([...this.#origins.values()].map(({ base }) => base));
    const sharedBase = commonParent([...bases]) || project.settings.root;
    for (const output of run.files) {
      if (output.inject) {
        injectInto(output, project.settings, state.diagnostics);
      } else {
        this.#emitted.add(output.path, output.hash, state);
        yield this.#toVinyl(output, sharedBase);
      }
    }
    const { diagnostics } = run.finish(state.diagnostics);
    project.save();
    this.#report(diagnostics);
  }

  /** A source that did not come may only be unchanged, as with `since`. The disk tells whether it was deleted. */
  #removeDeletedSources(received: ReadonlySet<string>): void {
    for (const [path, { fileOnDisk }] of this.#origins) {
      if (!received.has(path) && fileOnDisk && !existsSync(fileOnDisk)) this.remove(path);
    }
  }

  /** @param sharedBase The base for an output that has no source of its own, such as the index. */
  #toVinyl({ path, contents, source, diagnostics }: OutputFile, sharedBase: string): Vinyl {
    const origin = source && this.#origins.get(source.path);
    const { cwd, base, history } = origin ?? { cwd: this.#settings.root, base: sharedBase, history: [] };
    const File = load<typeof Vinyl>('vinyl');
    const file = new File({ cwd, base, history: [...history, join(base, path)], contents });
    file.stat = statOfNewFile(contents);
    if (source) file.docs = source.docs;
    file.diagnostics = [...(source?.diagnostics ?? []), ...diagnostics];
    return file;
  }

  /** Logs the warnings, since a stream has no channel for them, and throws one error for all the errors. */
  #report(diagnostics: readonly Diagnostic[]): void {
    const present = createPresenter(this.#settings, {
      contentsOf: (path) => this.#origins.get(path)?.contents,
    });
    for (const warning of diagnostics.filter((each) => !isError(each))) console.warn(present(warning));

    const errors = diagnostics.filter(isError);
    const [first] = errors;
    if (!first) return;
    const place = { fileName: resolve(this.#settings.root, first.path), lineNumber: first.line };
    throw pluginError(errors.map(present).join('\n\n'), place);
  }
}
