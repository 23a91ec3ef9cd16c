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

/** The parts that are not empty, each on its own line. One line at least. */
const lines = (...parts: (string | undefined)[]): string => `${parts.filter(Boolean).join('\n')}\n`;

const title =
  (level: number): Block =>
  ({ description, content = '' }, style) =>
    lines(style.heading(level, description || content), description && content);

const emphasis =
  (mark: string): Block =>
  ({ description, content = '' }, style) =>
    lines(
      style.emphasis(
        mark,
        description && content.trim() ? `${description}\n${content}` : description || content,
      ),
    );

const image: Block = ({ tag, description, content = '', extras: [url, alt = ''] = [] }, style, warn) => {
  if (!url) warn(`@${tag} names no image. Write @${tag} [path, alternative text].`);
  return `${description && lines(description)}${url ? `\n${style.image(url, alt)}` : ''}${style.spare(content)}`;
};

/** The block of each tag, in the order of comment-to-doc's `defaultTags`. */
export const blocks: ReadonlyMap<string, Block> = new Map<string, Block>([
  ['Title', (tag, ...rest) => title(levelOf(tag.alias))(tag, ...rest)],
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

/** In UTC. Reproducible builds fix the time with `SOURCE_DATE_EPOCH`. */
function now(warn: Warn): string {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const fixed = /^\d{1,11}$/.test(epoch);
  if (epoch && !fixed)
    warn(`SOURCE_DATE_EPOCH is "${epoch}", not a number of seconds, so @Date shows the present.`);
  return new Date(fixed ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, 19).replace('T', ' ');
}
