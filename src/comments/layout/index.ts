/**
 * The shipped layout tags, as Markdown for pages.
 * @module
 */
import type { Tag } from '../../model/docs.js';
import type { TagContext } from '../tag-table.js';
import { blocks } from './blocks.js';
import { createGfm } from './gfm.js';

/**
 * The Markdown of a shipped layout tag, without blank lines around it, or `undefined` for any other tag.
 * Inline tags stay as written.
 */
export function renderLayoutTag(tag: Tag, { warn, imageUrl }: TagContext): string | undefined {
  const whole = withParent(tag);
  const markdown = blocks.get(whole.tag)?.(whole, createGfm(imageUrl), warn);
  return markdown?.replace(/^\n+/, '').trimEnd();
}

/** A child without a parent has been reported already. It is shown as if it had a parent to itself. */
function withParent(tag: Tag): Tag {
  const parent = { description: '', children: [tag] };
  if (tag.tag === 'Key') return { ...parent, tag: 'Object' };
  if (tag.tag === 'Row') return { ...parent, tag: 'Table' };
  if (tag.tag === 'Column') return { ...parent, tag: 'Table', extras: tag.extras?.slice(0, 1) };
  return tag;
}
