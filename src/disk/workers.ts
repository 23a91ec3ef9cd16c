/**
 * Shares the parsing of many sources with worker threads. Parsing is pure, so who does it makes no difference.
 * @module
 */
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Settings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import type { InputPlace } from './inputs.js';

type Job = [file: string, place: InputPlace];

/** What a worker starts with. */
export interface Assignment {
  jobs: readonly Job[];
  /** The place in `jobs` of the first that no thread has taken. */
  next: Int32Array;
  options: Pick<Options, 'encoding' | 'languages'>;
  tags: Settings['tags'];
}

/** What a worker posts. */
export interface Parsed {
  at: number;
  /** Of the source's bytes. */
  hash: string;
  json: Uint8Array;
}

/** The main thread's part. */
export interface Reading {
  /** Reads a source here, and gives the number of bytes that had to be parsed. */
  read(job: Job): number;
  /** Takes a model that a worker has made. */
  adopt(job: Job, hash: string, json: Buffer): void;
}

/** A thread has to load and warm up the same code again, which this much source pays for. */
const bytesPerWorker = 12 * 2 ** 20;
const mostWorkers = 4;
/** The sources after which the rest can be estimated. */
const sample = 16;

/** Has each job read or adopted once, in no fixed order. */
export async function shareReading(
  jobs: readonly Job[],
  settings: Settings,
  reading: Reading,
): Promise<void> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const left = new Set(jobs.keys());
  let workers: Worker[] = [];
  let running = 0;
  let wake = (): void => undefined;

  const hire = async (count: number): Promise<void> => {
    workers = await startWorkers(count, jobs, next, settings);
    running = workers.length;
    for (const worker of workers) {
      worker.on('message', ({ at, hash, json }: Parsed) => {
        if (left.delete(at)) reading.adopt(jobs[at] as Job, hash, Buffer.from(json.buffer));
        wake();
      });
      // Whatever made it fail will show, if it matters, when the main thread reads that source.
      worker.on('error', () => undefined);
      worker.on('exit', () => {
        running--;
        wake();
      });
    }
  };
  const readHere = async (at: number): Promise<number> => {
    left.delete(at);
    const bytes = reading.read(jobs[at] as Job);
    // Messages arrive, and Node frees the grammars' native trees, only when the event loop turns.
    if (bytes > 0 || running > 0) await setImmediate();
    return bytes;
  };

  // A function cannot go to another thread.
  const mayShare = fingerprint(settings.options.languages) !== undefined;
  const most = mayShare ? (settings.workers ?? Math.min(mostWorkers, availableParallelism() - 1)) : 0;
  try {
    if (settings.workers && mayShare) await hire(most);
    let parsed = 0;
    for (let at = Atomics.add(next, 0, 1); at < jobs.length; at = Atomics.add(next, 0, 1)) {
      parsed += await readHere(at);
      const worthwhile = Math.floor(((parsed / (at + 1)) * left.size) / bytesPerWorker);
      if (workers.length === 0 && at >= sample && Math.min(most, worthwhile) > 0)
        await hire(Math.min(most, worthwhile));
    }
    while (left.size > 0 && running > 0) await new Promise<void>((resolve) => (wake = resolve));
    for (const at of left) await readHere(at);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

async function startWorkers(
  count: number,
  jobs: readonly Job[],
  next: Int32Array,
  settings: Settings,
): Promise<Worker[]> {
  const { Worker } = await import('node:worker_threads');
  const home = dirname(createRequire(import.meta.url).resolve('docspout/package.json'));
  const { encoding, languages } = settings.options;
  // A tag's `render` function is of no use in parsing, and JSON leaves it out.
  const tags = new Map(JSON.parse(JSON.stringify([...settings.tags])) as Settings['tags']);
  const workerData: Assignment = { jobs, next, options: { encoding, languages }, tags };
  // The native parsers get the stack that they have on the main thread.
  const options = { workerData, execArgv: [], resourceLimits: { stackSizeMb: 8 } };
  return Array.from({ length: count }, () => new Worker(join(home, 'dist/disk/worker.js'), options));
}
