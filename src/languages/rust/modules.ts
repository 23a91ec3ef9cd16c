/**
 * The modules of Rust. A module path starts with the crate, and what is public is what a library's root reaches through
 * `pub mod` and `pub use`.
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
  type Resolution,
} from '../../extract/module-rules.js';
import { pathIn, stepsFrom } from '../folders.js';
import { readToml } from '../manifests.js';
import { isModItem, mapCrates, type Crate, type CrateMap } from './crates.js';
import { standardLibraryUrl } from './standard-library.js';
import { pathKeywords } from './use-tree.js';

const unitTests = /(?:^|\/)tests(?:\/|\.rs$)/;

/** The module that `crate`, `self` or `super` stands for in a module. */
function moduleNamed(word: string, module: ModulePath): ModulePath | undefined {
  if (word === 'crate') return module.slice(0, 1);
  if (word === 'super') return module.slice(0, -1);
  return word === 'self' ? module : undefined;
}

function resolve(
  { crates, modules }: CrateMap,
  specifier: string,
  file: FileHeader,
  module: ModulePath,
): Resolution {
  if (specifier.startsWith('./')) {
    const name = file.imports?.find(({ from }) => from === specifier)?.name;
    return { paths: name ? [[...module, name]] : [] };
  }
  const names = specifier.split('::').filter(Boolean);
  const [first = '', ...rest] = names;
  if (pathKeywords.has(first))
    return {
      paths: [names.reduce<ModulePath>((path, name) => moduleNamed(name, path) ?? [...path, name], module)],
    };

  const isAbsolute = specifier.startsWith('::');
  const scope = module.slice(modules.get(file.path)?.length).join('.');
  const isOwnModule = file.imports?.some(
    (each) => each.name === first && isModItem(each) && (each.scope ?? '') === scope,
  );
  if (isOwnModule && !isAbsolute) return { paths: [[...module, ...names]] };

  // A manifest may give a dependency another name than that of its package.
  const manifest = crates.find(({ id }) => id === module[0])?.manifest;
  const [packageName = first] = [first, first.replaceAll('_', '-')].flatMap(
    (key) => manifest?.toml.strings(`dependencies.${key}.package`) ?? [],
  );
  const paths = [...(isAbsolute ? [] : [[...module, ...names]]), [packageName.replaceAll('-', '_'), ...rest]];
  // In the edition of 2015, which is the default, a path starts at the root of the crate.
  const edition = manifest?.toml.value('package.edition') ?? '2015';
  if (edition === '2015') paths.push([...module.slice(0, 1), ...names]);
  return { paths, external: names.join('::') };
}

/** The libraries that are published. A project without any is documented by its other crates. */
function publicCrates(host: ModuleHost, crates: readonly Crate[]): Crate[] {
  const excluded = readToml(host, 'Cargo.toml')?.strings('workspace.exclude') ?? [];
  const isPublished = ({ manifest, rootFile }: Crate): boolean =>
    manifest?.toml.value('package.publish') !== false &&
    !excluded.some((folder) => stepsFrom(pathIn(folder), rootFile));
  const libraries = crates.filter(({ isLibrary }) => isLibrary);
  return [libraries.filter(isPublished), libraries].find((list) => list.length > 0) ?? [...crates];
}

function entryOf({ id, name, manifest }: Crate): EntryModule {
  const [packageName] = manifest?.toml.strings('package.name') ?? [];
  const owner = manifest && { name: packageName ?? name, folder: manifest.folder };
  return { path: [id], name, package: owner, isMain: true };
}

function open(host: ModuleHost): ModuleSystem {
  const map = mapCrates(host);
  return {
    moduleOf({ path }, namespace) {
      const module = map.modules.get(path) ?? [path];
      return moduleNamed(namespace ?? 'self', module) ?? module;
    },
    moduleNamed,
    resolve: (specifier, file, module) => resolve(map, specifier, file, module),
    findEntries(modules, filesAtRoot) {
      for (const { manifest } of map.crates)
        if (manifest?.toml.problem) host.warn(manifest.toml.problem, pathIn(manifest.folder, 'Cargo.toml'));
      for (const { path, parent } of map.unread.filter((each) => !unitTests.test(each.path)))
        host.warn(`The module in "${path}" is missing from the docs. Add that file to the inputs.`, parent);
      if (map.crates.length > 0) return publicCrates(host, map.crates).map(entryOf);
      return defaultModuleRules.open(host).findEntries(modules, filesAtRoot);
    },
  };
}

/** Rust's module rules. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  separator: '::',
  manifests: ['Cargo.toml'],
  // Below `src`, a folder named `doc` or `build` is a module like any other.
  readsForApi: (path) =>
    !isAside(path.replace(/(?<=^|\/)src\/.*/, '')) && !unitTests.test(path) && path !== 'build.rs',
  isPublicFile: ({ relative }) => !unitTests.test(relative),
  // The function behind a derive macro is public only under the macro's name.
  isFileLocal: ({ modifiers }) => modifiers?.includes('derive') === true,
  isPublicMember: () => false,
  importsEverything: ({ imports, reexports }) => (imports ?? reexports) !== undefined,
  typesInheritComments: false,
  showsHiddenParents: false,
  repeatsParents: true,
  relativeLabels: (kind) =>
    kind === 'trait'
      ? { ancestors: 'Supertraits', subtypes: 'Implementors and subtraits', inherited: 'From supertraits' }
      : { ancestors: 'Implements', inherited: 'From traits' },
  importLine: (entry, names) =>
    names.length > 0 && !entry.name.includes('/') ? `use ${[entry.name, ...names].join('::')};` : undefined,
  externalUrl: standardLibraryUrl,
};
