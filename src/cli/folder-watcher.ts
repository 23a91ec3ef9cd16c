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

  /** Watches these folders, or for one that is missing the nearest above it. Says whether any is new. */
  watchOnly(folders: Iterable<string>): boolean {
    const wanted = new Set(
      [...folders].map((folder) => (this.#watchers.has(folder) ? folder : nearestExisting(folder))),
    );
    this.#drop((folder) => !wanted.has(folder));
    const added = [...wanted].filter((folder) => !this.#watchers.has(folder));
    for (const folder of added) this.#add(folder);
    return added.some((folder) => this.#watchers.has(folder) || !existsSync(folder));
  }

  close(): void {
    this.#drop(() => true);
  }

  #add(folder: string): void {
    const notice = (name: string | null): void => {
      // A folder that is removed reports its own name. Its handle is dead, even if a new folder takes its place.
      const path =
        name === null || (name === basename(folder) && !existsSync(join(folder, name)))
          ? folder
          : join(folder, name);
      const wasFolder = this.#watchers.has(path);
      if (wasFolder) this.#drop((each) => isInside(path, each));
      this.onEvent(path, wasFolder);
    };
    try {
      this.#watchers.set(
        folder,
        watch(folder, (_, name) => notice(name)).on('error', () => notice(null)),
      );
    } catch (error) {
      const code = codeOf(error);
      if (code === 'ENOSPC' || code === 'EMFILE')
        throw new ConfigError(
          `The system allows no more watched folders (${code}). Narrow the inputs, or raise the limit.`,
        );
    }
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
