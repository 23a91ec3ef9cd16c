/**
 * The Markdown for each element of HTML.
 * @module
 */
import { codeSpan, oneLine } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';
import type { TextLine } from '../gutter.js';
import {
  contents,
  grid,
  list,
  plainText,
  preformatted,
  toMarkdown,
  type ElementRule,
  type Elements,
} from './html.js';
import { prefixed, textOf, trimLines, withText } from './lines.js';
import type { Element, MarkupNode } from './markup.js';

function table(element: Element, elements: Elements): TextLine[] {
  const parts = element.children.flatMap((part) =>
    part.name && /^t(?:head|body|foot)$/.test(part.name) ? part.children : part,
  );
  const isRow = (part: MarkupNode): part is Element => part.name === 'tr';
  const rest = parts.filter((part) => !isRow(part));
  const caption = trimLines(toMarkdown(rest, elements));
  return [...caption, withText(element, ''), ...grid(parts.filter(isRow), elements)];
}

function anchor(content: string, { attributes }: Element): string {
  const href = attributes.get('href')?.replace(/\s/g, '') ?? '';
  // A relative address leads into the site of the convention's own tool.
  return isUrl(href) ? `[${content || href}](${href.replace(/[()]/g, '\\$&')})` : content;
}

/** The rules for HTML. `language` is that of code in a `pre`. */
export function htmlElements(language: string): Map<string, ElementRule> {
  const wrap = (mark: string): ElementRule => ({ inline: (content) => content && mark + content + mark });
  const heading = (level: number): ElementRule => ({
    block: (element, elements) => [
      withText(element, `${'#'.repeat(level)} ${oneLine(textOf(contents(element, elements)))}`),
    ],
  });
  const rules: [string, ElementRule][] = [
    ['#raw', { empty: true, inline: (_, { text }) => oneLine(text).replace(/[<&]/g, '\\$&') }],
    ['b strong', wrap('**')],
    ['i em cite var dfn', wrap('*')],
    ['s del strike', wrap('~~')],
    ['code tt samp kbd', { inline: (_, element) => codeSpan(plainText(element).trim()) }],
    ['sub sup', { inline: (content, { name }) => `<${name}>${content}</${name}>` }],
    ['span font small big u abbr', { inline: (content) => content }],
    ['a', { inline: anchor }],
    ['br', { empty: true, inline: () => ' ' }],
    [
      'img',
      {
        empty: true,
        inline: (_, { attributes: of }) =>
          isUrl(of.get('src') ?? '') ? `![${of.get('alt') ?? ''}](${of.get('src')})` : (of.get('alt') ?? ''),
      },
    ],
    ['p', { empty: true, block: () => [] }],
    ['hr', { empty: true, block: (element) => [withText(element, '---')] }],
    ['div center section dl caption', { block: contents }],
    ['pre', { block: (element) => preformatted(element, language) }],
    ['blockquote', { block: quote }],
    ['ul ol', { block: (element, elements) => list(element, elements, element.name === 'ol') }],
    ['li', { ends: ['li'], block: (element, elements) => prefixed(contents(element, elements), '- ', '  ') }],
    [
      'dt',
      {
        ends: ['dt', 'dd'],
        block: (element, elements) => [
          withText(element, `**${oneLine(textOf(contents(element, elements))).replaceAll('**', '')}**`),
        ],
      },
    ],
    ['dd', { ends: ['dt', 'dd'], block: contents }],
    ['table', { block: table }],
    ['thead tbody tfoot', { ends: ['td', 'th', 'tr', 'thead', 'tbody'], block: contents }],
    ['tr', { ends: ['td', 'th', 'tr'], block: contents }],
    ['td th', { ends: ['td', 'th'], block: contents }],
    ...[1, 2, 3, 4, 5, 6].map((level): [string, ElementRule] => [`h${level}`, heading(level)]),
  ];
  return new Map(rules.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)));
}

/** Authors quote code and tables only to indent them. */
function quote(element: Element, elements: Elements): TextLine[] {
  const lines = contents(element, elements);
  return lines.some(({ text }) => /^(?:```|\|)/.test(text)) ? lines : prefixed(lines, '> ');
}
