/**
 * What each default layout tag is made of.
 * @module
 */
import type { Tag } from '../../model/docs.js';
import { fillGrid, textOf } from './grid.js';
import { listKeys } from './keys.js';
import type { LayoutStyle, Warn } from './style.js';

/** Turns a tag into Markdown. */
export type Block = (tag: Tag, style: LayoutStyle, warn: Warn) => string;

/** The parts that are not empty, each on its own line. With no such part, it is one empty line. */
function lines(...parts: (string | undefined)[]): string {
  return `${parts.filter(Boolean).join('\n')}\n`;
}

/** The description is the heading, and the content goes below it. Without a description, the content is the heading. */
function title(level: number): Block {
  return ({ description, content = '' }, style) =>
    description ? lines(style.heading(level, description), content) : lines(style.heading(level, content));
}

function emphasis(mark: string): Block {
  return ({ description, content = '' }, style) => {
    const text = description && content.trim() ? `${description}\n${content}` : description || content;
    return lines(style.emphasis(mark, text));
  };
}

const image: Block = ({ tag, description, content = '', extras: [url, alt = ''] = [] }, style, warn) => {
  if (!url) warn(`@${tag} names no image. Write @${tag} [path, alternative text].`);
  const caption = description && lines(description);
  const picture = url ? `\n${style.image(url, alt)}` : '';
  return caption + picture + style.spare(content);
};

/** The block of each tag, in the order of comment-to-doc's `defaultTags`. */
export const blocks: ReadonlyMap<string, Block> = new Map<string, Block>([
  ['Title', (tag, style, warn) => title(levelOf(tag.alias))(tag, style, warn)],
  ['Usage', ({ description, content = '' }, style) => `## Usage\n${description}\n${style.code(content, '')}`],
  ['Description', ({ description, content }) => `## Description\n${lines(description, content)}`],
  ...[2, 3, 4, 5, 6].map((level): [string, Block] => [`Title${level}`, title(level)]),
  ['Default', ({ description, content }) => lines(description, content)],
  ['Bold', emphasis('**')],
  ['Italic', emphasis('*')],
  ['Crossover', emphasis('~~')],
  ['Img', image],
  ['Image', image],
  [
    'Quote',
    ({ description, content }, style) =>
      content ? `${description}\n${style.quote(content)}\n` : style.quote(description),
  ],
  [
    'Code',
    ({ description, content = '', type = '' }, style) => style.spare(description) + style.code(content, type),
  ],
  ['Custom', ({ description, content }) => `${description}\n${content ? lines(content) : ''}`],
  [
    'Date',
    ({ description, content = '' }, style, warn) => `${description}\n${now(warn)}\n${style.spare(content)}`,
  ],
  ['Table', (tag, style, warn) => `${textOf(tag)}\n\n${style.table(fillGrid(tag), warn)}`],
  ['Object', (tag, style) => `${textOf(tag)}\n${style.keys(listKeys(tag))}`],
]);

/** An alias such as the year in `@Title:2024000000` must not ask for gigabytes of hashes. */
const deepestLevel = 100;

function levelOf(alias: string | undefined): number {
  const level = Number(alias);
  return Number.isInteger(level) && level >= 1 ? Math.min(level, deepestLevel) : 1;
}

/** The date and time in UTC. Reproducible builds fix the time with `SOURCE_DATE_EPOCH`. */
function now(warn: Warn): string {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const isFixed = /^\d{1,11}$/.test(epoch);
  if (epoch && !isFixed)
    warn(`SOURCE_DATE_EPOCH is "${epoch}", not a number of seconds, so @Date shows the present.`);
  const date = new Date(isFixed ? Number(epoch) * 1000 : Date.now());
  return date.toISOString().slice(0, 19).replace('T', ' ');
}
