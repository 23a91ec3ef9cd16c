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
import type { ParsedComment } from './types.js';

/** A line of a comment, or the part of one from a tag up to the next. */
interface Piece {
  text: string;
  line: number;
  starred: boolean;
  /** Present when the piece starts with a tag. `text` is then what follows it. */
  head?: { tag: string; alias: string };
}

/** The tags of a comment, each with its line. Text before the first is dropped. */
export function readTags(comment: RawComment, table: TagTable): { tag: ParsedComment; line: number }[] {
  const lines = linesOf(comment);
  lines.length = lines.findLastIndex(({ text }) => text.trim() !== '') + 1;
  const last = lines.at(-1);
  if (last) last.text = last.text.trimEnd();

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

/** In a block comment, a star that starts a line is always a gutter, whatever the other lines start with. */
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

/** A tag follows white space, outside code spans. Its name is a word, or anything that the user has declared. */
function splitAtTags(line: Piece, table: TagTable): Piece[] {
  const { text } = line;
  if (!text.includes('@')) return [line];
  const masked = splitSpans(text).map((part, at) => (at % 2 ? '`'.repeat(part.length) : part));
  const pieces = [{ ...line }];
  let from = 0;
  for (const { 0: word, 1: tag = '', 2: alias = '', index } of masked
    .join('')
    .matchAll(/(?<!\S)@([^\s:{[]+)(?::([^\s:{[]*)[^\s{[]*)?/g)) {
    if (!table.has(tag) && !tagStart.test(word)) continue;
    (pieces.at(-1) as Piece).text = text.slice(from, index);
    pieces.push({ ...line, head: { tag, alias } });
    from = index + word.length;
  }
  (pieces.at(-1) as Piece).text = text.slice(from);
  return pieces;
}

/**
 * Each line loses as much indentation as the first starred one has, and never more than its own. Only a starred line
 * loses its trailing space.
 */
function contentOf(lines: readonly Piece[]): string {
  const margin = indentOf(lines.find(({ starred, text }) => starred && text.trim() !== '')?.text ?? '');
  const texts = lines.map(({ starred, text }) =>
    (starred ? text.trimEnd() : text).slice(Math.min(margin, indentOf(text))).replace(/^([ \t]*)\\@/, '$1@'),
  );
  return texts.slice(texts.findIndex(Boolean), texts.findLastIndex(Boolean) + 1).join('\n');
}
