import { readFileSync, statSync } from 'node:fs';
import { limits } from '../model/limits.js';

/** Reads a source. For a file over the size limit it gives blank bytes, since the core rejects it by length alone. */
export function readSource(file: string): Uint8Array {
  return statSync(file).size > limits.fileSize ? new Uint8Array(limits.fileSize + 1) : readFileSync(file);
}
