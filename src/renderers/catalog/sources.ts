/**
 * Finds the files of a catalog, and reads it whenever they have changed.
 * @module
 */
import { resolve } from 'node:path';
import { isCatalogSource } from '../../catalog/clean.js';
import type { Manifests } from '../../catalog/imports.js';
import { readCatalog, type CatalogFile } from '../../catalog/index.js';
import type { CatalogOptions } from '../../catalog/options.js';
import { readText } from '../../extract/decode.js';
import type { Catalog } from '../../model/catalog.js';
import { getOrCreate, memoize } from '../../model/collections.js';
import { diagnose, isError, type Diagnostic } from '../../model/diagnostic.js';
import type { Settings } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import { isInside, projectPath } from '../../platform/paths.js';
import type { Reader } from '../output.js';

/** The part of a reader that a catalog needs. */
export type Disk = Pick<Reader, 'find' | 'read'>;

/** A catalog and its diagnostics. */
export interface LoadedCatalog {
  /** Absent when the root has never been found. */
  catalog?: Catalog;
  /** Changes only when the catalog does. */
  key: string;
  diagnostics: Diagnostic[];
}

interface CachedCatalog extends LoadedCatalog {
  /** Changes when the files that it was read from do. */
  filesKey: string;
  /** The text of each manifest that its imports were looked up in, by path. A missing one has none. */
  manifestTexts: Map<string, string | undefined>;
  /** Whether `catalog` was read without an error. */
  isGood: boolean;
}

/** The catalogs that each project has loaded. A project has one list of catalogs for as long as it lives. */
const cacheOf = memoize<Settings['catalogs'], Map<CatalogOptions, CachedCatalog>>(() => new Map());

/** The project paths of a catalog's files, and the entries of `sources` that gave none. */
export function findCatalogFiles(
  { sources }: CatalogOptions,
  { root, out }: Settings,
  disk: Disk,
): { paths: string[]; unmatched: string[] } {
  const negations = sources.filter((pattern) => pattern.startsWith('!'));
  const matches = sources
    .filter((pattern) => !negations.includes(pattern))
    .map((pattern) => {
      // The scripts of the built site are not sources, unless the pattern leads into the output folder.
      const isOutput = (path: string): boolean =>
        isInside(out, resolve(root, path)) && !isInside(out, resolve(root, pattern));
      const isWanted = (path: string): boolean =>
        path === projectPath(root, pattern) || (isCatalogSource(path) && !isOutput(path));
      return { pattern, paths: disk.find([pattern, ...negations]).filter(isWanted) };
    });
  return {
    paths: [...new Set(matches.flatMap(({ paths }) => paths))].sort(),
    unmatched: matches.filter(({ paths }) => paths.length === 0).map(({ pattern }) => pattern),
  };
}

/** Reads a catalog. In a project that lives on, an edit that breaks it leaves the last good one in place. */
export function loadCatalog(options: CatalogOptions, settings: Settings, disk: Disk): LoadedCatalog {
  const { paths, unmatched } = findCatalogFiles(options, settings, disk);
  const files: CatalogFile[] = [];
  const unreadable: string[] = [];
  for (const path of paths) {
    const contents = disk.read(path);
    if (contents) files.push({ path, contents });
    else unreadable.push(path);
  }
  const hashes = files.map(({ path, contents }) => [path, digest(contents)]);
  const filesKey = JSON.stringify([unmatched, unreadable, hashes]);
  const last = cacheOf(settings.catalogs).get(options);
  const isCurrent = ([path, text]: [string, string | undefined]): boolean =>
    readManifest(path, disk) === text;
  if (last?.filesKey === filesKey && [...last.manifestTexts].every(isCurrent)) return last;

  const { root, encoding } = settings;
  const manifestTexts: CachedCatalog['manifestTexts'] = new Map();
  const manifests: Manifests = {
    root,
    readText: (path) => getOrCreate(manifestTexts, path, () => readManifest(path, disk)),
  };
  const read = files.length > 0 ? readCatalog(files, { ...options, encoding, manifests }) : undefined;
  const noMatch = `This source of the catalog "${options.root}" matches no Swift, JavaScript or TypeScript file.`;
  const diagnostics = [
    ...unmatched.map((pattern) => diagnose('unreadable-file', noMatch, projectPath(root, pattern) || '.')),
    ...unreadable.map((path) =>
      diagnose('unreadable-file', 'This file cannot be read, or is too large.', path),
    ),
    ...(read?.diagnostics ?? []),
  ];
  const isGood = !diagnostics.some(isError);
  const fresh = { catalog: read?.catalog, key: digest(JSON.stringify(read?.catalog ?? null)), isGood };
  const loaded = { ...(last?.isGood && !isGood ? last : fresh), filesKey, manifestTexts, diagnostics };
  cacheOf(settings.catalogs).set(options, loaded);
  return loaded;
}

function readManifest(path: string, disk: Disk): string | undefined {
  const bytes = disk.read(path);
  return bytes && readText(bytes, undefined, () => undefined);
}
