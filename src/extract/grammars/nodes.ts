/**
 * Looks into syntax nodes. Each call crosses into native code, so rules ask for no more than they need.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { Maybe } from './contract.js';

/** A node's named children: all, or those of some kinds. */
export function childrenOf(node: Maybe, ...kinds: string[]): SgNode[] {
  const children = node?.namedChildren() ?? [];
  return kinds.length === 0 ? children : children.filter((child) => kinds.includes(kindOf(child)));
}

/** A node's first child of some kinds. */
export function childOf(node: Maybe, ...kinds: string[]): SgNode | undefined {
  return childrenOf(node).find((child) => kinds.includes(kindOf(child)));
}

/** The node after a token such as `=`, for grammars that give it no field. */
export function childAfter(node: Maybe, token: string): SgNode | undefined {
  const children = node?.children() ?? [];
  const at = children.findIndex((child) => child.kind() === token);
  return at === -1 ? undefined : children[at + 1];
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
