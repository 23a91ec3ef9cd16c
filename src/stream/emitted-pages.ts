import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { removeWithEmptyFolders } from '../disk/folders.js';
import { matchesHash } from '../disk/line-ends.js';

/** The pages of one run, which arrive or fail together. */
export interface Batch {
  hasFailed: boolean;
}

/** What a project has emitted in this process. A stream cannot see the output folder, so this stands in for it. */
export class EmittedPages {
  /** The version of each page that was emitted last, by its path. */
  readonly #pages = new Map<string, { hash: string; batch: Batch }>();

  add(path: string, hash: string, batch: Batch): void {
    this.#pages.set(path, { hash, batch });
  }

  /** Whether a page with this hash was emitted by a run that did not fail. */
  hasArrived(path: string, hash: string): boolean {
    const page = this.#pages.get(path);
    return page?.hash === hash && !page.batch.hasFailed;
  }

  /** Deletes from a folder the emitted pages that are not wanted, unless they were edited. It returns their paths. */
  prune(folder: string, wanted: ReadonlySet<string>): string[] {
    const removed: string[] = [];
    for (const [path, { hash, batch }] of this.#pages) {
      if (wanted.has(path)) continue;
      this.#pages.delete(path);
      const file = resolve(folder, path);
      if (!existsSync(file)) continue;
      // After a failed run the folder may hold an older version of the page, so another hash does not prove an edit.
      const isEdited = !batch.hasFailed && !matchesHash(readFileSync(file), hash);
      if (isEdited) continue;
      removeWithEmptyFolders(file, resolve(folder));
      removed.push(path);
    }
    return removed;
  }
}
