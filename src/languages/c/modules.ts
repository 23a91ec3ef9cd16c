/**
 * The modules of C and C++. All files share one global scope, which is the root, and each namespace is a module below
 * it. What is global is documented under the header that declares it.
 * @module
 */
import {
  defaultModuleRules,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModulePath,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { hasModifier } from '../../model/symbols.js';
import { findPublicFiles, hasPrivateName, includeNameOf, isHeader, isLibraryCode } from './headers.js';
import { standardUrl } from './standard-library.js';

const privateNamespace = /(?:^|_)(?:details?|internals?|impl|private)_*$|^_/i;
const macroName = /^[A-Z\d]*_[A-Z\d_]*$/;
/** How many macros may stand for each other in a row. */
const deepestExpansion = 8;

/** Where each build system names the project. */
const projectNames: Record<string, RegExp> = {
  'CMakeLists.txt': /^[ \t]*project\s*\(\s*"?([\w.+-]+)/im,
  'meson.build': /^project\s*\(\s*'([^']+)'/m,
  'configure.ac': /^AC_INIT\(\[?([\w .+-]+)/m,
};

function findProjectName(host: ModuleHost): string | undefined {
  for (const [manifest, name] of Object.entries(projectNames)) {
    const found = name.exec(host.readText(manifest) ?? '')?.[1];
    if (found) return found;
  }
  return undefined;
}

/**
 * Makes the function that turns a namespace as written into a module path. It expands the macros that
 * namespace-macros.ts has found, and leaves out a macro that opens a namespace but is defined in no source.
 */
function createPathReader(files: readonly FileHeader[]): (written: string) => ModulePath {
  const bindings = files.flatMap(({ imports = [] }) => imports);
  const macros = new Map(bindings.reverse().map(({ name, from }) => [name, from]));
  const expand = (written: string, depth: number): string[] =>
    written.split('::').flatMap((name) => {
      if (!macroName.test(name)) return name || [];
      const replacement = depth < deepestExpansion ? macros.get(name) : undefined;
      if (replacement) return expand(replacement, depth + 1);
      return /BEGIN|OPEN|START/.test(name) ? [] : name;
    });
  return (written) => expand(written, 0);
}

function open(host: ModuleHost): ModuleSystem {
  const files = [...host.files.values()];
  const publicFiles = findPublicFiles(files);
  const pathOf = createPathReader(files);
  const inlineNames = new Set(
    files.flatMap(({ reexports = [] }) =>
      reexports.filter(({ name }) => name === '*').map(({ from }) => from),
    ),
  );
  // An inline namespace such as `v2` only marks a version, and the one around it shows its names.
  const isVersion = (name: string): boolean =>
    inlineNames.has(name) && (/\d/.test(name) || macroName.test(name));
  const isPublicModule = (path: ModulePath): boolean =>
    !path.some((name) => privateNamespace.test(name) && !isVersion(name)) && !isVersion(path.at(-1) ?? '');

  return {
    moduleOf: (_, namespace) => pathOf(namespace ?? ''),
    moduleOfBlock: ({ name }) =>
      macroName.test(name) && pathOf(name)[0] !== name ? pathOf(name) : undefined,
    resolve(specifier, _, module) {
      const path = pathOf(specifier);
      const outerCount = specifier.startsWith('::') ? 0 : module.length;
      const paths = Array.from({ length: outerCount + 1 }, (_, at) => [
        ...module.slice(0, outerCount - at),
        ...path,
      ]);
      return { paths, external: specifier };
    },
    isPublicFile: ({ path }) => publicFiles.has(path),
    isPublicModule,
    findEntries(modules, filesAtRoot) {
      const headers = filesAtRoot.filter((file) => !hasPrivateName(file));
      const namespaces = outermostOf(modules.filter((path) => path.length > 0 && isPublicModule(path)));
      return entriesOf(namespaces, headers);
    },
    entryOf: headerEntry,
    title: () => findProjectName(host),
  };
}

/** The namespaces that are in none of the others. The others are reached from these. */
function outermostOf(namespaces: readonly ModulePath[]): ModulePath[] {
  const names = new Set(namespaces.map((path) => path.join('::')));
  return namespaces.filter((path) => !names.has(path.slice(0, -1).join('::')));
}

/** The main module is the only namespace, or else the only header. `std` holds no more than specializations. */
function entriesOf(namespaces: readonly ModulePath[], headers: readonly FileHeader[]): EntryModule[] {
  const ownCount = namespaces.filter(([name]) => name !== 'std').length;
  const ofNamespaces = namespaces.map((path) => ({
    path,
    name: path.join('::'),
    isMain: ownCount === 1 && path[0] !== 'std',
  }));
  const ofHeaders = headers.map((header) => ({
    ...headerEntry(header),
    isMain: ownCount === 0 && headers.length === 1,
  }));
  return [...ofNamespaces, ...ofHeaders];
}

/** The module of what a header declares globally. Its name is what users include. */
function headerEntry(header: FileHeader): EntryModule {
  const name = includeNameOf(header);
  return { path: [], name, route: name, onlyFile: header.path };
}

function includeLine(file: FileHeader | undefined): string | undefined {
  const isIncluded = file && isHeader(file.path) && !hasPrivateName(file);
  return isIncluded ? `#include <${includeNameOf(file)}>` : undefined;
}

/** The header to include. For a symbol in a namespace, a comment after it gives the symbol's full name. */
function importLine(
  entry: EntryModule,
  names: readonly string[],
  _isDefault: boolean,
  file?: FileHeader,
): string | undefined {
  if (entry.onlyFile !== undefined) return isHeader(entry.onlyFile) ? `#include <${entry.name}>` : undefined;
  if (!file) return undefined;
  const fullName = [entry.name, ...names].join('::');
  return [includeLine(file), `// ${fullName}`].filter(Boolean).join(' ');
}

/** The module rules of both languages. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  separator: '::',
  manifests: [...Object.keys(projectNames), 'include/**/*.{h,hh,hpp,hxx}'],
  readsForApi: isLibraryCode,
  isPublicFile: () => true,
  isFileLocal: ({ exported, modifiers = [] }) =>
    !exported && (modifiers.includes('static') || modifiers.includes('internal')),
  isPublicMember: (member) => !hasModifier(member, 'private'),
  seesOuterModules: true,
  hasDistinctOverloads: true,
  definedPath: ({ name, exported }) =>
    !exported && name.includes('::')
      ? name
          .replace(/<.*>(?=::)/, '')
          .split('::')
          .filter(Boolean)
      : undefined,
  relativeLabels: () => ({ extensions: 'Specializations' }),
  importLine,
  externalUrl: standardUrl,
};
