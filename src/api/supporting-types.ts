/**
 * A _supporting type_ is one that a public signature names, though nothing exports it. Readers need it all the same,
 * so it gets a marked entry.
 * @module
 */
import { memoize } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import { pattern } from '../text/pattern.js';
import { declarationsOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import { moduleOf, type ApiNode, type ApiSymbol } from './nodes.js';
import type { PublicModule } from './public-api.js';
import { typeParamsOf } from './type-expression.js';
import { isHidden, type VisibilitySettings } from './visibility.js';

/** Each supporting type, with the first public module that needs it. */
export type SupportingTypes = ReadonlyMap<ApiSymbol, PublicModule>;

const quoted = /"[^"\n]*"|'[^'\n]*'/;
const capitalizedOrDotted = /[A-Z_$][\w$]*(?:\.[\w$]+)*|[a-z][\w$]*(?:\.[\w$]+)+/;
/** A name that is not that of a key or a parameter. It matches strings too, so that no name is found inside one. */
const typeNameOrString = pattern('g')`${quoted}|(?<![\w$.])${capitalizedOrDotted}(?![\w$]|\??:)`;

/** The names of types in the signatures of a declaration and of its members that are not hidden. */
export function typeNamesIn(symbol: DocSymbol, settings: VisibilitySettings): Set<string> {
  const names = new Set<string>();
  const visit = (each: DocSymbol, outerVariables: readonly string[]): void => {
    const variables = outerVariables.concat(typeParamsOf(each));
    for (const name of ownTypeNamesOf(each)) if (!variables.includes(name)) names.add(name);
    for (const member of each.members ?? []) if (!isHidden(member, settings)) visit(member, variables);
  };
  visit(symbol, []);
  return names;
}

/** A model that the compiler has completed shares most symbols with the written one, so each is read only once. */
const ownTypeNamesOf = memoize((symbol: DocSymbol): string[] => {
  // A parent's members are shown with its heir, so a type that is only named as a parent needs no entry.
  let code = symbol.signature;
  for (const parent of [...(symbol.extends ?? []), ...(symbol.implements ?? [])])
    code = code.replace(parent, () => parent.replace(/^[\w$.]+/, ''));
  const words = withTypesOfTags(code, symbol).match(typeNameOrString) ?? [];
  return words.filter((word) => word !== symbol.name && !word.startsWith('"') && !word.startsWith("'"));
});

/** In JavaScript a type stands in a tag, and so not in the signature. */
function withTypesOfTags(code: string, { doc, signature, type, returns, params = [] }: DocSymbol): string {
  if (!doc) return code;
  const types = [type, returns?.type, ...params.map((param) => param.type)];
  return [code, ...types.filter((written) => written && !signature.includes(written))].join('\n');
}

/** Finds the supporting types of a public API, and those that they need in turn. */
export function findSupportingTypes(graph: ApiGraph): SupportingTypes {
  const supporting = new Map<ApiSymbol, PublicModule>();
  const { publicApi, settings } = graph;
  if (!publicApi) return supporting;

  const candidates = candidateNames(graph);
  const searched = new Set<DocSymbol>();
  // The loop also visits the types that it adds.
  const users = new Map(
    [...publicApi.namesOf].map(([symbol, [home]]) => [symbol, home?.module as PublicModule]),
  );
  for (const [user, module] of users) {
    if (!moduleOf(user).family.rules.exposesUnexportedTypes) continue;
    for (const declaration of shownWith(graph, user)) {
      // Many heirs may show the same member.
      if (searched.has(declaration.symbol)) continue;
      searched.add(declaration.symbol);
      for (const name of typeNamesIn(declaration.symbol, settings)) {
        if (!candidates.has(name.slice(name.lastIndexOf('.') + 1))) continue;
        const type = graph.names.findOwnType(siteOf(declaration), name);
        if (!type || type.owner.node !== 'module' || users.has(type) || !isShowable(graph, type)) continue;
        users.set(type, module);
        supporting.set(type, module);
      }
    }
  }
  return supporting;
}

/**
 * Every name that may stand for a type which is not public: the names of those types, and all that a file renames
 * something to. Most names in signatures are of public types, and need not be looked up.
 */
function candidateNames({ tree, publicApi }: ApiGraph): Set<string> {
  const names = new Set(['default']);
  const isCandidate = (node: ApiNode): boolean =>
    node.node === 'symbol' &&
    (node.isType || node.isConstructorFunction === true) &&
    !publicApi?.namesOf.has(node);
  for (const [name, nodes] of tree.nodesByName) if (nodes.some(isCandidate)) names.add(name);
  for (const { bindings, exportedAs } of tree.scopes.values()) {
    for (const name of exportedAs?.keys() ?? []) names.add(name);
    for (const [name, placed] of bindings) {
      if (placed.some(({ binding }) => binding.original !== name)) names.add(name);
    }
  }
  return names;
}

/** A symbol's declarations, and the members that it shows for parents that have no page. */
function shownWith(graph: ApiGraph, symbol: ApiSymbol): Declaration[] {
  const own = declarationsOf(graph.files, symbol).filter(
    (declaration) => !isHidden(declaration.symbol, graph.settings),
  );
  const inherited = symbol.isType ? graph.heritage.inheritedFromHidden(symbol) : [];
  return inherited.length > 0 ? [...own, ...inherited.flatMap(({ declarations }) => declarations)] : own;
}

function isShowable(graph: ApiGraph, type: ApiSymbol): boolean {
  return declarationsOf(graph.files, type).every(
    ({ file, symbol }) => !isHidden(symbol, graph.settings) && !graph.scopeOf(file.path).index.hidden,
  );
}
