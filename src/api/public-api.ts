/**
 * Works out what is public: the modules that users import, and the names that those export.
 * @module
 */
import type { EntryModule } from '../extract/module-rules.js';
import { appendTo, getOrCreate, memoize } from '../model/collections.js';
import { declarationsOf } from './declarations.js';
import { findEntries } from './entries.js';
import type { ApiGraph } from './graph.js';
import {
  filePathsOf,
  moduleOf,
  type ApiModule,
  type ApiSymbol,
  type PlacedBinding,
  type Site,
  type Target,
} from './nodes.js';
import { isHiddenByTag, isShown } from './visibility.js';

/** A module under the name by which users reach it. */
export interface PublicModule {
  module: ApiModule;
  /** As users write it, such as `rxjs/ajax`, or `zod.iso` for a namespace that `zod` exports. */
  name: string;
  /** The entry that it is, or that it is reached from. */
  entry: EntryModule;
  /** The module that exports it, unless it is an entry itself. */
  parent?: PublicModule;
  /** The names that lead to it from its entry. */
  steps: string[];
  names: PublicName[];
  /** The re-exports that name it. Their comments may describe it. */
  aliases: Site[];
}

/** One name that a public module exports. */
export interface PublicName {
  module: PublicModule;
  name: string;
  target: Target;
  isDefault: boolean;
}

/** What is public. */
export interface PublicApi {
  /** The entries come first, and each other module after the one that exports it. */
  modules: PublicModule[];
  /** The names of each public symbol. The first is its _home_, where it is documented. The others lead there. */
  namesOf: Map<ApiSymbol, PublicName[]>;
  /** The home of each public module. */
  homeOf: Map<ApiModule, PublicModule>;
  /** The re-exports that could not be followed. */
  unresolved: PlacedBinding[];
}

/**
 * Follows the exports of the entries.
 * @throws {ConfigError} For an entry that is not among the sources.
 */
export function findPublicApi(graph: ApiGraph): PublicApi {
  const api: PublicApi = { modules: [], namesOf: new Map(), homeOf: new Map(), unresolved: [] };
  for (const { entry, module } of findEntries(graph))
    addModule(api, { module, name: entry.name, entry, steps: [], names: [], aliases: [] });

  const unresolved = new Set<PlacedBinding>();
  // The loop also visits the modules that it adds.
  for (const publicModule of api.modules) {
    for (const name of graph.exports.namesOf(publicModule.module)) {
      for (const target of graph.exports.find(publicModule.module, name))
        addName(graph, api, publicModule, name, target);
    }
    for (const placed of graph.exports.bindingsBehind(publicModule.module)) {
      if (isUnresolved(graph, placed)) unresolved.add(placed);
      else if (placed.binding.name === '*') addExternalWildcard(graph, publicModule, placed);
    }
  }
  for (const [symbol, names] of api.namesOf) names.sort((a, b) => compareHomes(symbol, a, b));
  api.unresolved = [...unresolved];
  return api;
}

function addModule(api: PublicApi, publicModule: PublicModule): void {
  api.modules.push(publicModule);
  if (!api.homeOf.has(publicModule.module)) api.homeOf.set(publicModule.module, publicModule);
}

function addName(
  graph: ApiGraph,
  api: PublicApi,
  owner: PublicModule,
  exportedAs: string,
  target: Target,
): void {
  const isDefault = exportedAs === 'default';
  const name = isDefault && target.node === 'symbol' ? target.name : exportedAs;
  const publicName = { module: owner, name, target, isDefault };
  const { onlyFile } = owner.entry;
  const isElsewhere =
    !owner.parent &&
    onlyFile !== undefined &&
    (target.node !== 'symbol' || !target.sites.some(({ path }) => path === onlyFile));
  if (isElsewhere) return;

  if (target.node === 'symbol') {
    const isRepeat = api.namesOf.get(target)?.some((known) => known.module === owner && known.name === name);
    target.shown ||= isShownOnceExported(graph, target);
    if (!target.shown || isRepeat) return;
    appendTo(api.namesOf, target, publicName);
  } else if (target.node === 'module') {
    // A module that is also its own default export has no need of a link to itself.
    if (isDefault && target === owner.module) return;
    if (isHiddenModule(graph, target) || !reachModule(graph, api, owner, name, target)) return;
  }
  owner.names.push(publicName);
}

