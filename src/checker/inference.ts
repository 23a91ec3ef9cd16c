/**
 * Completes a project's models with what its TypeScript infers. A completed source is a source like any other, with a
 * revision of its own, so the graph, the pages and watch mode need know nothing of the compiler.
 * @module
 */
import { dirname, join, resolve } from 'node:path';
import type { ApiGraph, ManifestReader } from '../api/graph.js';
import { perModel, type SourceFile } from '../api/source-file.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { limits } from '../model/limits.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { usesPlugAndPlay } from '../platform/package-manager.js';
import { isInside, projectPath } from '../platform/paths.js';
import { readAnswers, writeAnswers, type KnownAnswers } from './answer-cache.js';
import { completeModel } from './complete.js';
import { findGaps } from './gaps.js';
import { createConfigFinder, explainUnusable, findInstallation, type Installation } from './installation.js';
import type { AskedFile, FileAnswers, Reply } from './questions.js';
import { AskedScripts, readIfUnchanged, type HashedSource, type Script } from './scripts.js';
import { selectQuestions } from './selection.js';
import { areCurrent, missing, scriptFile, takeStamps } from './stamps.js';
import { askCompiler, releaseCompiler, warmUpCompiler } from './thread.js';

/** How a project uses the compiler. */
export interface InferenceOptions {
  /** Whether types are inferred without the `types` option, if the project has TypeScript and a `tsconfig.json`. */
  isDefault: boolean;
  /** Whether the compiler stays alive for the next build. */
  keepsAlive?: boolean;
  /** For how many milliseconds the compiler may make no progress. */
  timeLimit?: number;
  /** Opens the project's manifests, which say what is public. Without it every source is asked about. */
  openManifests?: () => ManifestReader;
  /** The file for answers, and a key that covers all that decides a model other than its source. */
  cache?: { file: string; key: string };
}

/** Gives work to do, step by step, for as long as the compiler takes. It may use the graph of the written models. */
type Meanwhile = (graph: ApiGraph | undefined) => Iterator<void>;

/** What one call of `complete` works on. */
interface Job {
  sources: readonly HashedSource[];
  scripts: readonly Script[];
  installation: Installation;
  meanwhile: Meanwhile | undefined;
}

const nativeUnderPnp =
  "TypeScript 7 cannot read Yarn's archives, so types that come from dependencies are not inferred. Use TypeScript 5 or 6, or Yarn's node-modules linker.";

/** The inferred types of one project. */
export class Inference {
  /** What went wrong in the last call of `complete`. */
  diagnostics: Diagnostic[] = [];

  #known: KnownAnswers | undefined;
  #asked: AskedScripts | undefined;
  #isSaved = true;
  /** Present from the first source with a gap until the next call of `complete`. */
  #warmUp: { installation: Installation | undefined } | undefined;
  /** A source keeps its completed version for as long as its answers stay the same. */
  readonly #completed = new WeakMap<SourceFile, { json: string; file: SourceFile }>();

  constructor(
    private readonly settings: Settings,
    private readonly options: InferenceOptions,
  ) {}

  /** The absolute paths of the files that the answers depend on, and whether each exists. */
  get dependencies(): [file: string, exists: boolean][] {
    return Object.entries(this.#known?.stamps.files ?? {}).map(([file, stamp]) => [file, stamp !== missing]);
  }

  /** Whether something that the compiler read has changed since. */
  hasChanged(): boolean {
    return this.#known !== undefined && !areCurrent(this.#known.stamps);
  }

  /** Hears of a source that has just been parsed. The first one with a gap starts the compiler, for `complete`. */
  prepare(file: SourceFile): void {
    const { settings } = this;
    if (this.#warmUp || !this.#isWanted || !scriptFile.test(file.path)) return;
    if (findGaps(file.docs, settings).length === 0) return;
    const absolute = resolve(settings.root, file.path);
    const config = createConfigFinder()(dirname(absolute));
    const installation = findInstallation(
      settings.typescript ?? 'typescript',
      this.#foldersToSearch([config]),
    );
    this.#warmUp = { installation };
    if (!installation?.api) return;
    // The entries lead to nearly all that the compiler will be asked about.
    const roots = [absolute, ...settings.entry.map((path) => resolve(settings.root, path))];
    const files = roots.map((root) => ({ file: root, config, isRoot: true, questions: [] }));
    warmUpCompiler(installation, { root: settings.root, files });
  }

  /**
   * The sources in the same order, each with its gaps filled. The compiler runs only if the last answers may not hold.
   * @throws {ConfigError} When inferred types are asked for, and there is no TypeScript that can give them.
   */
  complete(sources: readonly HashedSource[], meanwhile?: Meanwhile): SourceFile[] {
    this.diagnostics = [];
    const scripts = this.#isWanted ? this.#scriptsAmong(sources) : [];
    try {
      const installation = scripts.length > 0 ? this.#findCompiler(scripts) : undefined;
      this.#known = installation && this.#answersFor({ sources, scripts, installation, meanwhile });
    } finally {
      // The gap that started the compiler may be one that no page shows.
      if (this.#warmUp?.installation) releaseCompiler(this.#warmUp.installation);
      this.#warmUp = undefined;
    }

    const failure = this.#known?.failure?.split('\n')[0]?.replace(/\.$/, '');
    if (failure !== undefined)
      this.#warn(`TypeScript failed, so some types that are not written are missing: ${failure}.`, scripts);
    return sources.map(({ file }) => this.#completeSource(file));
  }

  /** Leaves the answers for the next process. */
  save(): void {
    const { cache } = this.options;
    if (cache && this.#known && !this.#isSaved) writeAnswers(cache.file, this.#known);
    this.#isSaved = true;
  }

  get #isWanted(): boolean {
    const { types } = this.settings;
    return types === undefined ? this.options.isDefault : types === 'inferred';
  }

  #scriptsAmong(sources: readonly HashedSource[]): Script[] {
    const findConfig = createConfigFinder();
    return sources
      .filter(({ file }) => scriptFile.test(file.path))
      .map((source) => {
        const absolute = resolve(this.settings.root, source.file.path);
        return { ...source, absolute, config: findConfig(dirname(absolute)) };
      });
  }

  /** Where to look for TypeScript. There is no place if inference is only the default, and the project has no config. */
  #foldersToSearch(configs: readonly (string | undefined)[]): string[] {
    const { root, types } = this.settings;
    // In a workspace, only the packages may have TypeScript.
    const folders = configs.flatMap((config) => (config && isInside(root, config) ? dirname(config) : []));
    return types === undefined && folders.length === 0 ? [] : [...new Set([root, ...folders])];
  }

  #findCompiler(scripts: readonly Script[]): Installation | undefined {
    const { types, typescript } = this.settings;
    const folders = this.#foldersToSearch(scripts.map(({ config }) => config));
    if (folders.length === 0) return undefined;

    const name = typescript ?? 'typescript';
    const found = findInstallation(name, folders);
    if (found?.api === 'native' && usesPlugAndPlay()) this.#warn(nativeUnderPnp, scripts);
    if (found?.api) return found;
    if (types !== undefined || typescript !== undefined) throw new ConfigError(explainUnusable(name, found));
    if (found) this.#warn(explainUnusable(name, found), scripts);
    return undefined;
  }

  #warn(message: string, scripts: readonly Script[]): void {
    const { root } = this.settings;
    const config = scripts.find((script) => script.config)?.config ?? join(root, 'package.json');
    this.diagnostics.push(diagnose('checker-failed', message, projectPath(root, config)));
  }

