/**
 * Copies the images that comments name to the folders of their pages.
 * @module
 */
import { posix } from 'node:path';
import type * as Mrmime from 'mrmime';
import type { Page } from '../api/pages/page.js';
import { claimName } from '../api/pages/routes.js';
import { getOrCreate } from '../model/collections.js';
import { diagnose } from '../model/diagnostic.js';
import { digest } from '../platform/digest.js';
import { load } from '../platform/load.js';
import { hasImageExtension } from '../text/url.js';
import type { Output, Reader } from './output.js';

/** For each source's path: where the copy of each image is, by the path that the comment gives. */
export type ImageCopies = ReadonlyMap<string, ReadonlyMap<string, string>>;

/**
 * Finds each image, and plans its copy. Pages in one folder share the copy of an image.
 * @param writesMarkdown Without Markdown pages only the images of tags are copied, since HTML embeds the others.
 */
export function planImages(
  pages: readonly Pick<Page, 'images' | 'route'>[],
  reader: Reader,
  writesMarkdown: boolean,
): { copies: ImageCopies; outputs: Output[] } {
  const copies = new Map<string, Map<string, string>>();
  const outputs = new Map<string, Output>();
  const takenPaths = new Set<string>();

  for (const { images, route } of pages) {
    for (const { source, path: written, tag } of images) {
      if (!tag && !writesMarkdown) continue;
      const original = findImage(written, source, reader);
      if (!original) {
        // An image in Markdown is reported when its text is rendered.
        if (tag)
          reader.report(diagnose('missing-image', missingImageMessage(written), source, tag.loc?.start));
        continue;
      }
      const folder = posix.dirname(route);
      const copy = getOrCreate(outputs, `${folder}\0${original}`, () =>
        planCopy(original, folder, takenPaths),
      );
      getOrCreate(copies, source, () => new Map<string, string>()).set(written, copy.path);
    }
  }
  return { copies, outputs: [...outputs.values()] };
}

/** What a `missing-image` warning says. */
export function missingImageMessage(written: string): string {
  return `There is no image "${written}" beside this file or below the project root.`;
}

/** An image that {@link findImage} has found, as a `data:` URL. */
export function embedImage(original: string, reader: Reader): string {
  const type = load<typeof Mrmime>('mrmime').lookup(original) ?? 'image/x-icon';
  return `data:${type};base64,${Buffer.from(reader.read(original) ?? []).toString('base64')}`;
}

/** The project path of an image, which lies beside its source or is named from the project root. */
export function findImage(written: string, source: string, reader: Reader): string | undefined {
  const path = written.replaceAll('\\', '/');
  if (!hasImageExtension(path)) return undefined;
  const fromRoot = posix.join('.', path);
  const places = path.startsWith('/') ? [fromRoot] : [posix.join(posix.dirname(source), path), fromRoot];
  return places.find((place) => reader.isInProject(place) && reader.read(place));
}

function planCopy(original: string, folder: string, takenPaths: Set<string>): Output {
  const { name, ext } = posix.parse(original);
  return {
    path: claimName(takenPaths, posix.join(folder, name), ext),
    copyOf: original,
    key: digest(original),
    render: (context) => context.read(original) ?? new Uint8Array(),
  };
}
