import { resolve } from 'node:path';
import { diagnoseImports } from '../api/graph-diagnostics.js';
import type { SourceFile } from '../api/source-file.js';
import { extractFile } from '../extract/file.js';
import { getOrCreate } from '../model/collections.js';
import { isError, isTransient, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { fileDiagnostics, finalizeDiagnostics } from './diagnostics.js';
import { ImportClosure, type AliasExpander, type Completion } from './import-closure.js';
import { InferenceQueue } from './inference-queue.js';
import { openSnapshot, type Snapshot } from './snapshot.js';

/** The model of one source, with what other files add to it. */
export interface CompletedModel {
  docs: FileDocs;
  diagnostics: Diagnostic[];
  /** The absolute paths of the files that were read or looked for, and whether each exists. */
  dependencies: ReadonlyMap<string, boolean>;
  /** Whether it holds until a dependency changes. It does not when the compiler could not answer. */
  isLasting: boolean;
}

/** What the imports of one build share. */
interface Build {
  snapshot: Snapshot;
  /** The sources that are known to be up to date, by path. */
  sources: Map<string, SourceFile>;
  /** The messages about the compiler that an import has reported. */
  reported: Set<string>;
}

/**
 * Completes the models that a bundler imports one by one. A host keeps one for as long as it lives, so that a file is
 * parsed once and one compiler runs, however many imports need them.
 */
export class ModelCompleter {
  readonly #settings: Settings;
  readonly #inference: InferenceQueue;
  /** The last version of each source, by path. Its revision is the hash of its bytes. */
  readonly #sources = new Map<string, SourceFile>();
  readonly #builds = new WeakMap<object, Build>();

  constructor(
    settings: Settings,
    private readonly expandAlias: AliasExpander = () => [],
  ) {
    // A model has all that its file declares, so what the `show` option says of pages does not narrow it.
    const show = { ...settings.show, undocumented: true, unexported: true };
    this.#settings = { ...settings, show, pages: 'files', publicOnly: false, entry: [] };
    this.#inference = new InferenceQueue(this.#settings);
  }

  /**
   * Completes the model of the source at a project path.
   * @param buildKey Any object that stands for the host's current build. Calls with one key read each file only once.
   * @throws {ConfigError} When inferred types are asked for, and there is no TypeScript that can give them.
   */
  async complete(path: string, contents: Uint8Array, buildKey: object = {}): Promise<CompletedModel> {
    const settings = this.#settings;
    const build = getOrCreate(this.#builds, buildKey, () => openBuild(settings));
    const own = this.#parse(path, contents);
    const writtenAt = (wanted: string): SourceFile => (wanted === path ? own : this.#read(wanted, build));
    const closure = new ImportClosure(path, settings, build.snapshot, this.expandAlias);
    let completion = closure.complete(writtenAt);
    const diagnostics = [...fileDiagnostics(own.docs, settings), ...diagnoseCompletion(completion, own)];

    const inferred = await this.#inference.infer(completion.used);
    if (inferred?.hasRun) {
      completion = closure.complete((wanted) => inferred.files.get(writtenAt(wanted)) ?? writtenAt(wanted));
      // The compiler tells which files it read, but not where it looked in vain.
      closure.lookForImports(completion);
    }
    diagnostics.push(...takeUnreported(inferred?.diagnostics ?? [], build));
    return {
      docs: completion.docs,
      diagnostics: finalizeDiagnostics(diagnostics, settings),
      dependencies: new Map([...(inferred?.dependencies ?? []), ...closure.dependencies]),
      isLasting: !inferred?.diagnostics.length,
    };
  }

  #read(path: string, { snapshot, sources }: Build): SourceFile {
    const file = resolve(this.#settings.root, path);
    return getOrCreate(sources, path, () => this.#parse(path, snapshot.bytes(file) as Uint8Array));
  }

  #parse(path: string, contents: Uint8Array): SourceFile {
    const revision = digest(contents);
    const known = this.#sources.get(path);
    if (known?.revision === revision && !known.diagnostics.some(isTransient)) return known;

    const docs = extractFile(contents, path, this.#settings);
    const file = {
      path,
      relative: path,
      revision,
      docs,
      language: docs.language,
      diagnostics: docs.diagnostics,
    };
    this.#sources.set(path, file);
    return file;
  }
}

function openBuild(settings: Settings): Build {
  return { snapshot: openSnapshot(settings), sources: new Map(), reported: new Set() };
}

/** An error in another file may have cost this one some members. That file's warnings are about its own docs. */
function diagnoseCompletion({ graph, files }: Completion, own: SourceFile): Diagnostic[] {
  const ofOthers = files.flatMap((file) => (file === own ? [] : file.diagnostics.filter(isError)));
  return [...ofOthers, ...diagnoseImports(graph)];
}

/** A compiler that fails is one problem, however many imports wanted it. */
function takeUnreported(diagnostics: readonly Diagnostic[], { reported }: Build): Diagnostic[] {
  const unreported = diagnostics.filter(({ message }) => !reported.has(message));
  for (const { message } of unreported) reported.add(message);
  return unreported;
}
