/**
 * As much of Markdown's structure as it takes to tell code from prose. All of it runs in linear time.
 * @module
 */
import { dedent, indentOf } from '../comments/gutter.js';

/** A run of lines. A `code` block includes its fences. */
export interface MarkdownBlock {
  kind: 'prose' | 'code';
  text: string;
}

const fenceOpening = /^[\s>]*(?:(?:[-+*]|\d{1,9}[.)])\s+)?(?:(`{3,})[^`]*$|(~{3,}))/;
const listItem = /^\s*(?:[-+*]|\d{1,9}[.)])\s/;

/** The backticks or tildes with which a line opens a fenced block. */
export function opensFence(line: string): string | undefined {
  if (!line.includes('```') && !line.includes('~~~')) return undefined;
  const match = fenceOpening.exec(line);
  return match?.[1] ?? match?.[2];
}

/** Whether a line ends the block that `fence` opened. */
export function closesFence(line: string, fence: string): boolean {
  return line.includes(fence) && /^[\s>]*(?:`+|~+)\s*$/.test(line);
}

/** Whether a line starts an item of a list. */
export function isListItem(line: string): boolean {
  return listItem.test(line);
}

/**
 * Splits Markdown into prose and code. Every code block comes back fenced and closed: an open one would swallow
 * the rest of a page, and MDX knows no indented ones.
 */
export function splitBlocks(markdown: string): MarkdownBlock[] {
  if (!/```|~~~|^(?: {4}|\t)/m.test(markdown)) return [{ kind: 'prose', text: markdown }];
  const lines = markdown.split('\n');
  const blocks: MarkdownBlock[] = [];
  let inList = false;
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as string;
    const fence = opensFence(line);
    const afterBlank = at === 0 || !lines[at - 1]?.trim();
    let end = at + 1;
    if (isListItem(line) && !isIndented(line)) inList = true;
    else if (afterBlank && line && indentOf(line) === 0) inList = false;

    if (fence) {
      while (end < lines.length && !closesFence(lines[end] as string, fence)) end++;
      const margin = line.slice(0, line.indexOf(fence)).replace(/[^\s>]/g, ' ');
      let code = [...lines.slice(at, end), lines[end++] ?? margin + fence];
      // The bound keeps the output linear in the input.
      if ((inList || margin.includes('>')) && margin.length < 40)
        code = code.map((each, row) => (row ? withMargin(each, margin) : each));
      blocks.push({ kind: 'code', text: (inList ? code : dedent(code)).join('\n') });
    } else if (afterBlank && !inList && isIndented(line)) {
      for (let next = end; next < lines.length && !/^ {0,3}\S/.test(lines[next] as string); next++) {
        if (lines[next]?.trim()) end = next + 1;
      }
      blocks.push({ kind: 'code', text: fenced(dedent(lines.slice(at, end)).join('\n')) });
    } else {
      const last = blocks.at(-1);
      if (last?.kind === 'prose') last.text += `\n${line}`;
      else blocks.push({ kind: 'prose', text: line });
    }
    at = end;
  }
  return blocks;
}

/** A line of code that lacks the margin of its list item or quotation would end the block. */
function withMargin(line: string, margin: string): string {
  let shared = 0;
  while (shared < margin.length && line[shared] === margin[shared]) shared++;
  return line === margin.trimEnd() ? line : margin + line.slice(shared);
}

function isIndented(line: string): boolean {
  return /^(?: {4}|\t)/.test(line) && line.trim() !== '';
}

/** Splits prose at its code spans: even items are plain text, odd ones are spans with their backticks. */
export function splitSpans(prose: string): string[] {
  if (!prose.includes('`')) return [prose];
  const marks = [...prose.matchAll(/`+|\n[ \t]*\n/g)];
  // From the back, so that each run knows the next of its length in its paragraph without a search.
  const closers: (number | undefined)[] = new Array<undefined>(marks.length);
  const nextOfLength = new Map<number, number>();
  for (let at = marks.length - 1; at >= 0; at--) {
    const { 0: run, index } = marks[at] as RegExpExecArray;
    if (run.startsWith('\n')) nextOfLength.clear();
    else {
      if (!isEscaped(prose, index)) closers[at] = nextOfLength.get(run.length);
      nextOfLength.set(run.length, at);
    }
  }

  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < marks.length; at++) {
    const closer = closers[at];
    if (closer === undefined) continue;
    const { 0: run, index } = marks[at] as RegExpExecArray;
    const end = (marks[closer] as RegExpExecArray).index + run.length;
    parts.push(prose.slice(from, index), prose.slice(index, end));
    from = end;
    at = closer;
  }
  parts.push(prose.slice(from));
  return parts;
}

/** Prose with its code spans overwritten by backticks, so that a search finds nothing in them. */
export function maskSpans(prose: string): string {
  return splitSpans(prose)
    .map((part, at) => (at % 2 ? '`'.repeat(part.length) : part))
    .join('');
}

/** Whether an odd number of backslashes stands before an offset. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** Rewrites the prose blocks of Markdown and leaves its code blocks alone. */
export function mapProse(markdown: string, rewrite: (prose: string) => string): string {
  return splitBlocks(markdown)
    .map(({ kind, text }) => (kind === 'prose' ? rewrite(text) : text))
    .join('\n');
}

/** Rewrites what stands outside the code spans of some prose. */
export function mapOutsideSpans(prose: string, rewrite: (text: string) => string): string {
  return splitSpans(prose)
    .map((part, at) => (at % 2 === 0 ? rewrite(part) : part))
    .join('');
}

/** A fenced block that no line of `code` can close. */
export function fenced(code: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${language.replace(/[`\n]/g, '')}\n${code}\n${fence}`;
}

/** A code span that shows `code` on one line. */
export function codeSpan(code: string): string {
  const text = oneLine(code);
  if (text === '') return '';
  const ticks = '`'.repeat(longestBacktickRun(text) + 1);
  const pad = /^`|`$/.test(text) ? ' ' : '';
  return ticks + pad + text + pad + ticks;
}

/** Joins wrapped lines with single spaces. */
export function oneLine(text: string): string {
  if (!text.includes('\n')) return text;
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function longestBacktickRun(text: string): number {
  let longest = 0;
  if (text.includes('`')) for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return longest;
}
