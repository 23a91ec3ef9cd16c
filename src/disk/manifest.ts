/**
 * The list, in an output folder, of the files that docspout wrote there. It is a stored format: see docs/output.md.
 * @module
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigError } from '../model/errors.js';
import { compareText } from '../model/symbols.js';

export const manifestName = '.docspout-manifest.json';
const version = 1;

/** The hash of each file by its path. A file that is being written has `null`, so that a kill leaves it ours. */
export type Manifest = Map<string, string | null>;

/** The text of a folder's manifest, or nothing. */
export function readManifestText(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, manifestName), 'utf8');
  } catch {
    return undefined;
  }
}

/**
 * Parses a manifest. A damaged one claims nothing, and neither does an entry that leads out of its folder.
 * @throws {ConfigError} For one that a newer docspout wrote.
 */
export function parseManifest(text: string | undefined, folder: string): Manifest {
  let stored: { version?: unknown; files?: unknown } | null;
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
  const entries = stored?.version === version ? Object.entries(stored.files ?? {}) : [];
  return new Map(
    entries.filter(([path, hash]) => staysInside(path) && (hash === null || typeof hash === 'string')) as [
      string,
      string | null,
    ][],
  );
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
  return [...parseManifest(readManifestText(folder), folder).keys()].map((path) => join(folder, path));
}

function staysInside(path: string): boolean {
  return (
    !/^[a-z]:|\0/i.test(path) &&
    path.split(/[/\\]/).every((step) => step !== '' && step !== '.' && step !== '..')
  );
}
