/**
 * Takes markup out of Markdown.
 * @module
 */
import { mapOutsideSpans, mapSpans, maskSpans, spanContent } from './markdown.js';
import { pattern } from './pattern.js';

const escapeOrStars = /\\(\W)|\*+/g;

/** Markdown of one line as plain text, for a `<meta>` tag or front matter. */
export function plainText(markdown: string): string {
  const unmarked = mapOutsideSpans(markdown, (text) => text.replace(escapeOrStars, '$1'));
  return mapSpans(unmarked, spanContent);
}

const destination = /\((?:[^()]|\([^()]*\))*\)/;
const linkOrImage = pattern('g')`(!?)\[([^[\]]*)\]${destination}`;

/** Keeps only the label of each link and image. A label may hold a code span, but a span holds no link. */
export function dropLinks(paragraph: string): string {
  if (!paragraph.includes('](')) return paragraph;
  let result = '';
  let from = 0;
  for (const { 0: link, 1: bang = '', 2: label = '', index } of maskSpans(paragraph).matchAll(linkOrImage)) {
    const labelStart = index + bang.length + 1;
    result += paragraph.slice(from, index) + paragraph.slice(labelStart, labelStart + label.length);
    from = index + link.length;
  }
  return result + paragraph.slice(from);
}
