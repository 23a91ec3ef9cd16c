/**
 * Keeps the compiler's answers on disk. It is only a short cut, so a file that is damaged or cannot be written is no
 * error.
 * @module
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { digest } from '../platform/digest.js';
import type { Stamps } from './stamps.js';

/** The answers for some sources, and all that it takes to see whether they still hold. */
export interface KnownAnswers {
  /** Covers the sources, the compiler and the settings. */
  key: string;
  stamps: Stamps;
  /** The JSON of each source's answers, by its path. */
  files: Record<string, string>;
  /** Why some answers are missing. */
  failure?: string;
}

/** What an earlier process left. The first line of the file is a checksum of the second. */
export function readAnswers(file: string): KnownAnswers | undefined {
  try {
    const [checksum, json = ''] = readFileSync(file, 'utf8').split('\n');
    return checksum === digest(json) ? (JSON.parse(json) as KnownAnswers) : undefined;
  } catch {
    return undefined;
  }
}

/** Leaves answers for the next process. */
export function writeAnswers(file: string, answers: KnownAnswers): void {
  const json = JSON.stringify(answers);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${digest(json)}\n${json}`);
  } catch {
    // The next process asks the compiler again.
  }
}
