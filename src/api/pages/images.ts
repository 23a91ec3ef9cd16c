/**
 * Finds the images in the project that a page's comments name.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { decodePath } from '../../platform/paths.js';
import { imageUrlsIn } from '../../text/markdown-images.js';
import { hasOrigin, isRelativePath, splitUrl } from '../../text/url.js';
import type { SourceFile } from '../source-file.js';
import { walkEntries, type Outline } from './outline.js';

/** An image as a comment names it. */
export interface NamedImage {
  /** The project path of the source that has the comment. */
  source: string;
  path: string;
  /** Absent for an image in the comment's Markdown. */
  tag?: Tag;
}

/** The local images that the comments on a page name. */
export function imagesIn(outline: Outline, tags: TagTable): NamedImage[] {
  const images: NamedImage[] = [];
  const searchText = (file: SourceFile, markdown: string): void => {
    for (const url of imageUrlsIn(markdown))
      if (isRelativePath(url)) images.push({ source: file.path, path: decodePath(splitUrl(url).path) });
  };
  const search = (file: SourceFile, comment: DocComment | undefined): void => {
    if (!comment) return;
    searchText(file, comment.description);
    for (const tag of comment.tags) {
      searchText(file, tag.description);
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
