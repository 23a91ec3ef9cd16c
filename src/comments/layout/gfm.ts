/**
 * The style of pages: GFM in which no text can break out of its place, and none is dropped.
 * @module
 */
import { mapProse } from '../../text/blocks.js';
import { printHeading } from '../../text/headings.js';
import { headingMarker, listMarker } from '../../text/line-rules.js';
import { escapeBarePipes, escapeUrl, quote } from '../../text/markdown-escape.js';
import { codeSpan, fenced, isEscaped } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import { isLinkTag } from '../inline-tags.js';
import { expandInlineTags, splitLink, type InlineTag } from '../inline.js';
import type { TagContext } from '../tag-table.js';
import { padColumns, textOf, type Grid } from './grid.js';
import type { Key } from './keys.js';
import type { LayoutStyle, Warn } from './style.js';

/** One long cell must not lengthen every row. */
const widestPadding = 80;

/** The style of a page. `imageUrl` gives the place of an image's copy, as seen from that page. */
export function createGfm(imageUrl: TagContext['imageUrl']): LayoutStyle {
  return {
    ...gfm,
    image(path, alt) {
      const url = imageUrl(path);
      return gfm.image(url ? escapeUrl(url) : path, alt);
    },
  };
}

const gfm: LayoutStyle = {
  heading: (level, text) => text && printHeading(level, text.trimStart()),
  emphasis: (mark, text) => mapProse(text, (prose) => emphasize(mark, prose)),
  quote: (text) => text && quote(text),
  code: (code, language) => code && `${fenced(code, language)}\n`,
  spare: (text) => text && `\n${text}\n\n`,
  image: printImage,
  table: printTable,
  keys: printKeys,
};

function printImage(url: string, alt: string): string {
  const target = /[\s()<>]/.test(url) ? `<${url.replace(/[<>]/g, '\\$&')}>` : url;
  return `![${alt.replace(/[\\[\]]/g, '\\$&')}](${target})\n`;
}

const containerMarker = pattern()`(?:${listMarker}|${headingMarker}|>)[ \t]+`;
/** The markers that a line starts with, or a blank line. Its group makes `split` keep them, as every other piece. */
const blockBoundary = pattern('m')`(^[ \t]*${containerMarker}+|^[ \t]*\n)`;

/** Emphasis cannot span blocks, so each paragraph, list item, heading and quote has its own. */
function emphasize(mark: string, prose: string): string {
  const wrap = (piece: string): string => {
    const text = piece.trim();
    // A backslash at the end of the text would escape the mark.
    const closer = isEscaped(text, text.length) ? `\\${mark}` : mark;
    return text ? piece.replace(text, () => mark + text + closer) : piece;
  };
  return prose
    .split(blockBoundary)
    .map((piece, at) => (at % 2 === 0 ? wrap(piece) : piece))
    .join('');
}

function printTable({ header, rows, strays }: Grid, warn: Warn): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  const cellsOf = (row: readonly (string | undefined)[], whenEmpty: string): string[] =>
    Array.from({ length: width }, (_, at) => printCell(row[at] ?? '') || whenEmpty);
  const filledRows = rows.filter((row) => row.some((cell) => cell !== undefined));
  const cells = [cellsOf(header, ' '), ...filledRows.map((row) => cellsOf(row, '-'))];

  let table = '';
  if (width > 0) for (const row of padColumns(cells, widestPadding)) table += `| ${row.join(' | ')} |\n`;
  for (const stray of strays) {
    warn(`@Column [${stray.extras?.[0] ?? ''}] names no header of its @Table [${header.join(', ')}].`);
    table += `\n${textOf(stray)}\n`;
  }
  return table;
}

function printCell(text: string): string {
  return escapeBarePipes(expandInlineTags(text, withoutPipe)).replaceAll('\n', '<br />');
}

/** Respells `{@link target | label}`. Links are expanded later, and by then an escaped pipe would join the target. */
function withoutPipe({ tag, text, label }: InlineTag): string | undefined {
  if (!isLinkTag(tag) || !text.includes('|')) return undefined;
  const link = splitLink(text);
  return `{@${tag} ${link.target} ${label ?? link.label ?? ''}}`;
}

function printKeys(keys: readonly Key[]): string {
  const items: string[] = [];
  const openPaths: string[] = [];
  for (const key of keys) {
    // A list can nest an item only in the one above it, so a key that stands apart from its parent keeps its path.
    while (openPaths.length > 0 && !key.ancestors.includes(openPaths.at(-1) as string)) openPaths.pop();
    const parent = openPaths.at(-1);
    const name = parent === undefined ? key.path : key.path.slice(parent.length + 1);
    items.push(indent(printKey({ ...key, name }), openPaths.length));
    openPaths.push(key.path);
  }
  return `\n${items.join('\n\n')}\n`;
}

function printKey({ name, type, default: defaultValue, required, text }: Key): string {
  const head = [
    `- **${escapeMarks(name || '<unspecified key>')}**`,
    codeSpan(type),
    defaultValue && `*(default: ${escapeMarks(defaultValue)})*`,
    required && '*required*',
  ];
  return head.filter(Boolean).join(' ') + (text && `\n\n${indent(text, 1)}`);
}

const inlineMark = /[\\`*[\]<~]|(?<![^\W_])_|_(?![^\W_])/g;

/** Escapes what Markdown would read within a line. Braces are left for the page, so that inline tags still work. */
function escapeMarks(text: string): string {
  return text.replace(inlineMark, '\\$&');
}

/** Indents the lines that are not empty by some levels of a list. */
function indent(markdown: string, levels: number): string {
  return markdown.replace(/^(?=.)/gm, '  '.repeat(levels));
}
