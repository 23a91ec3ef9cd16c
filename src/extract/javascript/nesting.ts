/**
 * Bounds how deep declarations are read inside each other, so that no script can fill the stack.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import { limits } from '../../model/limits.js';

/** This is a little deeper than the model keeps, so that `extractFile` sees the excess and reports it. */
const deepestReading = limits.memberDepth + 2;

let depth = 0;

/** Reads the declarations inside another, or none where that is too deep already. */
export function readNested(read: () => DocSymbol[]): DocSymbol[] {
  if (depth >= deepestReading) return [];
  depth++;
  try {
    return read();
  } finally {
    depth--;
  }
}
