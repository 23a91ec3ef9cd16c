import type { Diagnostic } from '../model/diagnostic.js';

/** What is known of an output that has been rendered. */
export interface OutputRecord {
  /** The `key` that the output was planned with. */
  key: string;
  /** The keys of its dependencies. */
  dependencies: string[];
  /** The hash of its contents. */
  hash: string;
  /** What rendering it found. */
  diagnostics: Diagnostic[];
}

/** Unused values are dropped whenever the number of values has grown by this factor. */
const growthBetweenSweeps = 1.1;

/** The last value of each dependency, and a record of each output that is still up to date with those values. */
export class DependencyLog {
  /** By the dependency's key. */
  readonly values = new Map<string, string>();
  /** By the output's id. */
  readonly records = new Map<string, OutputRecord>();
  #sizeAtLastSweep = 0;

  /**
   * Brings values up to date, and drops the records of the outputs that depend on a changed one.
   * @param currentValue Gives nothing for a dependency that it knows to be unchanged.
   * @returns The keys whose values changed.
   */
  refresh(currentValue: (key: string) => string | undefined): ReadonlySet<string> {
    const changed = new Set<string>();
    for (const [key, old] of this.values) {
      const current = currentValue(key);
      if (current === undefined || current === old) continue;
      this.values.set(key, current);
      changed.add(key);
    }
    if (changed.size === 0) return changed;

    for (const [id, { dependencies }] of this.records) {
      if (dependencies.some((key) => changed.has(key))) this.records.delete(id);
    }
    return changed;
  }

  /** Drops the records of all outputs but some. */
  keepRecords(ids: ReadonlySet<string>): void {
    for (const id of this.records.keys()) if (!ids.has(id)) this.records.delete(id);
  }

  /**
   * Now and then forgets the values that no record needs, so that a long watch does not grow.
   * @param alsoUsed The keys to keep all the same.
   */
  sweep(alsoUsed: Iterable<string>): void {
    const isFirst = this.#sizeAtLastSweep === 0;
    if (!isFirst && this.values.size <= this.#sizeAtLastSweep * growthBetweenSweeps) return;
    if (!isFirst) this.#forgetUnused(alsoUsed);
    this.#sizeAtLastSweep = this.values.size;
  }

  #forgetUnused(alsoUsed: Iterable<string>): void {
    const used = new Set(alsoUsed);
    for (const { dependencies } of this.records.values()) {
      for (const key of dependencies) used.add(key);
    }
    for (const key of this.values.keys()) if (!used.has(key)) this.values.delete(key);
  }
}
