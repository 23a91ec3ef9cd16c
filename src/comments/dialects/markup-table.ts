/**
 * Writes the rows of an HTML or XML table as Markdown.
 * @module
 */
import { codeSpan, oneLine } from '../../text/markdown.js';
import type { TextLine } from '../gutter.js';
import { isBlank, textOf, withText } from './lines.js';
import type { Element, MarkupNode, Vocabulary } from './markup-types.js';
import { toMarkdown } from './markup-writer.js';

/** Spans are followed only in this many columns, which bounds the empty cells of a row. */
const spannedColumns = 32;

/** Rows of cells as a table, whose first row is its header. */
export function writeRows(rows: readonly Element[], vocabulary: Vocabulary): TextLine[] {
  const cells = readCells(rows, vocabulary);
  const width = cells.reduce((most, { length }) => Math.max(most, length), 1);
  return rows.flatMap((row, at) => {
    const texts = cells[at] ?? [];
    if (at > 0) return [printRow(row, texts)];
    const header = Array.from({ length: width }, (_, column) => texts[column] ?? '');
    const rule = header.map(() => '---');
    return [printRow(row, header), printRow(row, rule)];
  });
}

function printRow(origin: TextLine, texts: readonly string[]): TextLine {
  return withText(origin, `| ${texts.join(' | ')} |`);
}

/** The Markdown of each cell of each row. Markdown has no spans, so empty cells fill the room that a span takes. */
function readCells(rows: readonly Element[], vocabulary: Vocabulary): string[][] {
  /** For each column, the first row that no cell above reaches into. */
  const firstFreeRow: number[] = [];
  return rows.map((row, at) => {
    const texts: string[] = [];
    for (const cell of row.children) {
      if (cell.name === undefined && isBlank(cell)) continue;
      while ((firstFreeRow[texts.length] ?? 0) > at) texts.push('');
      const start = texts.length;
      const end = Math.min(start + spanOf(cell, 'colspan'), spannedColumns);
      texts.push(cellText(cell, vocabulary));
      for (let column = start; column < end; column++) {
        texts[column] ??= '';
        firstFreeRow[column] = at + spanOf(cell, 'rowspan');
      }
    }
    return texts;
  });
}

function spanOf(cell: MarkupNode, attribute: 'colspan' | 'rowspan'): number {
  return (cell.name && Number(cell.attributes.get(attribute))) || 1;
}

/** What the writer makes of a `pre` without backticks in it. */
const writtenCodeBlock = /^```.*\n([^`]*)\n```$/gm;

function cellText(cell: MarkupNode, vocabulary: Vocabulary): string {
  const markdown = textOf(toMarkdown([cell], vocabulary));
  const withSpans = markdown.replace(writtenCodeBlock, (_, code: string) => codeSpan(code));
  return oneLine(withSpans).replaceAll('|', '\\|');
}
