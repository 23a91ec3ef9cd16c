/**
 * Finds where the source of a stored model stood, so that its page lands where a direct build would put it.
 * @module
 */
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathInModel } from '../engine/index.js';
import { isInside, projectPath } from '../platform/paths.js';
import { manifestName } from './manifest.js';

/** Absolute paths. Neither need exist. */
export interface Origin {
  source: string;
  /** The base of the build that wrote the model. */
  base: string;
}

/**
 * Where a model came from, or nothing for a file that is no model.
 * @param input The folder that was named as input. Without a manifest it counts as the model's output folder.
 */
export function originOf(file: string, input: string, root: string): Origin | undefined {
  const path = /\.json$/i.test(file) ? pathInModel(headOf(file)) : undefined;
  if (!path) return undefined;
  const above = foldersAbove(file, root);
  // A package's own task runs in the package's folder, and so writes paths from there.
  const home = above.find(
    (folder) =>
      !isInside(folder, resolve(root, path)) &&
      (existsSync(join(folder, 'package.json')) || existsSync(resolve(folder, path))),
  );
  const source = resolve(home ?? root, path);
  const out = above.find((folder) => existsSync(join(folder, manifestName))) ?? input;
  const depth = projectPath(out, file).split('/').length;
  return { source, base: resolve(source, '../'.repeat(depth)) };
}

/** Nearest first, up to the root but without it. */
function foldersAbove(file: string, root: string): string[] {
  const folder = dirname(file);
  return folder === file || isInside(folder, root) ? [] : [folder, ...foldersAbove(folder, root)];
}

function headOf(file: string): Uint8Array {
  const head = Buffer.alloc(4096);
  try {
    const handle = openSync(file, 'r');
    const length = readSync(handle, head);
    closeSync(handle);
    return head.subarray(0, length);
  } catch {
    return head.subarray(0, 0);
  }
}
