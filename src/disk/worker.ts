/**
 * The entry of a worker thread: it takes sources off a shared list, and posts their models.
 * @module
 */
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { extractFile, resolveSettings } from '../engine/index.js';
import { digest } from '../platform/digest.js';
import { takeJobs, type Job, type WorkerData, type WorkerResult } from './jobs.js';
import { readSource } from './read-source.js';

async function work({ jobs, nextJob, options, tags }: WorkerData): Promise<void> {
  const settings = { ...resolveSettings(options), tags };
  for (const index of takeJobs(jobs, nextJob)) {
    const [file, { path, isModel }] = jobs[index] as Job;
    // The main thread reads, in the end, every file for which no result has come, and reports what is wrong with it.
    const contents = isModel ? undefined : tryToRead(file);
    if (!contents) continue;

    const docs = extractFile(contents, path, settings);
    const json = new TextEncoder().encode(JSON.stringify(docs));
    const result: WorkerResult = { index, hash: digest(contents), json };
    parentPort?.postMessage(result, [json.buffer]);
    // Node frees the grammars' native trees only when the event loop turns.
    await setImmediate();
  }
}

function tryToRead(file: string): Uint8Array | undefined {
  try {
    return readSource(file);
  } catch {
    return undefined;
  }
}

void work(workerData as WorkerData);
