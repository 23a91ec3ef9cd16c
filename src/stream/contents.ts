import { existsSync, readFileSync } from 'node:fs';
import type Vinyl from 'vinyl';

const replacement = Buffer.from('\uFFFD');

/** What to tell the user of a file that {@link originalBytes} finds. */
export const damageMessage =
  'Gulp decoded this file as UTF-8, which damaged it. Pass { encoding: false } to src().';

/** The bytes on disk, if `src` has mangled them by decoding what is not UTF-8, and no plugin has changed them since. */
export function originalBytes({ contents, history }: Vinyl.BufferFile): Buffer | undefined {
  const [path] = history;
  if (!contents.includes(replacement) || !path || !existsSync(path)) return undefined;
  const original = readFileSync(path);
  const decoded = original.toString().replace(/^\uFEFF/, '');
  return !original.includes(replacement) && decoded === contents.toString() ? original : undefined;
}
