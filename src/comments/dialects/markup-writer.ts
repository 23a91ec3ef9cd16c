/**
 * Writes the tree of a comment's HTML or XML as Markdown, by the rules for its elements.
 * @module
 */
import { headingMarker } from '../../text/line-rules.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import type { TextLine } from '../gutter.js';
import { codeBlock, isBlank, listItem, trimLines, withText } from './lines.js';
import type { Element, ElementRule, MarkupNode, Vocabulary } from './markup-types.js';

const hardBreak = '  ';
const quoteOrHeading = pattern()`^(?:>|${headingMarker} )`;

/** The Markdown that is written so far. */
interface Output {
  lines: TextLine[];
  /** The line that has not ended yet. */
  current: TextLine | undefined;
}

/**
 * Writes nodes as lines of Markdown.
 * @param textIs What the text between the elements is. In `html`, indentation and a leading `>` or `#` mean nothing.
 */
export function toMarkdown(
  nodes: readonly MarkupNode[],
  vocabulary: Vocabulary,
  textIs: 'html' | 'markdown' = 'html',
): TextLine[] {
  const output: Output = { lines: [], current: undefined };
  let isOnBlankLine = false;
  for (const node of nodes) {
    const writeBlock = node.name === undefined ? undefined : blockWriterOf(node, vocabulary);
    const isLineBreak = node.name === undefined && node.text === '\n';
    if (writeBlock) addBlock(output, node, writeBlock(node as Element, vocabulary));
    else if (node.name === 'br') addHardBreak(output, node);
    else if (isLineBreak && isOnBlankLine) endParagraph(output, node);
    else if (isLineBreak) endLine(output);
    else if (output.current) output.current.text += writeInline(node, vocabulary);
    else output.current = startLine(node, writeInline(node, vocabulary), textIs);

    if (isLineBreak) isOnBlankLine = true;
    else if (node.name !== undefined || node.text.trim()) isOnBlankLine = false;
  }
  endLine(output);
  return output.lines;
}

function startLine(node: MarkupNode, written: string, textIs: 'html' | 'markdown'): TextLine | undefined {
  const text = textIs === 'html' ? written.trimStart() : written;
  if (text === '') return undefined;
  const needsEscape = textIs === 'html' && quoteOrHeading.test(text);
  const column = node.column + written.length - text.length;
  return { text: needsEscape ? `\\${text}` : text, line: node.line, column };
}

function endLine(output: Output): void {
  const { current } = output;
  if (!current) return;
  current.text = current.text.trimEnd();
  if (current.text) output.lines.push(current);
  output.current = undefined;
}

function endParagraph(output: Output, origin: TextLine): void {
  endLine(output);
  if (!isBlank(output.lines.at(-1))) output.lines.push(withText(origin, ''));
}

function addBlock(output: Output, origin: TextLine, block: readonly TextLine[]): void {
  endParagraph(output, origin);
  for (const line of trimLines(block)) output.lines.push(line);
  endParagraph(output, origin);
}

/** Two breaks in a row end the paragraph. */
function addHardBreak(output: Output, origin: TextLine): void {
  endLine(output);
  const last = output.lines.at(-1);
  if (last?.text.endsWith(hardBreak)) endParagraph(output, origin);
  else if (last && !isBlank(last)) last.text += hardBreak;
}

function blockWriterOf(element: Element, vocabulary: Vocabulary): ElementRule['block'] {
  const rule = vocabulary.elements.get(element.name);
  if (!rule?.block) return undefined;
  return !rule.inline || textContent(element, vocabulary).includes('\n') ? rule.block : undefined;
}

function writeInline(node: MarkupNode, vocabulary: Vocabulary): string {
  if (node.name === undefined) return node.text;
  const write = vocabulary.elements.get(node.name)?.inline;
  if (write && node.children.length === 0) return write('', node, vocabulary);
  const content = node.children.map((child) => writeInline(child, vocabulary)).join('');
  const trimmed = oneLine(content).trim();
  const written = write?.(trimmed, node, vocabulary) ?? `${trimmed} `;
  // Emphasis may not start or end with a space, so the spaces in `<b> a </b>` move outside it.
  const before = trimmed && /^\s/.test(content) ? ' ' : '';
  const after = /\s/.test(content.slice(-1)) ? ' ' : '';
  return before + written + after;
}

/** The text of a node without its tags, as code shows it. */
export function textContent(node: MarkupNode, vocabulary: Vocabulary): string {
  if (node.name === undefined) return vocabulary.decodeEntities(node.text);
  if (node.name === 'br') return '\n';
  return node.text + node.children.map((child) => textContent(child, vocabulary)).join('');
}

/** The Markdown of an element's children. */
export function writeChildren({ children }: Element, vocabulary: Vocabulary): TextLine[] {
  return trimLines(toMarkdown(children, vocabulary));
}

/** The rule that writes an element's text as a code span. */
export const asCodeSpan: ElementRule = {
  inline: (_, element, vocabulary) => codeSpan(textContent(element, vocabulary).trim()),
};

/** An element's text as a fenced block. */
export function writeCodeBlock(
  element: Element,
  vocabulary: Vocabulary,
  language = vocabulary.codeLanguage,
): TextLine[] {
  // A `br` makes a line that the comment does not have.
  const lastLine = lastLineOf(element);
  const code = textContent(element, vocabulary)
    .split('\n')
    .map((text, at) => ({ text, line: Math.min(element.line + at, lastLine), column: 1 }));
  return codeBlock(code, language);
}

function lastLineOf(node: MarkupNode): number {
  const child = node.name && node.children.at(-1);
  return child ? lastLineOf(child) : node.line + node.text.split('\n').length - 1;
}

/** An element's children as a list. What stands between its items goes with the one before. */
export function writeList(
  element: Element,
  vocabulary: Vocabulary,
  style: 'bullets' | 'numbers',
): TextLine[] {
  const items: MarkupNode[][] = [[]];
  for (const child of element.children) {
    if (child.name === 'li' || child.name === 'item') items.push([...child.children]);
    else items.at(-1)?.push(child);
  }
  return items
    .map((item) => trimLines(toMarkdown(item, vocabulary)))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => listItem(lines, style === 'numbers' ? `${at + 1}. ` : '- '));
}
