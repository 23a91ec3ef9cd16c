import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { OutputFile, Run, Settings } from '../engine/index.js';
import { diagnose, type Diagnostic, type DiagnosticCode } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { digest } from '../platform/digest.js';
import { isInside, projectPath } from '../platform/paths.js';
import { reasonOf, writeAtomically } from './atomic.js';
import { injectInto } from './inject.js';
import { manifestName, parseManifest, printManifest, readManifestText, type Manifest } from './manifest.js';

/** What a build did to the disk. Paths are relative to the output folder, those of injected files to the root. */
export interface Changes {
  written: string[];
  removed: string[];
  diagnostics: Diagnostic[];
}

/** A folder in which docspout writes and removes its own files, and touches no others. */
export class OutputFolder {
  #manifest: Manifest = new Map();
  #manifestText: string | undefined;
  /** The hashes that this process has seen on disk, or put there. */
  #seen = new Map<string, string>();

  constructor(private readonly settings: Settings) {}

  /** Reads the manifest, unless it is still the one that this process left. */
  refresh(): void {
    const text = readManifestText(this.settings.out);
    if (text !== undefined && text === this.#manifestText) return;
    this.#manifest = parseManifest(text, this.settings.out);
    this.#manifestText = text;
    this.#seen = new Map();
  }

  /** Whether a file of ours with these contents is there. */
  readonly holds = (path: string, hash: string): boolean =>
    this.#manifest.get(path) === hash &&
    (this.#seen.get(path) === hash ? existsSync(this.#fileOf(path)) : this.hashOf(path) === hash);

  /** The hash of a file as it is on disk now. */
  hashOf(path: string): string | undefined {
    const file = this.#fileOf(path);
    try {
      if (!lstatSync(file, { throwIfNoEntry: false })) return undefined;
      const hash = digest(readFileSync(file));
      this.#seen.set(path, hash);
      return hash;
    } catch {
      return 'unreadable';
    }
  }

  /** Our files that do not belong among `paths`. */
  stalePaths(paths: readonly string[]): string[] {
    const wanted = new Set(paths);
    return [...this.#manifest.keys()].filter((path) => !wanted.has(path));
  }

  /**
   * Makes the folder match a run. The caller holds the lock.
   * @param isInput Whether an absolute path is a source. Not even `force` overwrites one.
   */
  apply(run: Run, isInput: (file: string) => boolean, onFile?: () => void): Changes {
    const { out, root } = this.settings;
    const changes: Changes = { written: [], removed: [], diagnostics: [] };
    const report = (code: DiagnosticCode, message: string, path: string): void =>
      void changes.diagnostics.push(diagnose(code, message, projectPath(root, this.#fileOf(path))));
    const staysInside = insideCheck(out);
    const before = new Map(this.#manifest);
    let path = manifestName;
    let claimed = false;

    try {
      rmSync(this.#temporary, { force: true });
      // Stale files go first: where case is ignored, `cart.md` may be the very file that `Cart.md` will be.
      for (path of this.stalePaths(run.paths)) {
        if (staysInside(dirname(this.#fileOf(path))) && !isInput(this.#fileOf(path)) && this.#remove(path))
          changes.removed.push(path);
        this.#manifest.delete(path);
      }
      for (const file of run.files) {
        path = file.path;
        onFile?.();
        if (file.inject) {
          if (injectInto(file, this.settings, changes.diagnostics)) changes.written.push(path);
          continue;
        }
        const target = this.#fileOf(path);
        if (file.copyOf && resolve(root, file.copyOf) === target) continue;
        const found = this.hashOf(path);
        const conflict = isInput(target)
          ? 'This is an input, so it was not overwritten. Choose another output folder or extension.'
          : !staysInside(dirname(target))
            ? 'A symbolic link would lead this file out of the output folder, so it was not written.'
            : found !== undefined && found !== file.hash && !before.has(path) && !this.settings.force
              ? 'docspout did not write this file, so it was not overwritten. Move it away, or use --force.'
              : undefined;
        if (conflict) {
          report('output-conflict', conflict, path);
          continue;
        }
        if (found !== file.hash) {
          if (!claimed) this.#claim(run.paths);
          claimed = true;
          this.#write(file, found === undefined);
          changes.written.push(path);
        }
        this.#manifest.set(path, file.hash);
      }
      path = manifestName;
      this.#store(this.#manifest);
    } catch (error) {
      if (!codeOf(error)) throw error;
      report(
        'write-failed',
        `Cannot write this file: ${reasonOf(error)}. The build stopped, and no file is half written.`,
        path,
      );
      this.#manifestText = undefined;
    }
    return changes;
  }

  get #temporary(): string {
    return join(this.settings.out, '.docspout-tmp');
  }

  #fileOf(path: string): string {
    return this.settings.out + sep + (sep === '/' ? path : path.replaceAll('/', sep));
  }

  /** Before the first write, notes which files may be about to change, so that after a kill they are still ours. */
  #claim(paths: readonly string[]): void {
    const isOurs = (path: string): boolean => this.#manifest.has(path) || !existsSync(this.#fileOf(path));
    this.#store(new Map(paths.filter(isOurs).map((path) => [path, null])));
  }

  #store(manifest: Manifest): void {
    const text = printManifest(manifest);
    if (text !== this.#manifestText) writeAtomically(this.#fileOf(manifestName), text, this.#temporary);
    this.#manifestText = text;
  }

  #write({ path, contents, hash }: OutputFile, isNew: boolean): void {
    const file = this.#fileOf(path);
    if (isNew && !existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, contents, this.#temporary);
    this.#seen.set(path, hash);
  }

  /** Removes a file of ours, and the folders that this leaves empty. One that somebody has changed is theirs now. */
  #remove(path: string): boolean {
    const [listed, found] = [this.#manifest.get(path), this.hashOf(path)];
    this.#seen.delete(path);
    if (found === undefined || found === 'unreadable' || (listed !== null && listed !== found)) return false;
    removeWithEmptyFolders(this.#fileOf(path), this.settings.out);
    return true;
  }
}

/** Removes a file, and then each folder above it that is empty, short of `top`. */
export function removeWithEmptyFolders(file: string, top: string): void {
  rmSync(file, { force: true });
  try {
    for (let folder = dirname(file); folder !== top; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // A folder that is not empty ends it.
  }
}

/** Makes a check of whether a folder, made or yet to be made, is really below `top` when links are followed. */
function insideCheck(top: string): (folder: string) => boolean {
  const known = new Map([[top, true]]);
  const check = (folder: string): boolean => {
    if (!known.has(folder))
      known.set(
        folder,
        existsSync(folder) ? isInside(realpathSync(top), realpathSync(folder)) : check(dirname(folder)),
      );
    return known.get(folder) === true;
  };
  return check;
}
