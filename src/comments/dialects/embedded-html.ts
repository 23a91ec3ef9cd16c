/**
 * Rewrites the HTML in conventions whose text is otherwise Markdown.
 * @module
 */
import { lazy } from '../../model/collections.js';
import { mayHaveFence } from '../../text/line-rules.js';
import type { TextLine } from '../gutter.js';
import { splitAtTags } from './block-tags.js';
import { htmlElements } from './html-elements.js';
import { parseMarkup, type CustomReader } from './markup-parser.js';
import type { ElementRule, MarkupOptions } from './markup-types.js';
import { toMarkdown } from './markup-writer.js';
import { mapProseRuns } from './prose-runs.js';

/** A code span is read as one element of this name, so that the tags in it stay text. */
const spanName = '#span';
const spanRule: ElementRule = { isEmpty: true, inline: (_, { text }) => text };
const span = /`[^`\n]{1,500}`/y;

const readSpan: CustomReader = (text, at) => {
  span.lastIndex = at;
  const [found] = span.exec(text) ?? [];
  return found ? { name: spanName, text: found, end: at + found.length } : undefined;
};

const elements = lazy(() => new Map([...htmlElements(), [spanName, spanRule]]));

/** Rewrites the HTML in some Markdown. */
export function rewriteHtml(lines: readonly TextLine[], options: MarkupOptions): TextLine[] {
  if (!hasHtml(lines) || !hasTagInProse(lines)) return [...lines];
  const vocabulary = { elements: elements(), ...options };
  const rewrite = (run: readonly TextLine[]): TextLine[] =>
    hasHtml(run) ? toMarkdown(parseMarkup(run, vocabulary, readSpan), vocabulary, 'markdown') : [...run];
  // The lines of a `pre` may look like indented code, so code is set apart only where there is a fence.
  return lines.some(({ text }) => mayHaveFence(text)) ? mapProseRuns(lines, rewrite) : rewrite(lines);
}

/** Like {@link rewriteHtml}, for a whole comment. An element that is left open ends at the next block tag. */
export function rewriteHtmlBySection(lines: readonly TextLine[], options: MarkupOptions): TextLine[] {
  const { description, tags } = splitAtTags(lines);
  const sections = [description, ...tags.map(({ origin, body }) => [origin, ...body.slice(1)])];
  return sections.flatMap((section) => rewriteHtml(section, options));
}

/** An end tag is a sure sign of HTML, and so are the few tags that authors do not close. */
function hasHtml(lines: readonly TextLine[]): boolean {
  return lines.some(({ text }) => /<(?:\/\w|br|p>|li>)/i.test(text));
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
