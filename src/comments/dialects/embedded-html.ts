import type { TextLine } from '../gutter.js';
import { htmlElements } from './html-elements.js';
import { toMarkdown, type Elements } from './html.js';
import { mapProseRuns, splitAtTags } from './lines.js';
import { parseMarkup, type IslandReader } from './markup.js';

const byLanguage = new Map<string, Elements>();

/** Rewrites the HTML in some Markdown. `language` is that of code in a `pre`. */
export function htmlInMarkdown(lines: readonly TextLine[], language: string): TextLine[] {
  const hasHtml = (run: readonly TextLine[]): boolean =>
    run.some(({ text }) => /<(?:\/\w|br|p>|li>)/i.test(text));
  if (!hasHtml(lines) || !hasTagInProse(lines)) return [...lines];
  const elements =
    byLanguage.get(language) ??
    htmlElements(language).set('#span', { empty: true, inline: (_, { text }) => text });
  byLanguage.set(language, elements);
  const convert = (run: readonly TextLine[]): TextLine[] =>
    hasHtml(run) ? toMarkdown(parseMarkup(run, elements, codeSpan), elements, true) : [...run];
  // The lines of a `pre` may look like indented code.
  return lines.some(({ text }) => /```|~~~/.test(text)) ? mapProseRuns(lines, convert) : convert(lines);
}

/** As {@link htmlInMarkdown}, for a whole comment. An element that is left open ends at the next block tag. */
export function htmlInComment(lines: readonly TextLine[], language: string): TextLine[] {
  const { description, tags } = splitAtTags(lines);
  return [description, ...tags.map(({ place, body }) => [place, ...body.slice(1)])].flatMap((part) =>
    htmlInMarkdown(part, language),
  );
}

/** HTML that stands only in blocks of code is an example. */
function hasTagInProse(lines: readonly TextLine[]): boolean {
  let found = false;
  mapProseRuns(lines, (run) => {
    found ||= run.some(({ text }) => /<\/?[a-z]/i.test(text));
    return run;
  });
  return found;
}

const span = /`[^`\n]{1,500}`/y;

const codeSpan: IslandReader = (text, at) => {
  span.lastIndex = at;
  const [found] = span.exec(text) ?? [];
  return found ? { name: '#span', text: found, end: at + found.length } : undefined;
};
