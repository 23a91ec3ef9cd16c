/**
 * What one line of Markdown is: a fence, a list item, a heading and so on. Code that needs such a rule takes it from
 * here, either as a test or as a part for a longer pattern.
 * @module
 */
import { anyOf, pattern } from './pattern.js';

/** The `-` or `1.` of a list item, without the space after it. */
export const listMarker = /[-+*]|\d{1,9}[.)]/;
/** The hashes of a heading, without the space after them. */
export const headingMarker = /#{1,6}/;
/** The first three characters of a fence. */
export const fenceMarker = /```|~~~/;
/** The indentation that makes a line code. */
export const codeIndent = / {4}|\t/;

const quoteOrTableRow = /[>|]/;

const markerOfProseBlock = pattern()`(?:${listMarker}|${headingMarker})[ \t]|${quoteOrTableRow}`;

/** What follows the indentation of a line that starts a list item, a heading, a quotation, a table row or a fence. */
export const blockMarker = anyOf([markerOfProseBlock, fenceMarker]);

/**
 * A wider form of {@link blockMarker}, for where a missed block does more harm than an imagined one. It also takes in
 * rules such as `---` and list items without text.
 */
export const possibleBlockMarker = anyOf([/[-+*#]/, quoteOrTableRow, /\d+[.)] /]);

const fenceOpening = pattern()`^[\s>]*(?:${listMarker}\s+)?${/(`{3,})[^`]*$|(~{3,})/}`;
const fenceClosing = /^[\s>]*(?:`+|~+)\s*$/;
const anyFenceLine = pattern('m')`^[ \t]*${fenceMarker}`;
const listItem = pattern()`^\s*${listMarker}\s`;
const proseBlockStart = pattern()`^\s*${markerOfProseBlock}`;
const indented = pattern()`^${codeIndent}`;
const hashHeading = pattern()`^ {0,3}(${headingMarker})[ \t]+(.*)`;
const underline = /^(?:=+|-{2,})[ \t]*$/;

/** A heading. Its text is Markdown on one line. */
export interface Heading {
  level: number;
  text: string;
}

/** A quick test that is true of every text with a fence in it, and of few others. */
export function mayHaveFence(text: string): boolean {
  return text.includes('```') || text.includes('~~~');
}

/** Whether any line of a text starts with a fence. */
export function hasFence(markdown: string): boolean {
  return anyFenceLine.test(markdown);
}

/** The backticks or tildes with which a line opens a fenced block. The line may be in a quotation or a list item. */
export function opensFence(line: string): string | undefined {
  if (!mayHaveFence(line)) return undefined;
  const match = fenceOpening.exec(line);
  return match?.[1] ?? match?.[2];
}

/** Whether a line ends the block that `fence` opened. */
export function closesFence(line: string, fence: string): boolean {
  return line.includes(fence) && fenceClosing.test(line);
}

/** Whether a line starts an item of a list. */
export function isListItem(line: string): boolean {
  return listItem.test(line);
}

/** Whether a line starts some block that is not a paragraph, and so ends the paragraph above it. */
export function startsBlock(line: string): boolean {
  return proseBlockStart.test(line) || opensFence(line) !== undefined;
}

/** Whether a line has text that is indented as far as code is. */
export function isIndented(line: string): boolean {
  return indented.test(line) && line.trim() !== '';
}

/** The heading on a line such as `## Usage`. */
export function readHashHeading(line: string): Heading | undefined {
  const [, hashes, text = ''] = hashHeading.exec(line) ?? [];
  return hashes ? { level: hashes.length, text } : undefined;
}

/** The level of heading that a line such as `====` or `----` makes of the paragraph above it. */
export function underlineLevel(line: string): number | undefined {
  if (!underline.test(line)) return undefined;
  return line.startsWith('=') ? 1 : 2;
}
