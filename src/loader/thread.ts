/**
 * A thread that parses the sources of plain `?docs` imports, while webpack's own thread resolves and parses modules.
 * All the compilers of a process share it.
 * @module
 */
import type { Worker } from 'node:worker_threads';
import type { Options } from '../options/options.js';
import { packageFolder } from '../platform/package.js';
import { spareThreads, startThread } from '../platform/threads.js';
import type { LoadedModule, LoaderRequest } from './modules.js';
import type { Job, JobResult } from './worker.js';

let thread: LoaderThread | undefined;

/** Starts the thread if it can serve these options. The plugin calls this, so the thread is ready for the first import. */
export function startLoaderThread(options: Options, optionsHash: string | undefined): void {
  if (thread || !allowsThread(options, optionsHash)) return;
  const worker = startThread('loader/worker');
  thread = worker && new LoaderThread(worker);
  void thread?.load(warmUpRequest());
}

/**
 * Makes a module on the thread. It gives nothing if there is no thread, if the import needs more than its own file's
 * model, or if the thread fails. The caller then makes the module itself, and meets the same error if it is a real one.
 */
export async function loadOnThread(request: LoaderRequest): Promise<LoadedModule | undefined> {
  if (request.query !== '' || !allowsThread(request.options, request.optionsHash)) return undefined;
  return thread?.load({ ...request, build: undefined }).catch(() => undefined);
}

/** An import that makes the thread load the parser for scripts, while webpack is still starting. */
function warmUpRequest(): LoaderRequest {
  const contents = Buffer.from('/** @param a A sample. */ export function sample(a: string): void {}');
  const rule = { rootContext: packageFolder, options: {}, optionsHash: undefined };
  return { ...rule, file: 'sample.ts', contents, query: '', build: undefined };
}

/** Options without a hash hold a function, which cannot be sent to a thread. With `emit`, users' templates would run. */
function allowsThread(options: Options, optionsHash: string | undefined): boolean {
  return optionsHash !== undefined && !options.emit && spareThreads(options) > 0;
}

/** A worker that keeps the process alive only while it has jobs. */
class LoaderThread {
  readonly #worker: Worker;
  /** The function that resolves each unfinished job, by the job's id. */
  readonly #pending = new Map<number, (module: LoadedModule | undefined) => void>();
  #nextId = 0;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#worker.on('message', (result: JobResult) => this.#finish(result));
    // This event also follows each error.
    this.#worker.on('exit', () => {
      thread = undefined;
      for (const id of this.#pending.keys()) this.#finish({ id, module: undefined });
    });
  }

  load(request: LoaderRequest): Promise<LoadedModule | undefined> {
    return new Promise((resolve) => {
      const id = this.#nextId;
      this.#nextId++;
      this.#worker.postMessage({ id, request } satisfies Job);
      this.#pending.set(id, resolve);
      this.#worker.ref();
    });
  }

  #finish({ id, module }: JobResult): void {
    this.#pending.get(id)?.(module);
    this.#pending.delete(id);
    if (this.#pending.size === 0) this.#worker.unref();
  }
}
