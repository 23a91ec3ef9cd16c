/**
 * Keeps two builds from writing to one output folder at once. The lock is a file that holds the id of its process.
 * @module
 */
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../model/errors.js';
import { retryWhileBusy } from '../platform/retry.js';
import { reasonOf } from './system-errors.js';

/** A lock that was taken, or the reason why it could not be. */
export type LockResult = { release: () => void } | { problem: string };

/** How long a build waits for another to release the folder. */
const timeoutMs = 10_000;
const retryIntervalMs = 50;
/** An older lock is stale even if its process id is in use, since the id of a killed process may go to another. */
const maxLockAgeMs = 10 * 60_000;
/** A lock file is empty between its creation and its write. One that stays empty for longer has lost its process. */
const maxEmptyLockAgeMs = 1000;
/** Stands in for the id of a process that holds a lock but cannot be identified. */
const unknownProcess = 0;

/** The lock files of this process. */
const ownLocks = new Set<string>();

/** Creates a folder if need be, and locks it. It waits for another build, and takes over the lock of one that is gone. */
export async function lockFolder(folder: string): Promise<LockResult> {
  const file = join(folder, '.docspout-lock');
  const deadline = Date.now() + timeoutMs;
  try {
    mkdirSync(folder, { recursive: true });
    while (!tryToCreate(file)) {
      const owner = liveOwnerOf(file);
      if (owner === undefined) rmSync(file, { force: true });
      else if (Date.now() <= deadline) await sleep(retryIntervalMs);
      else
        return {
          problem: `Another build (process ${owner}) is writing to this folder, so this one wrote nothing.`,
        };
    }
  } catch (error) {
    return { problem: `Cannot write to the output folder: ${reasonOf(error)}.` };
  }
  ownLocks.add(file);
  return {
    release() {
      ownLocks.delete(file);
      retryWhileBusy(() => rmSync(file, { force: true }));
    },
  };
}

/** Creates a lock file, and returns false if there is one already. */
function tryToCreate(file: string): boolean {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    // A full disk lets the file be created, and then not written.
    if (codeOf(error) === 'ENOSPC') rmSync(file, { force: true });
    throw error;
  }
}

/** The id of the process that holds a lock, or `undefined` when the lock is stale. */
function liveOwnerOf(file: string): number | undefined {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const pid = Number(readFileSync(file, 'utf8'));
    const hasPid = pid > 0;
    if (!hasPid) return age < maxEmptyLockAgeMs ? unknownProcess : undefined;
    if (pid === process.pid) return ownLocks.has(file) ? pid : undefined;
    // Signal 0 does nothing, but throws when there is no such process.
    process.kill(pid, 0);
    return age < maxLockAgeMs ? pid : undefined;
  } catch (error) {
    const belongsToAnotherUser = codeOf(error) === 'EPERM';
    return belongsToAnotherUser ? unknownProcess : undefined;
  }
}
