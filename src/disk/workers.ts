/**
 * Shares the parsing of many sources with worker threads. Parsing is pure, so every thread makes the same model.
 * @module
 */
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { readingOptionsOf, type Settings } from '../engine/index.js';
import { fingerprint } from '../platform/digest.js';
import { spareThreads, startThread } from '../platform/threads.js';
import { takeJobs, type Job, type WorkerData, type WorkerResult } from './jobs.js';

/** The main thread's part of the work. */
export interface JobHandlers {
  /** Reads a source on the main thread, and gives the number of bytes that had to be parsed. */
  read(job: Job): number;
  /** Takes a model that a worker has made. */
  adopt(job: Job, hash: string, json: Buffer): void;
}

/** A worker has to load and warm up the same code again. That pays off with this much source left to parse. */
const bytesPerWorker = 4 * 2 ** 20;
const defaultMaxWorkers = 4;
/** The number of sources from which the size of the rest is estimated. */
const sampleSize = 16;

/** Passes each job to one of the handlers, once, in no fixed order. Workers start only when they will pay off. */
export async function readInParallel(
  jobs: readonly Job[],
  settings: Settings,
  handlers: JobHandlers,
): Promise<void> {
  const nextJob = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const unfinished = new Set(jobs.keys());
  const pool = new WorkerPool(({ index, hash, json }) => {
    unfinished.delete(index);
    handlers.adopt(jobs[index] as Job, hash, Buffer.from(json.buffer));
  });
  const startWorkers = (count: number): void => pool.start(count, { jobs, nextJob, ...cloneable(settings) });
  const readOnMainThread = async (index: number): Promise<number> => {
    unfinished.delete(index);
    const bytes = handlers.read(jobs[index] as Job);
    // Messages arrive, and Node frees the grammars' native trees, only when the event loop turns.
    if (bytes > 0 || pool.isRunning) await setImmediate();
    return bytes;
  };

  const maxWorkers = maxWorkersFor(settings);
  try {
    // A number that the user has set needs no estimate.
    if (settings.workers && maxWorkers > 0) startWorkers(maxWorkers);

    let parsedBytes = 0;
    for (const index of takeJobs(jobs, nextJob)) {
      parsedBytes += await readOnMainThread(index);
      if (pool.hasStarted || index < sampleSize) continue;
      const estimatedBytesLeft = (parsedBytes / (index + 1)) * unfinished.size;
      const count = Math.min(maxWorkers, Math.floor(estimatedBytesLeft / bytesPerWorker));
      if (count > 0) startWorkers(count);
    }

    while (unfinished.size > 0 && pool.isRunning) await pool.nextEvent();
    // These are the jobs that a worker took and then skipped or failed at. A real error is met here too.
    for (const index of unfinished) await readOnMainThread(index);
  } finally {
    pool.terminate();
  }
}

function maxWorkersFor({ options, workers }: Settings): number {
  // A transform, or a language that is defined with a function, cannot be sent to another thread.
  const isPlainData = fingerprint(readingOptionsOf(options)) !== undefined;
  if (!isPlainData) return 0;
  return workers ?? Math.min(defaultMaxWorkers, spareThreads());
}

/** The settings that parsing needs, in a form that can be sent to a worker. */
function cloneable(settings: Settings): Pick<WorkerData, 'options' | 'tags'> {
  // A tag's `render` function is of no use in parsing, and JSON leaves it out.
  const tags = new Map(JSON.parse(JSON.stringify([...settings.tags])) as Settings['tags']);
  return { options: readingOptionsOf(settings.options), tags };
}

/** The worker threads of one read. Each ends by itself when no job is left. */
class WorkerPool {
  hasStarted = false;
  readonly #workers: Worker[] = [];
  #runningCount = 0;
  #onEvent: (() => void) | undefined;

  constructor(private readonly onResult: (result: WorkerResult) => void) {}

  get isRunning(): boolean {
    return this.#runningCount > 0;
  }

  start(count: number, workerData: WorkerData): void {
    this.hasStarted = true;
    for (let started = 0; started < count; started++) {
      const worker = startThread('disk/worker', { workerData });
      if (worker) this.#add(worker);
    }
  }

  /** Resolves when a worker has posted a result or has ended. */
  nextEvent(): Promise<void> {
    return new Promise((resolve) => {
      this.#onEvent = resolve;
    });
  }

  terminate(): void {
    for (const worker of this.#workers) void worker.terminate();
  }

  #add(worker: Worker): void {
    this.#workers.push(worker);
    this.#runningCount++;
    worker.on('message', (result: WorkerResult) => {
      this.onResult(result);
      this.#onEvent?.();
    });
    worker.on('exit', () => {
      this.#runningCount--;
      this.#onEvent?.();
    });
  }
}
