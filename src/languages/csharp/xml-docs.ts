/**
 * The XML comments of C#.
 * @module
 */
import { htmlElements } from '../../comments/dialects/html-elements.js';
import {
  childElements,
  contents,
  grid,
  list,
  plainText,
  preformatted,
  toMarkdown,
  type ElementRule,
  type Elements,
} from '../../comments/dialects/html.js';
import {
  apart,
  braced,
  finish,
  headed,
  isBlank,
  labelled,
  withText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import { parseMarkup, type Element, type MarkupNode } from '../../comments/dialects/markup.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { codeSpan } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';

const sections = 'summary remarks param typeparam returns value exception example permission'.split(' ');

/** Reads XML comments whose code is in a language. A comment without XML is left as it is. */
export function xmlDialect(language: string): Dialect {
  let elements: Elements | undefined;
  return (lines) => {
    if (!lines.some(({ text }) => /<\/\w|\/>/.test(text))) return lines;
    elements ??= xmlElements(language);
    const draft: Draft = { prose: [], tags: [] };
    const nodes = parseMarkup(lines, elements);
    let start = 0;
    for (const [at, node] of nodes.entries()) {
      if (!node.name || !(sections.includes(node.name) || ['seealso', 'inheritdoc'].includes(node.name)))
        continue;
      draft.prose.push(apart(toMarkdown(nodes.slice(start, at), elements)));
      addSection(draft, node, elements);
      start = at + 1;
    }
    draft.prose.push(apart(toMarkdown(nodes.slice(start), elements)));
    return finish(draft);
  };
}

/** Reads C#'s XML comments. */
export const csharpDialect: Dialect = xmlDialect('csharp');

function addSection({ prose, tags }: Draft, element: Element, elements: Elements): void {
  const { name, attributes } = element;
  const body = contents(element, elements);
  const target = targetOf(element);
  const tag = (head: string, lines = body): number => tags.push(headed(element, head, lines));

  if (name === 'summary') prose.push(apart(body));
  else if (name === 'param' || name === 'typeparam') tag(`@${name} ${attributes.get('name') ?? ''}`);
  else if (name === 'exception') tag(`@throws${braced(target)}`);
  else if (name === 'seealso') tag('@see', toMarkdown([element], elements));
  else if (name === 'inheritdoc') tag(target ? `@inheritDoc ${target}` : '@inheritDoc');
  else if (name === 'value') prose.push(labelled(element, 'Value', body));
  else if (name === 'permission') prose.push(labelled(element, `Permission ${target}`.trim(), body));
  else if (name === 'example') addExample({ prose, tags }, element, body);
  else if (body.length > 0) tag(`@${name}`);
}

/** An example holds `code`, is bare code, or is prose. */
function addExample({ prose, tags }: Draft, element: Element, body: TextLine[]): void {
  const isBareCode = childElements(element).length === 0 && body.some(({ text }) => text.endsWith(';'));
  const lines = isBareCode ? preformatted(element, 'csharp') : body;
  if (lines.some(({ text }) => text.includes('```'))) tags.push([withText(element, '@example'), ...lines]);
  else prose.push(labelled(element, 'Example', body));
}

/** The name in a `cref`, without the compiler's prefix or type arguments: `T:List{T}` is `List`. */
function targetOf({ attributes }: Element): string {
  return (attributes.get('cref') ?? '').replace(/^[A-Z!]:|\{[^{}]*\}|`+\d+|[{}]/g, '');
}

function see(content: string, element: Element): string {
  const { attributes } = element;
  const address = attributes.get('href') ?? attributes.get('cref') ?? '';
  if (isUrl(address)) return `[${content || address}](${address})`;
  const target = targetOf(element);
  if (!target) return content || codeSpan(attributes.get('langword') ?? '');
  const generic = address.includes('{') ? address.replaceAll('{', '<').replaceAll('}', '>') : '';
  return ref(target, content || codeSpan(generic.replace(/^[A-Z!]:/, '')));
}

function xmlList(element: Element, elements: Elements): TextLine[] {
  const type = element.attributes.get('type');
  const rows = childElements(element);
  const isRow = (child: MarkupNode): boolean =>
    child.name ? /^(?:listheader|item)$/.test(child.name) : isBlank(child);
  return type === 'table' && rows[0]?.name === 'listheader' && element.children.every(isRow)
    ? grid(rows, elements)
    : list(element, elements, type === 'number');
}

function xmlElements(language: string): Elements {
  const span: ElementRule = { inline: (_, element) => codeSpan(plainText(element).trim()) };
  const named: ElementRule = {
    empty: true,
    inline: (_, { attributes }) => codeSpan(attributes.get('name') ?? ''),
  };
  const fenced = (element: Element): TextLine[] => {
    const given = element.attributes.get('lang') ?? element.attributes.get('language') ?? language;
    return preformatted(element, given.toLowerCase().replace('#', 'sharp'));
  };
  return new Map<string, ElementRule>([
    ...htmlElements(language),
    ...sections.map((name): [string, ElementRule] => [name, { block: contents }]),
    ['inheritdoc', { empty: true, inline: () => '{@inheritDoc}' }],
    ['include', { empty: true, inline: () => '' }],
    ['c', span],
    ['code', { ...span, block: fenced }],
    ['para', { block: contents }],
    ['note', { block: (element, elements) => labelled(element, 'Note', contents(element, elements)) }],
    ['see', { inline: see }],
    ['seealso', { inline: see }],
    ['paramref', named],
    ['typeparamref', named],
    ['list', { block: xmlList }],
    ['listheader', { block: contents }],
    ['item', { block: contents }],
    ['term', { inline: (content) => content && `**${content}** ` }],
    ['description', { inline: (content) => content }],
  ]);
}
