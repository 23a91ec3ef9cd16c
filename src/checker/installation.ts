/**
 * Finds the project's TypeScript and its `tsconfig.json` files, without loading the compiler.
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { getOrCreate } from '../model/collections.js';
import { addCommand } from '../platform/package-manager.js';

/** An installed TypeScript. */
export interface Installation {
  /** The absolute path of its `package.json`. */
  manifest: string;
  version: string;
  /** Versions 5 and 6 have the classic API, and the native one starts with 7.1. Any other has none that will do. */
  api: 'classic' | 'native' | undefined;
}

/** The package of a name, as code in the first folder that has one would import it. */
export function findInstallation(name: string, folders: Iterable<string>): Installation | undefined {
  for (const folder of folders) {
    try {
      const manifest = createRequire(join(folder, 'index.js')).resolve(`${name}/package.json`);
      const { version = '0' } = JSON.parse(readFileSync(manifest, 'utf8')) as { version?: string };
      return { manifest, version, api: apiOf(version) };
    } catch {
      // The next folder may have it.
    }
  }
  return undefined;
}

function apiOf(version: string): Installation['api'] {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major === 5 || major === 6) return 'classic';
  return major > 7 || (major === 7 && minor >= 1) ? 'native' : undefined;
}

/** Says why a package cannot infer types, and how to install one that can. */
export function explainUnusable(name: string, found: Installation | undefined): string {
  const need = 'Inferred types need TypeScript 5, 6, or 7.1 and later';
  const state = found ? `is version ${found.version}` : 'is not installed';
  const target = name === 'typescript' ? 'typescript@latest' : `${name}@npm:typescript@latest`;
  return `${need}, and "${name}" ${state}. Run "${addCommand(target)}", or set types: "written".`;
}

/** Makes a function that gives the `tsconfig.json` in a folder, or else the nearest above it. */
export function createConfigFinder(): (folder: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  const find = (folder: string): string | undefined =>
    getOrCreate(known, folder, () => {
      const config = join(folder, 'tsconfig.json');
      if (existsSync(config)) return config;
      return dirname(folder) === folder ? undefined : find(dirname(folder));
    });
  return find;
}
