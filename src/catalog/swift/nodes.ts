import type { SgNode } from '@ast-grep/napi';
import type { Span } from '../../model/location.js';

/** A node of the grammar's tree. Each question to `native` is a slow call, so the answers are kept. */
export interface Node {
  kind: string;
  native: SgNode;
  parent?: Node;
  /** Read it with {@link childrenOf}. */
  children?: Node[];
  /** Read it with {@link spanOf}. */
  span?: Span;
}

/** Wraps a native node. */
export function wrap(native: SgNode, parent?: Node): Node {
  return { kind: String(native.kind()), native, parent, children: undefined, span: undefined };
}

/** All children, punctuation included. */
export function childrenOf(node: Node | undefined): Node[] {
  if (!node) return [];
  node.children ??= node.native.children().map((child) => wrap(child, node));
  return node.children;
}

/** The first child of a kind. */
export function childOf(node: Node | undefined, kind: string): Node | undefined {
  return childrenOf(node).find((child) => child.kind === kind);
}

/** The node that follows the first one of a kind, such as the value after `=`. */
export function nodeAfter(nodes: Node[], kind: string): Node | undefined {
  return nodes.find((_, index) => nodes[index - 1]?.kind === kind);
}

/** Where a node is written, or the stretch from one node to another. */
export function spanOf(first: Node, last = first): Span {
  if (last !== first) return { start: spanOf(first).start, end: spanOf(last).end };
  if (!first.span) {
    const { start, end } = first.native.range();
    first.span = { start: start.index, end: end.index };
  }
  return first.span;
}

/** An identifier, without the backticks that let it be a keyword. */
export function nameOf(node: Node | undefined): string {
  return node?.native.text().replaceAll('`', '') ?? '';
}

/** The names in a type, without its generic arguments: `App.Menu<Item>` gives `App` and `Menu`. */
export function typeNamesOf(type: Node | undefined): string[] {
  const [dottedName = ''] = nameOf(type).split('<');
  return dottedName.split('.');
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