/** Whether a symbol that its own module keeps private is shown because another module exports it. */
function isShownOnceExported(graph: ApiGraph, symbol: ApiSymbol): boolean {
  if (!moduleOf(symbol).family.rules.reexportsPrivateNames) return false;
  const { files, settings } = graph;
  const declarations = declarationsOf(files, symbol).filter(
    ({ file }) => !graph.scopeOf(file.path).index.hidden,
  );
  // A tag in the comment of the implementation hides all its overloads.
  if (declarations.some((each) => isHiddenByTag(each.symbol.overview, settings))) return false;
  return declarations.some((each) => isShown(each.symbol, settings, true));
}

/** Makes a module public under the first name that reaches it. It gives false for a namespace that exports nothing. */
function reachModule(
  graph: ApiGraph,
  api: PublicApi,
  owner: PublicModule,
  name: string,
  module: ApiModule,
): boolean {
  if (!api.homeOf.has(module)) {
    if (graph.exports.namesOf(module).length === 0 && filePathsOf(module).length === 0) return false;
    const { separator } = module.family.rules;
    const steps = [...owner.steps, name];
    addModule(api, {
      module,
      name: owner.name + separator + name,
      entry: owner.entry,
      parent: owner,
      steps,
      names: [],
      aliases: [],
    });
  }
  const named = bindingsByName(graph, owner).get(name) ?? [];
  api.homeOf.get(module)?.aliases.push(...named.map(({ path }) => ({ path, scope: name })));
  return true;
}

const knownBindings = memoize<ApiGraph, Map<PublicModule, Map<string, PlacedBinding[]>>>(() => new Map());

/** The re-exports behind a module. They are indexed once, since it may export thousands of other modules. */
function bindingsByName(graph: ApiGraph, owner: PublicModule): Map<string, PlacedBinding[]> {
  return getOrCreate(knownBindings(graph), owner, () => {
    const byName = new Map<string, PlacedBinding[]>();
    for (const placed of graph.exports.bindingsBehind(owner.module))
      appendTo(byName, placed.binding.name, placed);
    return byName;
  });
}

function isHiddenModule(graph: ApiGraph, module: ApiModule): boolean {
  if (module.hidden || module.family.system.isPublicModule?.(module.path) === false) return true;
  const [only, second] = filePathsOf(module);
  return only !== undefined && second === undefined && graph.scopeOf(only).index.hidden;
}

/** `export * from 'react'` passes on names that are not known here, so the package itself is listed. */
function addExternalWildcard(graph: ApiGraph, owner: PublicModule, placed: PlacedBinding): void {
  const [target] = graph.exports.follow(placed);
  if (target?.node === 'external') owner.names.push({ module: owner, name: '*', target, isDefault: false });
}

function isUnresolved(graph: ApiGraph, placed: PlacedBinding): boolean {
  const [target] = graph.exports.follow(placed);
  if (target) return target.node === 'external' && graph.exports.resolve(placed).problem !== undefined;
  // A stub or a fallback may declare what the module takes from compiled code.
  const { module, binding } = placed;
  if (module.family.rules.isStub && module.symbols.get(binding.name)?.exported) return false;
  // `module.exports = require('./x')` passes on a default export only if there is one.
  return !(binding.name === 'default' && module.defaultIsModule);
}

/**
 * The best home for a symbol is in the package that declares it, under its declared name, and in the module with the
 * shortest name. So moving the symbol between files never moves its page.
 */
function compareHomes(symbol: ApiSymbol, a: PublicName, b: PublicName): number {
  const declaringPath = symbol.sites[0]?.path ?? '';
  const packageDepth = ({ module }: PublicName): number => {
    const folder = module.entry.package?.folder ?? '';
    return folder === '' || declaringPath.startsWith(`${folder}/`) ? folder.length : -1;
  };
  const isRenamed = ({ name }: PublicName): number => Number(name !== symbol.name);
  const depth = ({ module }: PublicName): number =>
    (module.entry.route ?? module.entry.name).split(/[/.\\]|::/).length + module.steps.length;
  // Where modules are C headers, the one with the main declaration goes before one with a forward declaration.
  const isMainFile = ({ module }: PublicName): number => Number(module.entry.onlyFile === declaringPath);
  return (
    packageDepth(b) - packageDepth(a) ||
    isMainFile(b) - isMainFile(a) ||
    depth(a) - depth(b) ||
    isRenamed(a) - isRenamed(b)
  );
}
