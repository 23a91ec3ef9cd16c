/**
 * Finds the marker comments in a user's Markdown file, between which docspout writes.
 * @module
 */
import { findCodeBlocks, onlyFences } from './blocks.js';
import { headingsOf } from './headings.js';

/** A marker is an HTML comment, or in MDX a JavaScript one. */
const marker = /^[ \t]*(?:<!--|\{\/\*)\s*docspout:(start|end)\s*(?:-->|\*\/\})\s*$/;
const frontMatter = /^---\n[^]*?\n---\n/;

/** The headings above a text's first marker, and the level for those that go below it. */
export function surroundingsOf(text: string): { headings: string[]; level: number } {
  const lines = splitLines(text);
  const above = lines.slice(0, findMarkers(lines)[0]?.at).join('');
  const headings = headingsOf(above.replace(/\r\n?/g, '\n').replace(frontMatter, ''));
  return { headings: headings.map(({ text }) => text), level: (headings.at(-1)?.level ?? 1) + 1 };
}

/** Splits a text into lines that keep their line ends. */
export function splitLines(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** The markers outside fenced code, where a README may well show them. `at` is the index of a marker's line. */
export function findMarkers(lines: readonly string[]): { word: string; at: number }[] {
  const isCode = new Array<boolean>(lines.length).fill(false);
  for (const { start, end } of findCodeBlocks(lines, onlyFences)) isCode.fill(true, start, end);
  return lines.flatMap((line, at) => {
    const word = isCode[at] ? undefined : marker.exec(line)?.[1];
    return word ? { word, at } : [];
  });
}
