/**
 * Finds where the source of a stored model stood, so that its page lands where a direct build would put it.
 * @module
 */
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathInModel } from '../engine/index.js';
import { isInside, projectPath } from '../platform/paths.js';
import { manifestName } from './manifest.js';

/** Where a stored model came from. Both paths are absolute, and need not exist. */
export interface Origin {
  /** The source file that the model describes. */
  source: string;
  /** The folder that the output paths were relative to, in the build that wrote the model. */
  base: string;
}

/** A model names its source within this many bytes of its start. */
const headLength = 4096;

/**
 * Where a model came from, or `undefined` for a file that is no model.
 * @param input The folder that was named as input. Without a manifest it counts as the model's output folder.
 */
export function originOf(file: string, input: string, root: string): Origin | undefined {
  const path = /\.json$/i.test(file) ? pathInModel(headOf(file)) : undefined;
  if (!path) return undefined;
  const above = foldersAbove(file, root);
  // A package's own build runs in the package's folder, so `packages/a/docs/x.json` may say `src/x.ts` and mean
  // `packages/a/src/x.ts`.
  const buildRoot = above.find((folder) => {
    const isPathFromRoot = isInside(folder, resolve(root, path));
    return !isPathFromRoot && (existsSync(join(folder, 'package.json')) || existsSync(resolve(folder, path)));
  });
  const source = resolve(buildRoot ?? root, path);

  // The source lay as deep below its base as the model lies below its output folder.
  const out = above.find((folder) => existsSync(join(folder, manifestName))) ?? input;
  const depth = projectPath(out, file).split('/').length;
  return { source, base: resolve(source, '../'.repeat(depth)) };
}

/** The folders between a file and the root, nearest first. The root is not among them. */
function foldersAbove(file: string, root: string): string[] {
  const folder = dirname(file);
  return folder === file || isInside(folder, root) ? [] : [folder, ...foldersAbove(folder, root)];
}

/** The first bytes of a file, or none if it cannot be read. */
function headOf(file: string): Uint8Array {
  const head = Buffer.alloc(headLength);
  try {
    const handle = openSync(file, 'r');
    const length = readSync(handle, head);
    closeSync(handle);
    return head.subarray(0, length);
  } catch {
    return head.subarray(0, 0);
  }
}
