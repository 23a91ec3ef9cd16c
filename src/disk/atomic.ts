import {
  chmodSync,
  chownSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { retryWhileBusy } from '../platform/retry.js';

/**
 * Writes a temporary file and renames it, so that neither a reader nor a killed process leaves anyone with half a file.
 * @param temporary Must be on the same disk as `file`, and must not exist.
 */
export function writeAtomically(file: string, contents: string | Uint8Array, temporary: string): void {
  try {
    writeFileSync(temporary, contents, { flag: 'wx' });
    retryWhileBusy(() => renameSync(temporary, file));
  } catch (error) {
    removeTemporary(temporary);
    throw error;
  }
}

/**
 * Replaces the contents of a user's file. It keeps its mode, its owner and the links to it. The change is atomic,
 * unless a new file could not take the place of the old one in all those ways.
 */
export function rewriteFile(file: string, contents: Uint8Array): void {
  const real = realpathSync(file);
  const original = statSync(real);
  const temporary = `${real}.docspout-${process.pid}`;
  try {
    writeFileSync(temporary, contents, { flag: 'wx', mode: 0o600 });
    const hasHardLinks = original.nlink > 1;
    if (hasHardLinks || !tryToCopyOwner(original, temporary)) {
      overwrite(real, contents);
    } else {
      chmodSync(temporary, original.mode);
      retryWhileBusy(() => renameSync(temporary, real));
    }
  } finally {
    removeTemporary(temporary);
  }
}

/** Only root may give a file away, and some disks have no owners. */
function tryToCopyOwner({ uid, gid }: Stats, file: string): boolean {
  const current = statSync(file);
  try {
    if (current.uid !== uid || current.gid !== gid) chownSync(file, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Writes into a file without emptying it first, so that its old contents still fit if the disk runs full. */
function overwrite(file: string, contents: Uint8Array): void {
  const write = (bytes: Uint8Array): void => {
    writeFileSync(file, bytes, { flag: 'r+' });
    truncateSync(file, bytes.length);
  };
  const before = readFileSync(file);
  try {
    write(contents);
  } catch (error) {
    write(before);
    throw error;
  }
}

function removeTemporary(file: string): void {
  if (existsSync(file)) retryWhileBusy(() => rmSync(file));
}
