/**
 * The nodes of the API graph. They hold no part of any model, only the places of their declarations. So the graph
 * outlives an edit to a comment, and the packing of models in a large project.
 * @module
 */
import type { ExternalName, ModulePath, ModuleRules, ModuleSystem } from '../extract/module-rules.js';
import { getOrCreate } from '../model/collections.js';
import type { Binding } from '../model/docs.js';

/** A place where a node is declared. A _scope_ is a symbol's name with those of its owners, such as `Cart.add`. */
export interface Site {
  /** The source's project path. */
  path: string;
  /** The empty scope stands for the file itself. */
  scope: string;
}

/** Languages that use each other's declarations, as Kotlin uses Java's. */
export interface Family {
  name: string;
  rules: ModuleRules;
  system: ModuleSystem;
  root: ApiModule;
}

/** A re-export or an import, with the place where it is written. */
export interface PlacedBinding {
  binding: Binding;
  /** The source's project path. */
  path: string;
  module: ApiModule;
}

/** What holds names, by its language's rules: a file, a package, a namespace, a crate. It need not be public. */
export interface ApiModule {
  node: 'module';
  family: Family;
  path: ModulePath;
  /** Absent for the root of a family. */
  owner?: ApiModule;
  /** The files that it is made of, and the blocks that declare it. */
  sites: Site[];
  /** Whether a block that declares it is exported and shown, so that its owner exports it. */
  exported: boolean;
  /** Whether a tag or a modifier keeps it off the pages. */
  hidden: boolean;
  /** The modules directly below it. Most modules have none, and then no map either. */
  modules?: Map<string, ApiModule>;
  symbols: Map<string, ApiSymbol>;
  defaultExport?: ApiSymbol;
  /** Whether importing the whole module gives its default export, as `require` does after `module.exports = x`. */
  defaultIsModule: boolean;
  reexports: PlacedBinding[];
  /** The functions that are examples of it. */
  examples?: Site[];
}

/** One name in a module or a type. It is one thing to a reader, however many declarations it has. */
export interface ApiSymbol {
  node: 'symbol';
  name: string;
  owner: ApiModule | ApiSymbol;
  /** The site of its main declaration comes first. */
  sites: Site[];
  /** Whether it can be named where a type is expected. */
  isType: boolean;
  /** Set for a function that has instances. It is no type, but its name stands for theirs. */
  isConstructorFunction?: boolean;
  /** Whether its module exports it under its name. */
  exported: boolean;
  /** Whether the `show` option lets pages show it, supposing that they show its owner. */
  shown: boolean;
  /** The functions that extend it from outside, as Kotlin's `fun Cart.total()` does. */
  extensions?: ApiSymbol[];
  /** The functions that are examples of it. */
  examples?: Site[];
  /** The members that have been looked up so far. */
  members?: Map<string, ApiSymbol>;
}

/** A name that belongs to another project. */
export interface External extends ExternalName {
  node: 'external';
  family: Family;
}

/** A module or a symbol of the project. */
export type ApiNode = ApiModule | ApiSymbol;

/** What a name can stand for. */
export type Target = ApiNode | External;

/** The module that holds a node, or the node itself if it is one. */
export function moduleOf(node: ApiNode): ApiModule {
  return node.node === 'module' ? node : moduleOf(node.owner);
}

/** A symbol's name with those of the types around it, such as `Cart.add`. */
export function nameWithOwners({ name, owner }: ApiSymbol): string {
  return owner.node === 'symbol' ? `${nameWithOwners(owner)}.${name}` : name;
}

/** The symbol of a module that a member belongs to, or the symbol itself if it is no member. */
export function outermostSymbol(symbol: ApiSymbol): ApiSymbol {
  return symbol.owner.node === 'symbol' ? outermostSymbol(symbol.owner) : symbol;
}

/** The scope around a scope: `Cart` for `Cart.add`, and the empty one for `Cart`. */
export function ownerOf(scope: string): string {
  return scope.slice(0, Math.max(0, scope.lastIndexOf('.')));
}

/** A site as the key of a map. */
export function keyOfSite({ path, scope }: Site): string {
  return `${path}\0${scope}`;
}

/** Makes a module that has nothing in it yet. */
export function createModule(family: Family, path: ModulePath, owner: ApiModule | undefined): ApiModule {
  return {
    node: 'module',
    family,
    path,
    owner,
    sites: [],
    exported: false,
    hidden: false,
    modules: undefined,
    symbols: new Map(),
    defaultExport: undefined,
    defaultIsModule: false,
    reexports: [],
  };
}

/** The module at a path below another. It is created if need be. */
export function moduleAt(start: ApiModule, path: ModulePath): ApiModule {
  let module = start;
  for (const name of path) {
    const owner = module;
    owner.modules ??= new Map();
    module = getOrCreate(owner.modules, name, () =>
      createModule(owner.family, owner.path.concat(name), owner),
    );
  }
  return module;
}

/** The module at a path, if there is one. */
export function findModule({ root }: Family, path: ModulePath): ApiModule | undefined {
  return path.reduce<ApiModule | undefined>((module, name) => module?.modules?.get(name), root);
}

/** A module, and after it all those below it. */
export function modulesBelow(start: ApiModule): ApiModule[] {
  return [start, ...[...(start.modules?.values() ?? [])].flatMap(modulesBelow)];
}

/** Makes a symbol that has no declaration yet. */
export function createSymbol(name: string, owner: ApiNode): ApiSymbol {
  return { node: 'symbol', name, owner, sites: [], isType: false, exported: false, shown: false };
}

/** Adds a site to those of a node. */
export function addSiteTo(node: ApiNode, site: Site): void {
  // Most nodes have one site, and a `push` to an empty array would reserve room for seventeen.
  if (node.sites.length === 0) node.sites = [site];
  else node.sites.push(site);
}

/** The paths of the files that a module is made of. A module that only blocks declare has none. */
export function filePathsOf({ sites }: ApiModule): string[] {
  return sites.filter(({ scope }) => scope === '').map(({ path }) => path);
}
