/**
 * The modules of Go are its packages. A package is a folder, and the one name of its module path is its import path.
 * @module
 */
import {
  defaultModuleRules,
  type EntryModule,
  type ExternalName,
  type FileHeader,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { memoize, uniqueBy, wordSet } from '../../model/collections.js';
import { pattern } from '../../text/pattern.js';
import { identifier } from '../common-syntax.js';
import { folderOf, pathIn, searchUpwards, stepsFrom } from '../folders.js';
import { lastNameOf } from './imports.js';
import { isCapitalized } from './names.js';

/** What a `go.mod` declares. */
interface GoModule {
  /** The import path of its folder. */
  name: string;
  folder: string;
}

/** The folders that the `go` command passes over, and those of examples, benchmarks and tests. */
const asideFolder = /(?:^|\/)(?:_[^/]*|testdata|vendor|third_party|examples?|benchmarks|tests?|e2e)\//;

/** The packages of the standard library that a doc link may name without importing them. */
const standardPackages = wordSet(`
  bufio bytes cmp context crypto embed encoding errors expvar flag fmt hash html image io iter log maps math mime net os
  path plugin reflect regexp runtime slices sort strconv strings structs sync syscall testing time unicode unique unsafe
  weak
`);

function isTest({ path }: FileHeader): boolean {
  return path.endsWith('_test.go');
}

function readGoModule(host: ModuleHost, folder: string): GoModule | undefined {
  const name = /^module[\s(]+"?([^\s"]+)/m.exec(host.readText(pathIn(folder, 'go.mod')) ?? '')?.[1];
  return name === undefined ? undefined : { name, folder };
}

/** The folders that the `use` directives of a `go.work` name, if the project has that file. */
function readWorkspace(host: ModuleHost): Set<string> | undefined {
  const text = host.readText('go.work')?.replace(/\/\/.*/g, '');
  if (text === undefined) return undefined;
  const lists = [...text.matchAll(/^use\s*(?:\(([^)]*)|(.*))/gm)].map(([, group, single]) => group ?? single);
  return new Set(
    lists
      .join(' ')
      .match(/[^\s"]+/g)
      ?.map((folder) => pathIn(folder)),
  );
}

function open(host: ModuleHost): ModuleSystem {
  const goModuleIn = searchUpwards((folder) => readGoModule(host, folder));
  const importPathOf = memoize(({ path, relative, namespace }: FileHeader): string => {
    const folder = folderOf(path);
    const goModule = goModuleIn(folder);
    if (goModule) return [goModule.name, ...(stepsFrom(goModule.folder, folder) ?? [])].join('/');
    return folderOf(relative) || (namespace?.replace(/_test$/, '') ?? 'package');
  });

  function entryOf(file: FileHeader): EntryModule {
    const name = importPathOf(file);
    const goModule = goModuleIn(folderOf(file.path));
    if (!goModule) return { path: [name], name, route: name, isMain: !file.relative.includes('/') };
    // A module whose path goes on from that of the root's module has its pages below that one's.
    const outer = goModuleIn('');
    const base = outer && stepsFrom(outer.name, name) ? outer.name : goModule.name;
    const route = lastNameOf(base) + name.slice(base.length);
    return {
      path: [name],
      name,
      route,
      package: base === outer?.name ? outer : goModule,
      isMain: name === base,
    };
  }

  return {
    moduleOf(file, namespace = '') {
      // A folder may also hold a program that generates code, and a package of tests.
      const standsApart = namespace === 'main' || namespace.endsWith('_test');
      return [standsApart ? `${importPathOf(file)} ${namespace}` : importPathOf(file)];
    },
    resolve: (specifier) => ({ paths: [[specifier]], external: specifier }),
    findEntries(modules) {
      const wanted = new Set(modules.map(([importPath]) => importPath));
      const workspace = readWorkspace(host);
      const files = [...host.files.values()].filter((file) => {
        const isInWorkspace = workspace?.has(goModuleIn(folderOf(file.path))?.folder ?? '') ?? true;
        const isImportable = file.namespace !== 'main' && !importPathOf(file).split('/').includes('internal');
        return isInWorkspace && isImportable && !isTest(file) && wanted.has(importPathOf(file));
      });
      return uniqueBy(files, importPathOf).map(entryOf);
    },
  };
}

/** Every package that can be fetched has its docs at pkg.go.dev. */
function externalUrl({ module, names, isGuess }: ExternalName): string | undefined {
  // A doc link may spell out an import path, as in `[golang.org/x/text.Tag]`. It has been split at its dots.
  const firstExported = names.findIndex(isCapitalized);
  const written = names.slice(0, Math.max(0, firstExported)).join('.');
  const importPath = module ?? (written.includes('/') || standardPackages.has(written) ? written : undefined);
  const inPackage = module === undefined ? names.slice(firstExported) : names;
  if (isGuess || importPath === undefined || !inPackage.every(isCapitalized)) return undefined;
  return `https://pkg.go.dev/${importPath}${inPackage.length > 0 ? `#${inPackage.join('.')}` : ''}`;
}

const typeArguments = /\[[^=]*\]/;
/** Captures the `store.Box` of `type Crate[T any] = store.Box[T]`. A slice, a map or a function has no methods. */
const alias = pattern(
  'u',
)`^type ${identifier}${typeArguments}? ?= ?\*?(?!map\[)((?:${identifier}\.)?${identifier})${typeArguments}?$`;

/** Go's module rules. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  separator: '/',
  manifests: ['go.mod', 'go.work'],
  // Test files are read for their examples.
  readsForApi: (path) => !asideFolder.test(path),
  isPublicFile: (file) => !isTest(file),
  isPublicMember: ({ name }) => isCapitalized(name),
  importsEverything: ({ namespace }) => namespace !== undefined,
  typesInheritComments: false,
  aliasTarget: ({ signature }) => alias.exec(signature)?.[1],
  relativeLabels: (kind) => ({
    ancestors: 'Embeds',
    subtypes: 'Embedded in',
    extensions: kind === 'type' ? 'Constants and constructors' : 'Constructors',
    inherited: kind === 'type' ? 'From the aliased type' : 'From embedded types',
  }),
  importLine: (entry) => entry.package && `import "${entry.name}"`,
  externalUrl,
};
