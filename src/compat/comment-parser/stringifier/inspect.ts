import type { Block, Tokens } from '../primitives.js';
import { isSpace, seedTokens } from '../util.js';

/** Shows a comment's tokens as a table, with white space as `{length}`. */
export default function inspect({ source }: Block): string {
  if (source.length === 0) return '';
  const fields = Object.keys(seedTokens()) as (keyof Tokens)[];
  const header = ['line', ...fields.map((field) => (field === 'lineEnd' ? 'CR' : field))];
  const rows = source.map(({ number, tokens }) => [
    String(number),
    ...fields.map((field) => (isSpace(tokens[field]) ? `{${tokens[field].length}}` : tokens[field])),
  ]);
  const widths = header.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), title.length),
  );
  const padCells = (row: string[]): string[] => row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
  const rule = widths.map((width) => '-'.repeat(width));
  // Line numbers are aligned to the right, and all other cells to the left.
  const body = rows.map(([number = '', ...cells]) => padCells([number.padStart(widths[0] ?? 0), ...cells]));
  return [padCells(header), rule, ...body].map((cells) => `|${cells.join('|')}|`).join('\n');
}
