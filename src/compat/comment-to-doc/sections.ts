/**
 * Turns a comment into tags by comment-to-doc's rules: every tag is a layout tag, and may start in mid-line.
 * @module
 */
import { takeLayoutHead } from '../../comments/fields.js';
import { commentText, splitComment, splitLine, type TextLine } from '../../comments/gutter.js';
import { markFences, tagStart } from '../../comments/sections.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { RawComment } from '../../extract/raw-comments.js';
import { indentOf } from '../../text/indent.js';
import { maskSpans } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import type { ParsedComment } from './types.js';

/** A line of a comment without its markers, or a part of one. */
interface Line extends TextLine {
  /** Whether it starts with the star of a block comment. */
  starred: boolean;
}

/** A tag, and all the text up to the next. */
interface Section {
  tag: string;
  alias: string;
  /** What follows the tag on its own line. */
  first: Line;
  below: Line[];
}

/** A name ends at white space, or where an alias, a type or the extras start. */
const namePart = /[^\s:{[]/;
/** Whatever follows a second colon is dropped. The group is the alias. */
const aliasSuffix = pattern()`:(${namePart}*)[^\s{[]*`;
/** `@Tag` or `@Tag:alias`, after white space. The groups are the tag and the alias. */
const tagHead = pattern('g')`(?<!\S)@(${namePart}+)${aliasSuffix}?`;

/** The tags of a comment, each with its line. Text before the first is dropped. */
export function readTags(comment: RawComment, table: TagTable): { tag: ParsedComment; line: number }[] {
  const lines = linesOf(comment);
  trimEnd(lines);
  const inFence = markFences(lines, table, () => undefined);
  const sections: Section[] = [];
  lines.forEach((line, at) => {
    if (inFence[at] || !line.text.includes('@')) sections.at(-1)?.below.push(line);
    else addLineWithTags(sections, line, table);
  });
  return sections.map((section) => ({ tag: tagOf(section), line: section.first.line }));
}

function tagOf({ tag, alias, first, below }: Section): ParsedComment {
  const { fields, rest } = takeLayoutHead(first.text);
  const { type = '', required = false, extras = [] } = fields;
  return { tag, alias, type, required, extras, description: rest.trim(), content: contentOf(below) };
}

/** Drops the blank lines and the white space at the end of a comment. */
function trimEnd(lines: Line[]): void {
  while (lines.at(-1)?.text.trim() === '') lines.pop();
  const last = lines.at(-1);
  if (last) last.text = last.text.trimEnd();
}

/** The lines of a comment without their markers. A star that starts a line is dropped, even if other lines have none. */
function linesOf({ text, markers, loc }: RawComment): Line[] {
  const lines = splitComment(text, markers, loc.start.column);
  if (markers.close !== '*/')
    return commentText(lines, loc.start).map(({ text, line }) => ({ text, line, column: 1, starred: false }));
  const unmarked: Line[] = [];
  for (const written of lines) {
    const at = unmarked.length;
    const { marker, text } = written.marker ? written : splitLine(written.text, '*');
    unmarked.push({
      text: at === 0 ? text.replace(/^(?:\*+|!)/, '') : text,
      line: loc.start.line + at,
      column: 1,
      starred: marker !== '',
    });
  }
  return unmarked;
}

/** Starts a section at each tag outside code spans. A tag's name is a word, or anything that the user has declared. */
function addLineWithTags(sections: Section[], line: Line, table: TagTable): void {
  const { text } = line;
  const masked = maskSpans(text);
  let piece = line;
  let from = 0;
  sections.at(-1)?.below.push(piece);
  // `matchAll` would copy the pattern for each line.
  for (let match = tagHead.exec(masked); match; match = tagHead.exec(masked)) {
    const { 0: word, 1: tag = '', 2: alias = '', index } = match;
    if (!table.has(tag) && !tagStart.test(word)) continue;
    piece.text = text.slice(from, index);
    from = index + word.length;
    piece = { text: text.slice(from), line: line.line, column: 1, starred: line.starred };
    sections.push({ tag, alias, first: piece, below: [] });
  }
}

/**
 * The text below a tag, without blank lines at either end. Each line loses as much indentation as the first starred
 * one has, and never more than its own. Only a starred line loses its trailing space. A leading `\@` becomes `@`.
 */
function contentOf(lines: readonly Line[]): string {
  if (lines.length === 0) return '';
  const firstStarred = lines.find(({ starred, text }) => starred && text.trim() !== '');
  const margin = indentOf(firstStarred?.text ?? '');
  const texts = lines.map(({ starred, text }) => {
    const trimmed = starred ? text.trimEnd() : text;
    const dedented = trimmed.slice(Math.min(margin, indentOf(text)));
    return dedented.replace(/^([ \t]*)\\@/, '$1@');
  });
  return texts.slice(texts.findIndex(Boolean), texts.findLastIndex(Boolean) + 1).join('\n');
}
