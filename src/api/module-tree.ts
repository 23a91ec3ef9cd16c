/**
 * Sorts the declarations of all files into modules. Declarations of one name in one module become one symbol, which is
 * how partial classes, headers and their sources, and `declare module` blocks come together.
 * @module
 */
import type { FileHeader, ModuleHost, ModuleRules } from '../extract/module-rules.js';
import { appendTo, getOrCreate } from '../model/collections.js';
import type { Binding } from '../model/docs.js';
import { isType } from './declarations.js';
import type { FileIndex, IndexedSymbol } from './file-index.js';
import { nameByArity } from './generic-names.js';
import {
  addSiteTo,
  createModule,
  createSymbol,
  keyOfSite,
  moduleAt,
  type ApiModule,
  type ApiNode,
  type ApiSymbol,
  type Family,
  type PlacedBinding,
  type Site,
} from './nodes.js';

/** A file's place in the graph, and the names that only it sees. */
export interface FileScope {
  index: FileIndex;
  family: Family;
  /** The module of the declarations that name no other. */
  module: ApiModule;
  /** Whether what it declares can be public. */
  isPublic: boolean;
  /** The nodes of its top-level declarations and of those in its namespaces, by scope. */
  nodes: Map<string, ApiNode[]>;
  /** The modules that it declares with a block, such as `namespace shop { }`. */
  blocks?: Set<ApiModule>;
  /** Its imports and re-exports by name. Those that take every name of a module are under `*`. */
  bindings: Map<string, PlacedBinding[]>;
  /** The exported name of each symbol that has another name inside the file. */
  exportedAs?: Map<string, string>;
}

/** A declaration that adds to a type from outside. It is placed once names can be looked up. */
export interface Addition {
  symbol: IndexedSymbol;
  site: Site;
  module: ApiModule;
}

/** The modules of a project. */
export interface ModuleTree {
  families: Family[];
  /** By the source's path. */
  scopes: Map<string, FileScope>;
  /** The symbols and namespaces of every module, by name. */
  nodesByName: Map<string, ApiNode[]>;
  additions: Addition[];
}

/** What building a tree needs besides the files. */
export interface TreeSettings {
  familyOf(language: string): { name: string; rules: ModuleRules };
  host: Omit<ModuleHost, 'files'>;
}

/** Builds the tree of some files, which are given in order of path. */
export function buildModuleTree(indexes: readonly FileIndex[], settings: TreeSettings): ModuleTree {
  const families = openFamilies(indexes, settings);
  const tree: ModuleTree = {
    families: [...families.values()],
    scopes: new Map(),
    nodesByName: new Map(),
    additions: [],
  };
  const mainRanks = new Map<ApiSymbol, number>();
  const generic = indexes.filter(({ header }) => settings.familyOf(header.language).rules.overloadsByArity);
  const distinctNames = nameByArity(generic);
  for (const index of indexes) {
    const family = families.get(settings.familyOf(index.header.language).name) as Family;
    new FilePlacer(tree, index, family, mainRanks, distinctNames).place();
  }
  return tree;
}

function openFamilies(indexes: readonly FileIndex[], settings: TreeSettings): Map<string, Family> {
  const groups = new Map<string, { rules: ModuleRules; files: Map<string, FileHeader> }>();
  for (const { header } of indexes) {
    const { name, rules } = settings.familyOf(header.language);
    getOrCreate(groups, name, () => ({ rules, files: new Map<string, FileHeader>() })).files.set(
      header.path,
      header,
    );
  }
  const families = new Map<string, Family>();
  for (const [name, { rules, files }] of groups) {
    // The root refers to its family, so it is added afterwards.
    const family = { name, rules, system: rules.open({ ...settings.host, files }) } as Family;
    family.root = createModule(family, [], undefined);
    families.set(name, family);
  }
  return families;
}

function exportedNamesOf({ symbols }: FileIndex): Map<string, string> | undefined {
  const renamed = symbols.filter(({ localName }) => localName);
  if (renamed.length === 0) return undefined;
  return new Map(renamed.map(({ localName = '', name }) => [localName, name]));
}

