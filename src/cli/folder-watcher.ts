import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, ConfigError } from '../model/errors.js';
import { isInside } from '../platform/paths.js';

/**
 * Watches exactly the folders that a build has read, one handle each. Watching folders and not files is what makes
 * a save by rename, and a file that does not exist yet, ordinary events.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();

  /** @param onEvent Gets the absolute path of what changed, and whether that was a watched folder. */
  constructor(private readonly onEvent: (path: string, wasFolder: boolean) => void) {}

  /**
   * Watches these folders and no others. In the place of a missing folder it watches the nearest one above it.
   * @returns Whether a change may have been missed, because a folder was not watched before.
   */
  watchOnly(folders: Iterable<string>): boolean {
    const wanted = new Set(
      [...folders].map((folder) => (this.#watchers.has(folder) ? folder : nearestExisting(folder))),
    );
    this.#drop((folder) => !wanted.has(folder));
    const added = [...wanted].filter((folder) => !this.#watchers.has(folder));
    for (const folder of added) this.#add(folder);
    // A folder that exists but cannot be watched does not count, or every call would find it new.
    return added.some((folder) => this.#watchers.has(folder) || !existsSync(folder));
  }

  close(): void {
    this.#drop(() => true);
  }

  #add(folder: string): void {
    try {
      const watcher = watch(folder, (_event, name) => this.#handleEvent(folder, name));
      watcher.on('error', () => this.#handleEvent(folder, null));
      this.#watchers.set(folder, watcher);
    } catch (error) {
      // Any other error means that the folder is gone or unreadable, which the build reports.
      const code = codeOf(error);
      if (code === 'ENOSPC' || code === 'EMFILE')
        throw new ConfigError(
          `The system allows no more watched folders (${code}). Narrow the inputs, or raise the limit.`,
        );
    }
  }

  /** @param name The entry of the folder that changed, if the system tells. */
  #handleEvent(folder: string, name: string | null): void {
    // A folder that is removed reports its own name.
    const isAboutFolder = name === null || (name === basename(folder) && !existsSync(join(folder, name)));
    const path = isAboutFolder ? folder : join(folder, name);
    // The handle of a removed folder is dead, even if a new folder takes its place.
    const wasFolder = this.#watchers.has(path);
    if (wasFolder) this.#drop((watched) => isInside(path, watched));
    this.onEvent(path, wasFolder);
  }

  #drop(isUnwanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isUnwanted(folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}
