/**
 * Finds the names of other projects that a file uses without importing them by name.
 * @module
 */
import type { Match } from './dotted-names.js';
import type { ApiGraph } from './graph.js';
import type { FileScope } from './module-tree.js';
import type { External } from './nodes.js';

/** A name of the language's standard library, or one that the `externalLinks` option knows. */
export function findBuiltIn(graph: ApiGraph, scope: FileScope, names: readonly string[]): Match | undefined {
  // A project may add to a namespace of its standard library, as one that fills a gap in `System` does.
  const sources = externalWildcardsOf(graph, scope, scope.family.rules.seesOuterModules);
  const candidates: External[] = [
    { node: 'external', family: scope.family, names },
    ...sources.map((source) => ({ ...source, names, isGuess: true })),
  ];
  const target = candidates.find((candidate) => graph.externalLinks.isKnown(candidate));
  return target && { target };
}

/**
 * The modules of other projects from which a file imports every name.
 * @param includesOwn Whether a module counts that the project declares too.
 */
export function externalWildcardsOf(
  { exports }: ApiGraph,
  { bindings }: FileScope,
  includesOwn = false,
): External[] {
  return (bindings.get('*') ?? []).flatMap((placed): External | [] => {
    const { external } = exports.resolve(placed);
    const isOwn = exports
      .follow(placed)
      .some((source) => source.node === 'module' && source.sites.length > 0);
    if (external === undefined || (isOwn && !includesOwn)) return [];
    return { node: 'external', family: placed.module.family, module: external, names: [] };
  });
}
