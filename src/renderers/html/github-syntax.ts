/**
 * Footnotes and task lists, which GitHub has and markdown-it lacks.
 * @module
 */
import { mapProse } from '../../text/blocks.js';
import { mapOutsideSpans } from '../../text/markdown.js';

const footnoteDefinition = /^\[\^([\w-]+)\]:[ \t]*/gm;
const footnoteReference = /(?<!\\)\[\^([\w-]+)\]/g;
/** Captures the marker of a list item, and what stands in its box. */
const task = /^([ \t>]*(?:[-*+]|\d+[.)]) )\[([ xX])\] /gm;
const mayHaveAny = /\[\^|\[[ xX]\] /;

/** Writes them as plain Markdown. A footnote stays where it is defined, as a paragraph that starts with its label. */
export function withoutGitHubSyntax(markdown: string): string {
  if (!mayHaveAny.test(markdown)) return markdown;
  const labels = new Set<string>();
  const defined = mapProse(markdown, (prose) =>
    prose
      .replace(task, (_, marker: string, mark: string) => `${marker}${mark === ' ' ? '☐' : '☑'} `)
      .replace(footnoteDefinition, (_, label: string) => {
        labels.add(label);
        return `\n<sup>${label}</sup> `;
      }),
  );
  // Without a definition, `[^abc]` is more likely part of a regular expression.
  const raise = (written: string, label: string): string =>
    labels.has(label) ? `<sup>${label}</sup>` : written;
  return mapProse(defined, (prose) =>
    mapOutsideSpans(prose, (text) => text.replace(footnoteReference, raise)),
  );
}
