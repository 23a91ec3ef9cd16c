/**
 * Copies the images that comments name to the folders of their pages.
 * @module
 */
import { posix } from 'node:path';
import { diagnose } from '../model/diagnostic.js';
import type { DocComment, Tag } from '../model/docs.js';
import { walkEntries, type Outline } from '../api/pages/outline.js';
import type { TagTable } from '../comments/tag-table.js';
import { digest } from '../platform/digest.js';
import type { Page } from '../api/pages/page.js';
import type { Output, Reader } from './output.js';
import { isInProject } from '../engine/reader.js';
import { claimName } from '../api/pages/routes.js';
import type { Settings } from '../options/settings.js';

/** For each source: where the copy of each image is, by the path that the comment gives. */
export type ImageCopies = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** An image as a tag names it. */
export interface NamedImage {
  path: string;
  tag: Tag;
}

/** The path that a tag gives for an image in the project. */
export function localImageOf(tag: Tag, tags: TagTable): string | undefined {
  const path =
    tag.tag === 'Img' || tag.tag === 'Image'
      ? tag.extras?.[0]
      : tags.get(tag.tag)?.syntax === 'image'
        ? tag.name
        : undefined;
  return path && !/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(path) ? path : undefined;
}

/** Finds each image beside its source or from the project root, and plans its copy. */
export function planImages(
  pages: readonly Page[],
  settings: Settings,
  reader: Reader,
): { copies: ImageCopies; outputs: Output[] } {
  const copies = new Map<string, Map<string, string>>();
  const outputs = new Map<string, Output>();
  const taken = new Set<string>();

  for (const { file, images, route } of pages) {
    for (const { path: written, tag } of images) {
      const path = written.replaceAll('\\', '/');
      const places = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i.test(path)
        ? [posix.join(posix.dirname(file.path), path), posix.join('.', path)]
        : [];
      const original = places.find((place) => isInProject(settings.root, place) && reader.read(place));
      if (!original) {
        const message = `There is no image "${written}" beside this file or below the project root.`;
        reader.report(diagnose('missing-image', message, file.path, tag.loc?.start));
        continue;
      }
      const folder = posix.dirname(route);
      let output = outputs.get(`${folder}\0${original}`);
      if (!output) {
        const { name, ext } = posix.parse(original);
        const bytes = (context: Reader): Uint8Array => context.read(original) ?? new Uint8Array();
        output = {
          path: claimName(taken, posix.join(folder, name), ext),
          copyOf: original,
          key: digest(original),
          render: bytes,
        };
        outputs.set(`${folder}\0${original}`, output);
      }
      copies.set(file.path, (copies.get(file.path) ?? new Map<string, string>()).set(written, output.path));
    }
  }
  return { copies, outputs: [...outputs.values()] };
}

/** The local images that the tags on a page name. */
export function imagesIn(outline: Outline, tags: TagTable): NamedImage[] {
  const images: NamedImage[] = [];
  const search = (comment: DocComment | undefined): void =>
    comment?.tags.forEach((tag) => {
      const path = localImageOf(tag, tags);
      if (path) images.push({ path, tag });
    });
  outline.intro.forEach(search);
  outline.outro.forEach(search);
  walkEntries(outline.groups, ({ notes, symbols }) => {
    notes.forEach(search);
    search(symbols[0].overview);
    symbols.forEach(({ doc }) => search(doc));
  });
  return images;
}
