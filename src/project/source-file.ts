import type { FileDocs } from '../model/docs.js';

/** Where a source stands. */
export interface SourcePlace {
  /** From the project root. */
  path: string;
  /** From the base, which decides where its page goes. */
  relative: string;
}

/** One version of one source. It never changes, so what is derived from it can be kept under it. */
export class SourceFile implements SourcePlace {
  readonly path: string;
  readonly relative: string;
  #model: FileDocs | Buffer;

  /**
   * @param revision Stays the same across edits that leave the model as it was.
   * @param model The model, or its JSON, which is then parsed only if someone asks.
   */
  constructor(
    place: SourcePlace,
    readonly revision: string,
    model: FileDocs | Buffer,
  ) {
    this.path = place.path;
    this.relative = place.relative;
    this.#model = model;
  }

  get docs(): FileDocs {
    if (Buffer.isBuffer(this.#model)) this.#model = JSON.parse(this.#model.toString()) as FileDocs;
    return this.#model;
  }

  get json(): Buffer {
    return Buffer.isBuffer(this.#model) ? this.#model : Buffer.from(JSON.stringify(this.#model));
  }
}

/** Makes a function that computes its result once for each object. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}
