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
  const widths = header.map((title, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), title.length),
  );
  const pad = (row: string[]): string[] => row.map((cell, at) => cell.padEnd(widths[at] ?? 0));
  return [
    pad(header),
    widths.map((width) => '-'.repeat(width)),
    ...rows.map(([number = '', ...cells]) => pad([number.padStart(widths[0] ?? 0), ...cells])),
  ]
    .map((cells) => `|${cells.join('|')}|`)
    .join('\n');
}
