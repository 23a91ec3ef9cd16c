/**
 * The _relatives_ of a symbol are what its entry lists as links: its parents, its subtypes, what it inherits, and its
 * members on other pages.
 * @module
 */
import { appendTo, getOrCreate, memoize, uniqueBy } from '../../model/collections.js';
import { compareIgnoringCase, compareText } from '../../model/symbols.js';
import { oneLine } from '../../text/markdown.js';
import { declarationsAt, declarationsOf, isType, membersOf, type Declaration } from '../declarations.js';
import type { LinkedProject } from '../link.js';
import {
  moduleOf,
  nameWithOwners,
  type ApiModule,
  type ApiSymbol,
  type Site,
  type Target,
} from '../nodes.js';
import { substitute, type TypeArguments } from '../type-arguments.js';
import { typeParamsOf, withoutArguments } from '../type-expression.js';
import { isShown } from '../visibility.js';
import { destinationOf, type Destination } from './destinations.js';
import { listedLineage, type Lineage } from './lineage.js';

/** A name, and where it leads if it leads anywhere. */
export type Mention = [name: string, to?: Destination];

/** The relatives of one entry. What it has none of is left out, which keeps the many recorded answers small. */
export interface Relatives {
  /** The type that it only adds to, where that is documented on another page. */
  partOf?: Mention;
  /** Its parents, and after each of them that one's own. */
  ancestors?: Mention[];
  /** In a very deep hierarchy, the ancestors whose own pages go on with `ancestors` and `inherited`. */
  continuedAt?: Mention[];
  subtypes?: Mention[];
  /** What it inherits from each ancestor that has a page. */
  inherited?: { from: Mention; members: Mention[] }[];
  /** Its members that other pages document. */
  elsewhere?: Mention[];
  /** The functions that extend it. */
  extensions?: Mention[];
}

/** The relatives of the entry for a site. */
export function findRelatives(project: LinkedProject, site: Site): Relatives {
  const { graph } = project;
  const symbol = graph.symbolAt(site);
  if (!symbol) return { elsewhere: namesOfModule(project, site) };

  const [main] = symbol.sites;
  const isPart = graph.settings.pages === 'files' && main?.path !== site.path;
  const home = mention(project, symbol);
  if (isPart && home[1]) return { partOf: home };
  const lineage = listedLineage(graph, symbol);
  const ancestors = graph.heritage.isAlias(symbol) ? [] : ancestorsOf(project, symbol, lineage);
  return {
    ancestors: orNothing(ancestors.flatMap((each) => withArguments(project, symbol, each))),
    continuedAt: orNothing(lineage.continuedAt.map((each) => mention(project, each))),
    subtypes: orNothing([
      ...sortedMentions(project, documentedSubtypes(project, symbol)),
      ...foreignSubtypes(project, symbol),
    ]),
    inherited: orNothing(inheritedBy(project, symbol, lineage)),
    elsewhere:
      graph.settings.pages === 'files' ? orNothing(membersElsewhere(project, symbol, site)) : undefined,
    extensions: orNothing(sortedMentions(project, symbol.extensions ?? [])),
  };
}

function orNothing<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function mention(project: LinkedProject, target: Target, name = publicNameOf(project, target)): Mention {
  return mentionAs(project, target, name, 'type');
}

/** Which entry is meant where a name has several. */
const choices = { type: { wantsType: true }, instance: { wantsInstance: true }, static: {} };

/** Every heir of a type lists the same ancestors and members, so each is looked up once. */
const destinationsIn = memoize<LinkedProject, Record<keyof typeof choices, Map<Target, Destination>>>(() => ({
  type: new Map(),
  instance: new Map(),
  static: new Map(),
}));

function mentionAs(
  project: LinkedProject,
  target: Target,
  name: string,
  choice: keyof typeof choices,
): Mention {
  const known = destinationsIn(project)[choice];
  const destination = getOrCreate(known, target, () => destinationOf(project, target, choices[choice]));
  return 'problem' in destination ? [name] : [name, destination];
}

function publicNameOf({ graph }: LinkedProject, target: Target): string {
  if (target.node !== 'symbol')
    return target.node === 'module' ? (target.path.at(-1) ?? '') : target.names.join('.');
  return graph.publicApi?.namesOf.get(target)?.[0]?.name ?? nameWithOwners(target);
}

/** Those of some symbols that have a place on some page, by name. */
function sortedMentions(project: LinkedProject, symbols: readonly ApiSymbol[]): Mention[] {
  const mentions = symbols.map((symbol) => mention(project, symbol)).filter(([, to]) => to);
  return mentions.sort(([a], [b]) => compareIgnoringCase(a, b) || compareText(a, b));
}

/** An ancestor in the project that has no page is left out, since its members are shown in full. */
function ancestorsOf(
  project: LinkedProject,
  type: ApiSymbol,
  { ancestors, continuedAt }: Lineage,
): Mention[] {
  const { heritage } = project.graph;
  const heirs = [type, ...ancestors.map((ancestor) => ancestor.type)].filter(
    (each) => !continuedAt.includes(each),
  );
  const parents = uniqueBy(
    heirs.flatMap((each) => heritage.parentsOf(each)),
    (parent) => (parent.type?.node === 'symbol' ? parent.type : parent.name),
  );
  return parents.flatMap(({ type: parent, name }): Mention[] => {
    if (parent?.node !== 'symbol') return [parent ? mention(project, parent, name) : [name]];
    const found = mention(project, parent);
    return found[1] ? [found] : [];
  });
}

