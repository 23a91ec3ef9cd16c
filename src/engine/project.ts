import { extractFile } from '../extract/file.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { compareText } from '../model/symbols.js';
import { readCache, writeCache, type Outcome, type Stored } from './cache.js';
import { fileDiagnostics, settleDiagnostics } from './diagnostics.js';
import { digest } from '../platform/digest.js';
import { forgetUnused, revise, type Ledger } from './ledger.js';
import { link, namesMeanTheSame, type Linked } from '../api/pages/link.js';
import { answerFromSources, isAboutDisk, isFileQuestion, Kind, partsOf, stateOf } from './questions.js';
import { openSnapshot } from './reader.js';
import { startPass, type Holds, type OutputFile, type Pass } from './run.js';
import type { Settings } from '../options/settings.js';
import { Shelf } from './shelf.js';
import { memoize, SourceFile, type Model, type SourcePlace } from './source-file.js';

/** How a host uses a project. */
export interface Host {
  /** Names its disk cache. Without a name there is none. */
  cacheName?: string;
  /** For watchers: a source that an edit breaks keeps its last good model. */
  keepsLastGood?: boolean;
  /** For the loader: one source, and only its own page. */
  standalone?: boolean;
  /** The bytes of source whose models may be in memory at once. */
  room?: number;
}

/** A build in progress. */
export interface Run {
  /** Every path that belongs in the output folder, whether it changed or not. */
  paths: readonly string[];
  /** What the host lacks, rendered one by one. */
  files: Iterable<OutputFile>;
  /** Ends the run, once `files` has been read. `more` are the host's own diagnostics. */
  finish(more?: readonly Diagnostic[]): { diagnostics: Diagnostic[]; rendered: string[] };
}

interface Slot {
  /** Of the bytes that were last given. */
  hash: string;
  file: SourceFile;
  /** Why those bytes were refused, while `file` is the last good version. */
  refusal?: Diagnostic[];
}

/** The sources, and all that is known of their outputs. It serves every host, for as long as the host lives. */
export class Project {
  readonly #slots = new Map<string, Slot>();
  readonly #shelf: Shelf;
  readonly #checked = memoize((file: SourceFile) => fileDiagnostics(file.docs, this.settings));
  readonly #diagnosticsOf = (file: SourceFile): Diagnostic[] =>
    this.settings.tagRules ? this.#checked(file) : file.diagnostics;
  readonly #storedModels: Stored['models'];
  readonly #ledger: Ledger;
  #outcome: Outcome | undefined;
  #linked: Linked | undefined;
  #unsaved = false;
  #touched = false;
  #answersAtLastSweep = 0;
  /** How much `update` has had to parse. */
  parsedBytes = 0;

  constructor(
    readonly settings: Settings,
    private readonly host: Host = {},
  ) {
    const stored = readCache(
      host.cacheName ? settings : { ...settings, cache: undefined },
      host.cacheName ?? '',
    );
    // On one page the outlines depend on each other, so none can be made again alone.
    this.#shelf = new Shelf(settings.singleFile || settings.inject ? Infinity : host.room);
    this.#storedModels = stored.models;
    this.#ledger = stored.ledger;
    this.#outcome = stored.outcome;
  }

  /** The sources, in order of path. */
  get files(): SourceFile[] {
    return [...this.#slots.values()].map(({ file }) => file).sort((a, b) => compareText(a.path, b.path));
  }

  /** The absolute paths of the other files that outputs rest on, and whether each exists. */
  get dependencies(): Map<string, boolean> {
    const dependencies = new Map<string, boolean>();
    for (const [asked, answer] of this.#ledger.answers)
      if (isFileQuestion(asked)) dependencies.set(asked, answer !== '');
    return dependencies;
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
      return { docs: read(), size: contents.length };
    });
  }

