/**
 * The modules of Dart. Each is a library: a file, with its parts. Users import those in a package's `lib` folder, other
 * than in `lib/src`.
 * @module
 */
import { posix } from 'node:path';
import {
  defaultModuleRules,
  fileEntry,
  isAside,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
  type PackageInfo,
  type Resolution,
} from '../../extract/module-rules.js';
import { getOrCreate, lazy } from '../../model/collections.js';
import { sdkUrl } from './standard-library.js';

interface DartPackage extends PackageInfo {
  /** Whether its pubspec lacks `publish_to: none`. */
  isPublished: boolean;
}

const libFolder = /(?<=^|\/)lib\//g;
const programFolder = /(?:^|\/)(?:bin|tool|integration_test|test_driver)\//;

/** The package of each source that is in a `lib` folder beside a pubspec. */
function findPackages(host: ModuleHost): Map<string, DartPackage> {
  const byFolder = new Map<string, DartPackage | undefined>();
  const packages = new Map<string, DartPackage>();
  for (const path of host.files.keys()) {
    for (const { index } of path.matchAll(libFolder)) {
      const folder = path.slice(0, Math.max(0, index - 1));
      const found = getOrCreate(byFolder, folder, () => readPubspec(host, folder));
      if (found) packages.set(path, found);
    }
  }
  return packages;
}

function readPubspec(host: ModuleHost, folder: string): DartPackage | undefined {
  const text = host.readText(posix.join(folder, 'pubspec.yaml')) ?? '';
  const name = /^name:\s*['"]?(\w+)/m.exec(text)?.[1];
  if (name === undefined) return undefined;
  return { name, folder, isPublished: !/^publish_to:\s*['"]?none\b/m.test(text) };
}

/** `src/cart.dart` for `shop/lib/src/cart.dart`. */
function pathInLib(path: string, { folder }: PackageInfo): string {
  return path.slice(posix.join(folder, 'lib/').length);
}

function open(host: ModuleHost): ModuleSystem {
  const packageOf = findPackages(host);
  const packagesByName = new Map([...packageOf.values()].map((each) => [each.name, each]));

  function resolve(uri: string, { path }: FileHeader): Resolution {
    const [, packageName, inLib = ''] = /^package:(\w+)\/(.*)/.exec(uri) ?? [];
    const own = packagesByName.get(packageName ?? '');
    if (own) return { paths: [[posix.join(own.folder, 'lib', inLib)]] };
    if (uri.includes(':')) return { paths: [], external: uri };
    return { paths: [[posix.join(posix.dirname(path), uri)]] };
  }

  // A part may give only the name of its library, but the library always gives the path of the part.
  const libraryOfPart = lazy(() => {
    const libraries = [...host.files.values()].filter(({ namespace }) => namespace === undefined);
    const pairs = libraries.flatMap((library) =>
      (library.imports ?? []).map(
        ({ from = '' }) => [resolve(from, library).paths[0]?.[0], library.path] as const,
      ),
    );
    return new Map(pairs);
  });

  return {
    moduleOf({ path, namespace }) {
      const library = namespace === undefined ? undefined : libraryOfPart().get(path);
      return [library ?? path];
    },
    resolve,
    findEntries(modules) {
      const files = modules.flatMap(([path = '']) => host.files.get(path) ?? []);
      const libraries = files.filter(({ namespace }) => namespace === undefined);
      if (packageOf.size > 0) return entriesOfPackages(libraries, packageOf);
      return libraries.filter(({ path }) => isLibraryCode(path) && !path.includes('lib/src/')).map(fileEntry);
    },
    title: () => (packagesByName.size > 1 ? readPubspec(host, '')?.name : undefined),
  };
}

/** A package that is not published counts only in a project that publishes none. */
function entriesOfPackages(
  libraries: readonly FileHeader[],
  packageOf: ReadonlyMap<string, DartPackage>,
): EntryModule[] {
  const publishesAny = [...packageOf.values()].some(({ isPublished }) => isPublished);
  const entries = libraries.flatMap(({ path }): EntryModule[] => {
    const owner = packageOf.get(path);
    if (!owner || (publishesAny && !owner.isPublished)) return [];
    const library = pathInLib(path, owner).replace(/\.dart$/, '');
    if (/^src\/|(?:^|\/)_/.test(library)) return [];
    const isMain = library === owner.name;
    const name = isMain ? library : `${owner.name}/${library}`;
    return [{ path: [path], name, isMain, package: { name: owner.name, folder: owner.folder } }];
  });
  return entries.sort((a, b) => Number(b.isMain) - Number(a.isMain));
}

/** Inside `lib` a folder may have any name, such as `tools`. */
function isLibraryCode(path: string): boolean {
  const libStart = path.search(libFolder);
  const folders = libStart === -1 ? path : path.slice(0, libStart);
  return !isAside(folders) && !programFolder.test(folders);
}

function importLine({ path: [path = ''], package: owner }: EntryModule): string | undefined {
  return owner && `import 'package:${owner.name}/${pathInLib(path, owner)}';`;
}

/** The module rules of Dart. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  separator: '/',
  manifests: ['pubspec.yaml', '*/pubspec.yaml', '*/*/pubspec.yaml'],
  readsForApi: isLibraryCode,
  isPublicFile: () => true,
  describesModule: ({ namespace }) => namespace === undefined,
  isPublicMember: ({ name }) => !/(?:^|\.)_/.test(name),
  // A part uses the imports of its library.
  importsEverything: ({ namespace }) => namespace === undefined,
  importLine,
  externalUrl: sdkUrl,
};
