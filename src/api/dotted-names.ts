/**
 * Follows a dotted name such as `shop.Cart.add` from member to member, once its first name has been found.
 * @module
 */
import { splitArity } from '../model/arity.js';
import { pickByArity } from './generic-names.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, Target } from './nodes.js';

/** What a name stands for. */
export interface Match {
  target: Target;
  /** The type through which the name reached a member that this type inherits. */
  heir?: ApiSymbol;
}

/** A dotted name that is being looked up, such as `shop.Cart.add`. */
export interface Search {
  first: string;
  /** The first name with its arity, as in `Box<>`, in a language where that tells types apart. */
  firstWithArity?: string;
  rest: readonly string[];
  /** Set for a name in code, where only a type will do. */
  typesOnly: boolean;
}

/** Goes from what the first name of a search may stand for to what the whole name stands for. */
export function followRest(graph: ApiGraph, starts: readonly Match[], search: Search): Match | undefined {
  const { firstWithArity } = search;
  let found = firstWithArity
    ? starts.map((start) => ({ ...start, target: pickByArity(graph, start.target, firstWithArity) }))
    : starts;
  for (const name of search.rest) found = found.flatMap((owner) => findMembers(graph, owner, name, search));
  return search.typesOnly ? found.find(mayBeType) : found[0];
}

function mayBeType({ target }: Match): boolean {
  if (target.node === 'symbol') return target.isType || target.isConstructorFunction === true;
  return target.node === 'external' && target.names.length > 0;
}

/**
 * What a name stands for in a module or a type. A search for a type leaves inherited members out, since finding a
 * type's parents is itself such a search.
 */
export function findMembers(
  graph: ApiGraph,
  { target: owner }: Match,
  written: string,
  { typesOnly }: Search,
): Match[] {
  const name = owner.node === 'external' ? written : splitArity(written).name;
  const own = graph.exports
    .findMember(owner, name)
    .map((member) => ({ target: pickByArity(graph, member, written) }));
  if (own.length > 0 || typesOnly || owner.node !== 'symbol') return own;
  const [inherited] = graph.heritage.findInherited(owner, name);
  if (inherited) return [{ target: inherited, heir: owner }];
  const extension = owner.extensions?.find((candidate) => candidate.name === name);
  return extension ? [{ target: extension }] : [];
}
