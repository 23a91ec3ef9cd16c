/**
 * Finds the marker comments in a user's Markdown file, between which docspout writes.
 * @module
 */
import { headingsOf } from './headings.js';
import { closesFence, opensFence } from './markdown.js';

/** A marker is an HTML comment, or in MDX a JavaScript one. */
const marker = /^[ \t]*(?:<!--|\{\/\*)\s*docspout:(start|end)\s*(?:-->|\*\/\})\s*$/;

/** The headings above a text's first marker, and the level for those that go below it. */
export function surroundingsOf(text: string): { headings: string[]; level: number } {
  const lines = splitLines(text);
  const above = lines.slice(0, findMarkers(lines)[0]?.at).join('');
  const headings = headingsOf(
    above
      .replace(/^---\n[^]*?\n---\n/, '')
      .replace(
        /^(?![-#])(\S.*)\n(=+|-{2,})$/gm,
        (_, title: string, rule: string) => `${rule.startsWith('=') ? '#' : '##'} ${title}`,
      ),
  );
  return { headings: headings.map(({ text }) => text), level: (headings.at(-1)?.level ?? 1) + 1 };
}

/** Each line keeps its end. */
export function splitLines(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** The markers outside fenced code, where a README may well show them. */
export function findMarkers(lines: readonly string[]): { word: string; at: number }[] {
  const markers: { word: string; at: number }[] = [];
  let fence: string | undefined;
  lines.forEach((line, at) => {
    const word = fence ? undefined : marker.exec(line)?.[1];
    if (word) markers.push({ word, at });
    else if (!fence) fence = opensFence(line);
    else if (closesFence(line, fence)) fence = undefined;
  });
  return markers;
}
