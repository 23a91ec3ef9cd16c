import { posix } from 'node:path';
import { starlightAddressOf } from '../../api/pages/generator-routes.js';
import { decodePath, relativeUrl } from '../../platform/paths.js';
import { escapeInHeadings } from '../../text/headings.js';
import { inlineImages } from '../../text/markdown-images.js';
import { mapUrls } from '../../text/markdown-urls.js';
import { isRelativePath, splitUrl } from '../../text/url.js';

const pageExtension = /\.(?:mdx?|markdown|mdoc)$/;
/** Astro prints `--` as a dash, and leaves that out of the heading's anchor. */
const hyphenInRun = /(?<!\\)(?:-(?=-)|(?<=-)-)/g;

/**
 * Fits a page to Starlight, which leaves links as they are and serves `Cart.md` at `cart/`. Each link to a page
 * becomes one between addresses. It stays relative, and so holds under any `base` and in any folder of the site.
 * @param path The page's own path in the output folder.
 */
export function forStarlight(body: string, path: string): string {
  const here = folderServing(path);
  return mapUrls(escapeInHeadings(inlineImages(body), hyphenInRun), (url, kind) => {
    const { path: target, suffix } = splitUrl(url);
    if (kind === 'image' || !isRelativePath(url) || !pageExtension.test(target)) return url;
    const there = folderServing(posix.join(posix.dirname(path), decodePath(target)));
    return (relativeUrl(here, there) || './') + suffix;
  });
}

/** Empty, or with a slash at its end. */
function folderServing(path: string): string {
  const address = starlightAddressOf(path.replace(pageExtension, ''));
  return address && `${address}/`;
}
