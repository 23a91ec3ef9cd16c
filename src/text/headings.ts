import { mapProse } from './markdown.js';

const heading = /^ {0,3}(#{1,6})[ \t]+(.*)$/gm;

/** The headings in some Markdown, outside its code. */
export function headingsOf(markdown: string): { level: number; text: string }[] {
  const headings: { level: number; text: string }[] = [];
  if (!markdown.includes('# ')) return headings;
  mapProse(markdown, (prose) => {
    for (const [, marks = '', text = ''] of prose.matchAll(heading))
      headings.push({ level: marks.length, text: text.trim() });
    return prose;
  });
  return headings;
}

/** Moves headings down until all are below `level`, so that a comment stays inside its symbol's part of the page. */
export function lowerHeadings(markdown: string, level: number): string {
  const highest = headingsOf(markdown).reduce((top, each) => Math.min(top, each.level), Infinity);
  if (highest > level) return markdown;
  return rewriteHeadings(
    markdown,
    (own, text) => `${'#'.repeat(Math.min(6, own + level + 1 - highest))} ${text}`,
  );
}

/** Turns headings into bold lines, which take no anchor. */
export function flattenHeadings(markdown: string): string {
  return markdown.includes('# ')
    ? rewriteHeadings(markdown, (_, text) => `\n**${text.trim()}**\n`).trim()
    : markdown;
}

function rewriteHeadings(markdown: string, rewrite: (level: number, text: string) => string): string {
  return mapProse(markdown, (prose) =>
    prose.replace(heading, (_, marks: string, text: string) => rewrite(marks.length, text)),
  );
}
