import { chmodSync, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { codeOf, messageOf } from '../model/errors.js';

/** Writes a file so that no reader and no kill ever meets half of it. `temporary` must be on the same disk. */
export function writeAtomically(
  file: string,
  contents: string | Uint8Array,
  temporary: string,
  mode?: number,
): void {
  try {
    writeFileSync(temporary, contents, { flag: 'wx' });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw error;
  }
}

/** Replaces the contents of a user's file, atomically. Its mode stays, and so does a link that leads to it. */
export function rewriteFile(file: string, contents: string | Uint8Array): void {
  const real = realpathSync(file);
  writeAtomically(real, contents, `${real}.docspout-${process.pid}`, statSync(real).mode);
}

const reasons: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this process may write',
  EISDIR: 'a folder has that name',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
  ENOENT: 'it does not exist',
};

/** Why the system refused, in words. */
export function reasonOf(error: unknown): string {
  const code = codeOf(error) ?? '';
  return Object.hasOwn(reasons, code) ? `${reasons[code]} (${code})` : messageOf(error);
}
