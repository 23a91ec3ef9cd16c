/**
 * The cells of a `@Table`, from its `@Row` and `@Column` children.
 * @module
 */
import type { Tag } from '../../model/docs.js';

/** Rows may be shorter or longer than the header. A cell that nothing filled is `undefined`. */
export interface Grid {
  header: string[];
  rows: (string | undefined)[][];
  /** The `@Column` tags that name no header. */
  strays: Tag[];
}

/** A tag's description and content as one text. */
export function textOf({ description, content }: Tag): string {
  return description && content ? `${description} ${content}` : description || (content ?? '');
}

/** `@Row` appends a row. `@Column` fills the first vacancy of its column, or starts a row. Strays count as one more column. */
export function fillGrid({ extras: header = [], children = [] }: Tag): Grid {
  const grid: Grid = { header, rows: [], strays: [] };
  const { rows } = grid;
  const vacancies = header.map(() => 0);
  for (const child of children) {
    if (child.tag === 'Row') rows.push([...(child.extras ?? [])]);
    if (child.tag !== 'Column') continue;
    const column = child.extras?.length ? header.indexOf(child.extras[0] as string) : -1;
    let at = vacancies[column] ?? grid.strays.length;
    while (rows[at]?.[column] !== undefined) at++;
    const row = (rows[at] ??= header.map(() => undefined));
    if (column === -1) grid.strays.push(child);
    else [row[column], vacancies[column]] = [textOf(child), at];
  }
  return grid;
}

/** Pads each column of the first row to its widest cell, or to `limit`, and puts a rule below that row. */
export function padColumns(rows: readonly (readonly string[])[], limit = Infinity): string[][] {
  const widths = (rows[0] ?? []).map((_, at) =>
    Math.min(
      limit,
      rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
    ),
  );
  const [header = [], ...body] = rows.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)));
  return [header, header.map((cell) => '-'.repeat(cell.length)), ...body];
}

/** Escapes the pipes that would end a cell. */
export function escapePipes(cell: string): string {
  return cell.replace(/\\.|\|/g, (match) => (match === '|' ? '\\|' : match));
}
