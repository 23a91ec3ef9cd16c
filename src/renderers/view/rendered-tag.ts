import type { TagContext, TagRule } from '../../comments/tag-table.js';
import type { Report } from '../../model/diagnostic.js';
import type { Tag } from '../../model/docs.js';
import { messageOf } from '../../model/errors.js';
import { escapeUrl } from '../../text/markdown-escape.js';
import { markPlaced } from './placed-urls.js';

/** The Markdown that a row's `render` function gives for a tag. A fault in the function is reported. */
export function callRender(
  render: NonNullable<TagRule['render']>,
  tag: Tag,
  imageUrl: TagContext['imageUrl'],
  report: Report,
): string | undefined {
  const at = tag.loc?.start;
  // The images that the function asks for have been placed, or reported as missing.
  const imageUrls = new Set<string>();
  const context: TagContext = {
    warn: (message) => report('malformed-tag', message, at),
    imageUrl(path) {
      const url = imageUrl(path);
      imageUrls.add(url ?? path);
      imageUrls.add(escapeUrl(url ?? path));
      return url;
    },
  };
  try {
    const markdown: unknown = render(tag, context);
    if (markdown === undefined) return undefined;
    if (typeof markdown === 'string') return markPlaced(markdown, imageUrls);
    report('template-error', `The render function of @${tag.tag} must return a string.`, at);
  } catch (error) {
    report('template-error', `The render function of @${tag.tag} threw: ${messageOf(error)}`, at);
  }
  return undefined;
}
