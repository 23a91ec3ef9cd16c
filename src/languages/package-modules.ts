/**
 * The module rules of the languages in which a file names its package or namespace, and many files share one.
 * @module
 */
import { posix } from 'node:path';
import {
  defaultModuleRules,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModulePath,
  type ModuleRules,
  type ModuleSystem,
} from '../extract/module-rules.js';
import { lazy } from '../model/collections.js';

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

/** The names of the folders that a path leads through. */
export function foldersOf(path: string): string[] {
  return path
    .split('/')
    .slice(0, -1)
    .filter((folder) => folder !== '..');
}

/** The project paths of the folders around a path, innermost first. The root's is empty. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let folder = posix.dirname(path); !/^\.?$|^\/$/.test(folder); folder = posix.dirname(folder))
    folders.push(folder);
  return [...folders, ''];
}

/**
 * Makes the test of whether a source is library code that a manifest says is published. If the manifests say that of
 * none, they are not heeded: an application is published nowhere, and may have docs all the same.
 */
export function unlessNonePasses(
  { files }: ModuleHost,
  isCandidate: (file: FileHeader) => boolean,
  passes: (file: FileHeader) => boolean,
): (file: FileHeader) => boolean {
  const nonePasses = lazy(() => ![...files.values()].some((file) => isCandidate(file) && passes(file)));
  return (file) => isCandidate(file) && (passes(file) || nonePasses());
}

/** The text of the first XML element of a name that holds only text. */
export function elementText(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  if (start === -1) return undefined;
  const from = start + name.length + '<>'.length;
  return xml.slice(from, xml.indexOf('<', from)).trim().replaceAll('&amp;', '&');
}

/** Some XML without its comments. */
export function withoutXmlComments(xml: string): string {
  return xml.replace(/<!--[^]*?(?:-->|$)/g, '');
}
