import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { OutputFile, Run, Settings } from '../engine/index.js';
import { getOrCreate } from '../model/collections.js';
import { diagnose, type Diagnostic, type DiagnosticCode } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { digest } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import { spareThreads } from '../platform/threads.js';
import { writeAtomically } from './atomic.js';
import { createInsideCheck, removeWithEmptyFolders } from './folders.js';
import { injectInto } from './inject.js';
import { matchesHash } from './line-ends.js';
import { manifestName, parseManifest, printManifest, readManifestText, type Manifest } from './manifest.js';
import { reasonOf } from './system-errors.js';
import type { WriteJob } from './write-jobs.js';
import { WriteQueue } from './write-queue.js';

/** What a build did to the disk. Paths are relative to the output folder, those of injected files to the root. */
export interface Changes {
  written: string[];
  removed: string[];
  diagnostics: Diagnostic[];
}

/** The state of one call of `apply`. */
interface Update {
  readonly run: Run;
  readonly changes: Changes;
  readonly isInput: (file: string) => boolean;
  readonly staysInside: (folder: string) => boolean;
  /** The folders that outputs have gone to so far, and whether this update had to create each. */
  readonly folders: Map<string, { isNew: boolean }>;
  /** The file that is being worked on. A failure of the disk is reported for this path. */
  currentPath: string;
  hasMarkedPending: boolean;
  /** Present where there are enough files to write for a thread to pay off. */
  queue?: WriteQueue<Write>;
}

/** An output that is to be written, with its path in the folder. */
interface Write extends WriteJob {
  path: string;
}

/** A thread takes about as long to start as writing this many files does. */
const filesPerThread = 400;

/** Stands in for the hash of something that exists but cannot be read, such as a folder or a dead link. */
const unreadable = 'unreadable';

/** A folder in which docspout writes and removes the files that its manifest lists, and touches no others. */
export class OutputFolder {
  #manifest: Manifest = new Map();
  #manifestText: string | undefined;
  /** The hashes of the files that this process has read or written. A watcher need not read those files again. */
  #verifiedHashes = new Map<string, string>();

  constructor(private readonly settings: Settings) {}

