/**
 * The files that one source's docs need. They are found by trying: the graph of the files so far is asked for the
 * docs, and notes each source that it looks for on the way. With those added it is asked again, until it wants no more.
 * So an import that only the code uses is never read.
 * @module
 */
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { completeModel } from '../api/completed-model.js';
import { ApiGraph, type ManifestReader } from '../api/graph.js';
import type { SourceFile } from '../api/source-file.js';
import { findLanguage } from '../extract/language.js';
import type { FileDocs } from '../model/docs.js';
import { compareText } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import { projectPath } from '../platform/paths.js';
import { readManifestsOnce } from './manifests.js';
import type { Snapshot } from './snapshot.js';

/** A completed model, and what it was made from. */
export interface Completion {
  docs: FileDocs;
  graph: ApiGraph;
  /** All the sources of the graph. */
  files: SourceFile[];
  /** Those whose declarations were read. The others only lie on the way, as the files behind an `export *` do. */
  used: SourceFile[];
}

/** Gives the absolute paths that a bundler's aliases make of a specifier. */
export type AliasExpander = (specifier: string) => string[];

/** One source, and the others that have been needed for it. */
export class ImportClosure {
  /** The absolute paths of the files that were read or looked for, and whether each exists. */
  readonly dependencies = new Map<string, boolean>();

  readonly #paths: Set<string>;
  readonly #reader: ManifestReader;

  constructor(
    private readonly start: string,
    private readonly settings: Settings,
    private readonly snapshot: Snapshot,
    expandAlias: AliasExpander,
  ) {
    this.#paths = new Set([start]);
    const manifests = readManifestsOnce(settings.root, snapshot);
    this.#reader = {
      find: (patterns) => manifests.find(patterns),
      exists: (path) => this.#exists(path),
      readText: (path) => (this.#exists(path) ? manifests.readText(path) : undefined),
      hasSource: (path) => this.#hasSource(path),
      realPath: (path) => this.#realPath(path),
      expandAlias: (specifier) => expandAlias(specifier).map((file) => projectPath(settings.root, file)),
    };
  }

  /**
   * Completes the model of the first source, with a graph that lacks no source for it.
   * @param sourceAt Gives the source at a project path.
   */
  complete(sourceAt: (path: string) => SourceFile): Completion {
    for (;;) {
      const files = [...this.#paths].sort(compareText).map(sourceAt);
      const graph = new ApiGraph(
        new Map(files.map((file) => [file.path, file])),
        this.settings,
        this.#reader,
      );
      const { result: docs, sources: used } = graph.files.trackReads(() =>
        completeModel(graph, graph.files.get(this.start) as SourceFile),
      );
      if (this.#paths.size === files.length) return { docs, graph, files, used };
    }
  }

  /** Adds to the dependencies the paths that any import of the used sources may name, needed or not. */
  lookForImports({ graph, used }: Completion): void {
    const bindings = used.flatMap(({ path }) => [...graph.scopeOf(path).bindings.values()].flat());
    for (const placed of bindings) graph.exports.resolve(placed);
  }

  #hasSource(path: string): boolean {
    const isSource = findLanguage(path, this.settings.languages) !== undefined && this.#exists(path);
    if (isSource) this.#paths.add(path);
    return isSource;
  }

  #realPath(path: string): string | undefined {
    const { root } = this.settings;
    return this.#exists(path) ? projectPath(root, realpathSync.native(resolve(root, path))) : undefined;
  }

  #exists(path: string): boolean {
    const file = resolve(this.settings.root, path);
    const exists = this.snapshot.bytes(file) !== undefined;
    this.dependencies.set(file, exists);
    return exists;
  }
}
