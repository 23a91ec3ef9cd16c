/**
 * Formats one comment that has a gutter of stars. Lines are never added, joined or wrapped.
 * @module
 */
import { lazy } from '../model/collections.js';
import { indentOf } from '../text/indent.js';
import { isIndented } from '../text/line-rules.js';
import { alignTags } from './align.js';
import {
  commentText,
  printComment,
  splitComment,
  starMarkers,
  type CommentLine,
  type TextLine,
} from './gutter.js';
import { parseComment, type Dialect } from './parse.js';
import { markFences, splitSections, tagNameOf } from './sections.js';
import type { TagTable } from './tag-table.js';

/** Where a comment stands, and how it is read. */
export interface FormatContext {
  /** The white space before the opener. */
  indent: string;
  tags: TagTable;
  dialect?: Dialect;
}

const ignore = (): void => undefined;

/** The steps, each of which is taken only if the comment then says what it said before. */
const steps = [mendGutter, mendSpaces, alignColumns];

/**
 * Formats a comment, given with its markers and `\n` line ends.
 * @returns Nothing for a comment without a gutter.
 */
export function formatComment(comment: string, context: FormatContext): string | undefined {
  const split = (text: string): CommentLine[] => splitComment(text, starMarkers, context.indent.length + 1);
  const hasGutter = split(comment).some(({ marker }, at) => at > 0 && marker !== '');
  if (!hasGutter) return undefined;

  const originalMeaning = lazy(() => meaningOf(comment, context));
  let current = comment;
  for (const step of steps) {
    const next = printComment(step(split(current), context));
    if (next !== current && meaningOf(next, context) === originalMeaning()) current = next;
  }
  return current;
}

/** The model of a comment without its locations, read both as JSDoc and in its language's own convention. */
function meaningOf(comment: string, { indent, tags, dialect }: FormatContext): string {
  const start = { line: 1, column: indent.length + 1 };
  const readings = [...new Set([undefined, dialect])].map((each) =>
    parseComment(comment, starMarkers, { start, end: start }, { tags, report: ignore }, each),
  );
  return JSON.stringify(
    readings.map(({ description, tags }) => [description, tags.map(({ loc, ...tag }) => tag)]),
  );
}

/** Puts each star, and a closer on a line of its own, below the opener's first star. A blank line gains a star. */
function mendGutter(lines: CommentLine[], { indent }: FormatContext): CommentLine[] {
  return lines.map((line, at) => {
    if (at === 0) return line;
    if (line.marker) return { ...line, indent: `${indent} ` };
    const hasText = indentOf(line.text) < line.text.length;
    return hasText ? line : { ...line, indent: `${indent} `, marker: line.end ? '' : '*', text: '' };
  });
}

/** Outside code, puts a space after each star and takes away those at the end of a line, but for a hard break. */
function mendSpaces(lines: CommentLine[], context: FormatContext): CommentLine[] {
  const code = codeLines(textOf(lines), context);
  return lines.map((line, at) => {
    if (code.has(at) || !line.marker) return line;
    const text = line.end ? line.text : trimUnlessHardBreak(line.text);
    const touchesStar = at > 0 && /^[^\s*]/.test(text);
    return { ...line, text: touchesStar ? ` ${text}` : text };
  });
}

function trimUnlessHardBreak(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  const isHardBreak = end > 0 && text.slice(end) === '  ';
  return isHardBreak ? text : text.slice(0, end);
}

function alignColumns(lines: CommentLine[], context: FormatContext): CommentLine[] {
  const text = textOf(lines);
  const aligned = [...lines];
  for (const { line: at, text: written } of alignTags(movableTags(lines, text, context), context.tags)) {
    const line = lines[at] as CommentLine;
    const margin = line.text.slice(0, -(text[at] as TextLine).text.length) || ' ';
    const gapBeforeCloser = line.end && !/\s$/.test(written) ? ' ' : '';
    aligned[at] = { ...line, text: margin + written + gapBeforeCloser };
  }
  return aligned;
}

/** The lines of each tag that has whole lines to itself, behind a gutter. Of a tag with code, only the first may move. */
function movableTags(lines: readonly CommentLine[], text: TextLine[], context: FormatContext): TextLine[][] {
  const code = codeLines(text, context);
  const isWholeLine = (part: TextLine): boolean =>
    part.line > 0 &&
    part.text === text[part.line]?.text &&
    (lines[part.line]?.marker !== '' || part.text.trim() === '');
  return splitSections(text, context.tags, ignore)
    .slice(1)
    .filter((section) => section.every(isWholeLine))
    .map((section) => (section.some(({ line }) => code.has(line)) ? section.slice(0, 1) : section))
    .filter(([first]) => first && !code.has(first.line));
}

/** The text of a comment, with lines numbered from 0, so that each number is an index into `lines`. */
function textOf(lines: readonly CommentLine[]): TextLine[] {
  return commentText(lines, { line: 0, column: 1 });
}

/** The lines that are or may be code: examples, fenced and indented blocks, and the content of layout tags. */
function codeLines(text: TextLine[], { tags, dialect }: FormatContext): Set<number> {
  const readings = dialect ? [text, dialect(text.map((line) => ({ ...line })))] : [text];
  const code = readings.flatMap((lines) => {
    const inFence = markFences(lines, tags, ignore);
    const [description = [], ...tagSections] = splitSections(lines, tags, ignore);
    return [
      ...lines.filter((_, at) => inFence[at]),
      ...indentedCode(description),
      ...tagSections.flatMap((section) => codeOfTag(section, tags)),
    ];
  });
  return new Set(code.map(({ line }) => line));
}

function codeOfTag(section: TextLine[], tags: TagTable): TextLine[] {
  const head = section[0]?.text ?? '';
  const syntax = tags.get(tagNameOf(head) ?? '')?.syntax;
  const hasTextAfterName = /\s\S/.test(head.trim());
  if (syntax === 'code' && hasTextAfterName) return section;
  if (syntax === 'code' || syntax === 'layout') return section.slice(1);
  const firstBlank = section.findIndex(({ text }) => text.trim() === '');
  return firstBlank === -1 ? [] : indentedCode(section.slice(firstBlank));
}

/** The indented lines that start a paragraph. Those in a list count too, since they may be code there. */
function indentedCode(lines: readonly TextLine[]): TextLine[] {
  const code: TextLine[] = [];
  let mayBeCode = true;
  for (const line of lines) {
    if (!isIndented(line.text)) mayBeCode = line.text.trim() === '';
    else if (mayBeCode) code.push(line);
  }
  return code;
}
