import { readFileSync, statSync } from 'node:fs';
import { limits } from '../model/limits.js';

/** A source's bytes. The core refuses by length alone, so a huge file is not read. */
export function readSource(file: string): Uint8Array {
  return statSync(file).size > limits.fileSize ? new Uint8Array(limits.fileSize + 1) : readFileSync(file);
}
