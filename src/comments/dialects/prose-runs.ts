/**
 * Rewrites the prose of a comment and leaves its code alone.
 * @module
 */
import { findCodeBlocks, type IndentRules } from '../../text/blocks.js';
import { indentOf } from '../../text/indent.js';
import { isListItem } from '../../text/line-rules.js';
import { mapOutsideSpans } from '../../text/markdown.js';
import type { TextLine } from '../gutter.js';
import { textOf, toLines } from './lines.js';

/**
 * In a comment, the text of a block tag may be indented like that of a list item. A tab counts as one space, since
 * it often only aligns text.
 */
const commentRules: IndentRules = {
  isIndented(line) {
    const indent = indentOf(line);
    return indent >= 4 && indent < line.length;
  },
  startsItem: (line) => isListItem(line) || line[indentOf(line)] === '@',
};

/** Rewrites each run of lines that is not code, fenced or indented. */
export function mapProseRuns(
  lines: readonly TextLine[],
  rewrite: (run: TextLine[]) => TextLine[],
): TextLine[] {
  const texts = lines.map(({ text }) => text);
  const pieces: TextLine[][] = [];
  let proseStart = 0;
  for (const { start, end } of findCodeBlocks(texts, commentRules)) {
    pieces.push(rewrite(lines.slice(proseStart, start)), lines.slice(start, end));
    proseStart = end;
  }
  return [...pieces.flat(), ...rewrite(lines.slice(proseStart))];
}

/** Like {@link mapProseRuns}, with each run as one text. */
export function mapProseText(lines: readonly TextLine[], rewrite: (prose: string) => string): TextLine[] {
  return mapProseRuns(lines, (run) => toLines(rewrite(textOf(run)), run));
}

/** Rewrites the text that is neither a code block nor a code span. */
export function mapOutsideCode(lines: readonly TextLine[], rewrite: (text: string) => string): TextLine[] {
  return mapProseText(lines, (prose) => mapOutsideSpans(prose, rewrite));
}
