/**
 * All that a page may ask about other sources. Each answer is short plain data, so the engine can record it, and
 * render a page again only when one of its answers has changed.
 * @module
 */
import { digest } from '../platform/digest.js';
import { declaredIn } from './declarations.js';
import { findAncestors } from './inheritance.js';
import type { LinkedProject } from './link.js';
import { destinationOf, findLink, type Destination } from './pages/destinations.js';
import type { SourceFile } from './source-file.js';

/** A query, as asked from the symbol `scope` in the source at `path`. */
export type Query =
  /** Where does the target of a link lead? */
  | { kind: 'link'; path: string; scope: string; name: string }
  /** Where is the type that a name in some code means? */
  | { kind: 'type'; path: string; scope: string; name: string }
  /** Which symbols does this one inherit its comment from? */
  | { kind: 'ancestors'; path: string; scope: string }
  /** What does this symbol's comment say? */
  | { kind: 'comment'; path: string; scope: string };

/** The answer to each kind of query. */
interface Answers {
  link: Destination;
  /** It is `null` for a name that is no type of the project. */
  type: Destination | null;
  ancestors: { path: string; scope: string; destination: Destination }[];
  /** The answer is only a hash. Whoever asks reads the comment itself, and asks so as to depend on it. */
  comment: string;
}

/** Answers a query. */
export type Ask = <Asked extends Query>(query: Asked) => Answers[Asked['kind']];

/** Makes the function that answers from one state of the project. Its queries must name a source of that state. */
export function createAsk(project: LinkedProject): Ask {
  return ((query: Query) => answer(project, query)) as Ask;
}

/** The answer to a query. It is `null` when the source that asked is gone. */
export function answer(project: LinkedProject, query: Query): Answers[Query['kind']] {
  const file = project.graph.files.get(query.path);
  if (!file) return null;
  switch (query.kind) {
    case 'link':
      return findLink(project, file, query.scope, query.name);
    case 'type': {
      const type = project.graph.names.findType(file, query.scope, query.name);
      return type ? destinationOf(project, [type]) : null;
    }
    case 'ancestors':
      return ancestorsOf(project, file, query.scope);
    case 'comment':
      return hashComment(file, query.scope);
  }
}

function ancestorsOf(project: LinkedProject, file: SourceFile, scope: string): Answers['ancestors'] {
  const heir = declaredIn(file, scope);
  if (!heir) return [];
  return findAncestors(project.graph, heir).map((ancestor) => ({
    path: ancestor.file.path,
    scope: ancestor.scope,
    destination: destinationOf(project, [ancestor]),
  }));
}

/** A hash of all that an heir can take from a symbol. Locations are left out, so moving the symbol changes nothing. */
function hashComment(file: SourceFile, scope: string): string {
  const inheritable = declaredIn(file, scope)?.symbols.map(({ doc, params, returns, type }) => {
    const tags = doc?.tags.map(({ loc, ...tag }) => tag);
    return [doc?.description, tags, params, returns, type];
  });
  return digest(JSON.stringify(inheritable ?? null));
}
