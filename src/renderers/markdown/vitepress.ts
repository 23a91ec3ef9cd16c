import Slugger from 'github-slugger';
import { mapProse } from '../../text/blocks.js';
import { rewriteHeadings } from '../../text/headings.js';
import { mapUrls } from '../../text/markdown-urls.js';
import { mapOutsideSpans } from '../../text/markdown.js';

/** Of plain words VitePress makes the same anchor as GitHub. */
const plainWords = /^(?!.* {2})[a-z][a-z\d ]*$/i;
/** A template's own `{#anchor}`. The braces of a comment are escaped. */
const ownAnchor = /(?<!\\)\}$/;

/**
 * Fits a page to VitePress, which would run `{{ … }}` in a comment as a Vue expression, and would make `cart-add` of
 * the heading that links know as `cartadd`.
 */
export function forVitePress(body: string): string {
  const slugger = new Slugger();
  const pinned = rewriteHeadings(disguiseLocalhost(body), (heading, written) => {
    const text = heading.text.trim();
    const anchor = slugger.slug(text);
    if (!anchor || plainWords.test(text) || ownAnchor.test(text)) return written;
    // The anchor goes after the text, which an underline may follow.
    return written.replace(/(?:\n.*)?$/, (underline) => ` {#${anchor}}${underline}`);
  });
  return `:::::: v-pre\n\n${pinned}\n::::::\n`;
}

/**
 * VitePress takes every link to `//localhost:` for a dead one, and stops. A link stays the same with a capital in its
 * host, and a bare URL stays text with a backslash.
 */
function disguiseLocalhost(body: string): string {
  if (!body.includes('//localhost:')) return body;
  const linked = mapUrls(body, (url) => url.replace('//localhost:', '//Localhost:'));
  return mapProse(linked, (prose) =>
    mapOutsideSpans(prose, (text) => text.replace(/(?<=\w):(?=\/\/localhost:)/g, '\\:')),
  );
}
