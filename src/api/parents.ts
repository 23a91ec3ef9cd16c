/**
 * Works out which types a written type takes its members from. `Omit<Props, 'id'> & Styled` takes them from `Props`,
 * less one, and from `Styled`.
 * @module
 */
import type { TypeOperator } from '../extract/module-rules.js';
import { getOrCreate, memoize } from '../model/collections.js';
import { declarationsOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, External, Site } from './nodes.js';
import {
  aliasedType,
  branchesOf,
  insideParentheses,
  lookupNameOf,
  readLiteral,
  readReference,
  splitAtTopLevel,
  typeParamsOf,
  withoutArguments,
} from './type-expression.js';
import { spellOut, type WrittenType } from './written-type.js';

/** Which of a parent's members reach an heir, and how. */
export interface MemberFilter {
  only?: ReadonlySet<string>;
  except?: ReadonlySet<string>;
  /** Set where every member becomes optional, or required. */
  optional?: boolean;
}

/** A type that gives members to another. */
export interface Parent {
  /** Absent when nothing is known of it. */
  type: ApiSymbol | External | undefined;
  /** As written, without type arguments. */
  name: string;
  filter: MemberFilter;
  /** As the heir would write them. Only languages with type operators have them. */
  typeArguments?: string[];
}

/** How many generic aliases are expanded inside each other. */
const deepestExpansion = 12;

/** The filter that lets every member through as it is. */
export const noFilter: MemberFilter = {};

/** Whether a member passes a filter. */
export function passes({ only, except }: MemberFilter, name: string): boolean {
  return only?.has(name) !== false && except?.has(name) !== true;
}

/** The filter that does what `inner` and then `outer` do. */
export function combineFilters(outer: MemberFilter, inner: MemberFilter): MemberFilter {
  if (inner === noFilter) return outer;
  const only =
    outer.only && inner.only
      ? new Set([...outer.only].filter((name) => inner.only?.has(name)))
      : (outer.only ?? inner.only);
  const except =
    outer.except && inner.except
      ? new Set([...outer.except, ...inner.except])
      : (outer.except ?? inner.except);
  return { only, except, optional: outer.optional ?? inner.optional };
}

/** The parents that one declaration names. */
export function parentsOfDeclaration(graph: ApiGraph, declaration: Declaration): Parent[] {
  const { symbol } = declaration;
  const site = siteOf(declaration);
  const written = [...(symbol.mixins ?? []), ...(symbol.extends ?? []), ...(symbol.implements ?? [])];
  const { rules } = graph.scopeOf(site.path).family;
  if (!rules.typeOperators) {
    const target = rules.aliasTarget?.(symbol);
    return (target ? [target] : written).map((text) => plainParent(graph, text, site));
  }

  const aliased = symbol.kind === 'type' ? aliasedType(symbol.signature) : undefined;
  const args = new Map(typeParamsOf(symbol).map((name) => [name, undefined]));
  return [...written, ...(aliased ? [aliased] : [])].flatMap((text) =>
    evaluate(graph, { text, site, args }, 0),
  );
}

/** The types whose members make up the type of a parameter. */
export function partsOfType(graph: ApiGraph, text: string, site: Site): Parent[] {
  const [only, second] = branchesOf(text);
  return only && !second ? evaluate(graph, { text: only, site, args: new Map() }, 0) : [];
}

function plainParent(graph: ApiGraph, text: string, site: Site): Parent {
  return {
    type: graph.findParentType(site, lookupNameOf(text)),
    name: withoutArguments(text),
    filter: noFilter,
  };
}

/** A written type is a name with its arguments, or else has the members of some parts. A union has none. */
type Form = { name: string; args: readonly string[] } | { parts: readonly string[] };

/** An alias is expanded at each of its uses, so each text is taken apart only once. */
const formsIn = memoize<ApiGraph, Map<string, Form>>(() => new Map());

function formOf(text: string): Form {
  if (splitAtTopLevel(text, '|').length > 1) return { parts: [] };
  const parts = splitAtTopLevel(text, '&');
  if (parts.length > 1) return { parts };
  const [whole = ''] = parts;
  const inner = insideParentheses(whole);
  return inner === undefined ? (readReference(whole) ?? { parts: [] }) : { parts: [inner] };
}

