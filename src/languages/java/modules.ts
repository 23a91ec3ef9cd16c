/**
 * The modules of Java, Kotlin and Scala. Each package is one, whichever of these languages its files are in.
 * @module
 */
import { posix } from 'node:path';
import type {
  EntryModule,
  FileHeader,
  ModuleHost,
  ModuleRules,
  ModuleSystem,
} from '../../extract/module-rules.js';
import { appendTo } from '../../model/collections.js';
import type { Binding, DocSymbol } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { kotlinUrl } from '../kotlin/standard-library.js';
import { createPublishedTest, openPackages, packageRules, relativePaths } from '../package-modules.js';
import { wildcardOf } from '../package-statements.js';
import { scalaUrl } from '../scala/standard-library.js';
import { findProjectName, findSuppressedPackages, matchesPackage, runsMavenPlugin } from './build-files.js';
import { isModuleInfo } from './imports.js';
import { isLibraryCode, mayBeLibraryCode } from './source-sets.js';
import { javaUrl } from './standard-library.js';

/** A package, with the language in which its import line is written. */
interface PackageEntry extends EntryModule {
  language?: string;
}

/** What each language imports without being asked. Kotlin's and Scala's own `Long` hides that of `java.lang`. */
const defaultImports = new Map<string, Binding[]>([
  ['java', ['java.lang'].map(wildcardOf)],
  ['kotlin', ['kotlin', 'java.lang'].map(wildcardOf)],
  ['scala', ['scala', 'java.lang'].map(wildcardOf)],
]);

function open(host: ModuleHost): ModuleSystem {
  const packages = openPackages('.');
  const isPublished = ['javadoc', 'deploy'].map((plugin) =>
    createPublishedTest(host, isLibraryCode, runsMavenPlugin(host, plugin)),
  );
  const isPublicFile = (file: FileHeader): boolean => isPublished.every((passes) => passes(file));
  return {
    ...packages,
    isPublicFile,
    implicitImports: ({ language }) => defaultImports.get(language) ?? [],
    resolve(specifier, { language }, module) {
      const path = specifier.split('.').filter((name) => name && name !== '_root_');
      return { paths: language === 'scala' ? relativePaths(path, module) : [path], external: path.join('.') };
    },
    findEntries(modules, filesAtRoot) {
      const files = [...host.files.values()].filter(isPublicFile);
      const isExported = exportTest(files);
      const suppressed = findSuppressedPackages(host);
      const filesByPackage = new Map<string, FileHeader[]>();
      for (const file of files) appendTo(filesByPackage, file.namespace ?? '', file);
      return packages.findEntries(modules, filesAtRoot).flatMap((entry): PackageEntry[] => {
        if (suppressed.some((pattern) => matchesPackage(pattern, entry.name))) return [];
        const own = filesByPackage.get(entry.path.join('.')) ?? [];
        if (own.length > 0 && !own.some(isExported)) return [];
        const { language } = own.find((file) => file.language !== 'java') ?? own[0] ?? files[0] ?? {};
        return [{ ...entry, language }];
      });
    },
    title: () => findProjectName(host),
  };
}

/** Makes the test of whether a file's package is exported, by the `module-info.java` that the file is under, if any. */
function exportTest(files: readonly FileHeader[]): (file: FileHeader) => boolean {
  const descriptors = files
    .filter(({ path }) => isModuleInfo(path))
    .map(({ path, imports = [] }) => ({
      // A descriptor often has a folder of its own beside the code, such as `src/main/java9`.
      folder: /^.*\/src\/main\//.exec(`/${path}`)?.[0] ?? posix.join('/', posix.dirname(path), '/'),
      exported: imports.filter(({ name, from }) => name === from).map(({ name }) => name),
    }))
    .filter(({ exported }) => exported.length > 0);
  return ({ path, namespace }) => {
    const above = descriptors.filter(({ folder }) => `/${path}`.startsWith(folder));
    return above.length === 0 || above.some(({ exported }) => exported.includes(namespace ?? ''));
  };
}

const saysPublic = /^(?:[a-z-]+ )*(?:public|protected) /;
/** A member of Kotlin or Scala, which is public unless it says otherwise. */
const publicByDefault = /^(?!(?:[a-z]+ )*private\b)(?:[a-z]+ )*(?:fun|def|val|var|type) /;

/** In the model, no member of an unexported type is exported. So only its signature tells whether it is public. */
function isPublicMember(member: DocSymbol, owner: DocSymbol): boolean {
  if (hasAnyModifier(member, 'private', 'internal')) return false;
  return (
    owner.kind === 'interface' || saysPublic.test(member.signature) || publicByDefault.test(member.signature)
  );
}

function importLine({ path, language }: PackageEntry, names: readonly string[]): string | undefined {
  // Nothing can be imported from the unnamed package.
  if (path.length === 0) return undefined;
  const wildcard = language === 'scala' ? '_' : '*';
  const imported = [...path, ...(names.length > 0 ? names : [wildcard])].join('.');
  return language === 'java' ? `import ${imported};` : `import ${imported}`;
}

/** The module rules of the whole family. */
export const modules: ModuleRules = {
  ...packageRules,
  open,
  manifests: ['pom.xml', '{build,settings}.gradle{,.kts}', 'build.{sbt,sc,mill,xml}'],
  readsForApi: mayBeLibraryCode,
  // Kotlin has no `package-info`. There a comment above `package`, or above `@file:`, takes its place.
  describesModule: ({ path, language }) =>
    language === 'kotlin' || isModuleInfo(path) || posix.basename(path) === 'package-info.java',
  isFileLocal: ({ modifiers = [] }) => modifiers.includes('private'),
  isPublicMember,
  importLine,
  externalUrl: (name) => javaUrl(name) ?? kotlinUrl(name) ?? scalaUrl(name),
};
