/**
 * The URLs in a comment's text are placed once, as seen from their own source. Some get there before the rest of the
 * text does: those of inline tags, and those of an inherited comment. They carry a mark until then.
 * @module
 */
import { mapUrls, type RewriteUrl } from '../../text/markdown-urls.js';
import { isAbsoluteUrl } from '../../text/url.js';

/** No author writes this, and a path means the same with it. */
const mark = './././';

/** Marks the URLs in some Markdown as placed: all of them, or only some. */
export function markPlaced(markdown: string, only?: ReadonlySet<string>): string {
  return mapUrls(markdown, (url) => (isAbsoluteUrl(url) || only?.has(url) === false ? url : mark + url));
}

/** Places the URLs that have no mark, and takes the mark off the others. */
export function placeUnmarked(markdown: string, place: RewriteUrl): string {
  return mapUrls(markdown, (url, kind) => (url.startsWith(mark) ? url.slice(mark.length) : place(url, kind)));
}
