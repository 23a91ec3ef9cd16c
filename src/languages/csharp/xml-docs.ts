/**
 * Reads XML doc comments, in which `<summary>`, `<param>` and the like stand for the description and the tags.
 * Delphi has them too.
 * @module
 */
import { joinDraft, typeField, withHead, withLabel, type Draft } from '../../comments/dialects/draft.js';
import { htmlElements } from '../../comments/dialects/html-elements.js';
import { isBlank, withBlankLines, withText } from '../../comments/dialects/lines.js';
import { escapeIndexedCallsIn, refTag, urlLink } from '../../comments/dialects/links.js';
import { parseMarkup } from '../../comments/dialects/markup-parser.js';
import { writeRows } from '../../comments/dialects/markup-table.js';
import type {
  Element,
  ElementRule,
  ElementRules,
  MarkupNode,
  Vocabulary,
} from '../../comments/dialects/markup-types.js';
import {
  asCodeSpan,
  toMarkdown,
  writeChildren,
  writeCodeBlock,
  writeList,
} from '../../comments/dialects/markup-writer.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { lazy, wordSet } from '../../model/collections.js';
import { decodeEntities } from '../../platform/entities.js';
import { mayHaveFence } from '../../text/line-rules.js';
import { codeSpan } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';
import { spellCref, targetOfCref } from './cref.js';

/** The elements that hold one part of a comment. */
const sectionNames = wordSet('summary remarks param typeparam returns value exception example permission');

/** Makes a reader of XML comments. A comment without XML is left as it is. */
export function createXmlDialect(codeLanguage: string): Dialect {
  const getVocabulary = lazy((): Vocabulary => ({ elements: xmlElements(), codeLanguage, decodeEntities }));
  return (lines) => {
    if (!lines.some(({ text }) => /<\/\w|\/>/.test(text))) return lines;
    const vocabulary = getVocabulary();
    const draft: Draft = { prose: [], tags: [] };
    const nodes = parseMarkup(lines, vocabulary);
    let proseStart = 0;
    for (const [at, node] of nodes.entries()) {
      if (!isSection(node)) continue;
      draft.prose.push(withBlankLines(toMarkdown(nodes.slice(proseStart, at), vocabulary)));
      addSection(draft, node, vocabulary);
      proseStart = at + 1;
    }
    draft.prose.push(withBlankLines(toMarkdown(nodes.slice(proseStart), vocabulary)));
    return escapeIndexedCallsIn(joinDraft(draft));
  };
}

/** Reads C#'s XML comments. */
export const csharpDialect: Dialect = createXmlDialect('csharp');

/** Whether a node at the top of a comment is a section. Two elements are sections there, and inline elsewhere. */
function isSection(node: MarkupNode): node is Element {
  const { name = '' } = node;
  return sectionNames.has(name) || name === 'seealso' || name === 'inheritdoc';
}

function addSection(draft: Draft, element: Element, vocabulary: Vocabulary): void {
  const { name, attributes } = element;
  const body = writeChildren(element, vocabulary);
  const target = targetOf(element);
  const addTag = (head: string, lines = body): void => {
    draft.tags.push(withHead(element, head, lines));
  };

  if (name === 'summary') draft.prose.push(withBlankLines(body));
  else if (name === 'param' || name === 'typeparam') addTag(`@${name} ${attributes.get('name') ?? ''}`);
  else if (name === 'exception') addTag(`@throws${typeField(target)}`);
  else if (name === 'seealso') addTag('@see', toMarkdown([element], vocabulary));
  else if (name === 'inheritdoc') addTag(target ? `@inheritDoc ${target}` : '@inheritDoc');
  else if (name === 'value' && body.length > 0) draft.prose.push(withLabel(element, 'Value', body));
  else if (name === 'permission') draft.prose.push(withLabel(element, `Permission ${target}`.trim(), body));
  else if (name === 'example') addExample(draft, element, body, vocabulary);
  else if (body.length > 0) addTag(`@${name}`);
}

/** An example holds `code`, is bare code, or is prose. */
function addExample(
  { prose, tags }: Draft,
  element: Element,
  body: TextLine[],
  vocabulary: Vocabulary,
): void {
  const isBareCode = childElements(element).length === 0 && body.some(({ text }) => text.endsWith(';'));
  const lines = isBareCode ? writeCodeBlock(element, vocabulary) : body;
  if (lines.some(({ text }) => mayHaveFence(text))) tags.push([withText(element, '@example'), ...lines]);
  else if (!body.every(isBlank)) prose.push(withLabel(element, 'Example', body));
}

/** What an element's `cref` names, as the target of a link. */
function targetOf({ attributes }: Element): string {
  return targetOfCref(attributes.get('cref') ?? '');
}

function writeSee(content: string, element: Element): string {
  const { attributes } = element;
  const address = attributes.get('href') ?? attributes.get('cref') ?? '';
  if (isUrl(address)) return urlLink(address, content);
  const target = targetOf(element);
  if (!target) return content || codeSpan(attributes.get('langword') ?? '');
  return refTag(target, content || codeSpan(spellCref(attributes.get('cref') ?? '').replace(/`+\d/g, '')));
}

function writeListOrTable(element: Element, vocabulary: Vocabulary): TextLine[] {
  const type = element.attributes.get('type');
  const rows = childElements(element);
  const isRowOrBlank = (child: MarkupNode): boolean =>
    child.name ? child.name === 'listheader' || child.name === 'item' : isBlank(child);
  if (type === 'table' && rows[0]?.name === 'listheader' && element.children.every(isRowOrBlank))
    return writeRows(rows, vocabulary);
  return writeList(element, vocabulary, type === 'number' ? 'numbers' : 'bullets');
}

function writeCode(element: Element, vocabulary: Vocabulary): TextLine[] {
  const { attributes } = element;
  const language = attributes.get('lang') ?? attributes.get('language') ?? vocabulary.codeLanguage;
  return writeCodeBlock(element, vocabulary, language.toLowerCase().replace('#', 'sharp'));
}

function writeNote(element: Element, vocabulary: Vocabulary): TextLine[] {
  return withLabel(element, 'Note', writeChildren(element, vocabulary));
}

function childElements({ children }: Element): Element[] {
  return children.filter((child) => child.name !== undefined);
}

function xmlElements(): ElementRules {
  const container: ElementRule = { block: writeChildren };
  const nameAsCode: ElementRule = {
    isEmpty: true,
    inline: (_, { attributes }) => codeSpan(attributes.get('name') ?? ''),
  };
  return new Map<string, ElementRule>([
    ...htmlElements(),
    ...[...sectionNames].map((name) => [name, container] as const),
    ['inheritdoc', { isEmpty: true, inline: () => '{@inheritDoc}' }],
    ['include', { isEmpty: true, inline: () => '' }],
    ['c', asCodeSpan],
    ['code', { ...asCodeSpan, block: writeCode }],
    ['para', container],
    ['note', { block: writeNote }],
    ['see', { inline: writeSee }],
    ['seealso', { inline: writeSee }],
    ['paramref', nameAsCode],
    ['typeparamref', nameAsCode],
    ['list', { block: writeListOrTable }],
    ['listheader', container],
    ['item', container],
    ['term', { inline: (content) => content && `**${content}** ` }],
    ['description', { inline: (content) => content }],
  ]);
}
