/**
 * The style of pages: GFM in which no text can break out of its place, and none is dropped.
 * @module
 */
import { mapProse } from '../../text/blocks.js';
import { escapeUrl } from '../../text/markdown-escape.js';
import { codeSpan, fenced, isEscaped } from '../../text/markdown.js';
import { isLinkTag } from '../inline-tags.js';
import { expandInlineTags, splitLink } from '../inline.js';
import type { TagContext } from '../tag-table.js';
import { escapePipes, padColumns, textOf } from './grid.js';
import type { Key } from './keys.js';
import type { LayoutStyle } from './style.js';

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
  heading: (level, text) => text && `${'#'.repeat(Math.min(level, 6))} ${text.trimStart()}`,
  emphasis: (mark, text) => mapProse(text, (prose) => emphasize(mark, prose)),
  quote: (text) => text && text.replace(/^(?=(.?))/gm, (_, first) => (first ? '> ' : '>')),
  code: (code, language) => code && `${fenced(code, language)}\n`,
  spare: (text) => text && `\n${text}\n\n`,

  image(url, alt) {
    const target = /[\s()<>]/.test(url) ? `<${url.replace(/[<>]/g, '\\$&')}>` : url;
    return `![${alt.replace(/[\\[\]]/g, '\\$&')}](${target})\n`;
  },

  table({ header, rows, strays }, warn) {
    const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
    const filled = rows.filter((row) => row.some((cell) => cell !== undefined));
    const cells = [header, ...filled].map((row, line) =>
      Array.from({ length: width }, (_, at) => cellOf(row[at] ?? '') || (line === 0 ? ' ' : '-')),
    );
    let table =
      width === 0
        ? ''
        : padColumns(cells, widestPadding)
            .map((row) => `| ${row.join(' | ')} |\n`)
            .join('');
    for (const stray of strays) {
      warn(`@Column [${stray.extras?.[0] ?? ''}] names no header of its @Table [${header.join(', ')}].`);
      table += `\n${textOf(stray)}\n`;
    }
    return table;
  },

  keys(keys) {
    const items: string[] = [];
    const open: string[] = [];
    for (const key of keys) {
      // A list can nest an item only in the one above it, so a key that stands apart from its parent keeps its path.
      while (open.length > 0 && !key.ancestors.includes(open.at(-1) as string)) open.pop();
      const name = open.length > 0 ? key.path.slice((open.at(-1) as string).length + 1) : key.path;
      items.push(itemOf({ ...key, name }).replace(/^(?=.)/gm, '  '.repeat(open.length)));
      open.push(key.path);
    }
    return `\n${items.join('\n\n')}\n`;
  },
};

/** Emphasis cannot span blocks, so each paragraph, list item, heading and quote has its own. */
function emphasize(mark: string, prose: string): string {
  const pieces = prose.split(/(^[ \t]*(?:(?:[-+*>]|#{1,6}|\d{1,9}[.)])[ \t]+)+|^[ \t]*\n)/m);
  const wrap = (piece: string): string => {
    const text = piece.trim();
    const closer = isEscaped(text, text.length) ? `\\${mark}` : mark;
    return text ? piece.replace(text, () => mark + text + closer) : piece;
  };
  return pieces.map((piece, at) => (at % 2 === 0 ? wrap(piece) : piece)).join('');
}

/** Links are expanded later, and by then an escaped pipe would be part of the target. */
function cellOf(text: string): string {
  const pipeless = expandInlineTags(text, ({ tag, text, label }) => {
    if (!isLinkTag(tag) || !text.includes('|')) return undefined;
    const link = splitLink(text);
    return `{@${tag} ${link.target} ${label ?? link.label ?? ''}}`;
  });
  return escapePipes(pipeless).replaceAll('\n', '<br />');
}

function itemOf({ name, type, default: initial, required, text }: Key): string {
  const literal = (words: string): string => words.replace(/[\\`*[\]<~]|(?<![^\W_])_|_(?![^\W_])/g, '\\$&');
  const head = [
    `- **${literal(name || '<unspecified key>')}**`,
    codeSpan(type),
    initial && `*(default: ${literal(initial)})*`,
    required && '*required*',
  ];
  return head.filter(Boolean).join(' ') + (text && `\n\n${text.replace(/^(?=.)/gm, '  ')}`);
}
