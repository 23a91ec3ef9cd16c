/**
 * Takes markup out of Markdown.
 * @module
 */
import { definitionsIn, mapUrls } from './markdown-urls.js';
import { mapOutsideSpans, mapSpans, spanContent } from './markdown.js';

const escapeOrStars = /\\(\W)|\*+/g;

/** Markdown of one line as plain text, for a `<meta>` tag or front matter. */
export function plainText(markdown: string): string {
  const unmarked = mapOutsideSpans(markdown, (text) => text.replace(escapeOrStars, '$1'));
  return mapSpans(unmarked, spanContent);
}

/**
 * Keeps only the label of each link and image.
 * @param whole The Markdown that the paragraph is a part of, which may define the targets of its links.
 */
export function dropLinks(paragraph: string, whole = ''): string {
  const definitions = paragraph.includes(']') ? definitionsIn(whole).map(({ line }) => line) : [];
  if (definitions.length === 0) return mapUrls(paragraph, () => undefined);
  return mapUrls([paragraph, ...definitions].join('\n\n'), () => undefined).trimEnd();
}
