/**
 * The module rules of the languages in which a file names its package or namespace, and many files share one.
 * @module
 */
import {
  defaultModuleRules,
  isAside,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModulePath,
  type ModuleRules,
  type ModuleSystem,
} from '../extract/module-rules.js';
import { lazy } from '../model/collections.js';
import { foldersOf } from './folders.js';

/** What these languages have in common. Each adds its own `open`, and what it says of paths and of its library. */
export const packageRules: ModuleRules = {
  ...defaultModuleRules,
  describesModule: () => false,
  // A stored model that names no namespace, not even the global one, does not list its imports either.
  importsEverything: ({ namespace }) => namespace !== undefined,
  linksNeedImports: true,
  hasDistinctOverloads: true,
};

/** The folders at the start of a path that hold sources, and are no part of a package's name. */
const sourceRoot = /^(?:(?:.*?\/)?src\/)?(?:[\w-]+\/(?:java|kotlin|scala)[\d.+-]*\/)?/i;

/** Makes the rules for one project, in which every package that has a public declaration is an entry. */
export function openPackages(separator: string): ModuleSystem {
  const split = (name: string): string[] => name.split(separator).filter(Boolean);
  const entryOf = (path: ModulePath, isAlone: boolean): EntryModule =>
    path.length > 0 ? { path, name: path.join(separator) } : { path, name: 'global', isMain: isAlone };
  return {
    moduleOf: ({ relative }, namespace) =>
      namespace === undefined ? foldersOf(relative.replace(sourceRoot, '')) : split(namespace),
    resolve: (specifier) => ({ paths: [split(specifier)], external: specifier }),
    findEntries: (modules) => modules.map((path) => entryOf(path, modules.length === 1)),
  };
}

/** Where an import may be relative: `c` in the package `a.b` is `c` itself, `a.b.c` or `a.c`. */
export function relativePaths(imported: ModulePath, module: ModulePath): ModulePath[] {
  return [imported, ...module.map((_, at) => [...module.slice(0, module.length - at), ...imported])];
}

/** Tells library code from tests and tools, before a source is read and after. */
interface LibraryTests {
  isLibraryPath: (path: string) => boolean;
  isLibraryCode: (file: FileHeader) => boolean;
}

/**
 * Makes the tests for a language whose folders are named after its namespaces. Below the top, a folder such as `Build`
 * or `Tools` is then a namespace like any other.
 * @param asideFolder Matches the name of a folder that holds no library code at any depth.
 */
export function createLibraryTests(separator: string, asideFolder: RegExp): LibraryTests {
  const passes = (path: string, namespace: string): boolean => {
    const folders = foldersOf(path);
    const [top = ''] = folders;
    // With the folder of the sources as the input, even the top folder may be a namespace.
    const isAsideAtTop = isAside(`${top}/`) && !namespace.split(separator).includes(top);
    return !isAsideAtTop && !folders.some((folder) => asideFolder.test(folder));
  };
  return {
    isLibraryPath: (path) => passes(path, ''),
    isLibraryCode: ({ relative, namespace = '' }) => passes(relative, namespace),
  };
}

/**
 * Makes the test of whether a source is library code that its manifest publishes. If the manifests publish no source at
 * all, they are ignored, because an application is published nowhere and may have docs all the same.
 */
export function createPublishedTest(
  { files }: ModuleHost,
  isCandidate: (file: FileHeader) => boolean,
  isPublished: (file: FileHeader) => boolean,
): (file: FileHeader) => boolean {
  const publishesNothing = lazy(
    () => ![...files.values()].some((file) => isCandidate(file) && isPublished(file)),
  );
  return (file) => isCandidate(file) && (isPublished(file) || publishesNothing());
}
