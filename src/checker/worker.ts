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
import { replyTo } from './compiler/reply.js';
import { Slot, type Reply, type Request } from './questions.js';
import type { ThreadData } from './thread.js';

const { installation, port, shared } = workerData as ThreadData;

const loadCompiler = installation.api === 'native' ? loadNativeCompiler : loadClassicCompiler;
const compiler = lazy(() => loadCompiler(installation.manifest));

function wakeMainThread(): void {
  Atomics.store(shared, Slot.isDone, 1);
  Atomics.notify(shared, Slot.isDone);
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

port.on('message', (request: Request) => {
  port.postMessage(tryToReply(request));
  wakeMainThread();
});
// The thread stays until the process has ended, which would otherwise remain as a zombie.
port.on('close', () => child?.ref());
process.on('exit', wakeMainThread);
