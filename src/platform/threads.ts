/**
 * Starts docspout's worker threads.
 * @module
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import { load } from './load.js';
import { packageFolder } from './package.js';

/** The native parsers and the compiler recurse deeply, so a thread gets as large a stack as the main one has. */
const stackSizeMb = 8;

/** How many threads may run beside the main one: as many as the option says, or else one for each further core. */
export function spareThreads({ workers }: { workers?: number } = {}): number {
  return workers ?? availableParallelism() - 1;
}

/**
 * Starts a thread, or gives `undefined` where Node's permission model forbids that. An error in the thread only ends
 * it, so the caller must notice the work that is left undone.
 * @param entry Its path in `src`, without the extension. scripts/bundle.js must make an entry of it.
 */
export function startThread(entry: string, options: Threads.WorkerOptions = {}): Threads.Worker | undefined {
  const { Worker } = load<typeof Threads>('node:worker_threads');
  const resourceLimits = { stackSizeMb, ...options.resourceLimits };
  try {
    const file = join(packageFolder, 'dist', `${entry}.js`);
    return new Worker(file, { ...options, execArgv: [], resourceLimits }).on('error', () => undefined);
  } catch {
    return undefined;
  }
}
