import { resolve } from 'node:path';
import type { LinkedProject } from '../api/link.js';
import { answer, type Ask, type Query } from '../api/queries.js';
import { getOrCreate } from '../model/collections.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Tracker } from '../renderers/index.js';
import type { Reader } from '../renderers/output.js';
import type { PlanQuery } from '../renderers/plan-queries.js';
import {
  isAbridged,
  keyOf,
  valueInSources,
  valueOfAnswer,
  valueOnDisk,
  type Dependency,
  type DiskDependency,
} from './dependencies.js';
import type { DependencyLog } from './dependency-log.js';
import type { Snapshot } from './snapshot.js';

/** What was read and reported while one output was rendered, or while all were planned. */
export interface Recording {
  /** The keys of dependencies. */
  dependencies: Set<string>;
  diagnostics: Diagnostic[];
}

/** Gives renderers all that they read, and records each read as a dependency. */
export class Recorder implements Tracker {
  #recording: Recording = { dependencies: new Set(), diagnostics: [] };
  /** Values and messages repeat a great deal and all are kept, so equal ones share one string. */
  readonly #strings = new Map<string, string>();
  /** Templates name the same few files for every symbol, so their keys are made once. */
  readonly #fileKeys = new Map<string, string>();

  /** The log must be up to date with the project and the snapshot. */
  constructor(
    private readonly root: string,
    private readonly project: LinkedProject,
    private readonly snapshot: Snapshot,
    private readonly log: DependencyLog,
  ) {}

  /** Starts a new recording, which gains all that happens until the next one starts. */
  start(): Recording {
    this.#recording = { dependencies: new Set(), diagnostics: [] };
    return this.#recording;
  }

  readonly reader: Reader = {
    read: (path) => this.snapshot.bytes(this.#recordFile(path)),
    readText: (path) => this.snapshot.text(this.#recordFile(path)),
    isInProject: (path) =>
      JSON.parse(this.#record({ kind: 'containment', file: resolve(this.root, path) })) as boolean,
    find: (patterns) => JSON.parse(this.#record({ kind: 'glob', patterns })) as string[],
    report: (diagnostic) => {
      this.#recording.diagnostics.push({ ...diagnostic, message: this.#intern(diagnostic.message) });
    },
  };

  readonly ask = ((query: Query): unknown => {
    const key = this.#dependOn(query);
    const value = this.log.values.get(key);
    if (value !== undefined && !isAbridged(value)) return JSON.parse(value);
    const answered = answer(this.project, query);
    if (value === undefined) this.log.values.set(key, this.#intern(valueOfAnswer(answered)));
    return answered;
  }) as Ask;

  dependOnFile(file: string): void {
    this.#recording.dependencies.add(getOrCreate(this.#fileKeys, file, () => keyOf({ kind: 'file', file })));
  }

  dependOnSources(): string {
    const dependency = { kind: 'sources' } as const;
    return getOrCreate(this.log.values, this.#dependOn(dependency), () =>
      valueInSources(dependency, this.project),
    );
  }

  dependOnPlan(query: PlanQuery, answered: unknown): void {
    this.log.values.set(this.#dependOn(query), this.#intern(JSON.stringify(answered)));
  }

  /** Records a file by its path from the root, and gives its absolute path. */
  #recordFile(path: string): string {
    const file = resolve(this.root, path);
    this.#record({ kind: 'file', file });
    return file;
  }

  /** Records a dependency on the disk, and gives its value. */
  #record(dependency: DiskDependency): string {
    const key = this.#dependOn(dependency);
    return getOrCreate(this.log.values, key, () => this.#intern(valueOnDisk(dependency, this.snapshot)));
  }

  /** Adds a dependency to the recording, and gives its key. */
  #dependOn(dependency: Dependency): string {
    const key = keyOf(dependency);
    this.#recording.dependencies.add(key);
    return key;
  }

  #intern(text: string): string {
    return getOrCreate(this.#strings, text, () => text);
  }
}
