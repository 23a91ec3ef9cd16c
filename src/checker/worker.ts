/**
 * The entry of the compiler's thread. It replies to each request, until its port is closed.
 * @module
 */
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { workerData } from 'node:worker_threads';
import { lazy } from '../model/collections.js';
import { messageOf } from '../model/errors.js';
import { loadClassicCompiler } from './compiler/classic.js';
import { loadNativeCompiler } from './compiler/native.js';
import { readAhead, replyTo } from './compiler/reply.js';
import { Slot, State, type Message, type Reply, type Request } from './questions.js';
import type { ThreadData } from './thread.js';

const { installation, port, shared } = workerData as ThreadData;

const loadCompiler = installation.api === 'native' ? loadNativeCompiler : loadClassicCompiler;
const compiler = lazy(() => loadCompiler(installation.manifest));

function wakeMainThread(state: number): void {
  Atomics.store(shared, Slot.state, state);
  Atomics.notify(shared, Slot.state);
}

// The native API does not tell which process it starts. The main thread must know, to end one that hangs.
let child: ChildProcess | undefined;
subscribe('child_process', (message) => {
  child = (message as { process: ChildProcess }).process;
  child.once('exit', () => Atomics.store(shared, Slot.processId, 0));
});

function reportProgress(): void {
  Atomics.add(shared, Slot.progress, 1);
  if (child?.exitCode === null && child.signalCode === null)
    Atomics.store(shared, Slot.processId, child.pid ?? 0);
}

function tryToReply(request: Request): Reply {
  try {
    return replyTo(request, compiler(), reportProgress);
  } catch (error) {
    return { files: {}, filesRead: [], foldersRead: [], failure: messageOf(error) };
  }
}

function tryToWarmUp(request: Request): void {
  try {
    const loaded = compiler();
    reportProgress();
    readAhead(request, loaded);
  } catch {
    // The request that follows meets the same fault, and reports it.
  }
}

port.on('message', ({ request, isWarmUp }: Message) => {
  if (isWarmUp) {
    tryToWarmUp(request);
    return;
  }
  port.postMessage(tryToReply(request));
  wakeMainThread(State.replied);
});
// The thread stays until the process has ended, which would otherwise remain as a zombie.
port.on('close', () => child?.ref());
process.on('exit', () => wakeMainThread(State.ended));
