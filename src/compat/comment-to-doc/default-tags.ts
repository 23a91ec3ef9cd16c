/**
 * The default layout tags, spelt byte for byte as comment-to-doc spells them.
 * @module
 */
import { blocks } from '../../comments/layout/blocks.js';
import { padColumns } from '../../comments/layout/grid.js';
import type { Key } from '../../comments/layout/keys.js';
import type { LayoutStyle } from '../../comments/layout/style.js';
import { createTagTable } from '../../comments/tag-table.js';
import { escapeBarePipes } from '../../text/markdown-escape.js';
import { tagLocations } from './parse.js';
import type { ParsedComment, Tag } from './types.js';

/** The Markdown that comment-to-doc writes for each kind of block. */
const originalStyle: LayoutStyle = {
  heading: (level, text) => `${'#'.repeat(level)} ${text}`,
  emphasis: (mark, text) => mark + text + mark,
  quote: (text) => `> ${text}`,
  code: (code, language) => `\`\`\`${language}\n${code}\n\`\`\`\n`,
  image: (url, alt) => `![${alt}](${url})\n`,
  spare: () => '',
  keys: (keys) => keys.map(itemOf).join(''),
  table: ({ header, rows }) =>
    padColumns([header.map(escapeBarePipes), ...rows.map((row) => Array.from(row, cellOf))])
      .map((row) => `${row.join(' | ')}\n`)
      .join(''),
};

/** An empty cell shows a dash. A cell of several lines is written as HTML, since a Markdown row is one line. */
function cellOf(text: string | undefined): string {
  const cell = escapeBarePipes(text || '-');
  return cell.includes('\n') ? `<pre style="margin: 0">${cell.replaceAll('\n', '<br>')}</pre>` : cell;
}

/** The list item for one key of an `@Object`, indented by its depth. */
function itemOf({ name, path, ancestors, type, default: initial, required, text }: Key): string {
  const depth = ancestors.length === 0 ? 0 : path.split('.').length - name.split('.').length;
  const indent = '  '.repeat(depth);
  return [
    `${indent}- **${name || '<unspecified key>'}**`,
    type && ` \`${type}\``,
    initial && ` *(default: ${initial})*`,
    required ? '  <span style="color: #f3454c">required</span>' : '',
    '\n\n',
    text.trim() && `${indent}  ${text}\n\n`,
  ].join('');
}

function warn(tag: ParsedComment, message: string): void {
  const location = tagLocations.get(tag);
  console.warn(location ? `${location}: ${message}` : message);
}

const builtIn = createTagTable([]);

/**
 * Title, Usage, Description, Title2 to Title6, Default, Bold, Italic, Crossover, Img, Image, Quote, Code, Custom,
 * Date, Table and Object.
 */
export const defaultTags: Tag[] = Array.from(blocks, ([tag, block]) => {
  const children = builtIn.get(tag)?.children?.map((child) => ({ tag: child.tag }));
  return {
    tag,
    render: (data) => block(data, originalStyle, (message) => warn(data, message)),
    ...(children && { children }),
  };
});
