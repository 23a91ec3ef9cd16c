/**
 * What the API graph asks of a family of languages: how its code is divided into modules, what an import names, and
 * what is public.
 *
 * A family's modules form a tree, and a _module path_ is the list of names from its root. The Java package `shop.cart`
 * is `['shop', 'cart']`. Where a module is a file, the path has one name, which is the file's project path. A namespace
 * that is declared in the code is a further module below the one that holds it.
 * @module
 */
import { wordSet } from '../model/collections.js';
import type { Binding, DocSymbol, FileDocs, SymbolKind } from '../model/docs.js';
import type { RelativeLabels } from '../model/view.js';

/** The names from the root of a family's modules down to one of them. */
export type ModulePath = readonly string[];

/** What module rules know of a source. It stays in memory while the model is packed. */
export interface FileHeader extends Pick<
  FileDocs,
  'path' | 'language' | 'namespace' | 'imports' | 'reexports'
> {
  /** The path from the folder that all inputs share. */
  relative: string;
}

/** The project, as module rules see it. Paths are from the project root, and have forward slashes. */
export interface ModuleHost {
  /** The absolute path of the project root. */
  root: string;
  /** The sources of this family, by path and in order of path. */
  files: ReadonlyMap<string, FileHeader>;
  /**
   * Present where sources are read only as imports lead to them, as they are for a bundler. It says whether there is a
   * source at a path. One that is not among `files` yet will be when the rules are next opened.
   */
  hasSource?: (path: string) => boolean;
  /** Present with `hasSource`. It gives the path of a file with its symbolic links followed, if there is such a file. */
  realPath?: (path: string) => string | undefined;
  /** Present with `hasSource`. It gives the paths that the bundler's own aliases make of a specifier. */
  expandAlias?: (specifier: string) => string[];
  /** Reads a manifest, such as `go.mod`. The build then depends on that file, or on its absence. */
  readText(path: string): string | undefined;
  /** The paths that some globs match. The build then depends on that list. */
  find(patterns: readonly string[]): string[];
  /** Warns of an entry that cannot be followed, naming the cause and the cure. Call it only from `findEntries`. */
  warn(message: string, path: string, line?: number): void;
}

/** What the specifier of an import or a re-export stands for. */
export interface Resolution {
  /** The modules that it may name, best first. A path may go on through re-exports, and into a type. */
  paths: ModulePath[];
  /** The name of the module of another project that it stands for, if the project has none of `paths`. */
  external?: string;
  /** Why it cannot be followed if the project has none of `paths`, and how to mend that. It is one or two sentences. */
  problem?: string;
}

/** A module that users of the project can import. */
export interface EntryModule {
  path: ModulePath;
  /** The name that users import it by, such as `rxjs/ajax` or `click.testing`. */
  name: string;
  /** Its folder in the output. The default is `name`, with `/` for each `separator`. */
  route?: string;
  /** The package that it belongs to. */
  package?: PackageInfo;
  /** Whether it is the main module of its package. That of a project's only package is the root of the output. */
  isMain?: boolean;
  /** Limits it to what this one file declares, as a C header is a module although all of C shares one scope. */
  onlyFile?: string;
}

/** A unit that is published, such as an npm package or a crate. */
export interface PackageInfo {
  name: string;
  /** The project path of its folder, which is empty for the root. */
  folder: string;
}

/** A name of another project. */
export interface ExternalName {
  /** The module that it was imported from. It is absent for a name that was not imported, such as a global. */
  module?: string;
  /** The name and its members, as `['Map', 'Entry']`. It is empty for the module itself. */
  names: readonly string[];
  /** Set when `module` is only a wildcard import, and so may not have this name at all. */
  isGuess?: boolean;
}

