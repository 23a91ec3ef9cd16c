import type { SourcePlace } from '../api/source-file.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';
import { compareText } from '../model/symbols.js';
import type { CachedModel } from './disk-cache.js';
import type { ModelCache } from './model-cache.js';
import { PackableSource, type Model } from './packable-source.js';

/** What is known of one path. */
export interface SourceEntry {
  /** The hash of the bytes that were last given. */
  hash: string;
  file: PackableSource;
  /** The model of those bytes, when it has errors and `file` is still the last good version. */
  rejected?: PackableSource;
}

/** The current version of each source. An edit that leaves a model as it was keeps the source's object and revision. */
export class SourceStore {
  readonly #entries = new Map<string, SourceEntry>();

  /**
   * @param cachedModels What the last process left, by path. Each is used once, and then dropped.
   * @param keepsLastGood Whether a source that an edit breaks keeps its last good model.
   */
  constructor(
    private readonly cachedModels: Map<string, CachedModel>,
    private readonly modelCache: ModelCache,
    private readonly keepsLastGood: boolean,
  ) {}

  get entries(): SourceEntry[] {
    return [...this.#entries.values()];
  }

  /** The entries, in order of path. */
  get sortedEntries(): SourceEntry[] {
    return this.entries.sort((a, b) => compareText(a.file.path, b.file.path));
  }

  /** The sources, in order of path. */
  get files(): PackableSource[] {
    return this.sortedEntries.map(({ file }) => file);
  }

  get(path: string): SourceEntry | undefined {
    return this.#entries.get(path);
  }

  /** Whether the store has just these bytes at just this place. */
  isCurrent(place: SourcePlace, hash: string): boolean {
    const entry = this.#entries.get(place.path);
    return entry?.hash === hash && entry.file.relative === place.relative;
  }

  /** Whether the last process left a model of these bytes, which has not been used yet. */
  isCached(path: string, hash: string): boolean {
    return this.cachedModels.get(path)?.hash === hash;
  }

  /** Stores a new version of a source. `makeModel` is called only if the cache has no model of those bytes. */
  set(place: SourcePlace, hash: string, makeModel: () => Model): void {
    const cached = this.cachedModels.get(place.path);
    this.cachedModels.delete(place.path);
    const fresh =
      cached?.hash === hash
        ? this.#restore(place, cached)
        : new PackableSource(place, hash, makeModel(), this.modelCache);

    const previous = this.#entries.get(place.path)?.file;
    const old = previous?.relative === place.relative ? previous : undefined;
    const entry: SourceEntry = { hash, file: fresh };
    if (old && this.keepsLastGood && hasErrors(fresh) && !hasErrors(old)) {
      entry.file = old;
      entry.rejected = fresh;
    } else if (old?.hasModel(fresh.serialized)) {
      entry.file = old;
    } else if (cached && cached.hash !== hash && fresh.hasModel(cached.model)) {
      // The cached revision is the one that the cached pages were rendered from.
      entry.file = this.#restore(place, cached);
    }

    for (const unused of [fresh, previous])
      if (unused && unused !== entry.file) this.modelCache.remove(unused);
    this.#entries.set(place.path, entry);
  }

  delete(path: string): void {
    const entry = this.#entries.get(path);
    if (entry) this.modelCache.remove(entry.file);
    this.#entries.delete(path);
  }

  #restore(place: SourcePlace, { revision, model }: CachedModel): PackableSource {
    return new PackableSource(place, revision, model, this.modelCache);
  }
}

function hasErrors({ diagnostics }: { diagnostics: readonly Diagnostic[] }): boolean {
  return diagnostics.some(isError);
}
