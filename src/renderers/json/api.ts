/**
 * Describes the public API for `api.json`. It reads the outlines of the pages, so it has what they show and no more.
 * @module
 */
import type { ApiGraph } from '../../api/graph.js';
import { keyOfSite, type ApiSymbol } from '../../api/nodes.js';
import type { ApiLayout } from '../../api/pages/api-layout.js';
import { commentsOfModule } from '../../api/pages/api-outline.js';
import type { SymbolHome } from '../../api/pages/api-routes.js';
import { entriesBySite, memberEntries, topEntries, type Entry } from '../../api/pages/outline.js';
import type { PublicModule, PublicName } from '../../api/public-api.js';
import type {
  ApiDocs,
  ApiDocsExport,
  ApiDocsInheritance,
  ApiDocsModule,
  ApiDocsParent,
  ApiDocsSymbol,
} from '../../model/api.js';
import { appendTo, getOrCreate, uniqueBy } from '../../model/collections.js';
import { compareText } from '../../model/symbols.js';
import { describeComment, describeDeclarations, unlessEmpty } from './declarations.js';
import { assignIds, type Ids } from './ids.js';

/** What every step needs. */
interface Context {
  layout: ApiLayout;
  graph: ApiGraph;
  ids: Ids;
}

/** A symbol as its page shows it. */
interface ShownSymbol extends Pick<
  ApiDocsSymbol,
  'id' | 'name' | 'route' | 'home' | 'aliases' | 'isSupporting'
> {
  /** Absent for a member that a type has from a parent that is not public. */
  node: ApiSymbol | undefined;
  entries: Entry[];
}

/** The contents of `api.json`. */
export function describeApi(layout: ApiLayout): ApiDocs {
  const { graph, routes, title } = layout;
  const context = { layout, graph, ids: assignIds(routes) };
  const modules = [...routes.modules].map(([module, route]) => describeModule(context, module, route));
  const homes = [...routes.homes.values()].filter(({ symbol }) => !nestedHomeOf(context, symbol));
  const symbols = homes.flatMap((home) => describeHome(context, home));
  const byId = (a: { id: string }, b: { id: string }): number => compareText(a.id, b.id);
  const isInferred = [...graph.tree.scopes.keys()].some((path) => graph.files.get(path)?.isInferred);
  const types = isInferred || graph.settings.types === 'inferred' ? 'inferred' : undefined;
  return { apiVersion: 1, title, types, modules: modules.sort(byId), symbols: symbols.sort(byId) };
}

/** The home of a type that is nested in another, if it has a page of its own. */
function nestedHomeOf({ layout: { routes }, graph }: Context, symbol: ApiSymbol): SymbolHome | undefined {
  // A member that a module exports under a name of its own is a symbol of that module.
  const isNested = symbol.owner.node === 'symbol' && !graph.publicApi?.namesOf.has(symbol);
  return isNested ? routes.homes.get(symbol) : undefined;
}

function describeModule(context: Context, module: PublicModule, route: string): ApiDocsModule {
  const { graph, ids } = context;
  const [site] = module.module.sites;
  const exports = module.names.flatMap((name) => describeExport(context, name));
  return {
    id: ids.modules.get(module) as string,
    name: module.name,
    language: site ? graph.scopeOf(site.path).index.header.language : module.module.family.name,
    route,
    comments: unlessEmpty(commentsOfModule(graph, module).map(({ comment }) => describeComment(comment))),
    exports: exports.sort((a, b) => compareText(a.name, b.name)),
  };
}

function describeExport(context: Context, { module, name, target, isDefault }: PublicName): ApiDocsExport[] {
  const { graph, ids, layout } = context;
  const named = { name, isDefault: isDefault || undefined };
  if (target.node === 'external')
    return [{ ...named, external: { module: target.module, name: target.names.join('.') || undefined } }];
  if (target.node === 'module') {
    const home = graph.publicApi?.homeOf.get(target);
    const isTypeOnly = graph.exports.isTypeOnly(module.module, name) || undefined;
    return home ? [{ ...named, isTypeOnly, module: ids.modules.get(home) }] : [];
  }
  const home = layout.routes.homes.get(target);
  const declared = home ? entriesOfHome(context, home).flatMap(({ symbols }) => symbols) : [];
  if (declared.length === 0) return [];
  const isValue = declared.some(({ kind }) => kind !== 'interface' && kind !== 'type');
  // Pages list a symbol once if it is exported both under its own name and as the default. Users can import either.
  const candidates = name === target.name ? new Set([name, 'default']) : [name];
  const exportedAs = [...candidates].filter((each) =>
    graph.exports.find(module.module, each).includes(target),
  );
  return exportedAs.map((each) => ({
    name,
    isDefault: each === 'default' || undefined,
    isTypeOnly: (isValue && graph.exports.isTypeOnly(module.module, each)) || undefined,
    symbol: ids.symbols.get(target),
  }));
}

function routeOfHome({ layout }: Context, { route, module }: SymbolHome): string {
  return route ?? (layout.routes.modules.get(module) as string);
}

