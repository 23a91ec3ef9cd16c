/**
 * Takes markup out of Markdown.
 * @module
 */
import { findHtml } from './inline-html.js';
import { definitionsIn, mapUrls } from './markdown-urls.js';
import { mapSpans, maskSpans, spanContent } from './markdown.js';

const mayHaveMarkup = /[\\`*_<&]/;
const escaped = /\\(\W)/g;
/** Marks that pair up around some text. An underscore counts only at the edge of a word. */
const starred = /(?<![\\*])(\*{1,3})(?![\s*])(.{1,500}?)(?<![\s\\*])\1/g;
const underscored = /(?<![\\\w])(_{1,3})(?![\s_])(.{1,500}?)(?<![\s\\_])\1(?!\w)/g;

/**
 * Markdown of one line as plain text, for a `<meta>` tag or front matter.
 * @param decodeEntities Without it, an entity such as `&pi;` stays as it is written.
 */
export function plainText(markdown: string, decodeEntities = (text: string): string => text): string {
  if (!mayHaveMarkup.test(markdown)) return markdown;
  // Stars may nest, as those of bold text do in italics.
  const unmarked = [starred, starred, underscored].reduce(dropPairedMarks, dropHtmlTags(markdown));
  return mapSpans(unmarked, spanContent, (text) => decodeEntities(text).replace(escaped, '$1'));
}

/** Takes away the tags that a page shows as HTML, such as `<kbd>`. Text that only looks like one, as in `Box<T>`, stays. */
function dropHtmlTags(markdown: string): string {
  const replacements = [...findHtml(maskSpans(markdown))].sort(([a], [b]) => a - b);
  let result = '';
  let from = 0;
  for (const [start, { text, end }] of replacements) {
    // The other replacements are for autolinks and stray marks. The tags of a `<span>` are replaced by nothing.
    const isTag = text === '' || text.startsWith('<');
    if (!isTag) continue;
    result += markdown.slice(from, start) + (text.startsWith('<br') ? ' ' : '');
    from = end;
  }
  return result + markdown.slice(from);
}

/** Takes away one layer of emphasis, which may have code spans inside it. */
function dropPairedMarks(markdown: string, emphasis: RegExp): string {
  let result = '';
  let from = 0;
  for (const { 0: all, 1: marks = '', index } of maskSpans(markdown).matchAll(emphasis)) {
    const end = index + all.length;
    result += markdown.slice(from, index) + markdown.slice(index + marks.length, end - marks.length);
    from = end;
  }
  return result + markdown.slice(from);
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
