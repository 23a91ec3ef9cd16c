/**
 * The files on disk that are not sources: templates, included code, images.
 * @module
 */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { readText } from '../extract/decode.js';
import { getOrCreate } from '../model/collections.js';
import { limits } from '../model/limits.js';
import type { Settings } from '../options/settings.js';
import { load } from '../platform/load.js';
import { isInProject, projectPath } from '../platform/paths.js';

/** The disk as one build sees it. Each file is read once, and goes by its absolute path. */
export interface Snapshot {
  bytes(file: string): Uint8Array | undefined;
  text(file: string): string | undefined;
  isInProject(file: string): boolean;
  /** As {@link findFiles}, from the project root. */
  find(patterns: readonly string[]): string[];
}

/** Opens a snapshot. */
export function openSnapshot({ root, encoding }: Settings): Snapshot {
  const contents = new Map<string, Uint8Array | undefined>();
  const bytes = (file: string): Uint8Array | undefined =>
    getOrCreate(contents, file, () => readIfThere(file));
  return {
    bytes,
    text(file) {
      const found = bytes(file);
      return found && readText(found, encoding);
    },
    isInProject: (file) => isInProject(root, file),
    find: (patterns) => findFiles(root, patterns),
  };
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

/** Decodes a file that is read before the options are known, as the config is. */
export function decodeText(bytes: Uint8Array, warn: (message: string) => void): string {
  return (
    readText(bytes, undefined, () => warn('This file is not UTF-8, so it was read as Windows-1252.')) ?? ''
  );
}