function evaluate(graph: ApiGraph, written: WrittenType, depth: number): Parent[] {
  if (depth > deepestExpansion) return [];
  const reference = getOrCreate(formsIn(graph), written.text, formOf);
  if ('parts' in reference)
    return reference.parts.flatMap((text) => evaluate(graph, { ...written, text }, depth + 1));

  const { name } = reference;
  if (written.args.has(name)) {
    const argument = written.args.get(name);
    return argument ? evaluate(graph, argument, depth + 1) : [];
  }
  const args = reference.args.map((text) => ({ ...written, text }));
  const parent = {
    ...plainParent(graph, name, written.site),
    typeArguments: args.map((each) => spellOut(each.text, each)),
  };
  if (parent.type?.node === 'symbol') return expandAlias(graph, parent.type, args, depth) ?? [parent];

  const operator = operatorNamed(graph, name, written.site);
  const [operand, keys] = args;
  if (!operator || !operand) return [parent];
  const filter = filterOf(operator, keys && readKeys(graph, keys, depth));
  if (!filter) return [];
  return evaluate(graph, operand, depth + 1).map((each) => ({
    ...each,
    filter: combineFilters(filter, each.filter),
  }));
}

/** How many parents each alias has without arguments. Working that out at each use would double the time at each depth. */
const countsByDepth = memoize<ApiSymbol, Map<number, number>>(() => new Map());

/**
 * The parents that a generic alias stands for, if it passes on the members of an argument, as
 * `type Without<T, K> = Omit<T, K>` does. It gives nothing for any other type, which is then a parent itself.
 */
function expandAlias(
  graph: ApiGraph,
  alias: ApiSymbol,
  args: readonly WrittenType[],
  depth: number,
): Parent[] | undefined {
  const declaration =
    args.length > 0
      ? declarationsOf(graph.files, alias).find(({ symbol }) => symbol.kind === 'type')
      : undefined;
  const text = declaration && aliasedType(declaration.symbol.signature);
  if (!declaration || !text) return undefined;

  const params = typeParamsOf(declaration.symbol);
  const site = siteOf(declaration);
  const given = evaluate(
    graph,
    { text, site, args: new Map(params.map((name, at) => [name, args[at]])) },
    depth + 1,
  );
  const countWithoutArguments = getOrCreate(countsByDepth(alias), depth, () => {
    const none = new Map(params.map((name) => [name, undefined]));
    return evaluate(graph, { text, site, args: none }, depth + 1).length;
  });
  if (given.length === countWithoutArguments) return undefined;
  const hasOwnMembers = declaration.symbol.members?.length;
  return hasOwnMembers ? [{ type: alias, name: alias.name, filter: noFilter }, ...given] : given;
}

/** The operator that a name such as `Omit` is in the language of a site. */
export function operatorNamed(graph: ApiGraph, name: string, { path }: Site): TypeOperator | undefined {
  const { typeOperators = {} } = graph.scopeOf(path).family.rules;
  return Object.hasOwn(typeOperators, name) ? typeOperators[name] : undefined;
}

/** What an operator does. It gives nothing where the keys are not all known, since listing the wrong members would be worse than listing none. */
export function filterOf(
  operator: TypeOperator,
  keys: ReadonlySet<string> | undefined,
): MemberFilter | undefined {
  switch (operator) {
    case 'omit':
      return keys && { except: keys };
    case 'pick':
      return keys && { only: keys };
    case 'optional':
      return { optional: true };
    case 'required':
      return { optional: false };
    case 'same':
      return {};
  }
}

/** The keys in a union of string literals, of aliases for such unions, and of `keyof` some type. */
export function readKeys(graph: ApiGraph, written: WrittenType, depth: number): Set<string> | undefined {
  if (depth > deepestExpansion) return undefined;
  const keys = new Set<string>();
  for (const text of splitAtTopLevel(written.text, '|')) {
    const literal = readLiteral(text);
    const part = literal === undefined ? readNamedKeys(graph, { ...written, text }, depth) : [literal];
    if (!part) return undefined;
    for (const key of part) keys.add(key);
  }
  return keys;
}

function readNamedKeys(graph: ApiGraph, written: WrittenType, depth: number): Iterable<string> | undefined {
  const { text, site, args } = written;
  if (text === 'never') return [];
  if (text.startsWith('keyof ')) {
    const parents = evaluate(graph, { ...written, text: text.slice('keyof '.length) }, depth + 1);
    return graph.heritage.membersThrough(parents).map(({ name }) => name);
  }
  if (args.has(text)) {
    const argument = args.get(text);
    return argument && readKeys(graph, argument, depth + 1);
  }
  const alias = readReference(text) && graph.names.findOwnType(site, text);
  const [declaration] = alias ? declarationsOf(graph.files, alias) : [];
  const aliased = declaration && aliasedType(declaration.symbol.signature);
  return aliased
    ? readKeys(graph, { text: aliased, site: siteOf(declaration), args: new Map() }, depth + 1)
    : undefined;
}
