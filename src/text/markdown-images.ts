/**
 * The images of some Markdown, in all three ways to write one.
 * @module
 */
import { mapProse } from './blocks.js';
import { escapeUrl } from './markdown-escape.js';
import { alternativeTextOf, definitionsIn, findAttribute, imageTag, mapUrls } from './markdown-urls.js';
import { mapOutsideSpans } from './markdown.js';
import { pattern } from './pattern.js';

const unescapedTag = pattern('g')`(?<!\\)${imageTag}`;
/** The groups are the alternative text, and the name of the definition if that differs. */
const referencedImage = /!\[([^[\]]{0,500})\](?:\[([^[\]]{0,200})\]|(?![([]))/g;

function mayHaveImages(markdown: string): boolean {
  return markdown.includes('![') || markdown.includes('<img');
}

/** The URLs of the images in some Markdown. */
export function imageUrlsIn(markdown: string): string[] {
  const urls: string[] = [];
  if (!mayHaveImages(markdown)) return urls;
  mapUrls(markdown, (url, kind) => {
    if (kind === 'image') urls.push(url);
    return url;
  });
  return urls;
}

/** Writes each image whose URL starts with a dot as `![text](url)`. The size of an `<img>` is lost. */
export function inlineImages(markdown: string): string {
  if (!mayHaveImages(markdown)) return markdown;
  const urls = new Map(definitionsIn(markdown).map(({ name, url }) => [name.toLowerCase(), url]));
  const inline = (text: string, url: string | undefined): string | undefined =>
    url?.startsWith('.') ? `![${text}](${escapeUrl(url)})` : undefined;
  const fromTag = (tag: string): string =>
    inline(alternativeTextOf(tag), findAttribute(tag, 'src')?.value) ?? tag;
  const fromReference = (written: string, text: string, name?: string): string =>
    inline(text, urls.get((name || text).toLowerCase())) ?? written;
  return mapProse(markdown, (prose) =>
    mapOutsideSpans(prose, (text) =>
      text.replace(referencedImage, fromReference).replace(unescapedTag, fromTag),
    ),
  );
}
