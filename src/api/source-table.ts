import type { SourceFile } from './source-file.js';

/**
 * The current version of each source, by path. It is the graph's only way to a model, which lets the graph outlive
 * an edit, and lets a page find out which sources it was made from.
 */
export class SourceTable {
  #reads: Set<SourceFile> | undefined;

  constructor(private files: ReadonlyMap<string, SourceFile>) {}

  get(path: string): SourceFile | undefined {
    const file = this.files.get(path);
    if (file) this.#reads?.add(file);
    return file;
  }

  /** Takes newer versions of the same sources. */
  replace(files: ReadonlyMap<string, SourceFile>): void {
    this.files = files;
  }

  /** Runs a function, and gives its result with the sources that it asked for. */
  trackReads<Result>(run: () => Result): { result: Result; sources: SourceFile[] } {
    const reads = new Set<SourceFile>();
    this.#reads = reads;
    try {
      return { result: run(), sources: [...reads] };
    } finally {
      this.#reads = undefined;
    }
  }
}
