import type * as Zlib from 'node:zlib';
import type { SourceFile, SourcePlace } from '../api/source-file.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { load } from '../platform/load.js';
import type { ModelCache, Packable } from './model-cache.js';

/** A model as JSON, plain or deflated, or else as objects with the length of their source. */
export type Model = Buffer | { docs: FileDocs; size: number };

/** What even an empty source costs, counted in bytes of source. */
const leastWeight = 1500;

/** A model's JSON is about this many times as long as its source. */
const jsonPerSourceByte = 2;

/**
 * A copy of a model that has just been read. Its strings are no longer slices of the source, which would keep all of
 * that alive. They are also quicker to compare and search, by more than the copy costs.
 */
export function compact(docs: FileDocs): FileDocs {
  try {
    return JSON.parse(JSON.stringify(docs)) as FileDocs;
  } catch {
    // Its JSON is longer than a string can be.
    return docs;
  }
}

/** A source whose model can be packed into deflated JSON, and is unpacked when it is next read. */
export class PackableSource implements SourceFile, Packable {
  readonly path: string;
  readonly relative: string;
  weight = 0;
  #docs: FileDocs | undefined;
  #serialized: Buffer | undefined;
  /** The small parts of the model that every build reads. They stay in memory while the rest is packed. */
  #header: Pick<FileDocs, 'language' | 'diagnostics'> | undefined;

  constructor(
    place: SourcePlace,
    readonly revision: string,
    model: Model,
    private readonly cache: ModelCache,
  ) {
    this.path = place.path;
    this.relative = place.relative;
    if ('docs' in model) this.#hold(model.docs, model.size);
    else this.#serialized = model;
  }

  get docs(): FileDocs {
    if (this.#docs) return this.#docs;
    const json = jsonOf(this.serialized);
    const docs = JSON.parse(json.toString()) as FileDocs;
    this.#hold(docs, json.length / jsonPerSourceByte);
    return docs;
  }

  get language(): string {
    return (this.#header ?? this.docs).language;
  }

  get diagnostics(): Diagnostic[] {
    return (this.#header ?? this.docs).diagnostics;
  }

  /** The model as bytes, from which the source can be made again. */
  get serialized(): Buffer {
    return this.#serialized ?? Buffer.from(JSON.stringify(this.#docs));
  }

  /** Whether some serialized model is the same as this one. */
  hasModel(serialized: Buffer): boolean {
    return jsonOf(this.serialized).equals(jsonOf(serialized));
  }

  pack(): void {
    const { serialized } = this;
    this.#serialized = isJson(serialized) ? deflate(serialized) : serialized;
    this.#docs = undefined;
  }

  #hold(docs: FileDocs, sourceSize: number): void {
    this.weight = leastWeight + sourceSize;
    this.cache.add(this);
    this.#header ??= { language: docs.language, diagnostics: docs.diagnostics };
    this.#docs = docs;
  }
}

function isJson(serialized: Buffer): boolean {
  return serialized[0] === '{'.charCodeAt(0);
}

function jsonOf(serialized: Buffer): Buffer {
  return isJson(serialized) ? serialized : load<typeof Zlib>('node:zlib').inflateSync(serialized);
}

function deflate(json: Buffer): Buffer {
  const deflated = load<typeof Zlib>('node:zlib').deflateSync(json, { level: 1, memLevel: 5 });
  // The result is a view of a much larger buffer. A copy by `Buffer.from` would be one too, of Node's shared pool.
  return Buffer.alloc(deflated.length, deflated);
}
