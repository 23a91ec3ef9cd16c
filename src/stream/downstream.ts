/**
 * Follows the streams that come after the plugin in a pipeline, to learn when its pages have arrived or were lost.
 * @module
 */
import { errorMonitor, type EventEmitter } from 'node:events';
import { getOrCreate } from '../model/collections.js';

/** Any stream that a Gulp pipeline may hold: one of Node's, of an older copy of Node's, or of streamx. */
interface Stream extends EventEmitter {
  readable?: boolean;
  pipe?(target: Stream, options?: unknown): unknown;
}

/** A stream in the pipeline. */
export interface Stage {
  stream: Stream;
  /** Whether the stream passes files on, as `dest` does, or only takes them. */
  isReadable: boolean;
  /** The stages that this one is piped into. */
  targets: Stage[];
  /** How many listeners `pipe` itself has put on the stream. */
  pipeListeners: { error: number; finish: number };
}

/** A stream, and all the streams that it is piped into, directly or through others. */
export class Downstream {
  readonly #stages = new Map<Stream, Stage>();

  /**
   * @param first A stream that has not been piped anywhere yet.
   * @param onError Called when any of the streams emits an error. This does not count as handling the error.
   */
  constructor(
    first: EventEmitter,
    private readonly onError: () => void,
  ) {
    this.#follow(first);
  }

  /**
   * Calls back once, when the last stream of the pipeline is done with every file. The callback runs ahead of that
   * stream's other listeners, and so before Gulp takes the task for complete. Of several branches, the quickest counts.
   */
  beforeCompletion(callback: (last: Stage) => void): void {
    let isCalled = false;
    for (const stage of this.#stages.values()) {
      const isLast = !isDrain(stage) && stage.targets.every(isDrain);
      if (!isLast) continue;
      const onDone = (): void => {
        if (isCalled) return;
        isCalled = true;
        callback(stage);
      };
      // The order of these two events differs between kinds of stream, and a task may wait for either.
      stage.stream.prependListener('end', onDone);
      stage.stream.prependListener('finish', onDone);
    }
  }

  #follow(stream: Stream): Stage {
    return getOrCreate(this.#stages, stream, () => {
      const isReadable = stream.readable === true;
      const stage: Stage = { stream, isReadable, targets: [], pipeListeners: { error: 0, finish: 0 } };
      stream.on(errorMonitor, this.onError);
      if (isReadable) this.#followPipes(stage);
      return stage;
    });
  }

  /** No event tells where a stream is piped to, so this wraps its `pipe` method, as gulp-plumber does. */
  #followPipes({ stream, targets }: Stage): void {
    const pipe = stream.pipe?.bind(stream);
    if (!pipe) return;
    stream.pipe = (target, options) => {
      const errorListeners = target.listenerCount('error');
      const finishListeners = target.listenerCount('finish');
      const result = pipe(target, options);

      const next = this.#follow(target);
      next.pipeListeners.error += target.listenerCount('error') - errorListeners;
      next.pipeListeners.finish += target.listenerCount('finish') - finishListeners;
      targets.push(next);
      return result;
    };
  }
}

/** Whether a stream has a listener for an event, apart from those of `pipe`. */
export function isListenedTo({ stream, pipeListeners }: Stage, event: 'error' | 'finish'): boolean {
  return stream.listenerCount(event) > pipeListeners[event];
}

/**
 * Whether a stream only takes files, and nobody waits for it. Gulp pipes the stream that a task returns into such a
 * drain, to keep it flowing, and completes the task before the drain has finished.
 */
function isDrain(stage: Stage): boolean {
  return !stage.isReadable && !isListenedTo(stage, 'finish');
}
