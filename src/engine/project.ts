import { indexOf } from '../api/file-index.js';
import { diagnoseGraph } from '../api/graph-diagnostics.js';
import { link, namesMeanTheSame, type LinkedProject } from '../api/link.js';
import { outlineAhead } from '../api/pages/file-page.js';
import type { SourceFile, SourcePlace } from '../api/source-file.js';
import { Inference } from '../checker/inference.js';
import { extractFile } from '../extract/file.js';
import { memoize } from '../model/collections.js';
import { isTransient, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { answerCacheOf } from './cache-keys.js';
import {
  hashSources,
  isOnDisk,
  kindOf,
  noFile,
  parseKey,
  valueInSources,
  valueOnDisk,
  type DiskDependency,
  type SourceDependency,
} from './dependencies.js';
import { DependencyLog } from './dependency-log.js';
import { fileDiagnostics, finalizeDiagnostics } from './diagnostics.js';
import { readCache, writeCache, type CompleteBuild } from './disk-cache.js';
import { renderDrafts } from './drafts.js';
import { Manifests, readManifestsOnce } from './manifests.js';
import { ModelCache } from './model-cache.js';
import { compact, type Model } from './packable-source.js';
import { Pass, type Drafts, type HasOutput, type OutputFile } from './pass.js';
import { openSnapshot, type Snapshot } from './snapshot.js';
import { SourceStore } from './source-store.js';

/** How a host uses a project. */
export interface ProjectOptions {
  /** Names its disk cache. Without a name there is none. */
  cacheName?: string;
  /** For watchers: a source that an edit breaks keeps its last good model, and the compiler stays alive. */
  keepsLastGood?: boolean;
  /** For a loader: there is one source, and only its own page is wanted. */
  standalone?: boolean;
  /** The number of bytes of source whose models may be unpacked at once. */
  memoryBudget?: number;
  /** Called once, when the models first outgrow `memoryBudget` and some have to be packed. */
  onMemoryPressure?: () => void;
  /** For how many milliseconds the compiler may make no progress. */
  checkerTimeLimit?: number;
}

/** A build in progress. */
export interface Run {
  /** Every path that belongs in the output folder, whether it changed or not. */
  paths: readonly string[];
  /** Whether `paths` lacks a page that could not be planned. The host must then remove no file as stale. */
  lacksPages: boolean;
  /** The outputs that the host lacks. They are rendered one by one, as this is read. */
  files: Iterable<OutputFile>;
  /** Ends the run, once `files` has been read. It adds the host's own diagnostics to those of the build. */
  finish(fromHost?: readonly Diagnostic[]): { diagnostics: Diagnostic[]; rendered: string[] };
}

/** The sources, and all that is known of their outputs. It serves every host, for as long as the host lives. */
export class Project {
  /** How many bytes `update` has had to parse. */
  parsedBytes = 0;

  readonly #sources: SourceStore;
  readonly #log: DependencyLog;
  readonly #inference: Inference;
  readonly #checkTagRules = memoize((file: SourceFile) => fileDiagnostics(file.docs, this.settings));
  #lastBuild: CompleteBuild | undefined;
  #linked: { project: LinkedProject; manifests: Manifests } | undefined;
  #changedSinceSave = false;
  #sourcesChangedSinceRun = false;

  constructor(
    readonly settings: Settings,
    private readonly options: ProjectOptions = {},
  ) {
    const { models, log, lastBuild } = readCache(settings, options.cacheName);
    // On one page the outlines depend on each other, and an API page may show many files, so those keep every model.
    const keepsModels =
      settings.singleFile === true || settings.inject !== undefined || settings.pages === 'api';
    const budget = keepsModels ? Infinity : options.memoryBudget;
    const modelCache = new ModelCache(budget, options.onMemoryPressure);
    this.#sources = new SourceStore(models, modelCache, options.keepsLastGood ?? false);
    this.#log = log;
    this.#lastBuild = lastBuild;
    this.#inference = new Inference(settings, {
      isDefault: settings.pages === 'api',
      keepsAlive: options.keepsLastGood,
      timeLimit: options.checkerTimeLimit,
      openManifests: () => readManifestsOnce(settings.root, openSnapshot(settings)),
      cache: answerCacheOf(settings, options.cacheName),
    });
  }

  /** The sources, in order of path. Their models have what the files themselves say. */
  get files(): SourceFile[] {
    return this.#sources.files;
  }

  /** The absolute paths of the other files that outputs depend on, and whether each exists. */
  get dependencies(): Map<string, boolean> {
    const files = new Map(this.#inference.dependencies);
    for (const [key, value] of this.#log.values) {
      const dependency = kindOf(key) === 'file' ? parseKey(key) : undefined;
      if (dependency?.kind === 'file') files.set(dependency.file, value !== noFile);
    }
    return files;
  }

  /**
   * Adds a source or its new contents. Contents that are known, here or in the cache, are not parsed.
   * @param read Makes the model. The default parses the contents as source code.
   */
  update(
    place: SourcePlace,
    contents: Uint8Array,
    read = (): FileDocs => extractFile(contents, place.path, this.settings),
  ): SourceFile {
    return this.adopt(place, digest(contents), () => {
      this.parsedBytes += contents.length;
      return { docs: compact(read()), size: contents.length };
    });
  }

  /** Does the same as `update` for a model that is made elsewhere. `hash` is the digest of the source's bytes. */
  adopt(place: SourcePlace, hash: string, makeModel: () => Model): SourceFile {
    const sources = this.#sources;
    const fileInStore = (): SourceFile => sources.get(place.path)?.file as SourceFile;
    if (sources.isCurrent(place, hash)) return fileInStore();

    const wasCached = sources.isCached(place.path, hash);
    sources.set(place, hash, makeModel);
    this.#sourcesChangedSinceRun = true;
    if (!wasCached) {
      this.#changedSinceSave = true;
      this.#workAhead(fileInStore());
    }
    return fileInStore();
  }

  /** Whether reading the last contents of a source found a problem. */
  hasProblems(path: string): boolean {
    const entry = this.#sources.get(path);
    return entry !== undefined && (entry.rejected ?? entry.file).diagnostics.length > 0;
  }

  /** Forgets a source. */
  remove(path: string): void {
    if (!this.#sources.get(path)) return;
    this.#sources.delete(path);
    this.#sourcesChangedSinceRun = true;
  }

  /** Whether the sources, or the other files that outputs depend on, differ from those of the last run. */
  hasChanged(): boolean {
    if (this.#sourcesChangedSinceRun || this.#inference.hasChanged()) return true;
    const snapshot = openSnapshot(this.settings);
    return [...this.#log.values].some(
      ([key, value]) => (currentValueOnDisk(key, snapshot) ?? value) !== value,
    );
  }

  /**
   * The sources in order of path, with the types that the compiler infers where the options call for those.
   * @throws {ConfigError} When inferred types are asked for, and there is no TypeScript that can give them.
   */
  inferTypes(): SourceFile[] {
    return this.#inference.complete(this.#sources.sortedEntries);
  }

  /** Starts a build for a host that may already have some of the outputs. */
  run(hasOutput: HasOutput): Run {
    const drafts: Drafts = new Map();
    const { standalone = false } = this.options;
    const input = { settings: this.settings, log: this.#log, standalone };
    const isFirstBuild = !this.#linked && this.#log.records.size === 0;
    const files = this.#inference.complete(
      this.#sources.sortedEntries,
      isFirstBuild ? (graph) => renderDrafts(this.files, graph, input, drafts) : undefined,
    );
    this.#sourcesChangedSinceRun = false;
    const snapshot = openSnapshot(this.settings);
    const changedOnDisk = this.#log.refresh((key) => currentValueOnDisk(key, snapshot));
    if ([...changedOnDisk].some((key) => this.#linked?.manifests.keys.has(key))) this.#linked = undefined;
    const sourcesHash = hashSources(files);

    // With nothing changed there is no need even to unpack the models.
    const last = this.#lastBuild;
    const isUpToDate =
      changedOnDisk.size === 0 &&
      last?.sourcesHash === sourcesHash &&
      [...this.#log.records].every(([id, { hash }]) => hasOutput(id, hash));
    return isUpToDate ? this.#repeat(last) : this.#build(files, snapshot, sourcesHash, hasOutput, drafts);
  }

  /** Leaves what is known for the next process. */
  save(): void {
    this.#inference.save();
    const { cacheName } = this.options;
    if (!this.#changedSinceSave || !cacheName) return;
    const accepted = this.#sources.entries.filter(({ rejected }) => !rejected);
    const lasting = accepted.filter(({ file }) => !file.diagnostics.some(isTransient));
    // A source with a transient problem may be read otherwise next time, though its revision stays the same.
    const log = lasting.length === accepted.length ? this.#log : new DependencyLog();
    writeCache(this.settings, cacheName, { sources: lasting, log, lastBuild: this.#lastBuild });
    this.#changedSinceSave = false;
  }

  /**
   * Does what needs only one model, while that is unpacked and other threads are still parsing. It also makes a model
   * from another thread count towards the memory budget.
   */
  #workAhead(file: SourceFile): void {
    indexOf(file, this.settings);
    outlineAhead(file, this.settings);
    this.#inference.prepare(file);
  }

  /** A run that renders nothing, and reports what the last one did. */
  #repeat({ paths, diagnostics }: CompleteBuild): Run {
    const finalize = this.#createFinalizer();
    return {
      paths,
      lacksPages: diagnostics.some(costsPage),
      files: [],
      finish: (fromHost = []) => ({ diagnostics: finalize(diagnostics, fromHost), rendered: [] }),
    };
  }

  #build(
    files: SourceFile[],
    snapshot: Snapshot,
    sourcesHash: string,
    hasOutput: HasOutput,
    drafts: Drafts,
  ): Run {
    this.#lastBuild = undefined;
    this.#changedSinceSave = true;
    const { project, manifests } = this.#relink(files, snapshot);
    const { standalone = false } = this.options;
    const pass = new Pass({ settings: this.settings, project, snapshot, log: this.#log, standalone });
    const finalize = this.#createFinalizer();

    const finish: Run['finish'] = (fromHost = []) => {
      const ofSources = [...project.files.values()].flatMap((file) => this.#diagnosticsOf(file));
      const diagnostics = [...ofSources, ...diagnoseGraph(project.graph), ...pass.diagnostics];
      if (pass.isComplete && !diagnostics.some(isTransient))
        this.#lastBuild = { sourcesHash, paths: pass.paths, diagnostics };
      this.#log.sweep([...pass.unrecordedDependencies, ...manifests.keys]);
      return { diagnostics: finalize(diagnostics, fromHost), rendered: pass.rendered };
    };
    return {
      paths: pass.paths,
      lacksPages: pass.diagnostics.some(costsPage),
      files: pass.renderOutdated(hasOutput, drafts),
      finish,
    };
  }

  /** Makes the function that gives all the diagnostics of a run, with those of the edits that are rejected now. */
  #createFinalizer(): (ofBuild: readonly Diagnostic[], fromHost: readonly Diagnostic[]) => Diagnostic[] {
    const ofRejected = this.#sources.entries.flatMap(({ rejected }) =>
      rejected ? this.#diagnosticsOf(rejected) : [],
    );
    const ofCompiler = this.#inference.diagnostics;
    return (ofBuild, fromHost) =>
      finalizeDiagnostics([...ofBuild, ...ofRejected, ...ofCompiler, ...fromHost], this.settings);
  }

  #diagnosticsOf(file: SourceFile): Diagnostic[] {
    return this.settings.tagRules ? this.#checkTagRules(file) : file.diagnostics;
  }

  /** Links the sources anew, and brings the dependencies on them up to date. */
  #relink(files: SourceFile[], snapshot: Snapshot): { project: LinkedProject; manifests: Manifests } {
    const before = this.#linked?.project;
    const manifests = this.#linked?.manifests ?? new Manifests(this.settings.root, this.#log, snapshot);
    manifests.snapshot = snapshot;
    this.#linked = undefined;
    const after = link(files, this.settings, manifests, before);
    const sameNames = before !== undefined && namesMeanTheSame(before, after);

    this.#log.refresh((key) => {
      const kind = kindOf(key);
      if (isOnDisk(kind) || kind === 'plan') return undefined;
      const isLookup = kind !== 'comment' && kind !== 'component' && kind !== 'sources';
      if (isLookup && sameNames) return undefined;

      const dependency = parseKey(key) as SourceDependency;
      if (dependency.kind === 'comment' && before && isSameSource(dependency.path, before, after))
        return undefined;
      return valueInSources(dependency, after);
    });
    this.#linked = { project: after, manifests };
    return this.#linked;
  }
}

/** The value that a key has on the disk now, or nothing for a dependency on the sources. */
function currentValueOnDisk(key: string, snapshot: Snapshot): string | undefined {
  return isOnDisk(kindOf(key)) ? valueOnDisk(parseKey(key) as DiskDependency, snapshot) : undefined;
}

function isSameSource(path: string, before: LinkedProject, after: LinkedProject): boolean {
  return before.files.get(path) === after.files.get(path);
}

/** Whether a diagnostic may mean that a catalog has no page. */
function costsPage({ code }: Diagnostic): boolean {
  return code === 'catalog-root' || code === 'unreadable-file' || code === 'nesting-too-deep';
}
