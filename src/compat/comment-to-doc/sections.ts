/**
 * Turns a comment into tags by comment-to-doc's rules: every tag is a layout tag, and may start in mid-line.
 * @module
 */
import { takeLayoutHead } from '../../comments/fields.js';
import { commentText, splitComment, splitLine } from '../../comments/gutter.js';
import { groupLines, markFences, tagStart } from '../../comments/sections.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { RawComment } from '../../extract/raw-comments.js';
import { indentOf } from '../../text/indent.js';
import { splitSpans } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import type { ParsedComment } from './types.js';

/** A line of a comment, or the part of one from a tag up to the next. */
interface Piece {
  text: string;
  line: number;
  /** Whether its line starts with the star of a block comment. */
  starred: boolean;
  /** Present when the piece starts with a tag. `text` is then what follows it. */
  head?: { tag: string; alias: string };
}

/** A name ends at white space, or where an alias, a type or the extras start. */
const namePart = /[^\s:{[]/;
/** Whatever follows a second colon is dropped. The group is the alias. */
const aliasSuffix = pattern()`:(${namePart}*)[^\s{[]*`;
/** `@Tag` or `@Tag:alias`, after white space. The groups are the tag and the alias. */
const tagHead = pattern('g')`(?<!\S)@(${namePart}+)${aliasSuffix}?`;

/** The tags of a comment, each with its line. Text before the first is dropped. */
export function readTags(comment: RawComment, table: TagTable): { tag: ParsedComment; line: number }[] {
  const lines = trimEnd(linesOf(comment));
  const inFence = markFences(
    lines.map((line) => ({ ...line, column: 1 })),
    table,
    () => undefined,
  );
  const pieces = lines.flatMap((line, at) => (inFence[at] ? line : splitAtTags(line, table)));

  return groupLines(pieces, ({ head }) => head !== undefined).flatMap(([first, ...below]) => {
    if (!first?.head) return [];
    const { fields, rest } = takeLayoutHead(first.text);
    const { type = '', required = false, extras = [] } = fields;
    const tag = {
      ...first.head,
      type,
      required,
      extras,
      description: rest.trim(),
      content: contentOf(below),
    };
    return { tag, line: first.line };
  });
}

/** Drops the blank lines and the white space at the end of a comment. */
function trimEnd(lines: Piece[]): Piece[] {
  const lastIndex = lines.findLastIndex(({ text }) => text.trim() !== '');
  const last = lines[lastIndex];
  return last ? [...lines.slice(0, lastIndex), { ...last, text: last.text.trimEnd() }] : [];
}

/** The lines of a comment without their markers. A star that starts a line is dropped, even if other lines have none. */
function linesOf({ text, markers, loc }: RawComment): Piece[] {
  const lines = splitComment(text, markers, loc.start.column);
  if (markers.close !== '*/')
    return commentText(lines, loc.start).map(({ text, line }) => ({ text, line, starred: false }));
  return lines.map((written, at) => {
    const { marker, text } = written.marker ? written : splitLine(written.text, '*');
    return {
      text: at === 0 ? text.replace(/^(?:\*+|!)/, '') : text,
      line: loc.start.line + at,
      starred: marker !== '',
    };
  });
}

/** Cuts a line at each tag outside code spans. A tag's name is a word, or anything that the user has declared. */
function splitAtTags(line: Piece, table: TagTable): Piece[] {
  const { text } = line;
  if (!text.includes('@')) return [line];
  const pieces = [{ ...line }];
  let from = 0;
  for (const match of maskCodeSpans(text).matchAll(tagHead)) {
    const [word, tag = '', alias = ''] = match;
    if (!table.has(tag) && !tagStart.test(word)) continue;
    (pieces.at(-1) as Piece).text = text.slice(from, match.index);
    pieces.push({ ...line, head: { tag, alias } });
    from = match.index + word.length;
  }
  (pieces.at(-1) as Piece).text = text.slice(from);
  return pieces;
}

/** Overwrites each code span with backticks, so that no tag is found in it and offsets stay the same. */
function maskCodeSpans(text: string): string {
  // The parts at odd positions are the code spans.
  return splitSpans(text)
    .map((part, index) => (index % 2 === 1 ? '`'.repeat(part.length) : part))
    .join('');
}

/**
 * The text below a tag, without blank lines at either end. Each line loses as much indentation as the first starred
 * one has, and never more than its own. Only a starred line loses its trailing space. A leading `\@` becomes `@`.
 */
function contentOf(lines: readonly Piece[]): string {
  const firstStarred = lines.find(({ starred, text }) => starred && text.trim() !== '');
  const margin = indentOf(firstStarred?.text ?? '');
  const texts = lines.map(({ starred, text }) => {
    const trimmed = starred ? text.trimEnd() : text;
    const dedented = trimmed.slice(Math.min(margin, indentOf(text)));
    return dedented.replace(/^([ \t]*)\\@/, '$1@');
  });
  return texts.slice(texts.findIndex(Boolean), texts.findLastIndex(Boolean) + 1).join('\n');
}
