/**
 * What the main thread and the thread that writes files share. Both take files off one numbered list, in its order.
 * @module
 */

/** A file to write. */
export interface WriteJob {
  /** Absolute. Its folder exists. */
  file: string;
  contents: Uint8Array;
}

/** A job with its place in the list. The thread is sent several in each message. */
export interface NumberedJob extends WriteJob {
  index: number;
}

/** What the thread starts with. */
export interface WriterData {
  /** See {@link Slot}. */
  shared: Int32Array;
  /** The temporary file that it writes through. */
  temporary: string;
}

/** The positions in the array of numbers that the two threads share. */
export const Slot = {
  /** The index of the first job that no thread has taken. */
  next: 0,
  /** It is 1 while the thread may be at a job. */
  isBusy: 1,
  /** The index of the job that the thread has failed at. It takes none after that. */
  failed: 2,
} as const;

/** The value of `Slot.failed` while there is no such job. */
export const noJob = -1;

/** Takes a job for the calling thread, and says whether that worked. It does not if the other thread was quicker. */
export function takeJob(shared: Int32Array, index: number): boolean {
  return Atomics.compareExchange(shared, Slot.next, index, index + 1) === index;
}
