/**
 * Places the declarations that add to a type from outside it: extensions, definitions of its members, and functions
 * that are examples.
 * @module
 */
import type { ApiGraph } from './graph.js';
import { declare, type Addition } from './module-tree.js';
import { ownerOf, type ApiSymbol } from './nodes.js';
import { lookupNameOf } from './type-expression.js';

/** Joins every addition of a new tree to what it adds to. */
export function placeAdditions(graph: ApiGraph): void {
  const { additions } = graph.tree;
  // An example may be about a method that only an extension declares, so extensions go first.
  // The extension of a nested type comes after that of the outer type, which may declare it.
  const depthOf = ({ symbol }: Addition): number => symbol.name.split('.').length;
  for (const addition of additions.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const defined = addition.module.family.rules.definedPath?.(addition.symbol);
    if (defined) placeDefinition(graph, addition, defined);
    else if (addition.symbol.exampleOf === undefined) placeExtension(graph, addition);
  }
  for (const addition of additions)
    if (addition.symbol.exampleOf !== undefined) placeExample(graph, addition);
}

/** Makes a definition such as `void Cart::add() {}` a further declaration of what it defines. */
function placeDefinition(
  graph: ApiGraph,
  { symbol, site, module }: Addition,
  names: readonly string[],
): void {
  const [match, second] = graph.names.findName({ path: site.path, scope: ownerOf(site.scope) }, names);
  if (match?.target.node === 'symbol' && !match.heir && !second) graph.addSite(match.target, site);
  else declare(graph.tree, symbol, site, module);
}

function placeExtension(graph: ApiGraph, { symbol, site, module }: Addition): void {
  const extended = lookupNameOf(symbol.receiver ?? symbol.name);
  const type = graph.names.findOwnType({ path: site.path, scope: ownerOf(site.scope) }, extended);

  // An extension with a name of its own stays a symbol of its module, and its type lists it.
  if (symbol.receiver !== undefined) {
    const extension = graph.symbolAt(site);
    // An extension that is not shown is left out, though its symbol may have a shown one for another type.
    if (!symbol.shown || !type || !extension || type.extensions?.includes(extension)) return;
    type.extensions ??= [];
    type.extensions.push(extension);
  } else if (type) {
    graph.addSite(type, site);
  } else {
    // The type belongs to another project, so its extensions are a symbol of their own.
    declare(graph.tree, symbol, site, module);
  }
}

function placeExample(graph: ApiGraph, { symbol, site, module }: Addition): void {
  const [first, ...rest] = symbol.exampleOf?.split('.') ?? [];
  const start = first ? module.symbols.get(first) : undefined;
  const subject = rest.reduce<ApiSymbol | undefined>(
    (owner, name) => owner && graph.memberOf(owner, name),
    start,
  );
  const node = subject ?? module;
  node.examples ??= [];
  node.examples.push(site);
}