/** The rules of one family in one project. An instance lasts until a manifest or the set of declarations changes. */
export interface ModuleSystem {
  /**
   * The module that holds a file's top-level declarations.
   * @param namespace The one that a declaration names, or else the one that its file does.
   */
  moduleOf(file: FileHeader, namespace: string | undefined): ModulePath;
  /** The module that a top-level block adds to, if that is not one below the file's own, as in `declare module 'x'`. */
  moduleOfBlock?(block: Pick<DocSymbol, 'name' | 'signature'>, file: FileHeader): ModulePath | undefined;
  /** The module that a keyword at the start of a name stands for in a module, as Rust's `crate` and `super` do. */
  moduleNamed?(word: string, module: ModulePath): ModulePath | undefined;
  /** The imports that hold in a file although it does not write them, as that of `java.lang.*` does. */
  implicitImports?(file: FileHeader): readonly Binding[];
  /**
   * What a specifier stands for.
   * @param module The module in which the import is written.
   */
  resolve(specifier: string, file: FileHeader, module: ModulePath): Resolution;
  /**
   * The modules that users import, best first. A module that one of them exports need not be listed.
   * @param modules Every module that has a public declaration or a re-export, in order of path.
   * @param filesAtRoot The public files that add a name to the root of the family, or have nothing but a comment.
   */
  findEntries(modules: readonly ModulePath[], filesAtRoot: readonly FileHeader[]): EntryModule[];
  /** The entry for a file that the `entry` option names and `findEntries` does not. By default it is named after its path. */
  entryOf?(file: FileHeader): EntryModule;
  /** Takes the place of the rule of this name where that depends on the project, as on its having an `include` folder. */
  isPublicFile?(file: FileHeader): boolean;
  /** Whether a module has pages when a public module exports it. By default each has. C++'s `detail` has none. */
  isPublicModule?(path: ModulePath): boolean;
  /** The project's name for the title of the site, where that is not the name of the only package of its entries. */
  title?(): string | undefined;
}

/** How a generic type of the language itself, such as TypeScript's `Omit<T, K>`, changes the members of its first argument. */
export type TypeOperator = 'omit' | 'pick' | 'optional' | 'required' | 'same';

/** The module rules of a family of languages. {@link defaultModuleRules} has those of a language without modules. */
export interface ModuleRules {
  /** Makes the rules for one project. */
  open(host: ModuleHost): ModuleSystem;
  /** What stands between the parts of a module's name. */
  separator: string;
  /** Globs of the files that mark a folder as a project of this family. */
  manifests: readonly string[];
  /** Whether API pages read the source at a project path when no input is named. */
  readsForApi(path: string): boolean;
  /** Whether what a source declares can be public. One that is not may still give its comments, as a C source does. */
  isPublicFile(file: FileHeader): boolean;
  /** Whether the comment of a file is about its module, as that of `package-info.java` is and no other Java file's. */
  describesModule(file: FileHeader): boolean;
  /** Whether a top-level declaration is its file's own, though other files share its module. */
  isFileLocal(symbol: Pick<DocSymbol, 'name' | 'kind' | 'exported' | 'modifiers'>): boolean;
  /** Whether a member of a type that is not exported is public in the types that inherit it. */
  isPublicMember(member: DocSymbol, owner: DocSymbol): boolean;
  /** Set where a module may re-export what the declaring module keeps private, as in Python's `import _Cart as Cart`. */
  reexportsPrivateNames?: boolean;
  /** Set where a module lacks a name under which two of its wildcards give different things, as an ES module does. */
  dropsAmbiguousNames?: boolean;
  /** Whether a source only gives the types of another that has the comments, as a `.pyi` file does. */
  isStub?(path: string): boolean;
  /** Set to false where a parent is no base class, so that its comment says nothing of a type that has none. */
  typesInheritComments?: boolean;
  /** Set to false where users cannot call what a type has from a parent that is not public, as from a sealed trait. */
  showsHiddenParents?: boolean;
  /** Set where a type may have one parent several times, as `From<u8>` and `From<char>`. Each is then listed as written. */
  repeatsParents?: boolean;
  /** The language's own words for the relatives of a kind of type, where it has no inheritance. */
  relativeLabels?(kind: SymbolKind): Partial<RelativeLabels>;
  /** Whether a module is itself its default export unless it declares one, as the file of a Vue component is. */
  isOwnDefaultExport?(module: ModulePath): boolean;
  /** Set where the module system finds the file of an import through the host's `hasSource`. */
  importsNameFiles?: boolean;
  /** Set where a class that declares no constructor has that of its parent. */
  inheritsConstructors?: boolean;
  /** Whether code sees the names of the modules around its own, as it does in nested C++ namespaces. */
  seesOuterModules: boolean;
  /** Whether a file must import every type that it uses from another module, so that any other name is a built-in. */
  importsEverything(file: FileHeader): boolean;
  /** Set where that holds for the names in the links of its comments too. */
  linksNeedImports?: boolean;
  /** Set where `Box` and `Box<T>` are two types, or two overloads. See `model/arity.ts` for their names. */
  overloadsByArity?: boolean;
  /** Whether overloads are functions of their own, told apart by their parameters, and not signatures of one function. */
  hasDistinctOverloads: boolean;
  /** What tells an overload from the others: by default the types of its parameters. Swift gives its argument labels. */
  overloadLabels?(symbol: Pick<DocSymbol, 'name' | 'signature' | 'params'>): string[];
  /** For a definition of something that is declared elsewhere, the names of that: `Cart` and `add` for `Cart::add`. */
  definedPath?(symbol: Pick<DocSymbol, 'name' | 'exported'>): string[] | undefined;
  /** Where types are not structural: the name of the type that an alias stands for, and whose members it has. */
  aliasTarget?(symbol: DocSymbol): string | undefined;
  /** The condition on which a type has the members of an extension. API pages list them under it as a heading. */
  conditionOf?(extension: DocSymbol): string | undefined;
  /** Whether a public signature may name a type that is not exported. Such a type then gets a marked entry. */
  exposesUnexportedTypes: boolean;
  /** Present where types are structural: aliases and intersections then have members, and so do options objects. */
  typeOperators?: Readonly<Record<string, TypeOperator>>;
  /**
   * The line with which users import an entry, or something in it.
   * @param names Those that lead from the entry to a module or symbol, such as `['buf', 'Chain']`. None is for the entry.
   * @param isDefault Whether the last of them is a default export.
   * @param file The file that declares the symbol. A module has none.
   */
  importLine(
    entry: EntryModule,
    names: readonly string[],
    isDefault: boolean,
    file?: FileHeader,
  ): string | undefined;
  /** The address of the docs of a name in the language's standard library. */
  externalUrl(name: ExternalName): string | undefined;
}

