/**
 * Finds and rewrites the headings of Markdown, whether they start with hashes or are underlined.
 * @module
 */
import { mapProse, splitBlocks } from './blocks.js';
import { readHashHeading, startsBlock, underlineLevel, type Heading } from './line-rules.js';
import { mapOutsideSpans, oneLine } from './markdown.js';

const deepestLevel = 6;
const mayHaveHeading = /# |\n(?:=|--)|<h\d>/;
/** An HTML heading that starts a paragraph and fills its line. Its level and its text are captured. */
const htmlHeading = /(?<=^|\n\n)<h([1-6])>(\S.{0,500}?)<\/h\1> *(?=\n|$)/g;

/** A heading, with the index of its first line and the index after its last. */
interface FoundHeading extends Heading {
  start: number;
  end: number;
}

/** The headings in some Markdown, outside its code. */
export function headingsOf(markdown: string): Heading[] {
  if (!mayHaveHeading.test(markdown)) return [];
  return splitBlocks(markdown)
    .flatMap(({ kind, text }) => (kind === 'prose' ? findHeadings(text.split('\n')) : []))
    .map(({ level, text }) => ({ level, text: text.trim() }));
}

/** Splits Markdown into what stands before its first heading, and each heading with what stands below it. */
export function splitAtHeadings(markdown: string): {
  intro: string;
  parts: (Heading & { markdown: string })[];
} {
  const before = { markdown: '' };
  const parts: (Heading & { markdown: string })[] = [];
  const add = (lines: readonly string[]): void => {
    (parts.at(-1) ?? before).markdown += `${lines.join('\n')}\n`;
  };
  for (const block of splitBlocks(markdown)) {
    const lines = block.text.split('\n');
    let from = 0;
    for (const { level, text, start, end } of block.kind === 'prose' ? findHeadings(lines) : []) {
      add(lines.slice(from, start));
      parts.push({ level, text: text.trim(), markdown: '' });
      from = end;
    }
    add(lines.slice(from));
  }
  return { intro: before.markdown, parts };
}

/** Writes the HTML headings of a comment as Markdown, so that one rule holds for all headings. */
export function withMarkdownHeadings(markdown: string): string {
  if (!markdown.includes('<h')) return markdown;
  return mapProse(markdown, (prose) =>
    prose.replace(htmlHeading, (_, level: string, text: string) => printHeading(Number(level), text)),
  );
}

/** The line of a heading. Markdown has six levels, so a deeper one becomes the sixth. */
export function printHeading(level: number, text: string): string {
  return `${'#'.repeat(Math.min(deepestLevel, level))} ${text}`;
}

/** Moves headings down until all are below `level`, so that a comment stays inside its symbol's part of the page. */
export function lowerHeadings(written: string, level: number): string {
  const markdown = withMarkdownHeadings(written);
  const highest = headingsOf(markdown).reduce((top, heading) => Math.min(top, heading.level), Infinity);
  if (highest > level) return markdown;
  const shift = level + 1 - highest;
  return rewriteHeadings(markdown, (heading) => printHeading(heading.level + shift, heading.text));
}

/**
 * Turns headings into bold lines, which take no anchor.
 * @param isChosen Picks the headings by their text. By default all are.
 */
export function flattenHeadings(markdown: string, isChosen: (text: string) => boolean = () => true): string {
  if (!mayHaveHeading.test(markdown)) return markdown;
  const headed = withMarkdownHeadings(markdown);
  if (!headingsOf(headed).some(({ text }) => isChosen(text))) return headed;
  return rewriteHeadings(headed, ({ text }, written) =>
    isChosen(text.trim()) ? `\n**${text.trim()}**\n` : written,
  ).trim();
}

/** Puts a backslash before each match of a global pattern in the text of a heading, outside its code. */
export function escapeInHeadings(markdown: string, marks: RegExp): string {
  return rewriteHeadings(markdown, ({ level, text }, written) => {
    // A URL or a tag would take the backslash for its own.
    if (/\]\(|:\/\/|(?<!\\)</.test(text)) return written;
    const escaped = mapOutsideSpans(text, (plain) => plain.replace(marks, '\\$&'));
    return escaped === text ? written : printHeading(level, escaped);
  });
}

/** Replaces each heading outside code. `rewrite` also gets the lines of the heading as they are written. */
export function rewriteHeadings(
  markdown: string,
  rewrite: (heading: Heading, written: string) => string,
): string {
  return mapProse(markdown, (prose) => {
    const lines = prose.split('\n');
    const pieces: string[][] = [];
    let from = 0;
    for (const heading of findHeadings(lines)) {
      const written = lines.slice(heading.start, heading.end).join('\n');
      pieces.push(lines.slice(from, heading.start), [rewrite(heading, written)]);
      from = heading.end;
    }
    return [...pieces.flat(), ...lines.slice(from)].join('\n');
  });
}

/** Finds the headings among lines that are not code. */
function findHeadings(lines: readonly string[]): FoundHeading[] {
  const headings: FoundHeading[] = [];
  let paragraphStart = 0;
  lines.forEach((line, at) => {
    const hashHeading = readHashHeading(line);
    const level = underlineLevel(line);
    if (hashHeading) headings.push({ ...hashHeading, start: at, end: at + 1 });
    else if (level) {
      const title = lines.slice(paragraphStart, at);
      if (isParagraph(title))
        headings.push({ level, text: oneLine(title.join('\n')), start: paragraphStart, end: at + 1 });
    }
    if (hashHeading || level || line.trim() === '') paragraphStart = at + 1;
  });
  return headings;
}

/** Whether some lines are a paragraph at the margin. Below a list, a table or HTML, a row of dashes is no underline. */
function isParagraph(lines: readonly string[]): boolean {
  return /^[^\s<]/.test(lines[0] ?? '') && !lines.some(startsBlock);
}