  /** The same for a model that is made elsewhere. `hash` is the digest of the source's bytes. */
  adopt(place: SourcePlace, hash: string, make: () => Model): SourceFile {
    const slot = this.#slots.get(place.path);
    const old = slot?.file.relative === place.relative ? slot.file : undefined;
    if (old && slot?.hash === hash) return old;

    const stored = this.#storedModels.get(place.path);
    this.#storedModels.delete(place.path);
    const cached = (): SourceFile | undefined =>
      stored && new SourceFile(place, stored.revision, stored.model, this.#shelf);
    const fresh = (stored?.hash === hash && cached()) || new SourceFile(place, hash, make(), this.#shelf);
    let file = fresh;
    let refusal: Diagnostic[] | undefined;
    if (old && this.host.keepsLastGood && this.#isBroken(fresh) && !this.#isBroken(old))
      [refusal, file] = [this.#diagnosticsOf(fresh), old];
    else if (old?.equals(fresh.stored)) file = old;
    else if (stored && stored.hash !== hash && fresh.equals(stored.model)) file = cached() ?? fresh;

    for (const other of [fresh, slot?.file]) if (other && other !== file) this.#shelf.remove(other);
    this.#slots.set(place.path, { hash, file, refusal });
    this.#touched = true;
    this.#unsaved ||= stored?.hash !== hash;
    return file;
  }

  /** Whether reading the last contents of a source found a problem. */
  hasProblems(path: string): boolean {
    const slot = this.#slots.get(path);
    return slot !== undefined && (slot.refusal ?? slot.file.diagnostics).length > 0;
  }

  /** Forgets a source. */
  remove(path: string): void {
    const slot = this.#slots.get(path);
    if (!slot) return;
    this.#slots.delete(path);
    this.#shelf.remove(slot.file);
    this.#touched = true;
  }

  /** Whether the sources, or the other files that outputs rest on, differ from those of the last run. */
  hasChanged(): boolean {
    const snapshot = openSnapshot(this.settings);
    const differs = ([asked, answer]: [string, string]): boolean =>
      isAboutDisk(asked) && snapshot.answer(asked) !== answer;
    return this.#touched || [...this.#ledger.answers].some(differs);
  }

  /** Starts a build for a host that may already hold some of the outputs. */
  run(holds: Holds): Run {
    const { settings } = this;
    const ledger = this.#ledger;
    this.#touched = false;
    const snapshot = openSnapshot(settings);
    const diskChanged = revise(ledger, (asked) => (isAboutDisk(asked) ? snapshot.answer(asked) : undefined));
    const refusals = [...this.#slots.values()].flatMap(({ refusal }) => refusal ?? []);
    const state = stateOf(this.files);

    // With nothing changed there is no need even to load the models.
    const last = this.#outcome;
    if (
      !diskChanged &&
      last?.state === state &&
      [...ledger.receipts].every(([path, { hash }]) => holds(path, hash))
    ) {
      const finish: Run['finish'] = (more = []) => ({
        diagnostics: settleDiagnostics([...last.diagnostics, ...refusals, ...more], settings),
        rendered: [],
      });
      return { paths: last.paths, files: [], finish };
    }

    this.#outcome = undefined;
    this.#unsaved = true;
    const linked = this.#relink();
    const pass = startPass(
      { settings, linked, ledger, snapshot, standalone: this.host.standalone === true },
      holds,
    );
    return {
      paths: pass.paths,
      files: pass.files,
      finish: (more = []) => {
        const diagnostics = [...[...linked.files.values()].flatMap(this.#diagnosticsOf), ...pass.diagnostics];
        if (pass.complete && !diagnostics.some(isPassing))
          this.#outcome = { state, paths: pass.paths, diagnostics };
        this.#sweep(pass);
        return {
          diagnostics: settleDiagnostics([...diagnostics, ...refusals, ...more], settings),
          rendered: pass.rendered,
        };
      },
    };
  }

  /** Leaves what is known for the next process. */
  save(): void {
    if (!this.#unsaved || !this.host.cacheName || !this.settings.cache) return;
    const sound: Slot[] = [];
    let ledger = this.#ledger;
    for (const slot of this.#slots.values()) {
      if (slot.refusal) continue;
      if (slot.file.diagnostics.some(isPassing)) ledger = { answers: new Map(), receipts: new Map() };
      else sound.push(slot);
    }
    writeCache(this.settings, this.host.cacheName, sound, ledger, this.#outcome);
    this.#unsaved = false;
  }

  #isBroken(file: SourceFile): boolean {
    return file.diagnostics.some(isError);
  }

  /** Links the sources anew, and brings the answers about them up to date. */
  #relink(): Linked {
    const before = this.#linked;
    const linked = link(
      [...this.#slots.values()].map(({ file }) => file),
      this.settings,
      before,
    );
    const sameNames = before !== undefined && namesMeanTheSame(before, linked);
    revise(this.#ledger, (asked) => {
      const kind = asked[0];
      if (isAboutDisk(asked)) return undefined;
      const path = kind === Kind.comment ? (partsOf(asked)[0] ?? '') : '';
      const holds =
        kind === Kind.comment
          ? before && before.files.get(path) === linked.files.get(path)
          : sameNames && kind !== Kind.project;
      return holds ? undefined : answerFromSources(asked, linked);
    });
    return (this.#linked = linked);
  }

  /** Drops unused answers whenever their number has grown by a tenth. */
  #sweep({ looseQuestions }: Pass): void {
    if (this.#answersAtLastSweep > 0 && this.#ledger.answers.size > this.#answersAtLastSweep * 1.1)
      forgetUnused(this.#ledger, looseQuestions);
    else if (this.#answersAtLastSweep > 0) return;
    this.#answersAtLastSweep = this.#ledger.answers.size;
  }
}

/** A problem that can pass without any file that we track changing, so its result is not kept for later. */
function isPassing({ code }: Diagnostic): boolean {
  return code === 'missing-grammar' || code === 'template-error';
}
