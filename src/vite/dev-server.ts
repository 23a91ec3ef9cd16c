import { join, normalize } from 'node:path';
import type { Rollup, ViteDevServer } from 'vite';
import { isInstalled } from '../bundler/aliases.js';
import { MissingFiles } from './missing-files.js';

/**
 * The docs modules of a dev server, and the files behind each. Vite's own graph cannot stand in for this: it refuses a
 * file that does not exist, forgets the files of a module that failed, and ends an update at a component.
 */
export class ServedModules {
  /** The absolute paths of the files that each module read or looked for, by its id. */
  readonly #files = new Map<string, ReadonlySet<string>>();
  readonly #missing = new MissingFiles((file) => this.server.watcher.emit('change', file));

  constructor(private readonly server: ViteDevServer) {}

  /** Whether an import is only a URL that somebody asked the server for. Vite then names its main page as the importer. */
  isBareRequest(importer: string | undefined): boolean {
    return !importer || normalize(importer) === join(this.server.config.root, 'index.html');
  }

  /** Notes that the project's code imports a module. */
  register(id: string, file: string): void {
    if (!this.#files.has(id)) this.#files.set(id, new Set([normalize(file)]));
  }

  /** Only what the project imports is served, or a URL could read the files that `server.fs` keeps private. */
  has(id: string): boolean {
    return this.#files.has(id);
  }

  /**
   * Replaces the files that a module depends on.
   * @param files Absolute paths, and whether each exists.
   */
  watch(context: Rollup.PluginContext, files: ReadonlyMap<string, boolean>, id: string): void {
    this.#files.set(id, new Set(files.keys()));
    if (this.server.config.server.watch === null) return;
    for (const [file, exists] of files) {
      // Vite watches no installed package.
      if (isInstalled(file)) continue;
      // This also makes the file an import in Vite's graph, by which Vitest finds the tests to run again.
      if (exists) context.addWatchFile(file);
      else this.#missing.add(file);
    }
  }

  close(): void {
    this.#missing.close();
  }

  /** Adds to the modules of a hot update those that the edit, creation or removal of a file outdates, if there are any. */
  withDependents<Module>(
    modules: readonly Module[],
    file: string,
    graph: { getModuleById(id: string): Module | undefined },
  ): Module[] | undefined {
    const changed = normalize(file);
    const ids = [...this.#files].flatMap(([id, files]) => (files.has(changed) ? id : []));
    const dependents = ids.flatMap((id) => graph.getModuleById(id) ?? []);
    return dependents.length > 0 ? [...new Set([...modules, ...dependents])] : undefined;
  }
}
