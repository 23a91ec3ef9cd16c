/**
 * Formats one comment that has a gutter of stars. Lines are never added, joined or wrapped.
 * @module
 */
import { indentOf } from '../text/indent.js';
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
  if (
    !split(comment)
      .slice(1)
      .some(({ marker }) => marker)
  )
    return undefined;

  let meaning: string | undefined;
  let current = comment;
  for (const step of steps) {
    const next = printComment(step(split(current), context));
    if (next !== current && meaningOf(next, context) === (meaning ??= meaningOf(comment, context)))
      current = next;
  }
  return current;
}

/** The model of a comment, less its locations: as JSDoc, and in its language's own convention. */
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
    if (at === 0 || (!line.marker && indentOf(line.text) < line.text.length)) return line;
    return { ...line, indent: `${indent} `, ...(!line.marker && { marker: line.end ? '' : '*', text: '' }) };
  });
}

/** Outside code, puts a space after each star and takes away those at the end of a line, but for a hard break. */
function mendSpaces(lines: CommentLine[], context: FormatContext): CommentLine[] {
  const code = codeLines(textOf(lines), context);
  return lines.map((line, at) => {
    if (code.has(at) || !line.marker) return line;
    let { text } = line;
    let end = text.length;
    while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
    if (!line.end && (end === 0 || text.slice(end) !== '  ')) text = text.slice(0, end);
    return { ...line, text: at > 0 && /^[^\s*]/.test(text) ? ` ${text}` : text };
  });
}

function alignColumns(lines: CommentLine[], context: FormatContext): CommentLine[] {
  const text = textOf(lines);
  const code = codeLines(text, context);
  const isWhole = (part: TextLine): boolean =>
    part.line > 0 &&
    part.text === text[part.line]?.text &&
    (lines[part.line]?.marker !== '' || part.text.trim() === '');
  const sections = splitSections(text, context.tags, ignore)
    .slice(1)
    .filter((section) => section.every(isWhole))
    .map((section) => (section.some(({ line }) => code.has(line)) ? section.slice(0, 1) : section))
    .filter(([first]) => first && !code.has(first.line));

  const marginOf = ({ text: inner, line }: TextLine): string =>
    lines[line]?.text.slice(0, -inner.length) ?? '';
  const aligned = [...lines];
  for (const { line: at, text: written } of alignTags(sections, context.tags)) {
    const line = lines[at] as CommentLine;
    const margin = marginOf(text[at] as TextLine) || ' ';
    aligned[at] = { ...line, text: margin + written + (line.end && !/\s$/.test(written) ? ' ' : '') };
  }
  return aligned;
}

/** Lines count from 0 here, so that they index the comment's. */
function textOf(lines: readonly CommentLine[]): TextLine[] {
  return commentText(lines, { line: 0, column: 1 });
}

/** The lines that are or may be code: examples, fenced and indented blocks, and the content of layout tags. */
function codeLines(text: TextLine[], { tags, dialect }: FormatContext): Set<number> {
  const code = new Set<number>();
  for (const lines of dialect ? [text, dialect(text.map((line) => ({ ...line })))] : [text]) {
    markFences(lines, tags, ignore).forEach((_, at) => code.add(lines[at]?.line ?? -1));
    splitSections(lines, tags, ignore).forEach((section, at) => {
      const syntax = at > 0 ? tags.get(tagNameOf(section[0]?.text ?? '') ?? '')?.syntax : undefined;
      let inBlock = at === 0;
      section.forEach(({ text, line }, row) => {
        const isBlank = text.trim() === '';
        inBlock = isBlank || (inBlock && /^(?: {4}|\t)/.test(text));
        const isExample =
          syntax === 'code' ? row > 0 || /\s\S/.test(text.trim()) : syntax === 'layout' && row > 0;
        if (isExample || (inBlock && !isBlank)) code.add(line);
      });
    });
  }
  return code;
}
