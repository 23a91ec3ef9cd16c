/**
 * The Markdown for each element of HTML.
 * @module
 */
import { lazy } from '../../model/collections.js';
import { allowedElements, type AllowedName } from '../../text/allowed-html.js';
import { printHeading } from '../../text/headings.js';
import { oneLine } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';
import type { TextLine } from '../gutter.js';
import { listItem, prefixLines, textOf, trimLines, withText } from './lines.js';
import { cdataName } from './markup-parser.js';
import { writeRows } from './markup-table.js';
import type { Element, ElementRule, ElementRules, MarkupNode, Vocabulary } from './markup-types.js';
import { asCodeSpan, toMarkdown, writeChildren, writeCodeBlock, writeList } from './markup-writer.js';

const bold = emphasis('**');
const italic = emphasis('*');
const struck = emphasis('~~');
const onlyContent: ElementRule = { inline: (content) => content };
const bareTags: ElementRule = { inline: (content, { name }) => `<${name}>${content}</${name}>` };
const container: ElementRule = { block: writeChildren };
const rowGroup: ElementRule = { ends: ['td', 'th', 'tr', 'thead', 'tbody'], block: writeChildren };
const cell: ElementRule = { ends: ['td', 'th'], block: writeChildren };

/** How each allowed element is written. One that is `kept` has no Markdown, so its tags go to the page as written. */
const allowedRules: Record<AllowedName, ElementRule | 'kept'> = {
  a: { inline: writeLink },
  abbr: onlyContent,
  b: bold,
  blockquote: { block: writeQuote },
  br: { inline: () => ' ' },
  caption: container,
  center: container,
  cite: italic,
  code: asCodeSpan,
  dd: { ends: ['dt', 'dd'], block: writeChildren },
  del: struck,
  details: 'kept',
  div: container,
  dl: container,
  dt: { ends: ['dt', 'dd'], block: writeTerm },
  em: italic,
  figcaption: 'kept',
  figure: 'kept',
  h1: heading(1),
  h2: heading(2),
  h3: heading(3),
  h4: heading(4),
  h5: heading(5),
  h6: heading(6),
  hr: { block: (element) => [withText(element, '---')] },
  i: italic,
  img: { inline: writeImage },
  ins: 'kept',
  kbd: asCodeSpan,
  li: { ends: ['li'], block: (element, vocabulary) => listItem(writeChildren(element, vocabulary), '- ') },
  mark: 'kept',
  ol: { block: (element, vocabulary) => writeList(element, vocabulary, 'numbers') },
  // Authors rarely close a paragraph, so its tag only separates what is before it from what is after.
  p: { isEmpty: true, block: () => [] },
  picture: 'kept',
  pre: { block: writeCodeBlock },
  q: 'kept',
  s: struck,
  samp: asCodeSpan,
  small: onlyContent,
  span: onlyContent,
  strong: bold,
  sub: bareTags,
  summary: 'kept',
  sup: bareTags,
  table: { block: writeTable },
  tbody: rowGroup,
  td: cell,
  tfoot: rowGroup,
  th: cell,
  thead: rowGroup,
  tr: { ends: ['td', 'th', 'tr'], block: writeChildren },
  tt: asCodeSpan,
  u: onlyContent,
  ul: { block: (element, vocabulary) => writeList(element, vocabulary, 'bullets') },
  var: italic,
};

/** Elements that no page may have, but whose meaning Markdown can keep. */
const otherRules: Record<string, ElementRule> = {
  big: onlyContent,
  dfn: italic,
  font: onlyContent,
  section: container,
  strike: struck,
  [cdataName]: { inline: (_, { text }) => oneLine(text).replace(/[<&]/g, '\\$&') },
};

/** The rules for HTML. */
export const htmlElements = lazy((): ElementRules => {
  const rules = new Map(Object.entries(otherRules));
  for (const [name, rule] of Object.entries(allowedRules)) {
    if (rule === 'kept') continue;
    rules.set(name, allowedElements.get(name)?.kind === 'void' ? { ...rule, isEmpty: true } : rule);
  }
  return rules;
});

function emphasis(mark: string): ElementRule {
  return { inline: (content) => content && mark + content + mark };
}

function heading(level: number): ElementRule {
  return {
    block: (element, vocabulary) => [withText(element, printHeading(level, lineOf(element, vocabulary)))],
  };
}

function writeTerm(element: Element, vocabulary: Vocabulary): TextLine[] {
  return [withText(element, `**${lineOf(element, vocabulary).replaceAll('**', '')}**`)];
}

/** The Markdown of an element's children, on one line. */
function lineOf(element: Element, vocabulary: Vocabulary): string {
  return oneLine(textOf(writeChildren(element, vocabulary)));
}

function writeLink(content: string, { attributes }: Element): string {
  const href = attributes.get('href')?.replace(/\s/g, '') ?? '';
  // A relative address leads into the site of the convention's own tool.
  return isUrl(href) ? `[${content || href}](${href.replace(/[()]/g, '\\$&')})` : content;
}

function writeImage(_content: string, { attributes }: Element): string {
  const source = attributes.get('src') ?? '';
  const alt = attributes.get('alt') ?? '';
  return isUrl(source) ? `![${alt}](${source})` : alt;
}

/** Authors quote code and tables only to indent them, so those are not written as quotations. */
function writeQuote(element: Element, vocabulary: Vocabulary): TextLine[] {
  const lines = writeChildren(element, vocabulary);
  const hasCodeOrTable = lines.some(({ text }) => text.startsWith('```') || text.startsWith('|'));
  return hasCodeOrTable ? lines : prefixLines(lines, '> ');
}

/** What is not a row, such as a caption, goes above the table. */
function writeTable(element: Element, vocabulary: Vocabulary): TextLine[] {
  const parts = element.children.flatMap((part) =>
    part.name && /^t(?:head|body|foot)$/.test(part.name) ? part.children : part,
  );
  const isRow = (part: MarkupNode): part is Element => part.name === 'tr';
  const others = parts.filter((part) => !isRow(part));
  const caption = trimLines(toMarkdown(others, vocabulary));
  return [...caption, withText(element, ''), ...writeRows(parts.filter(isRow), vocabulary)];
}
