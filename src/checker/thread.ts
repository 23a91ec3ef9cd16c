/**
 * Runs the compiler in a worker thread, and waits for it. A build is synchronous, and only another thread can be given
 * up on when it hangs. The thread never keeps the process alive.
 * @module
 */
import type * as Threads from 'node:worker_threads';
import { getOrCreate } from '../model/collections.js';
import { load } from '../platform/load.js';
import { startThread } from '../platform/threads.js';
import type { Installation } from './installation.js';
import { Slot, State, type Message, type Reply, type Request } from './questions.js';

/** What the thread is started with. */
export interface ThreadData {
  installation: Installation;
  port: Threads.MessagePort;
  /** See {@link Slot}. */
  shared: Int32Array;
}

/** How to use the compiler. */
export interface ThreadOptions {
  /** Whether it stays for the next build, as it should in a watcher. */
  keepsAlive?: boolean;
  /** For how many milliseconds it may make no progress. */
  timeLimit: number;
  /** Work for this thread while the compiler is busy. No further step is taken once the reply is there. */
  meanwhile?: Iterator<void>;
}

/** The threads that are alive. All the projects of a process share the one for their compiler. */
const threads = new Map<string, CompilerThread>();

function keyOf({ manifest, version }: Installation): string {
  return `${manifest} ${version}`;
}

/**
 * Starts a compiler, and lets it read some files while this thread goes on. Loading it and its standard library takes
 * as long as parsing a small project does. Follow this with {@link askCompiler} or {@link releaseCompiler}.
 */
export function warmUpCompiler(installation: Installation, request: Request): void {
  const key = keyOf(installation);
  if (threads.has(key)) return;
  const thread = new CompilerThread(installation);
  threads.set(key, thread);
  thread.warmUp(request);
}

/** Asks a compiler. If that dies or hangs, the reply has a `failure`. */
export function askCompiler(installation: Installation, request: Request, options: ThreadOptions): Reply {
  const thread = getOrCreate(threads, keyOf(installation), () => new CompilerThread(installation));
  const wasKept = thread.isKept;
  const reply = thread.ask(request, options);
  const hasFailed = reply.failure !== undefined;
  thread.isKept = !hasFailed && (wasKept || options.keepsAlive === true);
  releaseCompiler(installation);
  // A compiler that has waited for a long time may have been ended from outside, so a new one gets a try.
  return hasFailed && wasKept && !thread.hangs ? askCompiler(installation, request, options) : reply;
}

/** Stops a compiler, unless some project keeps it alive. */
export function releaseCompiler(installation: Installation): void {
  const key = keyOf(installation);
  const thread = threads.get(key);
  if (!thread || thread.isKept) return;
  threads.delete(key);
  thread.stop();
}

class CompilerThread {
  /** Whether it stays for the next build. */
  isKept = false;
  /** Whether it passed the time limit at the last request. */
  hangs = false;

  readonly #shared = new Int32Array(
    new SharedArrayBuffer(Object.keys(Slot).length * Int32Array.BYTES_PER_ELEMENT),
  );
  readonly #port: Threads.MessagePort;
  readonly #worker: Threads.Worker | undefined;

  constructor(installation: Installation) {
    const { MessageChannel } = load<typeof Threads>('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { installation, port: port2, shared: this.#shared };
    this.#port = port1;
    this.#worker = startThread('checker/worker', {
      workerData,
      transferList: [port2],
      // Most of what the compiler allocates lives long.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    this.#worker?.unref();
  }

  warmUp(request: Request): void {
    this.#port.postMessage({ request, isWarmUp: true } satisfies Message);
  }

  ask(request: Request, { timeLimit, meanwhile }: ThreadOptions): Reply {
    if (!this.#worker) return failed('it needs a worker thread, and none could be started');
    Atomics.compareExchange(this.#shared, Slot.state, State.replied, State.busy);
    this.#port.postMessage({ request } satisfies Message);
    while (meanwhile && Atomics.load(this.#shared, Slot.state) === State.busy) {
      if (meanwhile.next().done) break;
    }
    this.hangs = !this.#waitWhileBusy(timeLimit);
    if (this.hangs) return failed(`it gave no answer for ${timeLimit / 1000} seconds`);
    const { receiveMessageOnPort } = load<typeof Threads>('node:worker_threads');
    return (receiveMessageOnPort(this.#port)?.message as Reply | undefined) ?? failed('it stopped');
  }

  /** A thread that can still listen ends by itself when its port closes, and takes the compiler's process with it. */
  stop(): void {
    this.#port.close();
    const processId = Atomics.load(this.#shared, Slot.processId);
    try {
      if (processId !== 0) process.kill(processId, 'SIGKILL');
    } catch {
      // It has ended already.
    }
    if (this.hangs) void this.#worker?.terminate();
  }

  /** Returns false when the thread has made no progress for the whole time limit. */
  #waitWhileBusy(timeLimit: number): boolean {
    const shared = this.#shared;
    let progress = Atomics.load(shared, Slot.progress);
    let deadline = performance.now() + timeLimit;
    while (Atomics.wait(shared, Slot.state, State.busy, pollInterval) === 'timed-out') {
      const current = Atomics.load(shared, Slot.progress);
      if (current !== progress) deadline = performance.now() + timeLimit;
      progress = current;
      if (performance.now() > deadline) return false;
    }
    return true;
  }
}

/** How often the progress is looked at, in milliseconds. */
const pollInterval = 250;

function failed(failure: string): Reply {
  return { files: {}, filesRead: [], foldersRead: [], failure };
}
