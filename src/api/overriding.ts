/**
 * Tells which members of a parent a member overrides. In some languages each overload is a function of its own.
 * @module
 */
import { arityOf } from '../model/arity.js';
import { lazy } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import { declarationsOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol } from './nodes.js';
import { overloadKeyOf } from './overloads.js';

/** One part of an overload's key. Its groups are the argument label, the name of the type, and what follows that. */
const keyPart = /^(\w*:(?!:))?(\w*)([^]*)/;

/** The names of a type's members for which some ancestor has a member with a comment. */
export function namesCommentedAbove(graph: ApiGraph, type: ApiSymbol): string[] {
  const own = new Set(memberSymbolsOf(graph, type).map(({ name }) => name));
  const found = new Set<string>();
  for (const ancestor of graph.heritage.ancestorsOf(type)) {
    if (found.size === own.size) break;
    for (const { name, doc } of memberSymbolsOf(graph, ancestor.type))
      if (doc && own.has(name)) found.add(name);
  }
  return [...found];
}

function memberSymbolsOf({ files }: ApiGraph, type: ApiSymbol): DocSymbol[] {
  // This runs for every ancestor of every type, and `concat` is several times as fast as `flatMap`.
  return ([] as DocSymbol[]).concat(...declarationsOf(files, type).map(({ symbol }) => symbol.members ?? []));
}

/** Whether two functions take the same parameters, with their types spelt alike. */
export function hasSameParameters(graph: ApiGraph, heir: Declaration, other: Declaration): boolean {
  return compare(graph, heir, other, (own, inherited) => own === inherited);
}

/**
 * Whether a member takes the parameters of an ancestor's member, where a type may stand for a type parameter. In
 * `class Names implements Bin<String>`, `put(String)` takes those of `put(E)`, and `put(int)` does not.
 */
export function takesParametersOf(graph: ApiGraph, heir: Declaration, ancestor: Declaration): boolean {
  const variables = lazy(() => graph.typeParamsAround(siteOf(ancestor)));
  const typeArguments = lazy(() => possibleTypeArguments(graph, heir));
  return compare(graph, heir, ancestor, (own, inherited) => {
    if (own === inherited) return true;
    const [, label = '', variable = '', suffix = ''] = keyPart.exec(inherited) ?? [];
    if (!variables().includes(variable) || !own.startsWith(label) || !own.endsWith(suffix)) return false;
    return typeArguments().has(/\w+/.exec(own.slice(label.length))?.[0] ?? '');
  });
}

function compare(
  graph: ApiGraph,
  heir: Declaration,
  other: Declaration,
  fits: (own: string, inherited: string) => boolean,
): boolean {
  const { rules } = graph.scopeOf(heir.file.path).family;
  if (rules.overloadsByArity && arityOf(heir.symbol) !== arityOf(other.symbol)) return false;
  const own = overloadKeyOf(heir.symbol, rules);
  const inherited = overloadKeyOf(other.symbol, rules);
  return own.length === inherited.length && own.every((type, at) => fits(type, inherited[at] as string));
}

/**
 * The names that may be type arguments of an ancestor:
 * the type parameters around a member, the names in the parents of its type, and `Object`, which a raw parent has.
 */
function possibleTypeArguments(graph: ApiGraph, member: Declaration): Set<string> {
  const owner = graph.symbolAt(siteOf(member))?.owner;
  const lineage =
    owner?.node === 'symbol' ? [owner, ...graph.heritage.ancestorsOf(owner).map(({ type }) => type)] : [];
  const parents = lineage
    .flatMap((type) => declarationsOf(graph.files, type))
    .flatMap(({ symbol }) => [symbol.extends, symbol.implements, symbol.mixins].flat());
  return new Set([
    'Object',
    ...graph.typeParamsAround(siteOf(member)),
    ...(parents.join().match(/\w+/g) ?? []),
  ]);
}
