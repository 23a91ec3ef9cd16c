/**
 * The block scanner, which tells the code in some Markdown from its prose. All of it runs in linear time.
 * @module
 */
import { dedent, indentOf } from './indent.js';
import { closesFence, codeIndent, fenceMarker, isIndented, isListItem, opensFence } from './line-rules.js';
import { fenced } from './markdown.js';
import { pattern } from './pattern.js';

/** Where a block of code stands among some lines. */
export interface CodeBlock {
  /** The index of its first line. */
  start: number;
  /** The index after its last line. */
  end: number;
  /** Its opening backticks or tildes. An indented block has none. */
  fence?: string;
  /** Whether it is a fenced block that runs to the end, because no line closes it. */
  isUnclosed: boolean;
  isInList: boolean;
}

/** What indentation means. That differs between finished Markdown and the comments that it is made from. */
export interface IndentRules {
  /** Whether a line is indented as far as code is. */
  isIndented(line: string): boolean;
  /** Whether a line starts an item whose further paragraphs are indented, and are not code. */
  startsItem(line: string): boolean;
}

const markdownRules: IndentRules = { isIndented, startsItem: isListItem };

/** The rules for a search that wants only fenced blocks. */
export const onlyFences: IndentRules = { isIndented: () => false, startsItem: () => false };

/** Finds the fenced and the indented blocks of code, in order. */
export function findCodeBlocks(lines: readonly string[], rules = markdownRules): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let isInList = false;
  for (let start = 0; start < lines.length; start++) {
    const line = lines[start] as string;
    if (line === '') continue;
    const followsBlank = start === 0 || lines[start - 1]?.trim() === '';
    if (rules.startsItem(line) && !rules.isIndented(line)) isInList = true;
    else if (followsBlank && indentOf(line) === 0) isInList = false;

    const fence = opensFence(line);
    let end = start + 1;
    if (fence) {
      while (end < lines.length && !closesFence(lines[end] as string, fence)) end++;
      const isUnclosed = end === lines.length;
      if (!isUnclosed) end++;
      blocks.push({ start, end, fence, isUnclosed, isInList });
    } else if (followsBlank && !isInList && rules.isIndented(line)) {
      end = indentedBlockEnd(lines, start);
      blocks.push({ start, end, fence, isUnclosed: false, isInList });
    }
    start = end - 1;
  }
  return blocks;
}

const textNearMargin = /^ {0,3}\S/;

/** The index after the last line of an indented block. The blank lines after it are not part of it. */
function indentedBlockEnd(lines: readonly string[], start: number): number {
  let end = start + 1;
  for (let at = end; at < lines.length && !textNearMargin.test(lines[at] as string); at++) {
    if (lines[at]?.trim()) end = at + 1;
  }
  return end;
}

/** A run of lines. A `code` block includes its fences. */
export interface MarkdownBlock {
  kind: 'prose' | 'code';
  text: string;
}

const mayHaveCode = pattern('m')`${fenceMarker}|^${codeIndent}`;

/**
 * Splits Markdown into prose and code. Every code block comes back fenced and closed: an open one would swallow
 * the rest of a page, and MDX knows no indented ones.
 */
export function splitBlocks(markdown: string): MarkdownBlock[] {
  if (!mayHaveCode.test(markdown)) return [{ kind: 'prose', text: markdown }];
  const lines = markdown.split('\n');
  const blocks: MarkdownBlock[] = [];
  let proseStart = 0;
  const addProse = (end: number): void => {
    if (end > proseStart) blocks.push({ kind: 'prose', text: lines.slice(proseStart, end).join('\n') });
  };
  for (const block of findCodeBlocks(lines)) {
    addProse(block.start);
    blocks.push({ kind: 'code', text: printCode(lines.slice(block.start, block.end), block) });
    proseStart = block.end;
  }
  addProse(lines.length);
  return blocks;
}

/** Rewrites the prose blocks of Markdown and leaves its code blocks alone. */
export function mapProse(markdown: string, rewrite: (prose: string) => string): string {
  if (!mayHaveCode.test(markdown)) return rewrite(markdown);
  return splitBlocks(markdown)
    .map(({ kind, text }) => (kind === 'prose' ? rewrite(text) : text))
    .join('\n');
}

/** A margin this wide is not copied to every line, which keeps the output linear in the input. */
const widestMargin = 40;

function printCode(written: string[], { fence, isUnclosed, isInList }: CodeBlock): string {
  if (!fence) return fenced(dedent(written).join('\n'));
  const opening = written[0] as string;
  if (opening.startsWith(fence) && !isUnclosed) return written.join('\n');
  // The margin of the block that `> - ~~~` opens is `>   `.
  const margin = opening.slice(0, opening.indexOf(fence)).replace(/[^\s>]/g, ' ');
  let lines = isUnclosed ? [...written, margin + fence] : written;
  if ((isInList || margin.includes('>')) && margin.length < widestMargin)
    lines = lines.map((line, at) => (at === 0 ? line : withMargin(line, margin)));
  return (isInList ? lines : dedent(lines)).join('\n');
}

/** Completes the margin of a line of code. Without the margin of its list item or quotation, it would end the block. */
function withMargin(line: string, margin: string): string {
  if (line === margin.trimEnd()) return line;
  let shared = 0;
  while (shared < margin.length && line[shared] === margin[shared]) shared++;
  return margin + line.slice(shared);
}
