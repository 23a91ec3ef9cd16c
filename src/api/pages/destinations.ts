/**
 * Turns what a name stands for into the page and anchor that show it.
 * @module
 */
import { posix } from 'node:path';
import { splitArity } from '../../model/arity.js';
import { memoize } from '../../model/collections.js';
import { declarationsOf, isType } from '../declarations.js';
import { readLinkTarget, type LinkTarget } from '../link-target.js';
import type { LinkedProject } from '../link.js';
import type { Match } from '../dotted-names.js';
import { keyOfSite, moduleOf, type ApiNode, type ApiSymbol, type Site, type Target } from '../nodes.js';
import { pickOverload } from '../overloads.js';
import { entriesBySite, memberEntries, type Entry } from './outline.js';
import type { Page } from './page.js';

/** A place on one of the project's pages. */
export interface Place {
  route: string;
  anchor: string;
}

/** Where a link leads, or why it leads nowhere. */
export type Destination =
  | Place
  | { url: string }
  /** `foreign` is for a name of another project whose address is not known. It is no fault of the comment. */
  | { problem: 'missing' | 'hidden' | 'foreign' }
  | { problem: 'ambiguous'; paths: string[] };

/** Which of the entries of one name is meant. */
type Choice = Partial<Omit<LinkTarget, 'names'>> & { wantsType?: boolean };

/** How many files the warning about an ambiguous link names. */
const mostPaths = 3;

/** The pages by title. Of several with one title, the first counts. */
const pagesByTitle = memoize(
  ({ layout }: LinkedProject) => new Map(layout.pages.toReversed().map((page) => [page.title, page])),
);

