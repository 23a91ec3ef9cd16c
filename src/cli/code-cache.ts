/**
 * Keeps the code that V8 has compiled of a script, so that the next process need not compile it again. It is only a
 * short cut, so a file that is damaged, foreign or cannot be written is no error.
 * @module
 */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { userCacheFolder } from '../platform/cache-folder.js';
import { createDigest, digest } from '../platform/digest.js';

/** What a cache file holds after its checksum. */
interface Stored {
  /** How long the process that wrote it had run. */
  milliseconds: number;
  code: Buffer;
}

const checksumLength = digest('').length;
const durationLength = Uint32Array.BYTES_PER_ELEMENT;

/** A script that starts from the code of an earlier process, where there is some. */
export class CachedScript {
  readonly script: Script;
  readonly #cacheFile: string | undefined;
  readonly #stored: Stored | undefined;

  /**
   * @param source It must be ASCII.
   * @param filename The path that stack traces show. Each has one cache file for each version of Node.
   */
  constructor(
    private readonly source: Buffer,
    filename: string,
  ) {
    const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : userCacheFolder();
    this.#cacheFile = folder && join(folder, 'code', digest(filename + process.version + process.arch));
    const stored = this.#read();
    this.script = new Script(source.toString('latin1'), { filename, cachedData: stored?.code });
    this.#stored = this.script.cachedDataRejected ? undefined : stored;
  }

  /**
   * Stores the code so far. V8 compiles a function when it first runs, so a process that has run much longer than the
   * one that wrote the file, as a build does after `--help`, probably has more to store.
   */
  save(): void {
    const file = this.#cacheFile;
    const milliseconds = Math.round(performance.now());
    if (!file || (this.#stored && milliseconds < 2 * this.#stored.milliseconds)) return;
    try {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      const code = this.script.createCachedData();
      // In a long run, V8 drops the code of functions that are no longer in use.
      if (this.#stored && code.length <= this.#stored.code.length) return;
      const body = Buffer.concat([Buffer.alloc(durationLength), code]);
      body.writeUInt32LE(milliseconds);
      const temporary = `${file}.${process.pid}`;
      writeFileSync(temporary, Buffer.concat([Buffer.from(this.#checksumOf(body)), body]));
      renameSync(temporary, file);
    } catch {
      // The next process compiles the script again.
    }
  }

  #read(): Stored | undefined {
    if (!this.#cacheFile) return undefined;
    try {
      const bytes = readFileSync(this.#cacheFile);
      const body = bytes.subarray(checksumLength);
      if (bytes.toString('latin1', 0, checksumLength) !== this.#checksumOf(body)) return undefined;
      return { milliseconds: body.readUInt32LE(), code: body.subarray(durationLength) };
    } catch {
      return undefined;
    }
  }

  /** V8 itself checks only the length of the source, and may crash on damaged code. */
  #checksumOf(body: Buffer): string {
    return createDigest().update(this.source).update(body).digest('base64url');
  }
}