/** A parent once for each list of type arguments that a type gives it, in a language where those may be several. */
function withArguments({ graph }: LinkedProject, type: ApiSymbol, parent: Mention): Mention[] {
  if (!moduleOf(type).family.rules.repeatsParents) return [parent];
  const [name, to] = parent;
  const written = declarationsOf(graph.files, type).flatMap(({ symbol }) => symbol.implements ?? []);
  const spellings = new Set(written.filter((text) => withoutArguments(text) === name));
  return spellings.size > 0 ? [...spellings].map((text) => (to ? [text, to] : [text])) : [parent];
}

/** A subtype that has no page is replaced by its own subtypes. */
function documentedSubtypes({ graph }: LinkedProject, type: ApiSymbol): ApiSymbol[] {
  // The loop also visits the types that it adds.
  const subtypes = new Set(graph.heritage.subtypesOf(type));
  for (const subtype of subtypes) {
    if (graph.isDocumented(subtype)) continue;
    for (const next of graph.heritage.subtypesOf(subtype)) subtypes.add(next);
  }
  return [...subtypes].filter((subtype) => subtype !== type && graph.isDocumented(subtype));
}

/** The types of other projects that an extension gives this parent, as `impl Buf for &[u8]` does. They have no page. */
function foreignSubtypes({ graph }: LinkedProject, type: ApiSymbol): Mention[] {
  const names = graph.heritage.subtypesOf(type).flatMap((subtype) => {
    const declarations = graph.isDocumented(subtype) ? [] : declarationsOf(graph.files, subtype);
    if (declarations.some(({ symbol }) => symbol.kind !== 'extension')) return [];
    const main = declarations.find(({ file }) => graph.scopeOf(file.path).isPublic)?.symbol;
    // A type parameter, as in `impl<R: Read> ReadExt for R`, says nothing without its bounds.
    const typeParams = [...(main?.signature.matchAll(/[<,] ?(\w+)(?=[:,>])/g) ?? [])].map(([, name]) => name);
    if (!main || !typeParams.includes(main.name)) return main?.name ?? [];
    const isOfType = ({ symbol }: Declaration): boolean => symbol.signature.includes(type.name);
    return declarations.find(isOfType)?.symbol.signature ?? main.name;
  });
  return [...new Set(names)].sort(compareText).map((name) => [name]);
}

function inheritedBy(
  project: LinkedProject,
  type: ApiSymbol,
  { ancestors }: Lineage,
): NonNullable<Relatives['inherited']> {
  const { graph } = project;
  const byAncestor = new Map<ApiSymbol, Mention[]>();
  const argumentsOf = new Map<ApiSymbol, TypeArguments | undefined>();
  for (const { name, from, declarations, typeArguments } of graph.heritage.inheritedBy(type, ancestors)) {
    const member = graph.isDocumented(from) ? graph.memberOf(from, name) : undefined;
    if (!member) continue;
    const isStatic = declarations[0]?.symbol.modifiers?.includes('static') === true;
    appendTo(byAncestor, from, mentionAs(project, member, member.name, isStatic ? 'static' : 'instance'));
    argumentsOf.set(from, typeArguments);
  }
  return [...byAncestor].map(([from, members]) => ({
    from: mention(
      project,
      from,
      publicNameOf(project, from) + argumentList(project, from, argumentsOf.get(from)),
    ),
    members,
  }));
}

/** A longer list of type arguments is left out of a heading. */
const longestArgumentList = 80;

/** `<Book>` for an ancestor `Box<T>` whose `T` is `Book` in the heir. */
function argumentList(
  { graph }: LinkedProject,
  ancestor: ApiSymbol,
  typeArguments: TypeArguments | undefined,
): string {
  const declaration =
    typeArguments && declarationsOf(graph.files, ancestor).find(({ symbol }) => isType(symbol));
  if (!declaration) return '';
  const list = oneLine(substitute(typeParamsOf(declaration.symbol).join(', '), typeArguments));
  return list.length > longestArgumentList ? '' : `<${list}>`;
}

/** With file pages, the members that other files declare, such as those of a partial class or an extension. */
function membersElsewhere(project: LinkedProject, type: ApiSymbol, site: Site): Mention[] {
  const { graph } = project;
  const namesAt = (sites: readonly Site[]): string[] =>
    sites
      .flatMap((each) => declarationsAt(graph.files, each))
      .flatMap(membersOf)
      .flatMap(({ symbol }) =>
        symbol.kind !== 'extension' && isShown(symbol, graph.settings) ? symbol.name : [],
      );
  const others = type.sites.filter(({ path }) => path !== site.path && graph.scopeOf(path).isPublic);
  if (others.length === 0) return [];
  const here = new Set(namesAt([site]));
  const names = [...new Set(namesAt(others))].filter((name) => !here.has(name));
  return names.flatMap((name): Mention[] => {
    const member = graph.memberOf(type, name);
    return member ? [mention(project, member, name)] : [];
  });
}

/** What the module behind a name such as that of `export * as units` exports. */
function namesOfModule(project: LinkedProject, { path, scope }: Site): Mention[] | undefined {
  const { exports } = project.graph;
  const { bindings, nodes } = project.graph.scopeOf(path);
  const targets = nodes.get(scope) ?? (bindings.get(scope) ?? []).flatMap((placed) => exports.follow(placed));
  const module = targets.find((target): target is ApiModule => target.node === 'module');
  const mentions = (module ? exports.namesOf(module) : []).flatMap((name): Mention[] => {
    const [target] = exports.find(module as ApiModule, name);
    return target ? [mention(project, target, name)] : [];
  });
  return orNothing(mentions.filter(([, to]) => to));
}
