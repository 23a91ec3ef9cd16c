/**
 * Ways to cut and rebuild the lines of a comment. Each line keeps its position in the source, for diagnostics.
 * @module
 */
import { dedent, indentOf } from '../../text/indent.js';
import { closesFence, opensFence } from '../../text/line-rules.js';
import { fenced } from '../../text/markdown.js';
import type { TextLine } from '../gutter.js';

/** A line with other text, at the same position. */
export function withText({ line, column }: TextLine, text: string): TextLine {
  return { text, line, column };
}

/** The part of a line from an offset on. */
export function sliceLine(line: TextLine, offset: number): TextLine {
  return { text: line.text.slice(offset), line: line.line, column: line.column + offset };
}

/** Whether a line is empty, or is past the end. */
export function isBlank(line: TextLine | undefined): boolean {
  return !line || line.text.trimStart() === '';
}

/** The text of some lines. */
export function textOf(lines: readonly TextLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** The inverse of {@link textOf}: splits a rewritten text, and gives each line the position of its original. */
export function toLines(text: string, originals: readonly TextLine[]): TextLine[] {
  const last = originals.at(-1);
  return last ? text.split('\n').map((line, at) => withText(originals[at] ?? last, line)) : [];
}

/** Drops the blank lines at both ends. */
export function trimLines(lines: readonly TextLine[]): TextLine[] {
  const start = lines.findIndex((line) => !isBlank(line));
  return start === -1 ? [] : lines.slice(start, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** Takes from each line the indentation that all share. */
export function dedentLines(lines: readonly TextLine[]): TextLine[] {
  return dedent(lines.map(({ text }) => text)).map(({ length }, at) => {
    const line = lines[at] as TextLine;
    return sliceLine(line, line.text.length - length);
  });
}

/** The text of a field: what follows its head on the first line, and the lines below without their hanging indent. */
export function fieldBody(first: TextLine, head: string, below: readonly TextLine[]): TextLine[] {
  return [sliceLine(first, head.length), ...dedentLines(below)];
}

/** The index of the first line from `start` that fails a test, or the number of lines. */
export function runEnd(
  lines: readonly TextLine[],
  start: number,
  test: (line: TextLine, at: number) => boolean,
): number {
  let end = start;
  while (end < lines.length && test(lines[end] as TextLine, end)) end++;
  return end;
}

/** The index of the first blank line from `start`, or the number of lines. */
export function nextBlank(lines: readonly TextLine[], start: number): number {
  return runEnd(lines, start, (line) => !isBlank(line));
}

/** The index after the lines from `start` that are indented further than `indent`. Blank lines may lie among them. */
export function indentedEnd(lines: readonly TextLine[], start: number, indent: number): number {
  let end = runEnd(lines, start, (line) => isBlank(line) || indentOf(line.text) > indent);
  while (end > start && isBlank(lines[end - 1])) end--;
  return end;
}

/** The index after the fenced block that opens at `start`, or `start` when none does. */
export function fenceEnd(lines: readonly TextLine[], start: number): number {
  const fence = opensFence(lines[start]?.text ?? '');
  if (!fence) return start;
  const closing = runEnd(lines, start + 1, ({ text }) => !closesFence(text, fence));
  return Math.min(closing + 1, lines.length);
}

/** The index after the line at `start`, or after the whole fenced block if that line opens one. */
export function skipLineOrFence(lines: readonly TextLine[], start: number): number {
  return Math.max(fenceEnd(lines, start), start + 1);
}

/** Some lines as a fenced block. */
export function codeBlock(lines: readonly TextLine[], language = ''): TextLine[] {
  const code = dedentLines(trimLines(lines));
  return code[0] ? toLines(fenced(textOf(code), language), [code[0], ...code]) : [];
}

/** Some lines with a blank one before and after them. */
export function withBlankLines(lines: readonly TextLine[]): TextLine[] {
  const [first] = lines;
  return first ? [withText(first, ''), ...lines, withText(lines.at(-1) ?? first, '')] : [];
}

/** Some lines with one prefix on the first and another on the rest. */
export function prefixLines(lines: readonly TextLine[], first: string, rest = first): TextLine[] {
  return lines.map((line, at) => withText(line, ((at === 0 ? first : rest) + line.text).trimEnd()));
}

/** Some lines as an item of a list. The marker, such as `1. `, includes its space. */
export function listItem(lines: readonly TextLine[], marker: string): TextLine[] {
  return prefixLines(lines, marker, ' '.repeat(marker.length));
}
