/**
 * Chooses the ancestors that a type's page lists. If each page listed all of them, the pages of a generated hierarchy
 * would grow with the square of its depth.
 * @module
 */
import { limits } from '../../model/limits.js';
import type { ApiGraph } from '../graph.js';
import type { Ancestor } from '../heritage.js';
import type { ApiSymbol } from '../nodes.js';

/** The ancestors on a page. */
export interface Lineage {
  ancestors: readonly Ancestor[];
  /** Those among them whose own ancestors are left out. Their pages list those. */
  continuedAt: ApiSymbol[];
}

/** A type's parents are its first generation, and their parents the second. Only documented types count. */
const listedGenerations = 16;

/** The nearest generations of a type's ancestors. */
export function listedLineage(graph: ApiGraph, type: ApiSymbol): Lineage {
  const { heritage } = graph;
  const all = heritage.ancestorsOf(type);
  if (all.length <= listedGenerations) return { ancestors: all, continuedAt: [] };

  const listed = new Set([type]);
  let generation = [type];
  for (let count = 0; count < listedGenerations; count++) {
    const heirs = generation;
    generation = [];
    // The loop also visits the types that it adds, which are the parents that have no page.
    for (const heir of heirs) {
      for (const { type: parent } of heritage.parentsOf(heir)) {
        if (parent?.node !== 'symbol' || listed.has(parent)) continue;
        listed.add(parent);
        if (graph.isDocumented(parent)) generation.push(parent);
        else if (heirs.length < limits.lineage) heirs.push(parent);
      }
    }
  }
  const hasMore = (heir: ApiSymbol): boolean =>
    heritage.parentsOf(heir).some((parent) => parent.type?.node === 'symbol' && !listed.has(parent.type));
  return {
    ancestors: all.filter((ancestor) => listed.has(ancestor.type)),
    continuedAt: generation.filter(hasMore),
  };
}
