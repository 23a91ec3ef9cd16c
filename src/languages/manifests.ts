/**
 * Finds and reads the manifests that say which package a source is in, such as `go.mod` and `Cargo.toml`.
 * @module
 */
import { posix } from 'node:path';
import type { ModuleHost } from '../extract/module-rules.js';
import { getOrCreate } from '../model/collections.js';
import { load } from '../platform/load.js';

/** The folder that holds a project path. That of the project root is empty. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** A project path inside a folder, without `.` or a final slash. */
export function pathIn(folder: string, ...names: string[]): string {
  return posix.join(folder, ...names).replace(/^\.\/?$|\/$/, '');
}

/** The names that lead from a folder down to a path, if that is the folder itself or lies inside it. */
export function stepsFrom(folder: string, path: string): string[] | undefined {
  const isInside = folder === '' || path === folder || path.startsWith(`${folder}/`);
  return isInside ? path.slice(folder.length).split('/').filter(Boolean) : undefined;
}

/** Makes a function that gives what `read` finds in a folder, or else in the nearest folder above it. */
export function searchUpwards<Found>(
  read: (folder: string) => Found | undefined,
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>();
  const search = (folder: string): Found | undefined =>
    getOrCreate(known, folder, () => {
      const isTop = folder === '' || folder.endsWith('..');
      return read(folder) ?? (isTop ? undefined : search(folderOf(folder)));
    });
  return search;
}

/** The values of a TOML file, by their dotted keys. A value of the wrong type counts as absent. */
export interface Toml {
  /** Why the file cannot be parsed. It then has no values. */
  problem?: string;
  value(key: string): unknown;
  /** The strings in a list, or a lone string as a list. */
  strings(key: string): string[];
}

/** Reads a TOML file, if there is one. */
export function readToml(host: ModuleHost, path: string): Toml | undefined {
  const text = host.readText(path);
  if (text === undefined) return undefined;
  const { table, problem } = parseToml(text);
  const value = (key: string): unknown => key.split('.').reduce(fieldOf, table);
  return { problem, value, strings: (key) => [value(key)].flat().filter((item) => typeof item === 'string') };
}

/** A field of a value that may be a TOML table. */
export function fieldOf(table: unknown, name: string): unknown {
  return typeof table === 'object' && table !== null ? (table as Record<string, unknown>)[name] : undefined;
}

function parseToml(text: string): { table?: unknown; problem?: string } {
  const { parse } = load<typeof import('smol-toml')>('smol-toml');
  try {
    return { table: parse(text) };
  } catch (error) {
    const [firstLine] = (error as Error).message.split('\n');
    return { problem: `${firstLine}. Packages are named after their folders until that is mended.` };
  }
}
