/**
 * Gives each public module and symbol its address. No address depends on which file holds the code.
 * @module
 */
import { posix } from 'node:path';
import type { PackageInfo } from '../../extract/module-rules.js';
import { splitArity } from '../../model/arity.js';
import { appendTo, memoize, uniqueBy, wordSet } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { compareText } from '../../model/symbols.js';
import { generatorOf } from '../../options/settings.js';
import { declarationsOf, isCallable, isType, membersOfAll } from '../declarations.js';
import type { ApiGraph } from '../graph.js';
import { wrapsFunction } from '../inheritance.js';
import type { ApiSymbol } from '../nodes.js';
import type { PublicApi, PublicModule } from '../public-api.js';
import { rerouteForGenerator } from './generator-routes.js';
import { claimName, foldName, indexRoute } from './routes.js';

/** Where a symbol is documented. */
export interface SymbolHome {
  symbol: ApiSymbol;
  /** Its public name, with those of the types around it. */
  name: string;
  module: PublicModule;
  /** Absent for a value, which stands on its module's page. */
  route?: string;
  isDefault: boolean;
  /** Set for a type that public signatures need, though nothing exports it. */
  isSupporting: boolean;
}

/** The addresses of a project's API pages. */
export interface ApiRoutes {
  /** The route of each module's page. */
  modules: Map<PublicModule, string>;
  /** The module whose page is the index, if there is one. */
  root?: PublicModule;
  /** The modules whose nearest module above is each one. The key for those at the top is `undefined`. */
  children: Map<PublicModule | undefined, PublicModule[]>;
  homes: Map<ApiSymbol, SymbolHome>;
  /** The symbols that each module is the home of. Nested types are among them. */
  homesIn: Map<PublicModule, SymbolHome[]>;
  /** The project's package, if it has just one. */
  package?: PackageInfo;
}

const valueKinds = wordSet('variable constant property accessor macro enum-member event rule');

/** Windows cannot have a file of such a name, whatever its extension. */
const deviceName = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

/** Whether a member is a type with a page of its own. An alias is too small, and a companion is part of its owner. */
export function isNestedPage(member: DocSymbol): boolean {
  if (!isType(member) || member.kind === 'type') return false;
  const isCompanion =
    member.modifiers?.includes('companion') === true || member.name.toLowerCase() === 'companion';
  return !isCompanion;
}

/** The routes of a graph that has a public API. */
export const routesOf = memoize((graph: ApiGraph): ApiRoutes => {
  const api = graph.publicApi as PublicApi;
  const routes: ApiRoutes = { ...routeModules(api), homes: new Map(), homesIn: new Map() };
  for (const [symbol, [home]] of api.namesOf) {
    if (home)
      addHome(graph, routes, {
        symbol,
        name: home.name,
        module: home.module,
        isDefault: home.isDefault,
        isSupporting: false,
      });
  }
  for (const [symbol, module] of graph.supportingTypes())
    addHome(graph, routes, { symbol, name: symbol.name, module, isDefault: false, isSupporting: true });

  for (const [module, homes] of routes.homesIn) {
    const indexPage = routes.modules.get(module) as string;
    const folder = indexPage.slice(0, -indexRoute.length);
    const taken = new Set([foldName(indexPage)]);
    // Of names that differ only in case, the first in this order goes without a number.
    homes.sort((a, b) => Number(a.isSupporting) - Number(b.isSupporting) || compareText(a.name, b.name));
    for (const home of homes) {
      if (hasOwnPage(graph, home.symbol)) home.route = claimName(taken, folder + fileNameOf(home.name));
    }
  }
  fitToGenerator(routes, graph);
  return routes;
});

function fitToGenerator({ modules, homes }: ApiRoutes, { settings }: ApiGraph): void {
  if (!generatorOf(settings)) return;
  const ofSymbols = [...homes.values()].flatMap(({ route }) => route ?? []);
  const rerouted = rerouteForGenerator([...modules.values(), ...ofSymbols], settings);
  for (const [module, route] of modules) modules.set(module, rerouted.get(route) ?? route);
  for (const home of homes.values()) home.route &&= rerouted.get(home.route) ?? home.route;
}

