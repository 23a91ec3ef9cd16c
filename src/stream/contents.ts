import { existsSync, readFileSync } from 'node:fs';
import type Vinyl from 'vinyl';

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
