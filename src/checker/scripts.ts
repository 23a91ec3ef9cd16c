/**
 * A _script_ is a source that the compiler can read.
 * @module
 */
import { readFileSync } from 'node:fs';
import type { SourceFile } from '../api/source-file.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import type { KnownAnswers } from './answer-cache.js';
import { differsOnlyInComments, namesOfInferredMembers } from './comment-edits.js';
import { areCurrent, renewStamps, type Stamps } from './stamps.js';

/** A source, with the hash of the bytes that the host last gave for it. */
export interface HashedSource {
  file: SourceFile;
  hash: string;
  /** Set where those bytes have errors, and `file` is still the last good version. */
  rejected?: unknown;
}

/** A script, with its absolute path and that of its `tsconfig.json`. */
export interface Script extends HashedSource {
  absolute: string;
  config: string | undefined;
}

/**
 * A script's bytes on the disk, if they are the ones that the host gave. The compiler reads the disk, so it cannot
 * speak of a stored model, or of a source that a Gulp plugin has changed.
 */
export function readIfUnchanged({ absolute, hash }: Script): Uint8Array | undefined {
  try {
    const bytes = readFileSync(absolute);
    return digest(bytes) === hash ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** The versions of the scripts for which some answers hold. */
export class AskedScripts {
  readonly #versions = new Map<string, Script & { bytes: Uint8Array | undefined }>();
  #copiedNames: ReadonlySet<string> | undefined;

  /** @param setupKey Covers the compiler, the settings, and which scripts there are. */
  constructor(
    readonly setupKey: string,
    scripts: readonly Script[],
    private readonly settings: Settings,
  ) {
    for (const script of scripts) this.#take(script);
  }

  /**
   * Takes the new versions of the scripts, if the answers hold for those too, and then gives the new stamps. When it
   * gives none, the compiler must be asked again, and this object is of no further use.
   */
  followCommentEdits(scripts: readonly Script[], answers: KnownAnswers): Stamps | undefined {
    const edited = scripts.filter(({ absolute, hash }) => this.#versions.get(absolute)?.hash !== hash);
    const editedFiles = edited.map(({ absolute }) => absolute);
    const stamps = renewStamps(answers.stamps, editedFiles);
    if (!areCurrent(stamps)) return undefined;

    this.#copiedNames ??= namesOfInferredMembers(Object.values(answers.files));
    for (const script of edited) {
      const before = this.#versions.get(script.absolute);
      const bytes = this.#take(script);
      if (!before?.bytes || !bytes) return undefined;
      const old = { file: before.file, bytes: before.bytes };
      if (!differsOnlyInComments(old, { file: script.file, bytes }, this.#copiedNames, this.settings))
        return undefined;
    }
    return stamps;
  }

  /** The bytes of a rejected edit are not kept, since they do not belong to the model. */
  #take(script: Script): Uint8Array | undefined {
    const bytes = script.rejected ? undefined : readIfUnchanged(script);
    this.#versions.set(script.absolute, { ...script, bytes });
    return bytes;
  }
}