function hasOwnPage(graph: ApiGraph, symbol: ApiSymbol): boolean {
  return declarationsOf(graph.files, symbol)
    .filter(({ file }) => graph.scopeOf(file.path).isPublic)
    .some(
      (each) =>
        !valueKinds.has(each.symbol.kind) ||
        isCallable(each.symbol) ||
        wrapsFunction(graph, each) ||
        each.symbol.component,
    );
}

/** Adds a symbol, and the types that are nested in it. */
function addHome(graph: ApiGraph, routes: ApiRoutes, home: SymbolHome): void {
  routes.homes.set(home.symbol, home);
  appendTo(routes.homesIn, home.module, home);
  if (!home.symbol.isType) return;
  const members = membersOfAll(declarationsOf(graph.files, home.symbol));
  const names = new Set(
    members.filter(({ symbol }) => isNestedPage(symbol)).map(({ symbol }) => symbol.name),
  );
  for (const name of names) {
    const symbol = graph.memberOf(home.symbol, name);
    if (symbol?.shown)
      addHome(graph, routes, { ...home, symbol, name: `${home.name}.${name}`, isDefault: false });
  }
}

function routeModules({ modules }: PublicApi): Omit<ApiRoutes, 'homes' | 'homesIn'> {
  const entries = modules.filter(({ parent }) => !parent);
  const packages = uniqueBy(entries, ({ entry }) => entry.package?.name).map(({ entry }) => entry.package);
  const mains = entries.filter(({ entry }) => entry.isMain);
  const root = packages.length === 1 && mains.length === 1 ? mains[0] : undefined;
  const prefix = root && `${folderOfEntry(root)}/`;

  const folders = new Map<PublicModule, string>();
  const taken = new Set<string>();
  for (const module of modules) {
    const own = module.parent
      ? posix.join(folders.get(module.parent) ?? '', fileNameOf(module.steps.at(-1) ?? ''))
      : folderOfEntry(module);
    const isBelowRoot = !module.parent && prefix !== undefined && own.startsWith(prefix);
    folders.set(
      module,
      module === root ? '' : claimName(taken, isBelowRoot ? own.slice(prefix.length) : own),
    );
  }
  return {
    modules: new Map([...folders].map(([module, folder]) => [module, posix.join(folder, indexRoute)])),
    root,
    children: nestModules(folders),
    package: packages.length === 1 ? packages[0] : undefined,
  };
}

/** Sorts each module under the one whose folder is nearest above its own. */
function nestModules(folders: ReadonlyMap<PublicModule, string>): ApiRoutes['children'] {
  const byFolder = new Map([...folders].map(([module, folder]) => [folder, module]));
  const children: ApiRoutes['children'] = new Map();
  for (const [module, folder] of [...folders].sort(([, a], [, b]) =>
    compareText(a.toLowerCase(), b.toLowerCase()),
  )) {
    if (folder === '') continue;
    let above = posix.dirname(folder);
    while (above !== '.' && !byFolder.has(above)) above = posix.dirname(above);
    appendTo(children, byFolder.get(above === '.' ? '' : above), module);
  }
  return children;
}

function folderOfEntry({ entry, module }: PublicModule): string {
  const steps = entry.route?.split('/') ?? entry.name.split(module.family.rules.separator);
  return steps.filter(Boolean).map(fileNameOf).join('/') || 'global';
}

/** A name as part of a path that every file system and URL can hold. `operator<<` gives `operator-3c-3c`, and `Box<>` gives `Box-1`. */
function fileNameOf(name: string): string {
  const escape = (char: string): string => `-${(char.codePointAt(0) as number).toString(16)}`;
  const numbered = name.replace(/(?<!^operator)<,*>/g, (suffix) => `-${splitArity(suffix).arity}`);
  const safe = numbered.slice(0, 100).replace(/[^\p{L}\p{N}_$@+.-]|^\.|\.$/gu, escape);
  return deviceName.test(safe) ? `${safe}-` : safe;
}
