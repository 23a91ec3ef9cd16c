import { basename, dirname, resolve } from 'node:path';
import { Builder } from '../disk/builder.js';
import type { BuildResult } from '../disk/result.js';
import { guidePlaces, mayBeGuide, type Settings } from '../engine/index.js';
import { ConfigError } from '../model/errors.js';
import { isFolder } from '../platform/file-kind.js';
import { isInside, projectPath } from '../platform/paths.js';
import { FolderWatcher } from './folder-watcher.js';
import { limitHeapGrowth } from './memory.js';
import { buildAndReport } from './summary.js';
import { printError } from './terminal.js';

/** What to watch. */
export interface WatchOptions {
  /** Gives the settings: at the start, and whenever one of `configFiles` changes. */
  loadSettings: () => Promise<Settings>;
  /** Absolute paths, which need not exist. */
  configFiles: readonly string[];
  /** Whether to look for changes at intervals, for a disk that sends no events. */
  poll?: boolean;
  /** Called after each build, the first too, or with the configuration error that prevented one. */
  onBuild?: (outcome: BuildResult | ConfigError, settings: Settings) => void;
}

/** This is long enough to gather the steps of one save, and too short to feel. */
const debounceMs = 40;

/**
 * Builds, and builds again after every change, until the process is told to end. It returns after the first build.
 * @throws {ConfigError} Only at the start. Later on, a wrong configuration is shown and the last good one stays.
 */
export async function watch(options: WatchOptions): Promise<void> {
  const session = new WatchSession(createBuilder(await options.loadSettings()), options);
  await session.start();
  session.saveCache();
  console.log('Watching for changes. Press Ctrl+C to stop.');
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      session.saveCache();
      process.exit();
    });
  }
}

/** Turns file events into builds, one build at a time. */
class WatchSession {
  readonly #watcher: FolderWatcher;
  /** The paths that builds depend on besides the sources: config files, templates, included files and the inputs. */
  #dependencies: string[] = [];
  /** The paths that have changed since the last build began. */
  readonly #changed = new Set<string>();
  #debounceTimer: NodeJS.Timeout | undefined;
  /** Resolves when all the work that has been queued is done. */
  #queue = Promise.resolve();

  /** @param builder Serves until the config file changes. */
  constructor(
    private builder: Builder,
    private readonly options: WatchOptions,
  ) {
    this.#watcher = new FolderWatcher((path, wasFolder) => {
      if (wasFolder || this.#affectsBuild(path)) this.#schedule(path);
    }, options.poll);
  }

  /** Starts to watch, and makes the first build. A change during that build waits in the queue behind it. */
  async start(): Promise<void> {
    try {
      this.#updateWatchedFolders();
      await this.#enqueue(() => this.#build());
    } catch (error) {
      this.#watcher.close();
      throw error;
    }
    await this.#enqueue(() => this.#watchNewFolders());
  }

  saveCache(): void {
    this.builder.project.save();
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(work);
    return this.#queue;
  }

  #schedule(path: string): void {
    this.#changed.add(path);
    clearTimeout(this.#debounceTimer);
    this.#debounceTimer = setTimeout(() => void this.#enqueue(() => this.#rebuild()), debounceMs);
  }

  async #build(changed?: readonly string[]): Promise<void> {
    const result = await buildAndReport(this.builder, changed);
    this.options.onBuild?.(result, this.builder.settings);
  }

  async #rebuild(): Promise<void> {
    const changed = [...this.#changed];
    this.#changed.clear();
    if (changed.length === 0) return;
    try {
      const hasNewConfig = changed.some((path) => this.options.configFiles.includes(path));
      if (hasNewConfig) {
        await this.#reloadSettings();
        await this.#build();
      } else if (await this.#needsBuild(changed)) {
        await this.#build(changed);
      }
    } catch (error) {
      if (error instanceof ConfigError) {
        printError(error.message);
        this.options.onBuild?.(error, this.builder.settings);
      } else {
        console.error(error);
      }
    }
    await this.#watchNewFolders();
  }

  /**
   * A build makes the folders on the way to its cache and its output, such as `node_modules` and `docs`. Their events
   * look like those of a new folder of sources, so for them the disk decides.
   */
  async #needsBuild(changed: readonly string[]): Promise<boolean> {
    const { out, cache = out } = this.builder.settings;
    const mayBeOwnFolder = (path: string): boolean => isInside(path, out) || isInside(path, cache);
    return !changed.every(mayBeOwnFolder) || this.builder.isOutOfDate();
  }

  /** The old builder stays if the new settings are wrong, or if their inputs match nothing. */
  async #reloadSettings(): Promise<void> {
    const builder = createBuilder(await this.options.loadSettings());
    builder.sources.requireMatches();
    this.builder = builder;
  }

  /** A file may have changed in a folder before that was watched, and then made no event. So this checks the disk. */
  async #watchNewFolders(): Promise<void> {
    const hasNewFolders = this.#updateWatchedFolders();
    if (hasNewFolders && (await this.builder.isOutOfDate())) this.#schedule(this.builder.settings.root);
  }

  /** Watches the folders that the last build depended on, and says whether any of them is new. */
  #updateWatchedFolders(): boolean {
    const { settings, project, sources } = this.builder;
    this.#dependencies = [
      ...this.options.configFiles,
      ...project.dependencies.keys(),
      ...settings.input.map((input) => resolve(settings.root, input)),
      ...guidePlaces(settings),
    ];
    const files = [...this.#dependencies, ...sources.inputs.sources.keys()];
    return this.#watcher.watchOnly([...sources.inputs.folders, ...files.map((file) => dirname(file))]);
  }

  #affectsBuild(path: string): boolean {
    const { settings } = this.builder;
    const { sources, folders } = this.builder.sources.inputs;
    const name = basename(path);
    if (sources.has(path) || name === '.gitignore' || mayBeGuide(path, settings)) return true;
    // The path is a dependency, or a folder above one.
    if (this.#dependencies.some((file) => isInside(path, file))) return true;

    // What is left matters only if it may be a new source, or hold some.
    if (!folders.has(dirname(path)) || name.startsWith('.')) return false;
    return (
      settings.isSource(projectPath(settings.root, path)) || isFolder(path) || this.#mayBeStoredModel(path)
    );
  }

  #mayBeStoredModel(path: string): boolean {
    const { settings, sources } = this.builder;
    if (!path.endsWith('.json') || isInside(settings.out, path)) return false;
    return [...sources.inputs.sources.values()].some(({ isModel }) => isModel);
  }
}

function createBuilder(settings: Settings): Builder {
  return new Builder(settings, { keepsLastGood: true, onMemoryPressure: limitHeapGrowth });
}
