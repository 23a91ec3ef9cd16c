/**
 * Helps the rules of a language to find their way in a syntax tree. Each method of a node is a call into native code,
 * so a rule should ask for no more than it needs.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import { memoize } from '../../model/collections.js';
import type { Maybe } from './contract.js';

/** A child node, with its kind. */
interface Child {
  node: SgNode;
  kind: string;
}

// A rule looks through one node's children several times, and the native code allocates new objects for each request.
const namedChildren = memoize((parent: SgNode) => parent.namedChildren().map(withKind));
const allChildren = memoize((parent: SgNode) => parent.children().map(withKind));

function withKind(node: SgNode): Child {
  return { node, kind: kindOf(node) };
}

/** A node's named children, which are those other than punctuation and keywords: all, or those of some kinds. */
export function childrenOf(parent: Maybe, ...kinds: string[]): SgNode[] {
  if (!parent) return [];
  if (kinds.length === 0) return parent.namedChildren();
  return namedChildren(parent)
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ node }) => node);
}

/** A node's first named child of some kinds. */
export function childOf(parent: Maybe, ...kinds: string[]): SgNode | undefined {
  if (!parent) return undefined;
  return namedChildren(parent).find(({ kind }) => kinds.includes(kind))?.node;
}

/** The child after a token such as `=`, for grammars that give it no field name. */
export function childAfter(parent: Maybe, token: string): SgNode | undefined {
  if (!parent) return undefined;
  const children = allChildren(parent);
  const at = children.findIndex(({ kind }) => kind === token);
  return at === -1 ? undefined : children[at + 1]?.node;
}

/** The sibling after a token that directly follows a node. In `x = 1`, that after `x` and `=` is `1`. */
export function siblingAfter(node: Maybe, token: string): Maybe {
  const next = node?.next();
  return next?.kind() === token ? next.next() : undefined;
}

/** A node's kind, or an empty string if there is no node. */
export function kindOf(node: Maybe): string {
  return (node?.kind() ?? '') as string;
}
