import { existsSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../model/errors.js';
import { isInside } from '../platform/paths.js';
import { pollFolder } from './folder-poller.js';
import { printWarning } from './terminal.js';

/**
 * Watches exactly the folders that a build has read, one handle each. Watching folders and not files is what makes
 * a save by rename, and a file that does not exist yet, ordinary events.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, { close(): void }>();

  /**
   * @param onEvent Gets the absolute path of what changed, and whether that was a watched folder.
   * @param polls Whether to look for changes instead of waiting for the system's events.
   */
  constructor(
    private readonly onEvent: (path: string, wasFolder: boolean) => void,
    private polls = false,
  ) {}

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
    const onChange = (name: string | null): void => this.#handleEvent(folder, name);
    if (this.polls) {
      this.#watchers.set(folder, pollFolder(folder, onChange));
      return;
    }
    try {
      const watcher = watch(folder, (_event, name) => onChange(name));
      watcher.on('error', () => onChange(null));
      this.#watchers.set(folder, watcher);
    } catch (error) {
      // Any other error means that the folder is gone or unreadable, which the build reports.
      const code = codeOf(error);
      if (code !== 'ENOSPC' && code !== 'EMFILE') return;
      printWarning(
        `The system allows no more watched folders (${code}), so the rest are polled. Raise its limit, or use --poll.`,
      );
      this.polls = true;
      this.#add(folder);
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
