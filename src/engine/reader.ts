/**
 * The files on disk that are not sources: templates, included code, images.
 * @module
 */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { readText } from '../extract/decode.js';
import { load } from '../platform/load.js';
import { limits } from '../model/limits.js';
import { digest } from '../platform/digest.js';
import { isInside, projectPath } from '../platform/paths.js';
import { Kind, partsOf } from './questions.js';
import type { Settings } from '../options/settings.js';

/** The disk as one run sees it: each file is read once. */
export interface Snapshot {
  bytes(file: string): Uint8Array | undefined;
  text(file: string): string | undefined;
  /** Answers a question about a file or about globs. A file that is not there gives the empty answer. */
  answer(question: string): string;
}

/** Opens a snapshot. Files go by absolute paths. */
export function openSnapshot({ root, encoding }: Settings): Snapshot {
  const contents = new Map<string, Uint8Array | undefined>();
  const bytes = (file: string): Uint8Array | undefined => {
    if (!contents.has(file)) contents.set(file, readIfThere(file));
    return contents.get(file);
  };
  return {
    bytes,
    text(file) {
      const found = bytes(file);
      return found && readText(found, encoding);
    },
    answer(question) {
      if (question.startsWith(Kind.glob)) return JSON.stringify(findFiles(root, partsOf(question)));
      const found = bytes(question);
      return found ? digest(found) : '';
    },
  };
}

/** Whether a path stays below the project root, also when its links are followed. A missing file may come there. */
export function isInProject(root: string, path: string): boolean {
  const file = resolve(root, path);
  try {
    return isInside(root, file) && isInside(realpathSync(root), realpathSync(file));
  } catch {
    return true;
  }
}

/** The project paths of the files that some files, folders or globs stand for, in order. */
export function findFiles(root: string, patterns: readonly string[]): string[] {
  const { globSync, convertPathToPattern } = load<typeof Tinyglobby>('tinyglobby');
  const globs = patterns.map((pattern) =>
    existsSync(resolve(root, pattern)) ? convertPathToPattern(pattern) : pattern,
  );
  const ignore = patterns.some((pattern) => pattern.includes('node_modules')) ? [] : ['**/node_modules/**'];
  return globSync(globs, { cwd: root, ignore, absolute: true })
    .map((file) => projectPath(root, file))
    .sort();
}

function readIfThere(file: string): Uint8Array | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= limits.fileSize ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** Decodes a file that comes before the options, as the config does. */
export function decodeText(bytes: Uint8Array, warn: (message: string) => void): string {
  return (
    readText(bytes, undefined, () => warn('This file is not UTF-8, so it was read as Windows-1252.')) ?? ''
  );
}