  #answersFor(job: Job): KnownAnswers {
    const { scripts, installation } = job;
    const { cache } = this.options;
    const { show, entry, publicOnly } = this.settings;
    const places = scripts.map(({ absolute, config }) => [absolute, config]);
    const setupKey = digest(JSON.stringify([cache?.key, installation, show, entry, publicOnly, places]));
    const key = digest(setupKey + scripts.map(({ hash, file }) => hash + file.revision).join());
    const last = this.#known ?? (cache && readAnswers(cache.file));
    if (last && last.failure === undefined) {
      if (last.key === key && areCurrent(last.stamps)) {
        this.#asked ??= this.#remember(setupKey, scripts);
        return last;
      }
      const stamps = this.#asked?.setupKey === setupKey && this.#asked.followCommentEdits(scripts, last);
      if (stamps) {
        this.#isSaved = false;
        return { ...last, key, stamps };
      }
    }
    this.#asked = this.#remember(setupKey, scripts);

    // The clock counts whole milliseconds, and a file's times are finer.
    const startTime = Date.now() + 1;
    const reply = this.#ask(job);
    const files: KnownAnswers['files'] = {};
    for (const { absolute, file, rejected } of scripts) {
      const answers = reply.files[absolute];
      // A source that keeps its last good model keeps the answers that go with it.
      const json = rejected ? this.#completed.get(file)?.json : answers && JSON.stringify(answers);
      if (json) files[file.path] = json;
    }
    this.#isSaved = reply.failure !== undefined;
    return { key, stamps: takeStamps(reply, startTime), files, failure: reply.failure };
  }

  /** Only a project that builds again has a use for the scripts' contents. */
  #remember(setupKey: string, scripts: readonly Script[]): AskedScripts | undefined {
    return this.options.keepsAlive ? new AskedScripts(setupKey, scripts, this.settings) : undefined;
  }

  #ask({ sources, scripts, installation, meanwhile }: Job): Reply {
    const { settings } = this;
    const { openManifests, keepsAlive, timeLimit = limits.checkerSeconds * 1000 } = this.options;
    const selection = selectQuestions(
      sources.map(({ file }) => file),
      settings,
      openManifests?.(),
    );
    const files = scripts.filter(readIfUnchanged).map(({ absolute, config, file, rejected }): AskedFile => {
      const { questions, isRoot } = selection.of(file);
      return { file: absolute, config, isRoot, questions: rejected ? [] : questions };
    });
    const options = { keepsAlive, timeLimit, meanwhile: meanwhile?.(selection.graph) };
    const reply = files.some(({ questions }) => questions.length > 0)
      ? askCompiler(installation, { root: settings.root, files }, options)
      : { files: {}, filesRead: [], foldersRead: [] };
    return { ...reply, filesRead: [...reply.filesRead, ...selection.filesRead] };
  }

  #completeSource(written: SourceFile): SourceFile {
    const json = this.#known?.files[written.path];
    if (json === undefined) return written;
    const last = this.#completed.get(written);
    if (last?.json === json) return last.file;
    const file = withAnswers(written, json);
    this.#completed.set(written, { json, file });
    return file;
  }
}

/** The model is completed only when it is read, so a build with nothing to render unpacks none. */
function withAnswers(written: SourceFile, json: string): SourceFile {
  const completedModelOf = perModel(({ docs }) => completeModel(docs, JSON.parse(json) as FileAnswers));
  return {
    path: written.path,
    relative: written.relative,
    isInferred: true,
    revision: digest(written.revision + json),
    get docs() {
      return completedModelOf(written);
    },
    get language() {
      return written.language;
    },
    get diagnostics() {
      return written.diagnostics;
    },
  };
}
