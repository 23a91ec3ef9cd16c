/**
 * The list, in an output folder, of the files that docspout wrote there. It is a stored format: see docs/output.md.
 * @module
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigError } from '../model/errors.js';
import { compareText } from '../model/symbols.js';
import { manifestName } from '../platform/paths.js';

export { manifestName };

const version = 1;

/**
 * The hash of each file by its path. While a build writes, the hashes are `null`, so that the files are still known as
 * docspout's own if that build is killed.
 */
export type Manifest = Map<string, string | null>;

/** The text of a folder's manifest, or `undefined` when it has none that can be read. */
export function readManifestText(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, manifestName), 'utf8');
  } catch {
    return undefined;
  }
}

/**
 * Parses a manifest. A damaged one counts as empty, and an entry that leads out of its folder is dropped.
 * @throws {ConfigError} For one that a newer docspout wrote.
 */
export function parseManifest(text: string | undefined, folder: string): Manifest {
  let stored: { version?: unknown; files?: Record<string, unknown> } | null;
  try {
    stored = JSON.parse(text?.replace(/^\uFEFF/, '') ?? 'null') as typeof stored;
  } catch {
    return new Map();
  }
  if (typeof stored?.version === 'number' && stored.version > version) {
    throw new ConfigError(
      `A newer docspout wrote ${join(folder, manifestName)}. Upgrade, or choose another output folder.`,
    );
  }
  const manifest: Manifest = new Map();
  if (stored?.version !== version) return manifest;
  for (const [path, hash] of Object.entries(stored.files ?? {})) {
    const isHash = hash === null || typeof hash === 'string';
    if (isHash && staysInside(path)) manifest.set(path, hash);
  }
  return manifest;
}

/** The text of a manifest. */
export function printManifest(manifest: Manifest): string {
  const lines = [...manifest]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, hash]) => `\n    ${JSON.stringify(path)}: ${JSON.stringify(hash)}`);
  return `{\n  "version": ${version},\n  "files": {${lines.join(',')}\n  }\n}\n`;
}

/** The absolute paths of the files that a folder's manifest lists. */
export function listedFiles(folder: string): string[] {
  const manifest = parseManifest(readManifestText(folder), folder);
  return [...manifest.keys()].map((path) => join(folder, path));
}

/** Whether a path is relative and leads only downwards, on every platform. */
function staysInside(path: string): boolean {
  const hasDriveLetter = /^[a-z]:/i.test(path);
  if (hasDriveLetter || path.includes('\0')) return false;
  return path.split(/[/\\]/).every((step) => step !== '' && step !== '.' && step !== '..');
}
