import { resolve } from 'node:path';
import type { ManifestReader } from '../api/graph.js';
import { getOrCreate } from '../model/collections.js';
import { keyOf, noFile, valueOnDisk, type DiskDependency } from './dependencies.js';
import type { DependencyLog } from './dependency-log.js';
import type { Snapshot } from './snapshot.js';

/** Gives the graph its manifests, such as `package.json`, and records each. The graph is stale once one changes. */
export class Manifests implements ManifestReader {
  /** The keys of the dependencies so far. */
  readonly keys = new Set<string>();

  /** @param snapshot The graph outlives builds, so each build replaces this with its own. */
  constructor(
    private readonly root: string,
    private readonly log: DependencyLog,
    public snapshot: Snapshot,
  ) {}

  readText(path: string): string | undefined {
    return this.exists(path) ? this.snapshot.text(resolve(this.root, path)) : undefined;
  }

  exists(path: string): boolean {
    return this.#record({ kind: 'file', file: resolve(this.root, path) }) !== noFile;
  }

  find(patterns: readonly string[]): string[] {
    return JSON.parse(this.#record({ kind: 'glob', patterns })) as string[];
  }

  #record(dependency: DiskDependency): string {
    const key = keyOf(dependency);
    this.keys.add(key);
    return getOrCreate(this.log.values, key, () => valueOnDisk(dependency, this.snapshot));
  }
}

/** Reads manifests for a graph that is used once, and so records nothing. */
export function readManifestsOnce(root: string, snapshot: Snapshot): ManifestReader {
  return {
    readText: (path) => snapshot.text(resolve(root, path)),
    exists: (path) => snapshot.bytes(resolve(root, path)) !== undefined,
    find: (patterns) => snapshot.find(patterns),
  };
}
