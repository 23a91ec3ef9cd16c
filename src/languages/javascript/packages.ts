/**
 * Reads the `package.json` files of a project. A package is found from its sources, so nothing need be installed.
 * @module
 */
import { dirname, join, posix, resolve } from 'node:path';
import type * as ResolveExports from 'resolve.exports';
import type { ModuleHost, PackageInfo } from '../../extract/module-rules.js';
import { getOrCreate, lazy, wordSet } from '../../model/collections.js';
import { load } from '../../platform/load.js';
import { projectPath } from '../../platform/paths.js';
import { foldersAbove, isJsonObject, parseJsonObject, type JsonObject } from './manifest.js';

/** An npm package of the project. */
export interface Package extends PackageInfo {
  /** The content of its `package.json`. */
  manifest: JsonObject;
  /** The files that each subpath in `exports` leads to under any condition, best first. The main one is `.`. */
  exports: Record<string, string[]>;
}

/** The fields that name the main file of a package without `exports`, best first. */
const mainFields = ['source', 'types', 'typings', 'module', 'main', 'svelte'];
const dependencyFields = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];

/** The conditions that choose a module format. Any other is for a special platform, such as `react-native`. */
const formatConditions = wordSet('import module require node default');

/** The packages that the sources belong to. */
export class Packages {
  readonly #byFolder = new Map<string, Package | undefined>();

  /** The text of each `package.json` so far that is no JSON object, by its path. */
  readonly damaged = new Map<string, string>();

  /** Every package that has a source. */
  readonly all = lazy((): Package[] => {
    const owners = new Set([...this.host.files.keys()].map((path) => this.of(path)));
    return [...owners].filter((owner) => owner !== undefined);
  });

  constructor(private readonly host: ModuleHost) {}

  /** The package that a file belongs to. */
  of(path: string): Package | undefined {
    for (const folder of foldersAbove(path)) {
      const found = this.#in(folder);
      if (found) return found;
    }
    return undefined;
  }

  /** The package of the project that has a name, as a file sees it. The file's own comes first. */
  named(name: string, from: string): Package | undefined {
    const own = this.of(from);
    if (own?.name === name) return own;
    return this.all().find((other) => other.name === name) ?? this.#findLinked(name, from);
  }

  /** The version range with which a package around a file declares a dependency, or its types. */
  declaredRange(name: string, from: string): string | undefined {
    for (const folder of foldersAbove(from)) {
      const lists = dependencyFields.map((field) => this.#in(folder)?.manifest[field]).filter(isJsonObject);
      const range = lists.flatMap((list) => [list[name], list[typesPackageOf(name)]]).find(isText);
      if (range !== undefined) return range;
    }
    return undefined;
  }

  /** Whether a package, or its types, are in a `node_modules` folder that a file sees. */
  isInstalled(name: string, from: string): boolean {
    const manifests = foldersAbove(from).flatMap((folder) =>
      [name, typesPackageOf(name)].map((each) => posix.join(folder, 'node_modules', each, 'package.json')),
    );
    return manifests.some((path) => this.host.readText(path) !== undefined);
  }

  /** Where sources are read on demand, a package of the workspace is found through its link in `node_modules`. */
  #findLinked(name: string, from: string): Package | undefined {
    const { root, realPath } = this.host;
    if (!realPath) return undefined;
    // The workspace's `node_modules` may lie above the root. The loop also visits the folders that it adds.
    const folders = new Set([dirname(resolve(root, from))]);
    for (const folder of folders) {
      const manifest = realPath(projectPath(root, join(folder, 'node_modules', name, 'package.json')));
      if (manifest !== undefined)
        return manifest.split('/').includes('node_modules') ? undefined : this.of(manifest);
      folders.add(dirname(folder));
    }
    return undefined;
  }

  #in(folder: string): Package | undefined {
    return getOrCreate(this.#byFolder, folder, () => {
      const path = posix.join(folder, 'package.json');
      const text = this.host.readText(path);
      const manifest = parseJsonObject(text);
      if (text !== undefined && !manifest) this.damaged.set(path, text);
      // Below the root, a manifest without a name is no package. It only sets the module format, as `"type"` does.
      if (!manifest || (!isText(manifest.name) && folder !== '')) return undefined;
      return {
        name: isText(manifest.name) ? manifest.name : '',
        folder,
        manifest,
        exports: exportsOf(manifest),
      };
    });
  }
}

/** Divides a bare specifier: `@shop/core/cart` gives `@shop/core` and `./cart`, and `rxjs` gives `rxjs` and `.`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The files that a package offers for a subpath such as `./cart`, best first. They are relative to its folder. */
export function exportTargets({ name, exports }: Package, subpath: string): string[] {
  return exports[subpath] ?? matchPatterns({ name, exports }, subpath);
}

/** The files or packages that the `imports` of a package give for a specifier such as `#config`, best first. */
export function importTargets({ name, manifest }: Package, specifier: string): string[] {
  const imports = isJsonObject(manifest.imports) ? withoutConditions(manifest.imports) : {};
  return imports[specifier] ?? matchPatterns({ name, imports }, specifier);
}

function matchPatterns(manifest: object, key: string): string[] {
  const { resolve } = load<typeof ResolveExports>('resolve.exports');
  try {
    return resolve(manifest as ResolveExports.Package, key) ?? [];
  } catch {
    // It throws when nothing matches.
    return [];
  }
}

function exportsOf(manifest: JsonObject): Package['exports'] {
  const { exports } = manifest;
  const mainFiles = mainFields.map((field) => manifest[field]).filter(isText);
  if (exports === undefined || exports === null) return { '.': mainFiles };

  const hasSubpaths = isJsonObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const targets = withoutConditions(hasSubpaths ? exports : { '.': exports });
  if (targets['.']?.length && isText(manifest.source)) targets['.'].unshift(manifest.source);
  return targets;
}

/** Docs are for every platform, and any of a subpath's targets may be the one that leads back to its source. */
function withoutConditions(map: JsonObject): Record<string, string[]> {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, targetsIn(value)]));
}

function targetsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(targetsIn);
  if (!isJsonObject(value)) return isText(value) ? [value] : [];
  const conditions = Object.keys(value).sort((a, b) => rankOf(a) - rankOf(b));
  return conditions.flatMap((condition) => targetsIn(value[condition]));
}

function rankOf(condition: string): number {
  if (condition.endsWith('source')) return 0;
  if (condition === 'types') return 1;
  return formatConditions.has(condition) ? 2 : 3;
}

/** `@types/node` for `node`, and `@types/babel__core` for `@babel/core`. */
function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@([^/]*)\//, '$1__')}`;
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