/** Where a link leads whose target is a name, the title of a page, or a path such as `./cart.ts#total`. */
export function findLink(project: LinkedProject, from: Site, written: string): Destination {
  if (/^\.\.?\//.test(written)) return findPathLink(project, from, written);
  const { names } = project.graph;
  const target = readLinkTarget(written);
  const matches = names.findName(from, target.names);
  if (matches.length > 0) return chooseDestination(project, matches, target);

  const page = pagesByTitle(project).get(written.replace(/^module:/, ''));
  if (page) return { route: page.route, anchor: page.anchor };
  if (names.mayBeExternal(from, target.names)) return { problem: 'foreign' };
  return chooseDestination(project, findOwningValue(project, from, target.names), {});
}

/** The properties of a value are known only where they have comments. So `sizes.small` leads to `sizes`. */
function findOwningValue({ graph }: LinkedProject, from: Site, names: readonly string[]): Match[] {
  return graph.names.findName(from, names.slice(0, -1)).filter(({ target }) => {
    if (target.node !== 'symbol' || !moduleOf(target).family.rules.typeOperators) return false;
    return declarationsOf(graph.files, target).some(({ symbol }) => symbol.kind === 'variable');
  });
}

/** Where the type is that a name in some code means. */
export function findTypeLink(project: LinkedProject, from: Site, name: string): Destination | null {
  const type = project.graph.names.findType(from, name);
  return type ? destinationOf(project, type, { wantsType: true }) : null;
}

function findPathLink(project: LinkedProject, from: Site, written: string): Destination {
  const { graph, layout } = project;
  const [specifier = '', name] = written.split('#');
  const path = graph.files.get(from.path)
    ? graph.findFile(from.path, specifier)
    : posix.join(posix.dirname(from.path), specifier);
  if (path === undefined || !graph.files.get(path)) return { problem: 'missing' };
  if (name) {
    const target = readLinkTarget(name);
    return chooseDestination(project, graph.names.findName({ path, scope: '' }, target.names), target);
  }
  const page = layout.pageOfFile(path);
  return page ? { route: page.route, anchor: page.anchor } : { problem: 'hidden' };
}

/** The one place at which some candidates are shown. */
function chooseDestination(project: LinkedProject, matches: readonly Match[], choice: Choice): Destination {
  const shown: { path: string; destination: Destination }[] = [];
  for (const { target, heir } of matches) {
    const destination = destinationOf(project, target, choice, heir);
    if ('problem' in destination && destination.problem === 'hidden') continue;
    shown.push({ path: target.node === 'external' ? '' : (target.sites[0]?.path ?? ''), destination });
    if (shown.length === mostPaths) break;
  }
  const [first, second] = shown;
  if (!first) return { problem: matches.length > 0 ? 'hidden' : 'missing' };
  return second ? { problem: 'ambiguous', paths: shown.map(({ path }) => path) } : first.destination;
}

/**
 * Where something is documented.
 * @param heir The type through which a member was reached. It shows the member if the member's own type has no page.
 */
export function destinationOf(
  project: LinkedProject,
  target: Target,
  choice: Choice = {},
  heir?: ApiSymbol,
): Destination {
  if (target.node === 'external') {
    const url = project.graph.externalLinks.urlOf(target);
    return url === undefined ? { problem: 'foreign' } : { url };
  }
  const constructor = choice.overload && constructorOf(project, target);
  const called = constructor && destinationOf(project, constructor, choice);
  if (called && !('problem' in called)) return called;

  const ownPage = choice.overload ? undefined : project.layout.pageAbout(target);
  if (ownPage) return { route: ownPage.route, anchor: ownPage.anchor };

  const found = findEntries(project, target);
  const shown = found.entries.length > 0 || found.isOwnPage ? found : findBorrowed(project, target, heir);
  if (!shown?.page)
    return { problem: target.node === 'module' && target.sites.length > 1 ? 'foreign' : 'hidden' };

  const { page, entries, isOwnPage } = shown;
  const overload = choice.overload && findOverloadAnchor(entries, choice.overload, target);
  return {
    route: page.route,
    anchor: overload || (isOwnPage ? page.anchor : chooseEntry(entries, choice).anchor),
  };
}

/** With a list of parameters, the name of a type means the constructor that has this name. */
function constructorOf({ graph }: LinkedProject, node: ApiNode): ApiSymbol | undefined {
  return node.node === 'symbol' && node.isType ? graph.memberOf(node, splitArity(node.name).name) : undefined;
}

/** The entries that show a node, and their page. */
interface Shown {
  page?: Page;
  entries: Entry[];
  /** Whether the page is about just this node. */
  isOwnPage: boolean;
}

function findEntries({ layout }: LinkedProject, node: ApiNode): Shown {
  const entriesOn = ({ outline }: Page): Entry[] => [
    ...new Set(node.sites.flatMap((site) => entriesBySite(outline).get(keyOfSite(site)) ?? [])),
  ];
  const ownPage = layout.pageAbout(node);
  if (ownPage)
    return { page: ownPage, entries: node.node === 'symbol' ? entriesOn(ownPage) : [], isOwnPage: true };
  for (const page of layout.pagesWith(node)) {
    const all = entriesOn(page);
    const declared = all.filter(({ inherited }) => !inherited);
    if (declared.length > 0) return { page, entries: declared, isOwnPage: false };
  }
  return { entries: [], isOwnPage: false };
}

/** A member of a type that has no page is shown by that type's heirs. */
function findBorrowed(
  project: LinkedProject,
  member: ApiNode,
  heir: ApiSymbol | undefined,
): Shown | undefined {
  if (member.node !== 'symbol' || member.owner.node !== 'symbol') return undefined;
  if (project.graph.isDocumented(member.owner)) return undefined;
  // The loop also visits the subtypes that it adds.
  const heirs = new Set(heir ? [heir] : [member.owner]);
  for (const type of heirs) {
    const { page, entries: ofType } = findEntries(project, type);
    const entries = ofType
      .flatMap(memberEntries)
      .filter(({ inherited, name }) => inherited && name === member.name);
    if (entries.length > 0) return { page, entries, isOwnPage: false };
    for (const subtype of project.graph.heritage.subtypesOf(type)) heirs.add(subtype);
  }
  return undefined;
}

/** Where a class has both, `Cart#add` is the instance's member and `Cart.add` is the static one. */
function chooseEntry(entries: readonly Entry[], { wantsInstance = false, wantsType = false }: Choice): Entry {
  const fits = ({ symbols: [first] }: Entry): boolean =>
    wantsType
      ? isType(first)
      : first.kind !== 'extension' && (first.modifiers ?? []).includes('static') !== wantsInstance;
  return entries.find(fits) ?? (entries[0] as Entry);
}

function findOverloadAnchor(
  entries: readonly Entry[],
  selector: NonNullable<Choice['overload']>,
  node: ApiNode,
): string | undefined {
  const { rules } = moduleOf(node).family;
  // Where overloads are one function, `open()` only says that the name is that of a function.
  if (!rules.hasDistinctOverloads && 'types' in selector && selector.types.length === 0) return undefined;
  for (const { symbols, overloadAnchors, anchor } of entries) {
    const position = pickOverload(symbols, selector, rules);
    if (position !== -1) return overloadAnchors[position] ?? anchor;
  }
  return undefined;
}
