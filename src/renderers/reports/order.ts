/**
 * Sorts and groups a report's comments. The order is the same on every machine, and reads numbers as numbers.
 * @module
 */
import { appendTo } from '../../model/collections.js';
import type { ReportComment } from '../../model/report-view.js';
import { compareText } from '../../model/symbols.js';

/** The name of a tag, whose text is the key, or a function that gives the key. */
export type By = string | ((comment: ReportComment) => string | number | undefined);

// The hyphen of a pre-release sorts before the end of a text, and that before every printable character.
const preReleaseMark = '\x01';
const endMark = '\x02';

/** Orders text as people do: 1.0.9 before 1.0.10, and 2.0.0-rc.1 before 2.0.0. Case and a leading `v` only break a tie. */
export function compareNaturally(a: string, b: string): number {
  return compareText(sortKey(a), sortKey(b)) || compareText(a, b);
}

function sortKey(text: string): string {
  const marked = text
    .toLowerCase()
    .replace(/^v(?=\d)/, '')
    .replace(/^(\d[\d.]*)-/, `$1${preReleaseMark}`);
  return marked.replace(/\d+/g, (digits) => digits.padStart(20, '0')) + endMark;
}

/** Comments in the order of their keys. Those without one come last, and equals keep their order. */
export function sortBy(comments: readonly ReportComment[], by: By): ReportComment[] {
  const keyOf = typeof by === 'string' ? (comment: ReportComment) => comment.text(by) : by;
  return comments
    .map((comment) => ({ comment, key: keyOf(comment) }))
    .sort(({ key: a }, { key: b }) => compareKeys(a, b))
    .map(({ comment }) => comment);
}

/**
 * Comments under each of their keys, in the order of the keys. A tag that is repeated, or is a list, gives several.
 * Those without a key come last, under `undefined`.
 */
export function groupBy(
  comments: readonly ReportComment[],
  by: By,
): { key: Key; comments: ReportComment[] }[] {
  const groups = new Map<Key, ReportComment[]>();
  for (const comment of comments) {
    const keys =
      typeof by === 'string'
        ? comment.tags.flatMap(({ tag, items, description }) => (tag === by ? (items ?? description) : []))
        : [by(comment)];
    for (const key of keys.length > 0 ? new Set(keys) : [undefined]) appendTo(groups, key, comment);
  }
  return [...groups].map(([key, comments]) => ({ key, comments })).sort((a, b) => compareKeys(a.key, b.key));
}

type Key = string | number | undefined;

function compareKeys(a: Key, b: Key): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareNaturally(String(a), String(b));
}