/** Adds the declarations and bindings of one file to the tree. */
class FilePlacer {
  readonly #scope: FileScope;
  readonly #path: string;
  /** The names that the file re-exports. A declaration of such a name may only carry the re-export's comment. */
  readonly #reexported: Set<string>;

  /**
   * @param mainRanks The rank of the first site of each symbol so far.
   * @param distinctNames The names of the types whose declared name belongs to one with fewer type parameters.
   */
  constructor(
    private readonly tree: ModuleTree,
    index: FileIndex,
    family: Family,
    private readonly mainRanks: Map<ApiSymbol, number>,
    private readonly distinctNames: ReadonlyMap<IndexedSymbol, string>,
  ) {
    const { header } = index;
    this.#path = header.path;
    this.#reexported = new Set(
      header.reexports?.filter(({ from }) => from !== undefined).map(({ name }) => name),
    );
    this.#scope = {
      index,
      family,
      module: moduleAt(family.root, family.system.moduleOf(header, header.namespace)),
      isPublic: family.system.isPublicFile?.(header) ?? family.rules.isPublicFile(header),
      nodes: new Map(),
      blocks: undefined,
      bindings: new Map(),
      exportedAs: exportedNamesOf(index),
    };
  }

  place(): void {
    const { index, module } = this.#scope;
    const { header } = index;
    this.tree.scopes.set(this.#path, this.#scope);
    addSiteTo(module, { path: this.#path, scope: '' });
    module.defaultIsModule ||= index.defaultIsModule;

    for (const symbol of index.symbols) {
      this.#placeSymbol(symbol, this.#moduleOfSymbol(symbol, module), '', index.hidden);
    }
    for (const binding of this.#scope.family.system.implicitImports?.(header) ?? [])
      this.#placeBinding(binding);
    for (const binding of header.imports ?? []) this.#placeBinding(binding);
    for (const binding of header.reexports ?? []) {
      const placed = this.#placeBinding(binding);
      // A file that is not public adds no names to a namespace, which it may share with files that are.
      if (this.#scope.isPublic || binding.scope === undefined) placed.module.reexports.push(placed);
    }
  }

  /** The module that a declaration names for itself, or else the one around it. */
  #moduleOfSymbol({ namespace }: IndexedSymbol, around: ApiModule): ApiModule {
    const { family, index } = this.#scope;
    return namespace === undefined
      ? around
      : moduleAt(family.root, family.system.moduleOf(index.header, namespace));
  }

  #placeBinding(binding: Binding): PlacedBinding {
    const placed = { binding, path: this.#path, module: this.#moduleOfScope(binding.scope) };
    appendTo(this.#scope.bindings, binding.name, placed);
    return placed;
  }

  /** The module that a binding's scope names: a block of the file, or else a namespace that its declarations name. */
  #moduleOfScope(scope: string | undefined): ApiModule {
    const { nodes, module, family, index } = this.#scope;
    if (scope === undefined) return module;
    const block = nodes.get(scope)?.find((node) => node.node === 'module');
    return block ?? moduleAt(family.root, family.system.moduleOf(index.header, scope));
  }

  #placeSymbol(symbol: IndexedSymbol, module: ApiModule, prefix: string, isInHidden: boolean): void {
    const { name, kind, block } = symbol;
    const site = { path: this.#path, scope: prefix + name };
    const standsForReexport =
      kind === 'reexport' ||
      (kind === 'namespace' && block?.members.length === 0 && this.#reexported.has(name));
    if (standsForReexport) return;

    const distinctName = this.distinctNames.get(symbol);
    const named = distinctName ? { ...symbol, name: distinctName } : symbol;
    const visible = isInHidden ? { ...named, shown: false, hidden: true } : named;
    for (const member of symbol.extensions ?? []) {
      const memberSite = { path: this.#path, scope: `${site.scope}.${member.name}` };
      this.tree.additions.push({ symbol: member, site: memberSite, module });
    }
    if (!block && this.#scope.family.rules.definedPath?.(symbol)) {
      this.tree.additions.push({ symbol: visible, site, module });
      return;
    }
    if (block) this.#placeBlock(visible, module, site);
    else if (kind !== 'extension' || symbol.receiver !== undefined)
      declare(this.tree, visible, site, module, this.mainRanks);
    if (kind === 'extension' || symbol.receiver !== undefined || symbol.exampleOf !== undefined)
      this.tree.additions.push({ symbol: visible, site, module });
  }

  #placeBlock(symbol: IndexedSymbol, owner: ApiModule, site: Site): void {
    const { name, exported, hidden, block: { signature = '', members = [] } = {} } = symbol;
    const { family, index, nodes, isPublic } = this.#scope;
    const isTopLevel = site.scope === name;
    const elsewhere = isTopLevel
      ? family.system.moduleOfBlock?.({ name, signature }, index.header)
      : undefined;
    const module = elsewhere ? moduleAt(family.root, elsewhere) : moduleAt(owner, name.split(/::|\./));

    if (!nodes.get(site.scope)?.includes(module)) {
      if (!module.sites.some(({ scope }) => scope !== '')) appendTo(this.tree.nodesByName, name, module);
      addSiteTo(module, site);
      this.#scope.blocks ??= new Set();
      this.#scope.blocks.add(module);
      appendTo(nodes, site.scope, module);
    }
    // A hidden block that only adds to a module hides no more than what it adds.
    module.hidden ||= hidden && !index.hidden && !elsewhere;
    if (!elsewhere && exported && isPublic && !hidden && !this.#isWholeModule(symbol)) {
      for (let inner: ApiModule | undefined = module; inner && inner !== owner; inner = inner.owner)
        inner.exported = true;
    }
    for (const member of members)
      this.#placeSymbol(member, this.#moduleOfSymbol(member, module), `${site.scope}.`, hidden);
  }

  /** Whether a namespace stands for the module around it, as `shop` does after `export = shop`. */
  #isWholeModule({ name, modifiers }: IndexedSymbol): boolean {
    const { reexports = [] } = this.#scope.index.header;
    const isDefault = modifiers?.includes('default') === true;
    return isDefault && reexports.some((binding) => binding.name === '*' && binding.original === name);
  }
}

/**
 * Adds a declaration to the symbol of its name in a module.
 * @param mainRanks The rank of the first site of each symbol so far.
 */
export function declare(
  tree: ModuleTree,
  declared: IndexedSymbol,
  site: Site,
  module: ApiModule,
  mainRanks = new Map<ApiSymbol, number>(),
): void {
  const scope = tree.scopes.get(site.path) as FileScope;
  const { name, modifiers } = declared;
  const isLocal = scope.family.rules.isFileLocal(declared);
  const inThisFile = scope.nodes
    .get(site.scope)
    ?.find((node): node is ApiSymbol => node.node === 'symbol' && node.owner === module);
  const known = inThisFile ?? (isLocal ? undefined : module.symbols.get(name));
  const symbol = known ?? createSymbol(name, module);
  if (!known) appendTo(tree.nodesByName, name, symbol);
  if (!isLocal && !module.symbols.has(name)) module.symbols.set(name, symbol);
  if (!inThisFile) {
    addSiteTo(symbol, site);
    appendTo(scope.nodes, site.scope, symbol);
  }

  // The main declaration is one in a public file. Among equals it is one that has a comment, and then one that has
  // members, which a forward declaration lacks.
  const rank = (scope.isPublic ? 4 : 0) + (declared.documented ? 2 : 0) + (declared.hasMembers ? 1 : 0);
  if (rank > (mainRanks.get(symbol) ?? -1)) {
    mainRanks.set(symbol, rank);
    if (symbol.sites.length > 1)
      symbol.sites = [site, ...symbol.sites.filter((other) => keyOfSite(other) !== keyOfSite(site))];
  }

  const isExported = declared.exported && scope.isPublic;
  if (isExported && modifiers?.includes('default')) module.defaultExport = symbol;
  else symbol.exported ||= isExported;
  symbol.isType ||= isType(declared);
  if (declared.isConstructorFunction) symbol.isConstructorFunction = true;
  symbol.shown ||= declared.shown;
}