function entriesOfHome(context: Context, home: SymbolHome): Entry[] {
  const outline = context.layout.pageAt(routeOfHome(context, home))?.outline;
  if (!outline) return [];
  if (home.route !== undefined) return topEntries(outline);
  return [...new Set(home.symbol.sites.flatMap((site) => entriesBySite(outline).get(keyOfSite(site)) ?? []))];
}

function describeHome(context: Context, home: SymbolHome): ApiDocsSymbol[] {
  const { graph, ids } = context;
  const { symbol, module, isSupporting } = home;
  const isNested = nestedHomeOf(context, symbol) !== undefined;
  const [, ...others] = graph.publicApi?.namesOf.get(symbol) ?? [];
  const aliases = others.map(({ module, name }) => ({ module: ids.modules.get(module) as string, name }));
  return describeSymbol(context, {
    id: ids.symbols.get(symbol) as string,
    name: isNested ? symbol.name : home.name,
    home: isNested ? undefined : ids.modules.get(module),
    aliases: unlessEmpty(
      aliases.sort((a, b) => compareText(a.module, b.module) || compareText(a.name, b.name)),
    ),
    route: routeOfHome(context, home),
    isSupporting: isSupporting || undefined,
    node: symbol,
    entries: entriesOfHome(context, home),
  });
}

/** Gives one symbol, or none where its page shows nothing of it. */
function describeSymbol(context: Context, shown: ShownSymbol): ApiDocsSymbol[] {
  const { id, name, home, aliases, route, isSupporting, node, entries } = shown;
  const [first] = entries;
  if (!first) return [];
  const { anchor } = first;
  const members = membersOf(context, shown);
  const isBorrowed = entries.every(({ inherited }) => inherited);
  return [
    {
      id,
      name,
      language: first.declarations[0].file.language,
      home,
      aliases,
      route,
      anchor: anchor || undefined,
      isSupporting,
      hidesConstructors: hidesConstructors(entries, members) || undefined,
      inheritedFrom: isBorrowed ? first.inherited?.from : undefined,
      declarations: entries.flatMap((entry) => describeDeclarations(entry, anchor, context.graph)),
      parents: node && unlessEmpty(parentsOf(context, node)),
      members: unlessEmpty(members),
      inherited: node && unlessEmpty(inheritedBy(context, node)),
    },
  ];
}

function hidesConstructors(entries: readonly Entry[], shown: readonly ApiDocsSymbol[]): boolean {
  const isConstructor = ({ kind }: { kind: string }): boolean => kind === 'constructor';
  const types = entries.flatMap(({ symbols }) => symbols);
  if (!types.some(({ members }) => members?.some(isConstructor)) || types.some(({ params }) => params))
    return false;
  return !shown.some(({ declarations }) => declarations.some(isConstructor));
}

function membersOf(context: Context, { id, route, node, entries }: ShownSymbol): ApiDocsSymbol[] {
  const byName = new Map<string, Entry[]>();
  for (const member of entries.flatMap(memberEntries)) appendTo(byName, member.name, member);

  const nested = [...(node?.members?.values() ?? [])].flatMap(
    (member) => nestedHomeOf(context, member) ?? [],
  );
  const nestedNames = new Set(nested.map(({ symbol }) => symbol.name));
  const onPage = [...byName].flatMap(([name, ofMember]) =>
    describeSymbol(context, {
      id: nestedNames.has(name) ? `${id}.${name}~2` : `${id}.${name}`,
      name,
      route,
      node: node && context.graph.memberOf(node, name),
      entries: ofMember,
    }),
  );
  nested.sort((a, b) => compareText(a.name, b.name));
  return [...onPage, ...nested.flatMap((home) => describeHome(context, home))];
}

function parentsOf({ graph, ids }: Context, type: ApiSymbol): ApiDocsParent[] {
  const parents: ApiDocsParent[] = [];
  // The loop also visits the types that it adds, which are the parents that are not public.
  const heirs = new Set([type]);
  for (const heir of heirs) {
    for (const { type: parent, name, typeArguments = [] } of graph.heritage.parentsOf(heir)) {
      const written = { name, typeArguments: heir === type ? unlessEmpty(typeArguments) : undefined };
      if (parent?.node !== 'symbol') parents.push(written);
      else if (ids.symbols.has(parent)) parents.push({ ...written, id: ids.symbols.get(parent) });
      else heirs.add(parent);
    }
  }
  return uniqueBy(parents, ({ name, id }) => id ?? name);
}

function inheritedBy({ graph, ids }: Context, type: ApiSymbol): ApiDocsInheritance[] {
  const groups = new Map<string, ApiDocsInheritance>();
  for (const { name, from, optional, typeArguments } of graph.heritage.inheritedBy(type)) {
    const id = graph.isDocumented(from) ? ids.symbols.get(from) : undefined;
    if (id === undefined) continue;
    const { names } = getOrCreate(groups, `${id} ${optional}`, () => ({
      from: id,
      names: [],
      typeArguments,
      optional,
    }));
    if (!names.includes(name)) names.push(name);
  }
  return [...groups.values()];
}
