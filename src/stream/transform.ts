/**
 * The plugin's stream, and how it fails.
 *
 * A stream usually fails by destroying itself. That would lose the pages that are still on their way to `dest`, since
 * Gulp exits as soon as a task fails, and it would leave a pipeline with gulp-plumber hanging. So a failed run ends its
 * output as a good run does, and emits one `error` event when the pipeline is about to complete.
 * @module
 */
import type { Transform } from 'node:stream';
import type * as Through2 from 'through2';
import type Vinyl from 'vinyl';
import { load } from '../platform/load.js';
import { Downstream, isListenedTo, type Stage } from './downstream.js';

/** One run of the plugin. */
export interface StreamRun {
  /** Takes a file, and says whether it is a source. Other files pass through. */
  add(file: Vinyl): boolean;
  /** Renders the pages one by one, after the last `add`. When the run has errors, it throws after the last page. */
  pages(): Iterable<Vinyl>;
  /** Called when the run or a later stream fails, so that the next run emits these pages again. */
  markFailed(): void;
}

/** Wraps a run in an object stream that respects back-pressure. */
export function createTransform(run: StreamRun): Transform {
  const { objectTransform } = load<typeof Through2>('through2');
  const stream = objectTransform(async function* (files: AsyncIterable<Vinyl>) {
    try {
      yield* addFiles(files, run);
      yield* run.pages();
    } catch (error) {
      run.markFailed();
      await failAfterDelivery(error);
    }
  }) as unknown as Transform;
  const downstream = new Downstream(stream, () => run.markFailed());
  const hasErrorHandler = watchErrorHandlers(stream);

  /** The writable side stays open until this resolves, so `pipeline` and `pump` are still listening for the error. */
  function failAfterDelivery(error: unknown): Promise<void> {
    return new Promise((resolve) => {
      const fail = (last?: Stage): void => {
        resolve();
        if (hasErrorHandler()) stream.emit('error', error);
        else emitUnhandled(error, stream, last);
      };
      stream.push(null);
      const hasConsumer = stream.readableFlowing !== null;
      if (hasConsumer) downstream.beforeCompletion(fail);
      else process.nextTick(fail);
    });
  }

  return stream;
}

/**
 * Adds the sources to a run, and yields the other files. After an error it still reads its input to the end, because
 * Gulp 5's `src` emits an error a second time if it has not ended yet.
 */
async function* addFiles(files: AsyncIterable<Vinyl>, run: StreamRun): AsyncGenerator<Vinyl> {
  let failure: { error: unknown } | undefined;
  for await (const file of files) {
    if (failure) continue;
    try {
      const isSource = run.add(file);
      if (!isSource) yield file;
    } catch (error) {
      failure = { error };
    }
  }
  if (failure) throw failure.error;
}

/** Makes a function that says whether somebody, such as gulp-plumber or `pipeline`, handles a stream's errors. */
function watchErrorHandlers(stream: Transform): () => boolean {
  // Each stream that is piped into this one adds a listener too, which handles nothing.
  let sourceCount = 0;
  stream.on('pipe', () => {
    sourceCount++;
  });
  stream.on('unpipe', () => {
    sourceCount--;
  });
  return () => stream.listenerCount('error') > sourceCount;
}

/** Emits an error for which the plugin's own stream has no handler, in a way that cannot be missed. */
function emitUnhandled(error: unknown, stream: Transform, last: Stage | undefined): void {
  // Gulp 5 listens to the stream that the task returns, and so does a script that awaits the end of its pipeline.
  if (last && last.stream !== stream && isListenedTo(last, 'error')) {
    last.stream.emit('error', error);
    return;
  }
  // The listener of Gulp 5's `src` would swallow the error (gulpjs/gulp#2812). Without any listener, the error goes to
  // the domain in which Gulp runs the task, or else is thrown.
  stream.removeAllListeners('error');
  stream.emit('error', error);
}
