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

/**
 * Fills a table from its children. `@Row` appends a row. `@Column` fills the first empty cell of its column, and starts
 * a row if there is none. Strays start rows as if they were one more column.
 */
export function fillGrid({ extras: header = [], children = [] }: Tag): Grid {
  const rows: Grid['rows'] = [];
  const strays: Tag[] = [];
  /** For each column, the row that it last filled. No cell above that is empty. */
  const lastFilled = header.map(() => 0);
  for (const child of children) {
    if (child.tag === 'Row') rows.push([...(child.extras ?? [])]);
    if (child.tag !== 'Column') continue;
    const column = child.extras?.length ? header.indexOf(child.extras[0] as string) : -1;
    let at = lastFilled[column] ?? strays.length;
    while (rows[at]?.[column] !== undefined) at++;
    const row = rows[at] ?? header.map(() => undefined);
    rows[at] = row;
    if (column === -1) strays.push(child);
    else {
      row[column] = textOf(child);
      lastFilled[column] = at;
    }
  }
  return { header, rows, strays };
}

/** Pads each column of the first row to its widest cell, or to `limit`, and puts a rule below that row. */
export function padColumns(rows: readonly (readonly string[])[], limit = Infinity): string[][] {
  const widestIn = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => Math.min(limit, widestIn(column)));
  const [header = [], ...body] = rows.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)));
  return [header, header.map((cell) => '-'.repeat(cell.length)), ...body];
}
