/**
 * The default layout tags, as Markdown for pages.
 * @module
 */
import type { Tag } from '../../model/docs.js';
import { blocks } from './blocks.js';
import { gfm } from './gfm.js';

/**
 * The Markdown of a default layout tag, without blank lines around it, or `undefined` for any other tag.
 * Inline tags stay as written.
 */
export function renderLayoutTag(tag: Tag, warn: (message: string) => void): string | undefined {
  const whole = withParent(tag);
  return blocks.get(whole.tag)?.(whole, gfm, warn).replace(/^\n+/, '').trimEnd();
}

/** An orphan has been reported already, and is shown as if it had a parent to itself. */
function withParent(tag: Tag): Tag {
  const parent = { description: '', children: [tag] };
  if (tag.tag === 'Key') return { ...parent, tag: 'Object' };
  if (tag.tag === 'Row') return { ...parent, tag: 'Table' };
  return tag.tag === 'Column' ? { ...parent, tag: 'Table', extras: tag.extras?.slice(0, 1) } : tag;
}