  /** Reads the manifest, unless it is still the one that this process left. */
  refresh(): void {
    const text = readManifestText(this.settings.out);
    if (text !== undefined && text === this.#manifestText) return;
    this.#manifest = parseManifest(text, this.settings.out);
    this.#manifestText = text;
    this.#verifiedHashes = new Map();
  }

  /** Whether the manifest lists a file with this hash, and the disk has it too. */
  hasOutput(path: string, hash: string): boolean {
    if (this.#manifest.get(path) !== hash) return false;
    if (this.#verifiedHashes.get(path) === hash) return existsSync(this.#fileOf(path));
    return this.hashOf(path) === hash;
  }

  /** The hash of a file as it is on disk now, or `undefined` when there is none. */
  hashOf(path: string): string | undefined {
    const file = this.#fileOf(path);
    try {
      if (!lstatSync(file, { throwIfNoEntry: false })) return undefined;
      const hash = digest(readFileSync(file));
      this.#verifiedHashes.set(path, hash);
      return hash;
    } catch {
      return unreadable;
    }
  }

  /** The paths that the manifest lists and `paths` does not. */
  stalePaths(paths: readonly string[]): string[] {
    const wanted = new Set(paths);
    return [...this.#manifest.keys()].filter((path) => !wanted.has(path));
  }

  /**
   * Makes the folder match a run. The caller must hold the folder's lock.
   * @param isInput Whether an absolute path is a source. Not even `force` overwrites a source.
   * @param onFile Called before each output is written.
   */
  apply(run: Run, isInput: (file: string) => boolean, onFile?: () => void): Changes {
    const update: Update = {
      run,
      changes: { written: [], removed: [], diagnostics: [] },
      isInput,
      staysInside: createInsideCheck(this.settings.out),
      folders: new Map(),
      currentPath: manifestName,
      hasMarkedPending: false,
    };
    try {
      // A build that was killed may have left these files.
      for (const file of [this.#temporaryFile, this.#temporaryFileOfQueue]) rmSync(file, { force: true });
      update.queue = this.#openQueue(update);
      // Stale files go first: on a disk that ignores case, the stale `cart.md` is the same file as the new `Cart.md`.
      this.#removeStaleFiles(update);
      for (const output of run.files) {
        update.currentPath = output.path;
        onFile?.();
        if (output.inject) this.#inject(output, update);
        else this.#writeIfChanged(output, update);
      }
      update.queue?.flush();
      update.currentPath = manifestName;
      this.#saveManifest(this.#manifest);
    } catch (error) {
      const isSystemError = codeOf(error) !== undefined;
      if (!isSystemError) throw error;
      const message = `Cannot write this file: ${reasonOf(error)}. The build stopped, and no file is half written.`;
      this.#report('write-failed', message, update);
      // The manifest in memory is ahead of the one on disk, so the next build must read it again.
      this.#manifestText = undefined;
    } finally {
      const unwritten = new Set([
        update.currentPath,
        ...(update.queue?.close() ?? []).map(({ path }) => path),
      ]);
      update.changes.written = update.changes.written.filter((path) => !unwritten.has(path));
    }
    return update.changes;
  }

  #openQueue(update: Update): Update['queue'] {
    const newFiles = update.run.paths.length - this.#manifest.size;
    if (newFiles <= filesPerThread || spareThreads(this.settings) === 0) return undefined;
    return new WriteQueue(this.#temporaryFileOfQueue, (write) => this.#write(write, update));
  }

  #write({ path, file, contents }: Write, update: Update): void {
    update.currentPath = path;
    writeAtomically(file, contents, this.#temporaryFile);
  }

  #removeStaleFiles(update: Update): void {
    for (const path of this.stalePaths(update.run.paths)) {
      update.currentPath = path;
      const file = this.#fileOf(path);
      if (update.staysInside(dirname(file)) && !update.isInput(file) && this.#isUnedited(path)) {
        removeWithEmptyFolders(file, this.settings.out);
        update.changes.removed.push(path);
      }
      // A file that had to stay belongs to the user from here on.
      this.#manifest.delete(path);
      this.#verifiedHashes.delete(path);
    }
  }

  /** Whether a listed file is on disk as docspout left it. */
  #isUnedited(path: string): boolean {
    const hashOnDisk = this.hashOf(path);
    if (hashOnDisk === undefined || hashOnDisk === unreadable) return false;
    const listedHash = this.#manifest.get(path);
    const wasPending = listedHash === null;
    return wasPending || (listedHash !== undefined && this.#matchesOnDisk(path, listedHash));
  }

  /** Whether the file on disk has a hash, but for its line ends. */
  #matchesOnDisk(path: string, hash: string): boolean {
    return matchesHash(readFileSync(this.#fileOf(path)), hash);
  }

  #inject(output: OutputFile, { changes }: Update): void {
    const hasChanged = injectInto(output, this.settings, changes.diagnostics);
    if (hasChanged) changes.written.push(output.path);
  }

  #writeIfChanged(output: OutputFile, update: Update): void {
    const { path, contents, hash, copyOf } = output;
    const file = this.#fileOf(path);
    // An image that already lies in the output folder needs no copy, and must never be listed and then removed.
    if (copyOf && resolve(this.settings.root, copyOf) === file) return;

    const folder = dirname(file);
    const hashOnDisk = update.folders.get(folder)?.isNew ? undefined : this.hashOf(path);
    const conflict = this.#findConflict(output, hashOnDisk, update);
    if (conflict) {
      this.#report('output-conflict', conflict, update);
      return;
    }
    if (hashOnDisk !== hash) {
      this.#markPending(update);
      getOrCreate(update.folders, folder, () => ({
        isNew: mkdirSync(folder, { recursive: true }) !== undefined,
      }));
      this.#verifiedHashes.set(path, hash);
      update.changes.written.push(path);
      if (update.queue) update.queue.add({ path, file, contents });
      else this.#write({ path, file, contents }, update);
    }
    this.#manifest.set(path, hash);
  }

  /** Says why an output must not be written, if there is a reason. */
  #findConflict(
    { path, hash }: OutputFile,
    hashOnDisk: string | undefined,
    update: Update,
  ): string | undefined {
    const file = this.#fileOf(path);
    if (update.isInput(file))
      return 'This is an input, so it was not overwritten. Choose another output folder or extension.';
    if (!update.staysInside(dirname(file)))
      return 'A symbolic link would lead this file out of the output folder, so it was not written.';
    if (hashOnDisk === undefined || this.#manifest.has(path) || this.settings.force) return undefined;
    if (hashOnDisk !== unreadable && this.#matchesOnDisk(path, hash)) return undefined;
    return 'docspout did not write this file, so it was not overwritten. Move it away, or use --force.';
  }

  /**
   * Before the first write of a build, saves a manifest that lists without a hash every file that may be written. If the
   * process is then killed, the next build still knows those files as its own.
   */
  #markPending(update: Update): void {
    if (update.hasMarkedPending) return;
    const folderExists = new Map<string, boolean>();
    const exists = (file: string): boolean =>
      getOrCreate(folderExists, dirname(file), existsSync) && existsSync(file);
    const ownPaths = update.run.paths.filter(
      (path) => this.#manifest.has(path) || !exists(this.#fileOf(path)),
    );
    this.#saveManifest(new Map(ownPaths.map((path) => [path, null])));
    update.hasMarkedPending = true;
  }

  #saveManifest(manifest: Manifest): void {
    const text = printManifest(manifest);
    if (text !== this.#manifestText) writeAtomically(this.#fileOf(manifestName), text, this.#temporaryFile);
    this.#manifestText = text;
  }

  #report(code: DiagnosticCode, message: string, { changes, currentPath }: Update): void {
    const path = projectPath(this.settings.root, this.#fileOf(currentPath));
    changes.diagnostics.push(diagnose(code, message, path));
  }

  get #temporaryFile(): string {
    return join(this.settings.out, '.docspout-tmp');
  }

  get #temporaryFileOfQueue(): string {
    return `${this.#temporaryFile}-2`;
  }

  /** The absolute path of an output. The paths are already normal, which makes this quicker than `join`. */
  #fileOf(path: string): string {
    return this.settings.out + sep + (sep === '/' ? path : path.replaceAll('/', sep));
  }
}
