import { isFile } from '../platform/file-kind.js';

const pollIntervalMs = 500;

/**
 * Notices when a file appears that an import looked for and did not find. The bundlers' own watchers cannot be relied on for that:
 * Rolldown ignores such a path, and Vite and Rollup miss some. It polls, because even the folders may not exist.
 */
export class MissingFiles {
  /** Whether each file was there at the last poll, by its absolute path. */
  readonly #files = new Map<string, boolean>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onAppear: (file: string) => void) {}

  add(file: string): void {
    if (!this.#files.has(file)) this.#files.set(file, false);
    this.#timer ??= setInterval(() => this.#poll(), pollIntervalMs).unref();
  }

  close(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #poll(): void {
    for (const [file, wasThere] of this.#files) {
      const isThere = isFile(file);
      this.#files.set(file, isThere);
      if (isThere && !wasThere) this.onAppear(file);
    }
  }
}
