import { resolve } from 'node:path';
import { completeModel } from '../api/completed-model.js';
import { diagnoseImports } from '../api/graph-diagnostics.js';
import type { SourceFile } from '../api/source-file.js';
import { extractFile } from '../extract/file.js';
import { getOrCreate } from '../model/collections.js';
import { isError, isTransient, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { fileDiagnostics, finalizeDiagnostics } from './diagnostics.js';
import { ImportClosure } from './import-closure.js';
import { openSnapshot, type Snapshot } from './snapshot.js';

/** The model of one source, with what other files add to it. */
export interface CompletedModel {
  docs: FileDocs;
  diagnostics: Diagnostic[];
  /** The absolute paths of the files that were read or looked for, and whether each exists. */
  dependencies: ReadonlyMap<string, boolean>;
}

/** What the imports of one build share. */
interface Build {
  snapshot: Snapshot;
  /** The sources that are known to be up to date, by path. */
  sources: Map<string, SourceFile>;
}

/**
 * Completes the models that a bundler imports one by one. A host keeps one for as long as it lives, so that a file is
 * parsed once, however many imports need it.
 */
export class ModelCompleter {
  readonly #settings: Settings;
  /** The last version of each source, by path. Its revision is the hash of its bytes. */
  readonly #sources = new Map<string, SourceFile>();
  readonly #builds = new WeakMap<object, Build>();

  constructor(settings: Settings) {
    // A model has all that its file declares, so what the `show` option says of pages does not narrow it.
    const show = { ...settings.show, undocumented: true, unexported: true };
    this.#settings = { ...settings, show, pages: 'files', publicOnly: false, entry: [] };
  }

  /**
   * Completes the model of the source at a project path.
   * @param buildKey Any object that stands for the host's current build. Calls with one key read each file only once.
   */
  complete(path: string, contents: Uint8Array, buildKey: object = {}): CompletedModel {
    const settings = this.#settings;
    const build = getOrCreate(this.#builds, buildKey, () => ({
      snapshot: openSnapshot(settings),
      sources: new Map(),
    }));
    const own = this.#parse(path, contents);
    const closure = new ImportClosure(path, settings, build.snapshot);
    const {
      answer: docs,
      graph,
      files,
    } = closure.ask(
      (wanted) => (wanted === path ? own : this.#read(wanted, build)),
      (graph) => completeModel(graph, own),
    );

    // An error in another file may have cost this one some members, but its warnings are about its own docs.
    const ofOthers = files.flatMap((file) => (file === own ? [] : file.diagnostics.filter(isError)));
    const diagnostics = [...fileDiagnostics(own.docs, settings), ...ofOthers, ...diagnoseImports(graph)];
    return {
      docs,
      diagnostics: finalizeDiagnostics(diagnostics, settings),
      dependencies: closure.dependencies,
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
