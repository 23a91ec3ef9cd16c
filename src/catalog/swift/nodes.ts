import type { SgNode } from '@ast-grep/napi';
import type { Span } from '../../model/location.js';

/** A node of the grammar's tree, with its kind. The kind is read once, because each read is a slow native call. */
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

/** The node that follows the first one of a kind, such as the value after `=`. */
export function nodeAfter(nodes: Node[], kind: string): Node | undefined {
  return nodes.find((_, index) => nodes[index - 1]?.kind === kind);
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
