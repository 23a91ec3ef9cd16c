import type { Worker } from 'node:worker_threads';
import { startThread } from '../platform/threads.js';
import { noJob, Slot, takeJob, type NumberedJob, type WriteJob, type WriterData } from './write-jobs.js';

/** Files are held in memory until they are written, so the queue is emptied whenever it has this many bytes. */
const mostBytes = 16 * 2 ** 20;

/** Waking the other thread costs a third of what writing a file does. */
const jobsPerMessage = 16;

/**
 * Writes files on another thread, while the main thread renders the next ones. The main thread writes all that the other
 * has not taken or has failed at, so a thread that never starts costs only time.
 */
export class WriteQueue<Job extends WriteJob> {
  readonly #shared = new Int32Array(
    new SharedArrayBuffer(Object.keys(Slot).length * Int32Array.BYTES_PER_ELEMENT),
  );
  readonly #worker: Worker | undefined;
  /** The jobs since the last flush, by index. */
  readonly #jobs = new Map<number, Job>();
  readonly #unsent: NumberedJob[] = [];
  #count = 0;
  #bytes = 0;

  /**
   * @param temporary The file that the other thread writes through.
   * @param writeHere Writes a file on the main thread. `add` and `flush` throw what it throws.
   */
  constructor(
    temporary: string,
    private readonly writeHere: (job: Job) => void,
  ) {
    this.#shared[Slot.failed] = noJob;
    const workerData: WriterData = { shared: this.#shared, temporary };
    this.#worker = startThread('disk/write-worker', { workerData });
  }

  add(job: Job): void {
    const { file, contents } = job;
    const index = this.#count;
    this.#count++;
    this.#jobs.set(index, job);
    this.#unsent.push({ index, file, contents });
    if (this.#unsent.length === jobsPerMessage) this.#worker?.postMessage(this.#unsent.splice(0));
    this.#bytes += contents.length;
    if (this.#bytes > mostBytes) this.flush();
  }

  /** Returns when every file has been written. */
  flush(): void {
    for (const [index, job] of this.#jobs) {
      if (takeJob(this.#shared, index)) this.writeHere(job);
    }
    const failed = this.#jobs.get(this.#awaitThread());
    if (failed) this.writeHere(failed);
    this.#jobs.clear();
    this.#bytes = 0;
  }

  /** Stops the other thread, which writes nothing after this. It gives the jobs that have not been done. */
  close(): Job[] {
    const firstUntaken = Atomics.exchange(this.#shared, Slot.next, this.#count);
    const failedIndex = this.#awaitThread();
    void this.#worker?.terminate();
    const undone = [...this.#jobs].filter(([index]) => index >= firstUntaken || index === failedIndex);
    return undone.map(([, job]) => job);
  }

  /** Waits until the other thread is at no job, and gives the index of the one that it has failed at. */
  #awaitThread(): number {
    while (Atomics.load(this.#shared, Slot.isBusy) === 1) Atomics.wait(this.#shared, Slot.isBusy, 1);
    return Atomics.load(this.#shared, Slot.failed);
  }
}
