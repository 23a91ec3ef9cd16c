/**
 * Finds the comments from which a symbol takes what its own comment leaves out.
 * @module
 */
import { proseOf } from '../comments/prose.js';
import type { TagTable } from '../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../model/docs.js';
import { findTag } from '../model/symbols.js';
import { isSame, type Declarations } from './declarations.js';
import type { ApiGraph } from './graph.js';

/** Matches `{@inheritDoc}` in a description, and captures what follows the tag's name. */
export const inlineInheritDoc = /\{@inheritDoc(?!\w)([^{}]*)\}/i;

/** What a symbol's comment leaves to others. */
export interface Inheritance {
  hasComment: boolean;
  hasInheritDoc: boolean;
  /** Whether it has `@inheritDoc`, or lacks a description. */
  isIncomplete: boolean;
  /** The name after `@inheritDoc`. */
  target?: string;
}

/** The text after a comment's `@inheritDoc`, which is empty when the tag names nothing. */
export function inheritDocOf(comment: DocComment): string | undefined {
  return findTag(comment, 'inheritDoc')?.description ?? inlineInheritDoc.exec(comment.description)?.[1];
}

/** Reads the comments of some overloads for what they leave to others. */
export function inheritanceOf(symbols: readonly Pick<DocSymbol, 'doc'>[], tags: TagTable): Inheritance {
  const comments = symbols.flatMap(({ doc }) => doc ?? []);
  const [request] = comments.flatMap((comment) => inheritDocOf(comment) ?? []);
  const unlinked = request?.replace(/^\{@link|\}$/g, '').trim();
  return {
    hasComment: comments.length > 0,
    hasInheritDoc: request !== undefined,
    isIncomplete: request !== undefined || !comments.some((comment) => proseOf(comment, tags)),
    target: unlinked?.split(/\s/, 1)[0] || undefined,
  };
}

/** The documented symbols that `heir` inherits from, nearest first, up to one whose comment is complete. */
export function findAncestors(graph: ApiGraph, heir: Declarations): Declarations[] {
  const chain = [heir];
  let next = findNextAncestor(graph, heir, chain);
  while (next) {
    chain.push(next);
    if (!inheritanceOf(next.symbols, graph.tags).isIncomplete) break;
    next = findNextAncestor(graph, next, chain);
  }
  return chain.slice(1);
}

function findNextAncestor(
  { names, tags }: ApiGraph,
  { file, scope, symbols }: Declarations,
  chain: readonly Declarations[],
): Declarations | undefined {
  const { target } = inheritanceOf(symbols, tags);
  const candidates = target
    ? names.findName(file, scope, target)
    : names.hierarchy.findOverridden(file, scope);
  const isAmbiguous = target !== undefined && candidates.length > 1;
  if (isAmbiguous) return undefined;
  return candidates.find(
    (candidate) =>
      candidate.symbols.some(({ doc }) => doc) && !chain.some((known) => isSame(known, candidate)),
  );
}
