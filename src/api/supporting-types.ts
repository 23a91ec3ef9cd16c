/**
 * A _supporting type_ is one that a public signature names, though nothing exports it. Readers need it all the same,
 * so it gets a marked entry.
 * @module
 */
import type { DocSymbol } from '../model/docs.js';
import { pattern } from '../text/pattern.js';
import { declarationsOf, siteOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import { moduleOf, type ApiSymbol } from './nodes.js';
import type { PublicModule } from './public-api.js';
import { typeParamsOf } from './type-expression.js';
import { isHidden, type VisibilitySettings } from './visibility.js';

/** Each supporting type, with the first public module that needs it. */
export type SupportingTypes = ReadonlyMap<ApiSymbol, PublicModule>;

const quoted = /"[^"\n]*"|'[^'\n]*'/;
const capitalizedOrDotted = /[A-Z_$][\w$]*(?:\.[\w$]+)*|[a-z][\w$]*(?:\.[\w$]+)+/;
/** Its group is a name that is not a key, a parameter's name or the text of a string. */
const typeName = pattern('g')`${quoted}|(?<![\w$.])(${capitalizedOrDotted})(?![\w$]|\??:)`;

/** The names of types in the signatures of a declaration and of its members that are not hidden. */
export function typeNamesIn(
  symbol: DocSymbol,
  settings: VisibilitySettings,
  names = new Set<string>(),
): Set<string> {
  const own = new Set<string>();
  // A parent's members are shown with its heir, so naming it as a parent alone is no need of it.
  const parents = [...(symbol.extends ?? []), ...(symbol.implements ?? [])];
  const code = parents.reduce(
    (rest, parent) => rest.replace(parent, parent.replace(/^[\w$.]+/, '')),
    symbol.signature,
  );
  for (const [, name] of withTypesOfTags(code, symbol).matchAll(typeName))
    if (name && name !== symbol.name) own.add(name);
  for (const member of symbol.members ?? [])
    if (!isHidden(member, settings)) typeNamesIn(member, settings, own);

  const variables = typeParamsOf(symbol);
  for (const name of own) if (!variables.includes(name)) names.add(name);
  return names;
}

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

  // The loop also visits the types that it adds.
  const users = new Map(
    [...publicApi.namesOf].map(([symbol, [home]]) => [symbol, home?.module as PublicModule]),
  );
  for (const [user, module] of users) {
    if (!moduleOf(user).family.rules.exposesUnexportedTypes) continue;
    for (const declaration of shownWith(graph, user)) {
      for (const name of typeNamesIn(declaration.symbol, settings)) {
        const type = graph.names.findOwnType(siteOf(declaration), name);
        if (!type || type.owner.node !== 'module' || users.has(type) || !isShowable(graph, type)) continue;
        users.set(type, module);
        supporting.set(type, module);
      }
    }
  }
  return supporting;
}

/** A symbol's declarations, and the members that it shows for parents that have no page. */
function shownWith(graph: ApiGraph, symbol: ApiSymbol): Declaration[] {
  const own = declarationsOf(graph.files, symbol).filter(
    (declaration) => !isHidden(declaration.symbol, graph.settings),
  );
  const inherited = symbol.isType ? graph.heritage.inheritedFromHidden(symbol) : [];
  return [...own, ...inherited.flatMap(({ declarations }) => declarations)];
}

function isShowable(graph: ApiGraph, type: ApiSymbol): boolean {
  return declarationsOf(graph.files, type).every(
    ({ file, symbol }) => !isHidden(symbol, graph.settings) && !graph.scopeOf(file.path).index.hidden,
  );
}
