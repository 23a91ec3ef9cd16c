import { codeOf } from '../model/errors.js';

/** The pauses between attempts, which add up to a little over a second. */
const pausesMs = [10, 20, 40, 80, 160, 320, 640];

/**
 * Renames or removes a file, and tries again while the file is busy. On Windows, a virus scanner or an indexer opens
 * each new file for a moment, and both operations fail until it lets go.
 */
export function retryWhileBusy(operation: () => void): void {
  for (const pause of pausesMs) {
    try {
      operation();
      return;
    } catch (error) {
      if (!mayBeBusy(error)) throw error;
      sleep(pause);
    }
  }
  operation();
}

function mayBeBusy(error: unknown): boolean {
  const code = codeOf(error);
  return code === 'EBUSY' || code === 'EPERM' || (code === 'EACCES' && process.platform === 'win32');
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
