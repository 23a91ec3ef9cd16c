/**
 * What the main thread and the worker threads share: a list of files to parse, and a counter of those that are taken.
 * @module
 */
import type { Settings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import type { InputPlace } from './inputs.js';

/** A file to read, by its absolute path. */
export type Job = [file: string, place: InputPlace];

/** What a worker starts with. */
export interface WorkerData {
  jobs: readonly Job[];
  /** One number in shared memory: the index of the first job that no thread has taken. */
  nextJob: Int32Array;
  options: Pick<Options, 'encoding' | 'plainComments' | 'languages'>;
  tags: Settings['tags'];
}

/** What a worker posts for each source that it has parsed. */
export interface WorkerResult {
  /** The index of the job. */
  index: number;
  /** The digest of the source's bytes. */
  hash: string;
  /** The model, as JSON in UTF-8. */
  json: Uint8Array;
}

/** Takes one job after another for the calling thread, and yields their indexes. No two threads get the same job. */
export function* takeJobs(jobs: readonly Job[], nextJob: Int32Array): Generator<number> {
  for (;;) {
    const index = Atomics.add(nextJob, 0, 1);
    if (index >= jobs.length) return;
    yield index;
  }
}
