/**
 * Writes a comment's HTML or XML as Markdown, by a table of rules for its elements.
 * @module
 */
import type { TextLine } from '../gutter.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { codeBlock, isBlank, placed, prefixed, textOf, trimLines, withText } from './lines.js';
import { decodeEntities, type Element, type MarkupNode, type Nesting } from './markup.js';

/** The columns in which spans are followed, which bounds the empty cells of a row. */
const widestSpan = 32;

/** How an element is written. With both ways, it is a block when it spans lines. */
export interface ElementRule extends Nesting {
  /** Gets the Markdown of its children, on one line. */
  inline?: (content: string, element: Element) => string;
  block?: (element: Element, elements: Elements) => TextLine[];
}

/** Rules by element name, in lower case. */
export type Elements = ReadonlyMap<string, ElementRule>;

/**
 * Writes nodes as lines of Markdown.
 * @param keepsIndent Whether the text between the elements is Markdown already.
 */
export function toMarkdown(
  nodes: readonly MarkupNode[],
  elements: Elements,
  keepsIndent = false,
): TextLine[] {
  const lines: TextLine[] = [];
  let current: TextLine | undefined;
  const endLine = (place: TextLine, blank = false): void => {
    if (current && (current.text = current.text.trimEnd())) lines.push(current);
    if (blank && !isBlank(lines.at(-1))) lines.push(withText(place, ''));
    current = undefined;
  };
  let afterBreak = false;

  for (const node of nodes) {
    const block = node.name === undefined ? undefined : blockRuleOf(node, elements);
    if (block) {
      endLine(node, true);
      for (const line of trimLines(block(node as Element, elements))) lines.push(line);
      endLine(node, true);
    } else if (node.name === 'br') {
      endLine(node);
      const last = lines.at(-1);
      if (last?.text.endsWith('  ')) endLine(node, true);
      else if (last && !isBlank(last)) last.text += '  ';
    } else if (node.name === undefined && node.text === '\n') endLine(node, afterBreak);
    else if (current) current.text += inline(node, elements);
    else {
      const written = inline(node, elements);
      const text = keepsIndent ? written : written.trimStart();
      const column = node.column + written.length - text.length;
      if (text)
        current = {
          text: !keepsIndent && /^(?:>|#+ )/.test(text) ? `\\${text}` : text,
          line: node.line,
          column,
        };
    }
    if (node.name !== undefined || node.text.trim()) afterBreak = false;
    else if (node.text === '\n') afterBreak = true;
  }
  if (current) endLine(current);
  return lines;
}

function blockRuleOf(element: Element, elements: Elements): ElementRule['block'] {
  const rule = elements.get(element.name);
  return rule?.block && (!rule.inline || plainText(element).includes('\n')) ? rule.block : undefined;
}

function inline(node: MarkupNode, elements: Elements): string {
  if (node.name === undefined) return node.text;
  const write = elements.get(node.name)?.inline;
  if (write && node.children.length === 0) return write('', node);
  const content = node.children.map((child) => inline(child, elements)).join('');
  const trimmed = oneLine(content).trim();
  const written = write?.(trimmed, node) ?? `${trimmed} `;
  return (trimmed && /^\s/.test(content) ? ' ' : '') + written + (/\s/.test(content.slice(-1)) ? ' ' : '');
}

/** The text of a node as code shows it. */
export function plainText(node: MarkupNode): string {
  if (node.name === undefined) return decodeEntities(node.text);
  return node.name === 'br' ? '\n' : node.text + node.children.map(plainText).join('');
}

/** The Markdown of an element's children. */
export function contents({ children }: Element, elements: Elements): TextLine[] {
  return trimLines(toMarkdown(children, elements));
}

/** An element's text as a fenced block. */
export function preformatted(element: Element, language: string): TextLine[] {
  const code = plainText(element).split('\n');
  // A `br` makes a line that the comment does not have.
  const last = lastLineOf(element);
  return codeBlock(
    code.map((text, at) => ({ text, line: Math.min(element.line + at, last), column: 1 })),
    language,
  );
}

function lastLineOf(node: MarkupNode): number {
  const child = node.name && node.children.at(-1);
  return child ? lastLineOf(child) : node.line + node.text.split('\n').length - 1;
}

/** An element's children as a list. What stands between its items goes with the one before. */
export function list(element: Element, elements: Elements, numbered: boolean): TextLine[] {
  const items: MarkupNode[][] = [[]];
  for (const child of element.children) {
    if (child.name === 'li' || child.name === 'item') items.push([...child.children]);
    else items.at(-1)?.push(child);
  }
  return items
    .map((item) => trimLines(toMarkdown(item, elements)))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => {
      const marker = numbered ? `${at + 1}. ` : '- ';
      return prefixed(lines, marker, ' '.repeat(marker.length));
    });
}

/** Rows of cells as a table, whose first row is its header. Markdown has no spans, so empty cells stand in. */
export function grid(rows: readonly Element[], elements: Elements): TextLine[] {
  /** For each column, the first row that no cell above reaches into. */
  const freeFrom: number[] = [];
  const cells = rows.map((row, at) => {
    const texts: string[] = [];
    for (const cell of row.children) {
      if (cell.name === undefined && isBlank(cell)) continue;
      while ((freeFrom[texts.length] ?? 0) > at) texts.push('');
      const span = (name: string): number => (cell.name && Number(cell.attributes.get(name))) || 1;
      const first = texts.push(cellText(cell, elements)) - 1;
      for (let column = first; column < Math.min(first + span('colspan'), widestSpan); column++) {
        texts[column] ??= '';
        freeFrom[column] = at + span('rowspan');
      }
    }
    return texts;
  });
  const width = cells.reduce((most, { length }) => Math.max(most, length), 1);
  const print = (row: string[]): string => `| ${row.join(' | ')} |`;
  return rows.flatMap((row, at) => {
    const own = cells[at] ?? [];
    if (at > 0) return [withText(row, print(own))];
    const header = Array.from({ length: width }, (_, column) => own[column] ?? '');
    return placed(`${print(header)}\n${print(header.map(() => '---'))}`, [row]);
  });
}

function cellText(cell: MarkupNode, elements: Elements): string {
  const text = textOf(toMarkdown([cell], elements)).replace(/^```.*\n([^`]*)\n```$/gm, (_, code: string) =>
    codeSpan(code),
  );
  return oneLine(text).replaceAll('|', '\\|');
}

/** The children that are elements. */
export function childElements({ children }: Element): Element[] {
  return children.filter((child) => child.name !== undefined);
}
