/**
 * Arranges guides in the tree that the sidebar shows.
 * @module
 */
import { posix } from 'node:path';
import { appendTo } from '../../model/collections.js';
import { compareIgnoringCase } from '../../model/symbols.js';
import type { Document } from './document.js';
import { stemOf, type GuideFile } from './files.js';

/** A folder of guides. */
export interface GuideFolder<Item> {
  title: string;
  children: GuideTree<Item>;
}

/** Guides and folders, in order. */
export type GuideTree<Item> = (Item | GuideFolder<Item>)[];

type Sortable = GuideFile & { document: Document };

/** What decides the place of a guide or a folder among its siblings. The earlier fields count more. */
interface SortKey {
  rank: number;
  order: number;
  name: string;
}

/** Whether a guide stands for its folder. */
export function isFolderIndex(path: string): boolean {
  return /^(?:index|readme)$/i.test(stemOf(posix.basename(path)));
}

/** The title for a file or a folder that gives none: `Getting started` for `01-getting-started`. */
export function titleOfName(name: string): string {
  const words = name.replace(/^\d+[-_. ]+(?=\p{L})/u, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Sorts guides by the pattern that names them, then by their front matter, and then by their names. */
export function arrangeGuides<Item extends Sortable>(guides: readonly Item[], depth = 0): GuideTree<Item> {
  const keyed: [SortKey, Item | GuideFolder<Item>][] = [];
  const folders = new Map<string, Item[]>();
  for (const guide of guides) {
    const [name = '', ...below] = guide.relative.split('/').slice(depth);
    if (below.length > 0) appendTo(folders, name, guide);
    else keyed.push([keyOfGuide(guide, name, depth), guide]);
  }
  for (const [name, inside] of folders) {
    const children = arrangeGuides(inside, depth + 1);
    keyed.push([keyOfFolder(inside, name, depth), { title: titleOfName(name), children }]);
  }
  return keyed.sort(([a], [b]) => compareKeys(a, b)).map(([, node]) => node);
}

/** The guides of a tree, from top to bottom. */
export function flattenGuides<Item extends Sortable>(tree: GuideTree<Item>): Item[] {
  return tree.flatMap((node) => ('children' in node ? flattenGuides(node.children) : [node]));
}

/** A folder's index comes first in it, since its order is that of the folder. */
function keyOfGuide({ rank, document: { order } }: Sortable, name: string, depth: number): SortKey {
  const comesFirst = isFolderIndex(name) && (depth > 0 || order === undefined);
  return { rank, order: comesFirst ? -Infinity : (order ?? Infinity), name: stemOf(name) };
}

function keyOfFolder(inside: readonly Sortable[], name: string, depth: number): SortKey {
  const index = inside.find(
    ({ relative }) => relative.split('/').length === depth + 2 && isFolderIndex(relative),
  );
  const rank = inside.reduce((lowest, guide) => Math.min(lowest, guide.rank), Infinity);
  return { rank, order: index?.document.order ?? Infinity, name };
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (a.order !== b.order) return a.order - b.order;
  return compareIgnoringCase(withPaddedNumbers(a.name), withPaddedNumbers(b.name));
}

/** With numbers of one length, `2-use` sorts before `10-deploy`. */
function withPaddedNumbers(name: string): string {
  return name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}
