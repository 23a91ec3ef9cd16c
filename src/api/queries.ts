/**
 * All that a page may ask about the rest of the project. Each answer is short plain data, so the engine can record
 * it, and render a page again only when one of its answers has changed.
 * @module
 */
import { arityOf } from '../model/arity.js';
import { digest } from '../platform/digest.js';
import { findComponentTables, type ComponentTables } from './components.js';
import { declarationSiteOf, declarationsAt, siteOf, type DeclarationSite } from './declarations.js';
import { findAncestors } from './inheritance.js';
import type { LinkedProject } from './link.js';
import { keyOfSite, type Site } from './nodes.js';
import { findOptions, type OptionSite } from './options-objects.js';
import { overloadKeyOf } from './overloads.js';
import { destinationOf, findLink, findTypeLink, type Destination } from './pages/destinations.js';
import { namesCommentedAbove } from './overriding.js';
import { findRelatives, type Relatives } from './pages/relatives.js';

/** The answer to each kind of query. A query is asked from a site, and some kinds have a `subject` too. */
interface Answers {
  /** Where does the link lead whose target is the subject? */
  link: Destination;
  /** Where is the type that the subject, a name in some code, means? It is `null` for a name that is no known type. */
  type: Destination | null;
  /** Where is the symbol at the site documented? */
  place: Destination | null;
  /** Which declarations does one inherit its comment from? The subject is its position among those at the site. */
  ancestors: (DeclarationSite & { destination: Destination; isDefinition: boolean })[];
  /** Which members of the type at the site may override one that has a comment? It is `null` where there is no type. */
  overriding: string[] | null;
  /** What does the entry for the site list as links? */
  relatives: Relatives;
  /** Which properties has a parameter whose type is the subject, if that type shows it to be an options object? */
  options: OptionSite[];
  /** The same, for a parameter whose own name shows it to be one. */
  namedOptions: OptionSite[];
  /** Which props, events and slots has the component at the site? Unlike the others, this answer has comments' text. */
  component: ComponentTables | null;
  /** What do the declarations at the site say? The answer is only a hash: whoever asks reads them too. */
  comment: string;
}

/** A question about the project. */
export interface Query extends Site {
  kind: keyof Answers;
  subject?: string;
}

/** Answers a query. */
export type Ask = <Asked extends Query>(query: Asked) => Answers[Asked['kind']];

/** Makes the function that answers from one state of the project. Its queries must name a source of that state. */
export function createAsk(project: LinkedProject): Ask {
  return ((query: Query) => answer(project, query)) as Ask;
}

/** The answer to a query. It is `null` when the source that asked is gone. */
export function answer(
  project: LinkedProject,
  { kind, path, scope, subject = '' }: Query,
): Answers[Query['kind']] {
  const { graph } = project;
  const site = { path, scope };
  // A link may also stand in a file that is no source, such as a guide.
  if (kind === 'link') return findLink(project, site, subject);
  if (!graph.files.get(path)) return null;
  switch (kind) {
    case 'type':
      return findTypeLink(project, site, subject);
    case 'place': {
      const symbol = graph.symbolAt(site);
      return symbol ? destinationOf(project, symbol) : null;
    }
    case 'ancestors':
      return ancestorsOf(project, site, Number(subject));
    case 'overriding': {
      const type = graph.symbolAt(site);
      return type ? namesCommentedAbove(graph, type) : null;
    }
    case 'relatives':
      return findRelatives(project, site);
    case 'options':
    case 'namedOptions':
      return findOptions(graph, site, subject, kind === 'namedOptions');
    case 'component': {
      const declarations = declarationsAt(graph.files, site);
      const declaration = declarations.find(({ symbol }) => symbol.component) ?? declarations[0];
      return (declaration && findComponentTables(graph, declaration)) ?? null;
    }
    case 'comment':
      return hashDeclarations(project, site);
  }
}

function ancestorsOf(project: LinkedProject, site: Site, position: number): Answers['ancestors'] {
  const { graph } = project;
  const heir = declarationsAt(graph.files, site)[position];
  return (heir ? findAncestors(graph, heir) : []).map((ancestor) => {
    const symbol = graph.symbolAt(siteOf(ancestor));
    const isDefinition = symbol === graph.symbolAt(site) && keyOfSite(siteOf(ancestor)) !== keyOfSite(site);
    const { rules } = graph.scopeOf(ancestor.file.path).family;
    const overload =
      rules.hasDistinctOverloads && !symbol?.isType
        ? { types: overloadKeyOf(ancestor.symbol, rules), arity: arityOf(ancestor.symbol) }
        : undefined;
    const destination: Destination = symbol
      ? destinationOf(project, symbol, { wantsInstance: true, overload })
      : { problem: 'hidden' };
    return { ...declarationSiteOf(ancestor), destination, isDefinition };
  });
}

/** A hash of all that another page can take from some declarations. Moving them within their file changes nothing. */
function hashDeclarations({ graph }: LinkedProject, site: Site): string {
  const contents = declarationsAt(graph.files, site).map(
    ({ symbol: { doc, overview, members, loc, ...symbol } }) => {
      const tags = doc?.tags.map(({ loc, ...tag }) => tag);
      return [symbol, doc?.description, tags];
    },
  );
  return digest(JSON.stringify(contents));
}
