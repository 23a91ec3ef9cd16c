/**
 * Finds the images in the project that a page's tags name.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { hasOrigin } from '../../text/url.js';
import type { SourceFile } from '../source-file.js';
import { walkEntries, type Outline } from './outline.js';

/** An image as a tag names it. */
export interface NamedImage {
  /** The project path of the source that has the tag. */
  source: string;
  path: string;
  tag: Tag;
}

/** The local images that the tags on a page name. */
export function imagesIn(outline: Outline, tags: TagTable): NamedImage[] {
  const images: NamedImage[] = [];
  const search = (file: SourceFile, comment: DocComment | undefined): void => {
    for (const tag of comment?.tags ?? []) {
      const path = localImageOf(tag, tags);
      if (path) images.push({ source: file.path, path, tag });
    }
  };
  for (const { file, comment } of [...outline.intro, ...outline.outro]) search(file, comment);
  walkEntries(outline.groups, ({ notes, declarations }) => {
    for (const { file, comment } of notes) search(file, comment);
    search(declarations[0].file, declarations[0].symbol.overview);
    for (const { file, symbol } of declarations) search(file, symbol.doc);
  });
  return images;
}

function localImageOf(tag: Tag, tags: TagTable): string | undefined {
  const rule = tags.get(tag.tag);
  const path = rule?.syntax === 'image' ? tag.name : rule?.imageOf?.(tag);
  return path && !hasOrigin(path) ? path : undefined;
}
