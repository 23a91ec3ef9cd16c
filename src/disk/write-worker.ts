/**
 * The entry of the thread that writes files.
 * @module
 */
import { parentPort, workerData } from 'node:worker_threads';
import { writeAtomically } from './atomic.js';
import { noJob, Slot, takeJob, type NumberedJob, type WriterData } from './write-jobs.js';

const { shared, temporary } = workerData as WriterData;

function write({ index, file, contents }: NumberedJob): void {
  if (Atomics.load(shared, Slot.failed) !== noJob) return;
  Atomics.store(shared, Slot.isBusy, 1);
  try {
    if (takeJob(shared, index)) writeAtomically(file, contents, temporary);
  } catch {
    // The main thread tries this job again, and reports the error if it meets it too.
    Atomics.store(shared, Slot.failed, index);
  } finally {
    Atomics.store(shared, Slot.isBusy, 0);
    Atomics.notify(shared, Slot.isBusy);
  }
}

parentPort?.on('message', (jobs: NumberedJob[]) => jobs.forEach(write));
