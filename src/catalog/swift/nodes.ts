import type { SgNode } from '@ast-grep/napi';
import type { Span } from '../../model/location.js';

/** A node of the grammar's tree, with its kind read once: every question to the tree is a native call. */
export interface Node {
  kind: string;
  native: SgNode;
}

/** Wraps a native node. */
export function wrap(native: SgNode): Node {
  return { kind: String(native.kind()), native };
}

/** All children, punctuation included. */
export function childrenOf(node: Node | undefined): Node[] {
  return node?.native.children().map(wrap) ?? [];
}

/** The first child of a kind. */
export function childOf(node: Node | undefined, kind: string): Node | undefined {
  return childrenOf(node).find((child) => child.kind === kind);
}

/** Where a node is written, or the stretch from one node to another. */
export function spanOf(first: Node, last = first): Span {
  const { start, end } = first.native.range();
  return { start: start.index, end: (last === first ? end : last.native.range().end).index };
}

/** An identifier, without the backticks that let it be a keyword. */
export function nameOf(node: Node | undefined): string {
  return node?.native.text().replaceAll('`', '') ?? '';
}

/** Splits nodes at their commas. */
export function splitAtCommas(nodes: Node[]): [Node, ...Node[]][] {
  const groups: Node[][] = [[]];
  for (const node of nodes) {
    if (node.kind === ',') groups.push([]);
    else groups.at(-1)?.push(node);
  }
  return groups.filter((group): group is [Node, ...Node[]] => group.length > 0);
}
