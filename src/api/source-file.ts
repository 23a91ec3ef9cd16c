import { getOrCreate } from '../model/collections.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';

/** Where a source stands. */
export interface SourcePlace {
  /** From the project root. */
  path: string;
  /** From the folder that all inputs share. It decides where the source's page goes. */
  relative: string;
}

/** One version of one source. It never changes, so what is derived from it can be cached under it. */
export interface SourceFile extends Readonly<SourcePlace> {
  /** Stays the same across edits that leave the model as it was. */
  readonly revision: string;
  /**
   * The model. A large project packs models that are not in use, and then gives a new object for the same model.
   * So a cache that refers to the model's objects must be made with {@link perModel}.
   */
  readonly docs: FileDocs;
  /** Set where the compiler has completed the model. */
  readonly isInferred?: boolean;
  /** As in the model, but reading it unpacks nothing. */
  readonly language: string;
  /** As in the model, but reading it unpacks nothing. */
  readonly diagnostics: Diagnostic[];
}

/** Makes a function that computes its result once for each source, and keeps it while the model is unpacked. */
export function perModel<Value>(compute: (file: SourceFile) => Value): (file: SourceFile) => Value {
  const results = new WeakMap<FileDocs, Value>();
  const create = (file: SourceFile): Value => getOrCreate(results, file.docs, () => compute(file));
  return (file) => results.get(file.docs) ?? create(file);
}
