/**
 * The stream itself, and how it fails.
 * @module
 */
import type { Duplex, Transform } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { objectTransform } from 'through2';
import type Vinyl from 'vinyl';

/** One run of the plugin. */
export interface Swap {
  /** Throws, after its last file, when the run has failed. */
  output: AsyncIterable<Vinyl>;
  /** Called when a stream further down fails, so that this run's pages count as never delivered. */
  undo(): void;
}

/** Wraps a run in an object stream that respects back-pressure. */
export function createTransform(swap: (files: AsyncIterable<Vinyl>) => Swap): Transform {
  let sources = 0;
  const stream = objectTransform(async function* (files: AsyncIterable<Vinyl>) {
    const run = swap(files);
    let last: Vinyl | undefined;
    try {
      for await (const file of run.output) {
        if (!last) for (const each of [stream, ...downstream(stream)]) whenFails(each, () => run.undo());
        yield (last = file);
      }
    } catch (error) {
      run.undo();
      const targets = downstream(stream);
      if (last) await delivery(last, stream, targets);
      // Gulp 5 swallows a late error of a Node stream that follows `src`, but it hears one from the stream that the task returns.
      const isHeard = stream.listenerCount('error') > sources;
      setImmediate(() => {
        for (const target of targets) {
          if (isHeard || target !== targets.at(-1)) target.on('error', () => undefined);
          target.destroy?.(error as Error);
        }
      });
      throw error;
    }
  }) as unknown as Transform;
  // Each stream that is piped into this one listens for its errors.
  return stream.on('pipe', () => sources++).on('unpipe', () => sources--);
}

/** Hears of an error without handling it, which a listener would. */
function whenFails(stream: Duplex, listener: () => void): void {
  const emit = stream.emit.bind(stream);
  stream.emit = (event: string | symbol, ...values: unknown[]) => {
    if (event === 'error') listener();
    return emit(event, ...values);
  };
}

/** The streams that one is piped into, directly or not. Node's streams and streamx keep them under different names. */
function downstream(stream: Duplex): Duplex[] {
  const state = (stream as { _readableState?: { pipes?: Duplex | Duplex[] | null; pipeTo?: Duplex | null } })
    ._readableState;
  return [state?.pipes ?? state?.pipeTo ?? []].flat().flatMap((target) => [target, ...downstream(target)]);
}

/** Failing throws away what streams have buffered, so it waits until the last file is through, or nothing moves any more. */
async function delivery(last: Vinyl, stream: Duplex, targets: readonly Duplex[]): Promise<void> {
  const end = targets.findLast((target) => target.readable !== false && 'pipe' in target && 'read' in target);
  let passed = 0;
  let arrived = false;
  end?.on('data', (file) => {
    passed++;
    arrived ||= file === last;
  });
  const backlog = (): number =>
    stream.readableLength + targets.reduce((sum, target) => sum + (target.writableLength ?? 0), 0);
  for (let state = '', stillSince = Date.now(); Date.now() - stillSince < 500; await sleep(5)) {
    if (backlog() === 0 && (arrived || !end)) return;
    const now = `${passed} ${backlog()}`;
    if (now !== state) [state, stillSince] = [now, Date.now()];
  }
}
