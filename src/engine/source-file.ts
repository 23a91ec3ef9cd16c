import type * as Zlib from 'node:zlib';
import { load } from '../platform/load.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Packable, Shelf } from './shelf.js';

/** Where a source stands. */
export interface SourcePlace {
  /** From the project root. */
  path: string;
  /** From the base, which decides where its page goes. */
  relative: string;
}

/** A model: as JSON, plain or deflated, or as objects with the length of the source. */
export type Model = Buffer | { docs: FileDocs; size: number };

/** What even an empty source costs, as bytes of source. */
const leastWeight = 1500;

/**
 * One version of one source. It never changes, so what is derived from it can be kept under it. In a large project
 * its model comes and goes, so what refers to the model's objects belongs under the model: see {@link perModel}.
 */
export class SourceFile implements SourcePlace, Packable {
  readonly path: string;
  readonly relative: string;
  weight = 0;
  #docs: FileDocs | undefined;
  #stored: Buffer | undefined;
  #facts: Pick<FileDocs, 'language' | 'diagnostics'> | undefined;

  /** @param revision Stays the same across edits that leave the model as it was. */
  constructor(
    place: SourcePlace,
    readonly revision: string,
    model: Model,
    private readonly shelf: Shelf,
  ) {
    this.path = place.path;
    this.relative = place.relative;
    if ('docs' in model) this.#unpack(model.docs, model.size);
    else this.#stored = model;
  }

  get docs(): FileDocs {
    if (this.#docs) return this.#docs;
    const json = jsonOf(this.stored);
    return this.#unpack(JSON.parse(json.toString()) as FileDocs, json.length / 2);
  }

  /** The model as bytes, from which a source can be made again. */
  get stored(): Buffer {
    return this.#stored ?? Buffer.from(JSON.stringify(this.#docs));
  }

  /** Whether some stored model is this one. */
  equals(stored: Buffer): boolean {
    return jsonOf(this.stored).equals(jsonOf(stored));
  }

  get language(): string {
    return (this.#facts ?? this.docs).language;
  }

  /** What reading it found. */
  get diagnostics(): Diagnostic[] {
    return (this.#facts ?? this.docs).diagnostics;
  }

  pack(): void {
    const { stored } = this;
    // zlib's result is a view of a much larger buffer.
    this.#stored = isJson(stored)
      ? Buffer.from(zlib().deflateSync(stored, { level: 1, memLevel: 5 }))
      : stored;
    this.#docs = undefined;
  }

  #unpack(docs: FileDocs, size: number): FileDocs {
    this.weight = leastWeight + size;
    this.shelf.add(this);
    this.#facts ??= { language: docs.language, diagnostics: docs.diagnostics };
    return (this.#docs = docs);
  }
}

const zlib = (): typeof Zlib => load<typeof Zlib>('node:zlib');
const isJson = (stored: Buffer): boolean => stored[0] === '{'.charCodeAt(0);
const jsonOf = (stored: Buffer): Buffer => (isJson(stored) ? stored : zlib().inflateSync(stored));

/** Makes a function that computes its result once for each object. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

/** Like {@link memoize}, but a result is kept only while the source's model is unpacked. */
export function perModel<Value>(compute: (file: SourceFile) => Value): (file: SourceFile) => Value {
  const results = new WeakMap<FileDocs, Value>();
  return (file) => {
    let result = results.get(file.docs);
    if (result === undefined) results.set(file.docs, (result = compute(file)));
    return result;
  };
}
