/**
 * The first sentence of a comment, which stands for it in lists and search results.
 * @module
 */
import { memoize } from '../model/collections.js';
import type { DocComment } from '../model/docs.js';
import { blockMarker, fenceMarker, headingMarker } from '../text/line-rules.js';
import { codeSpan, isSpan, oneLine, splitSpans } from '../text/markdown.js';
import { anyOf, pattern } from '../text/pattern.js';
import { dropLinks } from '../text/plain-text.js';
import { inlineRuleOf } from './inline-tags.js';
import { displayTarget, expandInlineTags, splitLink, type InlineTag } from './inline.js';
import { roleOf } from './prose.js';
import type { TagTable } from './tag-table.js';

const longestSummary = 240;
/** How much of a text is searched for its first sentence. */
const searchedLength = 2000;

/** One short sentence without markup, which is all that most comments are. */
const plainSentence = /^(?:[a-zA-Z][a-zA-Z\d ,'()/-]{0,200}\.)?$/;

const leadingHeading = pattern()`^${headingMarker} +(.*)`;
/** A heading of one word, such as a module's own name, says less than the sentence below it. */
const nameAsHeading = pattern()`^${headingMarker} +[\w.\\-]+\n+(?=\w)`;
const leadingCodeOrTable = pattern()`^(?:${fenceMarker}| {4}|\|)`;
const paragraphEnd = pattern()`\n[ \t]*(?:\n|${blockMarker})|${leadingCodeOrTable}`;

const abbreviation = /\b(?:e\.g|i\.e|etc|vs|cf|[A-Z])/;
const latinStop = pattern()`(?<!${abbreviation})[.!?](?= +[^a-z ])`;
const sentenceEnd = anyOf([latinStop, /[。！？]/]);

/** The first sentence of a comment, on one line. It has no links, so it may stand on any page. */
export function summarize(comment: DocComment | undefined, table: TagTable): string {
  return comment ? summarizerFor(table)(comment) : '';
}

/** A comment's summary stands in lists, in the head of its page and in its own view, so it is found only once. */
const summarizerFor = memoize((table: TagTable) =>
  memoize((comment: DocComment) => findSummary(comment, table)),
);

function findSummary(comment: DocComment, table: TagTable): string {
  const tagged = comment.tags.filter(({ tag, description }) => description && table.get(tag)?.summarizes);
  const summaryTag = tagged.find((tag) => roleOf(tag, table) === 'summary');
  const text = summaryTag?.description ?? (comment.description || tagged[0]?.description);
  return text ? firstSentence(text) : '';
}

/** The first sentence of some Markdown, as for {@link summarize}. */
export function firstSentence(markdown: string): string {
  if (plainSentence.test(markdown)) return markdown;
  const paragraph = dropLinks(expandInlineTags(firstParagraph(markdown), withoutLink), markdown);

  let sentence = '';
  for (const [at, part] of splitSpans(paragraph).entries()) {
    if (!isSpan(at)) {
      const stop = part.search(sentenceEnd);
      if (stop !== -1) return (sentence + part.slice(0, stop + 1)).trim();
      const room = longestSummary - sentence.length;
      if (part.length > room) return `${sentence}${wordsThatFit(part, room)} …`.trim();
    }
    sentence += part;
  }
  return sentence.trim();
}

/** The first paragraph or heading, on one line. It is empty for a text that starts with code or a table. */
function firstParagraph(markdown: string): string {
  const searched = markdown.slice(0, searchedLength);
  const head = searched.replace(nameAsHeading, '').replace(leadingHeading, '$1\n');
  const end = head.search(paragraphEnd);
  return oneLine(end === -1 ? head : head.slice(0, end));
}

function wordsThatFit(text: string, room: number): string {
  return text.slice(0, Math.max(0, text.lastIndexOf(' ', room)));
}

/** What a summary shows of an inline tag. */
function withoutLink({ tag, text, label }: InlineTag): string {
  switch (inlineRuleOf(tag)?.shows) {
    case 'code':
      return codeSpan(text);
    case 'text':
      return text;
    case 'link': {
      const link = splitLink(text);
      return label ?? link.label ?? codeSpan(displayTarget(link.target));
    }
    default:
      return '';
  }
}
