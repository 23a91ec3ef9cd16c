/**
 * An _options object_ is a parameter whose type is a bag of properties. A page shows those where the function is.
 * @module
 */
import { wordSet } from '../model/collections.js';
import { anyOf, pattern } from '../text/pattern.js';
import { declarationSiteOf, declarationsOf, type DeclarationSite } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { Site } from './nodes.js';
import { partsOfType, type Parent } from './parents.js';

/** A property of an options object. */
export interface OptionSite extends DeclarationSite {
  /** Set where an operator such as `Partial` overrules the declaration. */
  optional?: boolean;
}

/** How the name of such a parameter, or of its type, ends. */
const optionsWord = anyOf([
  ...wordSet('options opts config configuration settings props params parameters args init'),
]);
const optionsName = pattern('i')`${optionsWord}$`;

/** A parameter of such a type is an instance, and not an options object. A function as a type is a constructor. */
const kindsWithInstances = wordSet('class enum function');

/** Whether a parameter's own name says that it is an options object. A destructuring pattern does. */
export function isNamedAsOptions(name: string): boolean {
  return name.startsWith('{') || optionsName.test(name);
}

/**
 * The properties of a parameter's type, if it is an options object. It is one if its name or that of its type says
 * so, or if its type is not exported.
 */
export function findOptions(
  graph: ApiGraph,
  from: Site,
  type: string,
  hasOptionsName: boolean,
): OptionSite[] {
  const parts = partsOfType(graph, type, from);
  const isOptions =
    hasOptionsName ||
    parts.some(
      ({ type: part, name }) => optionsName.test(name) || (part?.node === 'symbol' && !part.exported),
    );
  const isData = ({ type: part }: Parent): boolean =>
    part?.node !== 'symbol' ||
    declarationsOf(graph.files, part).every(({ symbol }) => !kindsWithInstances.has(symbol.kind));
  if (!isOptions || !parts.every(isData)) return [];
  return graph.heritage
    .membersThrough(parts)
    .flatMap(({ declarations: [first], optional }) =>
      first && /^[^([]/.test(first.symbol.name) ? { ...declarationSiteOf(first), optional } : [],
    );
}
