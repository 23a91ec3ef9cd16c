import { existsSync, readFileSync, Stats } from 'node:fs';
import type Vinyl from 'vinyl';
import { readSource } from '../disk/read-source.js';
import { reasonOf } from '../disk/system-errors.js';
import { isFile } from '../platform/file-kind.js';
import { pluginError } from './errors.js';

/** Decoding puts this character in the place of bytes that are not UTF-8. */
const replacementCharacter = Buffer.from('\uFFFD');

/** The warning for a file whose bytes {@link undamagedBytes} had to fetch. */
export const damageMessage =
  'Gulp decoded this file as UTF-8, which damaged it. Pass { encoding: false } to src().';

/**
 * Gulp 5's `src` decodes every file as UTF-8, which damages a file in any other encoding. For such a file this gives the
 * bytes on disk, unless a plugin has changed the contents since.
 */
export function undamagedBytes({ contents, history }: Vinyl.BufferFile): Buffer | undefined {
  const [path] = history;
  if (!contents.includes(replacementCharacter) || !path || !existsSync(path)) return undefined;
  const original = readFileSync(path);
  if (original.includes(replacementCharacter)) return undefined;
  const asGulpDecodes = original.toString().replace(/^\uFEFF/, '');
  return asGulpDecodes === contents.toString() ? original : undefined;
}

/** Whether a vinyl file stands for no contents at all: it is a folder, or a null file that never was on disk. */
export function isPlaceholder(file: Vinyl): boolean {
  if (file.contents !== null) return false;
  return file.stat ? file.isDirectory() : !isFile(originalPath(file));
}

/**
 * The bytes of a source. After `src(globs, { read: false })` they come from the disk.
 * @param path The project path, for an error to name.
 */
export function contentsOf(file: Vinyl, path: string): Uint8Array {
  const place = { fileName: file.path };
  if (file.isBuffer()) return file.contents;
  if (file.isStream())
    throw pluginError(`${path} has streaming contents. Remove { buffer: false } from src().`, place);
  try {
    return readSource(originalPath(file));
  } catch (error) {
    throw pluginError(`${path} came without contents, and cannot be read: ${reasonOf(error)}.`, place);
  }
}

function originalPath({ history, path }: Vinyl): string {
  return history[0] ?? path;
}

/**
 * The `stat` of a page. Its time is the present, since a page also changes when its source does not. It has no mode, so
 * that `dest` leaves that to the system.
 */
export function statOfNewFile({ length }: Uint8Array): Stats {
  const now = new Date();
  const stat = Object.create(Stats.prototype) as Stats;
  return Object.assign(stat, {
    size: length,
    atime: now,
    mtime: now,
    ctime: now,
    mtimeMs: now.getTime(),
    isFile: () => true,
  });
}