/** Folders that hold no library code. */
const asideFolders = wordSet(`
  test tests __tests__ __mocks__ __fixtures__ spec specs testdata fixtures e2e fuzz
  example examples demo demos sample samples bench benches benchmark benchmarks
  doc docs website script scripts tools dist build out target coverage vendor third_party
`);

/** Whether a path leads through a folder of tests, examples, tools or build output. */
export function isAside(path: string): boolean {
  const folders = path.toLowerCase().split('/').slice(0, -1);
  return folders.some((folder) => asideFolders.has(folder));
}

/** The module of a file, in a language where each file is one. It is named after the file. */
export function fileEntry({ path, relative }: FileHeader): EntryModule {
  const name = relative.replace(/^(?:\.\.\/)+/, '').replace(/(?<=[^/])\.[^./]*$/, '');
  return { path: [path], name, route: name };
}

/** Each file is a module, and imports nothing. */
export const defaultModuleRules: ModuleRules = {
  open: ({ files }) => ({
    moduleOf: ({ path }) => [path],
    resolve: () => ({ paths: [] }),
    findEntries: (modules) =>
      modules.flatMap(([path = '', inner]) => {
        const file = inner === undefined ? files.get(path) : undefined;
        return file ? fileEntry(file) : [];
      }),
  }),
  separator: '.',
  manifests: [],
  readsForApi: (path) => !isAside(path),
  isPublicFile: ({ relative }) => !isAside(relative),
  describesModule: () => true,
  isFileLocal: () => false,
  isPublicMember: ({ name, modifiers = [] }) => !/^[_#]/.test(name) && !modifiers.includes('private'),
  seesOuterModules: false,
  importsEverything: () => false,
  hasDistinctOverloads: false,
  exposesUnexportedTypes: false,
  importLine: () => undefined,
  externalUrl: () => undefined,
};
