/**
 * The entry of the loader's thread. It answers each request with a module.
 * @module
 */
import { parentPort } from 'node:worker_threads';
import { loadModule, type LoadedModule, type LoaderRequest } from './modules.js';

/** What the thread receives. */
export interface Job {
  id: number;
  request: LoaderRequest;
}

/** What the thread posts for a job. It has no module if the job failed. */
export interface JobResult {
  id: number;
  module: LoadedModule | undefined;
}

/** A plain model depends on nothing in a compiler, so one object stands for them all. */
const anyCompiler = {};

async function answer({ id, request }: Job): Promise<void> {
  const module = await loadModule(request, anyCompiler).catch(() => undefined);
  parentPort?.postMessage({ id, module } satisfies JobResult);
}

parentPort?.on('message', (job: Job) => void answer(job));
