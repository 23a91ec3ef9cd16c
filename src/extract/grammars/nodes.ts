/**
 * Looks into syntax nodes. Each call crosses into native code, so rules ask for no more than they need.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { Maybe } from './contract.js';

/** A node's children, with their kinds. */
type Children = { node: SgNode; kind: string }[];

// A rule looks through one node's children several times, and each child that crosses over is an allocation.
const named = new WeakMap<SgNode, Children>();
const all = new WeakMap<SgNode, Children>();

function listed(parent: Maybe, known: typeof all): Children {
  if (!parent) return [];
  let children = known.get(parent);
  if (!children) {
    const nodes = known === named ? parent.namedChildren() : parent.children();
    known.set(parent, (children = nodes.map((node) => ({ node, kind: kindOf(node) }))));
  }
  return children;
}

/** A node's named children: all, or those of some kinds. */
export function childrenOf(parent: Maybe, ...kinds: string[]): SgNode[] {
  if (kinds.length === 0) return parent?.namedChildren() ?? [];
  return listed(parent, named)
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ node }) => node);
}

/** A node's first child of some kinds. */
export function childOf(parent: Maybe, ...kinds: string[]): SgNode | undefined {
  return listed(parent, named).find(({ kind }) => kinds.includes(kind))?.node;
}

/** The node after a token such as `=`, for grammars that give it no field. */
export function childAfter(parent: Maybe, token: string): SgNode | undefined {
  const children = listed(parent, all);
  const at = children.findIndex(({ kind }) => kind === token);
  return at === -1 ? undefined : children[at + 1]?.node;
}

/** The node after a token that directly follows another node. */
export function siblingAfter(node: Maybe, token: string): Maybe {
  const next = node?.next();
  return next?.kind() === token ? next.next() : undefined;
}

/** A node's kind, or nothing for no node. */
export function kindOf(node: Maybe): string {
  return (node?.kind() ?? '') as string;
}
