import { statSync } from 'node:fs';

/** In milliseconds. */
const pollInterval = 500;

/**
 * Notices when a file appears that was looked for in vain. The bundlers' own watchers cannot be relied on for that:
 * Rolldown ignores such a path, and Vite and Rollup miss some. It polls, because even the folders may not exist.
 */
export class MissingFiles {
  /** Whether each file was there at the last look, by its absolute path. */
  readonly #files = new Map<string, boolean>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onAppear: (file: string) => void) {}

  add(file: string): void {
    if (!this.#files.has(file)) this.#files.set(file, false);
    this.#timer ??= setInterval(() => this.#look(), pollInterval).unref();
  }

  close(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #look(): void {
    for (const [file, wasThere] of this.#files) {
      const isThere = isFile(file);
      this.#files.set(file, isThere);
      if (isThere && !wasThere) this.onAppear(file);
    }
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
