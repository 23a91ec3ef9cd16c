/**
 * Reads what `tsconfig.json` and `jsconfig.json` say about where modules are.
 *
 * `get-tsconfig` matches `paths`. Its reader is not used, since it goes to the disk unseen by watch mode, and gives up
 * on a whole file if a package in its `extends` is not installed.
 * @module
 */
import { posix, resolve } from 'node:path';
import type * as GetTsconfig from 'get-tsconfig';
import type { ModuleHost } from '../../extract/module-rules.js';
import { getOrCreate, memoize } from '../../model/collections.js';
import { load } from '../../platform/load.js';
import { projectPath } from '../../platform/paths.js';
import { foldersAbove, isJsonObject, parseJsonObject, type JsonObject } from './manifest.js';
import { splitSpecifier, type Packages } from './packages.js';

/** The compiler options that say where modules are. Each folder is a project path. */
export interface Layout {
  baseUrl?: string;
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  /** The option `paths`, with the folders of the file that has it and of the one that inherits it. */
  aliases?: { paths: JsonObject; folder: string; startFolder: string };
}

const folderOptions = ['baseUrl', 'rootDir', 'outDir', 'declarationDir'] as const;

/** Stands for the folder of the file that a chain of `extends` starts from. */
const configDir = '${configDir}';

/** The TypeScript configurations of a project. */
export class Tsconfigs {
  readonly #byFolder = new Map<string, Layout[]>();
  readonly #files = new Map<string, JsonObject | undefined>();
  readonly #matcherOf = memoize((layout: Layout) => createMatcher(layout, this.host.root));

  constructor(
    private readonly host: ModuleHost,
    private readonly packages: Packages,
  ) {}

  /** The project paths that `paths` and `baseUrl` make of a specifier in a file, best first. */
  expandAlias(specifier: string, from: string): string[] {
    const matches = this.around(from).flatMap((layout) => this.#matcherOf(layout)?.(specifier) ?? []);
    return matches.map((file) => projectPath(this.host.root, file));
  }

  /** The layouts of the nearest configuration above a file, and of the others in that folder that may build it. */
  around(path: string): Layout[] {
    for (const folder of foldersAbove(path)) {
      const layouts = getOrCreate(this.#byFolder, folder, () => this.#readFolder(folder));
      if (layouts.length > 0) return layouts;
    }
    return [];
  }

  #readFolder(folder: string): Layout[] {
    const main = this.#firstOf(['tsconfig.json', 'jsconfig.json'].map((name) => posix.join(folder, name)));
    if (!main) return [];
    // A solution file has no options itself, and refers to those that do, such as `tsconfig.app.json`.
    const referenced = listOf(this.#read(main)?.references)
      .flatMap((reference) => (isJsonObject(reference) ? textsOf(reference.path) : []))
      .map((path) => posix.join(folder, path))
      .filter((path) => path.endsWith('.json') && posix.dirname(path) === posix.dirname(main));
    const paths = new Set([main, ...referenced, posix.join(folder, 'tsconfig.build.json')]);
    return [...paths]
      .filter((path) => this.#read(path))
      .map((path) => this.#layoutOf(path, folder, new Set()));
  }

  /** @param seen The files of this chain of `extends` so far, which may be a cycle. */
  #layoutOf(path: string, startFolder: string, seen: Set<string>): Layout {
    const layout: Layout = {};
    if (seen.has(path)) return layout;
    seen.add(path);
    const { extends: parents, compilerOptions: options } = this.#read(path) ?? {};
    for (const parent of textsOf(parents)) {
      const parentPath = this.#findParent(parent, path);
      if (parentPath) Object.assign(layout, this.#layoutOf(parentPath, startFolder, seen));
    }
    if (!isJsonObject(options)) return layout;

    const folder = posix.dirname(path);
    for (const name of folderOptions) {
      const value = options[name];
      if (typeof value === 'string') layout[name] = locate(value, folder, startFolder);
    }
    if (isJsonObject(options.paths)) layout.aliases = { paths: options.paths, folder, startFolder };
    return layout;
  }

  /** The file that an `extends` names: by a relative path, or in a package of the workspace or an installed one. */
  #findParent(specifier: string, from: string): string | undefined {
    const spellings = (path: string): string[] => [path, `${path}.json`, posix.join(path, 'tsconfig.json')];
    if (specifier.startsWith('.'))
      return this.#firstOf(spellings(posix.join(posix.dirname(from), specifier)));

    const { name, subpath } = splitSpecifier(specifier);
    const folders = [
      ...textsOf(this.packages.named(name, from)?.folder),
      ...foldersAbove(from).map((folder) => posix.join(folder, 'node_modules', name)),
    ];
    return this.#firstOf(folders.flatMap((folder) => spellings(posix.join(folder, subpath))));
  }

  #firstOf(paths: readonly string[]): string | undefined {
    return paths.find((path) => this.#read(path));
  }

  #read(path: string): JsonObject | undefined {
    return getOrCreate(this.#files, path, () => parseJsonObject(this.host.readText(path)));
  }
}

/** The project path for a path in a configuration. */
function locate(path: string, folder: string, startFolder: string): string {
  const isFromStart = path.startsWith(configDir);
  return isFromStart
    ? posix.join(startFolder, `./${path.slice(configDir.length)}`, '.')
    : posix.join(folder, path, '.');
}

/** Makes a function that gives the absolute paths that a specifier may stand for. */
function createMatcher(
  { baseUrl, aliases }: Layout,
  root: string,
): ReturnType<typeof GetTsconfig.createPathsMatcher> {
  if (baseUrl === undefined && !aliases) return null;
  const { paths: written = {}, folder = '', startFolder = '' } = aliases ?? {};
  const absolute = (target: string): string => resolve(root, locate(target, baseUrl ?? folder, startFolder));
  // The compiler refuses a pattern with two stars, and the matcher would throw.
  const isValid = (pattern: string): boolean => pattern.indexOf('*') === pattern.lastIndexOf('*');
  const paths: Record<string, string[]> = {};
  for (const pattern of Object.keys(written).filter(isValid))
    paths[pattern] = textsOf(written[pattern]).map(absolute).filter(isValid);

  const compilerOptions = { paths, ...(baseUrl !== undefined && { baseUrl: resolve(root, baseUrl) }) };
  const { createPathsMatcher } = load<typeof GetTsconfig>('get-tsconfig');
  return createPathsMatcher({ path: resolve(root, 'tsconfig.json'), config: { compilerOptions } });
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** The strings in a field that may be one string or a list. */
function textsOf(value: unknown): string[] {
  return listOf(value).filter((item) => typeof item === 'string');
}
