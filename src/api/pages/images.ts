/**
 * Finds the images in the project that a page's tags name.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { hasOrigin } from '../../text/url.js';
import { walkEntries, type Outline } from './outline.js';

/** An image as a tag names it. */
export interface NamedImage {
  path: string;
  tag: Tag;
}

/** The local images that the tags on a page name. */
export function imagesIn(outline: Outline, tags: TagTable): NamedImage[] {
  const images: NamedImage[] = [];
  const search = (comment: DocComment | undefined): void => {
    for (const tag of comment?.tags ?? []) {
      const path = localImageOf(tag, tags);
      if (path) images.push({ path, tag });
    }
  };
  outline.intro.forEach(search);
  outline.outro.forEach(search);
  walkEntries(outline.groups, ({ notes, symbols }) => {
    notes.forEach(search);
    search(symbols[0].overview);
    for (const { doc } of symbols) search(doc);
  });
  return images;
}

function localImageOf(tag: Tag, tags: TagTable): string | undefined {
  const rule = tags.get(tag.tag);
  const path = rule?.syntax === 'image' ? tag.name : rule?.imageOf?.(tag);
  return path && !hasOrigin(path) ? path : undefined;
}
