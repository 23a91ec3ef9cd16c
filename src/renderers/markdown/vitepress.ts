import Slugger from 'github-slugger';
import { mapProse } from '../../text/blocks.js';
import { headingsOf } from '../../text/headings.js';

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
  const pinAnchor = (line: string): string => {
    const [heading] = headingsOf(line);
    if (!heading) return line;
    const anchor = slugger.slug(heading.text);
    return !anchor || plainWords.test(heading.text) || ownAnchor.test(heading.text)
      ? line
      : `${line} {#${anchor}}`;
  };
  return `:::::: v-pre\n\n${mapProse(body, (prose) => prose.replace(/^#.*/gm, pinAnchor))}\n::::::\n`;
}
