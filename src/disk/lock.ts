import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../model/errors.js';

/** Older than any build takes. The id of a killed process may since have gone to another. */
const longestBuild = 10 * 60_000;

/** The files of the locks that this process holds. */
const held = new Set<string>();

/**
 * Keeps other builds out of a folder. The lock of a process that is gone is taken over.
 * @returns A function that releases the lock, or the id of the process that holds it.
 */
export function lockFolder(folder: string): (() => void) | number {
  const file = join(folder, '.docspout-lock');
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      held.add(file);
      return () => {
        held.delete(file);
        rmSync(file, { force: true });
      };
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') {
        // A full disk lets the file be made, and then not written.
        if (codeOf(error) === 'ENOSPC') rmSync(file, { force: true });
        throw error;
      }
    }
    const holder = holderOf(file);
    if (holder !== undefined) return holder;
    rmSync(file, { force: true });
  }
}

function holderOf(file: string): number | undefined {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const pid = Number(readFileSync(file, 'utf8'));
    // An empty lock is one that its owner is just writing, or was killed over.
    if (!(pid > 0)) return age < 1000 ? 0 : undefined;
    if (pid === process.pid) return held.has(file) ? pid : undefined;
    process.kill(pid, 0);
    return age < longestBuild ? pid : undefined;
  } catch (error) {
    return codeOf(error) === 'EPERM' ? 0 : undefined;
  }
}
