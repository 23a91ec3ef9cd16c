/**
 * The entry of a worker thread: it takes sources off a shared list, and posts their models.
 * @module
 */
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { extractSource, resolveSettings } from '../engine/index.js';
import { digest } from '../platform/digest.js';
import { readSource } from './read-source.js';
import type { Assignment, Parsed } from './workers.js';

async function work({ jobs, next, options, tags }: Assignment): Promise<void> {
  const settings = { ...resolveSettings(options), tags };
  for (let at = Atomics.add(next, 0, 1); at < jobs.length; at = Atomics.add(next, 0, 1)) {
    const [file, { path, isModel }] = jobs[at] as Assignment['jobs'][number];
    const contents = isModel ? undefined : attempt(file);
    if (!contents) continue;
    const json = new TextEncoder().encode(JSON.stringify(extractSource(contents, path, settings).docs));
    parentPort?.postMessage({ at, hash: digest(contents), json } satisfies Parsed, [json.buffer]);
    await setImmediate();
  }
}

/** What a worker leaves out, the main thread reads, and reports. */
function attempt(file: string): Uint8Array | undefined {
  try {
    return readSource(file);
  } catch {
    return undefined;
  }
}

void work(workerData as Assignment);
