import type { DocComment } from '../model/docs.js';
import { codeSpan, mapOutsideSpans, maskSpans, oneLine, splitSpans } from '../text/markdown.js';
import { expandInlineTags, linkTags, splitLink } from './inline.js';
import { roleOf } from './prose.js';
import type { TagTable } from './tag-table.js';

const longestSummary = 240;
/** Most comments are just this. */
const plainSentence = /^(?:[a-zA-Z][a-zA-Z\d ,'()/-]{0,200}\.)?$/;

/** The first sentence of a comment, on one line. It has no links, so it may stand on any page. */
export function summarize(comment: DocComment | undefined, table: TagTable): string {
  if (!comment) return '';
  const tagged = comment.tags.filter(({ tag, description }) => description && table.get(tag)?.summarizes);
  const text =
    tagged.find((tag) => roleOf(tag, table) === 'summary')?.description ??
    (comment.description || tagged[0]?.description);
  return text ? firstSentence(text) : '';
}

/** The first sentence of some Markdown, as for {@link summarize}. */
export function firstSentence(markdown: string): string {
  if (plainSentence.test(markdown)) return markdown;
  const head = markdown.slice(0, 2000).replace(/^#{1,6} +(.*)/, '$1\n');
  const end = head.search(/\n[ \t]*(?:\n|[-+*] |\d+\. |[#>|]|```|~~~)|^(?:```|~~~|\|| {4})/);
  const unlinked = expandInlineTags(
    oneLine(end === -1 ? head : head.slice(0, end)),
    ({ tag, text, label }) => {
      if (tag === 'code') return codeSpan(text);
      if (!linkTags.has(tag)) return tag === 'literal' ? text : '';
      const link = splitLink(text);
      return label ?? link.label ?? codeSpan(link.target);
    },
  );
  const paragraph = unlinked.includes('](') ? dropLinks(unlinked) : unlinked;

  let sentence = '';
  for (const [at, part] of splitSpans(paragraph).entries()) {
    const stop = at % 2 ? null : /(?<!\b(?:e\.g|i\.e|etc|vs|cf|[A-Z]))[.!?](?= +[^a-z ])|[。！？]/.exec(part);
    if (stop) return (sentence + part.slice(0, stop.index + 1)).trim();
    const room = longestSummary - sentence.length;
    if (at % 2 === 0 && part.length > room)
      return `${sentence}${part.slice(0, Math.max(0, part.lastIndexOf(' ', room)))} …`.trim();
    sentence += part;
  }
  return sentence.trim();
}

/** Keeps only the label of each link and image. A label may hold a code span, but a span holds no link. */
function dropLinks(paragraph: string): string {
  let result = '';
  let from = 0;
  for (const { 0: link, 1: bang = '', 2: label = '', index } of maskSpans(paragraph).matchAll(
    /(!?)\[([^[\]]*)\]\((?:[^()]|\([^()]*\))*\)/g,
  )) {
    const start = index + bang.length + 1;
    result += paragraph.slice(from, index) + paragraph.slice(start, start + label.length);
    from = index + link.length;
  }
  return result + paragraph.slice(from);
}

/** Markdown of one line as plain text, for a `<meta>` tag or front matter. */
export function plainText(markdown: string): string {
  const unmarked = mapOutsideSpans(markdown, (text) => text.replace(/\\(\W)|\*+/g, '$1'));
  return splitSpans(unmarked)
    .map((part, at) => (at % 2 ? part.replace(/^`+ ?| ?`+$/g, '') : part))
    .join('');
}
