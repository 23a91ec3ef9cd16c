/**
 * Inline tags, such as `{@link target label}`. They stay in the model's text, and are expanded once a page knows
 * its links.
 * @module
 */
import { findCloser } from './fields.js';
import { isEscaped, mapProse, maskSpans, oneLine } from '../text/markdown.js';

/** An inline tag, as found in some prose. */
export interface InlineTag {
  tag: string;
  /** All that follows the tag's name. */
  text: string;
  /** The `label` of `[label]{@link target}`. */
  label?: string;
}

/** The inline tags that link. `ref` is for conventions whose links often lead outside the project: it never warns. */
export const linkTags: ReadonlySet<string> = new Set(['link', 'linkcode', 'linkplain', 'ref']);

/** Replaces the inline tags outside code. One for which `expand` gives nothing stays as written. */
export function expandInlineTags(markdown: string, expand: (tag: InlineTag) => string | undefined): string {
  return markdown.includes('{@') ? mapProse(markdown, (prose) => expandProse(prose, expand)) : markdown;
}

function expandProse(prose: string, expand: (tag: InlineTag) => string | undefined): string {
  // A label may hold a code span, so spans are blanked out and not split off.
  const masked = maskSpans(prose);
  let result = '';
  let from = 0;
  for (const match of masked.matchAll(/(?:\[([^[\]]*)\])?\{@([a-zA-Z]+)(?=[\s}])/g)) {
    const [head, label, tag = ''] = match;
    const brace = match.index + head.length - tag.length - 2;
    if (match.index < from || isEscaped(masked, brace)) continue;
    const end = findCloser(masked, brace);
    if (end === -1) break;
    const labelled = label !== undefined && linkTags.has(tag);
    const text = prose.slice(match.index + head.length, end).trim();
    const written = labelled ? oneLine(prose.slice(match.index + 1, brace - 1)) : undefined;
    const start = labelled ? match.index : brace;
    result +=
      prose.slice(from, start) + (expand({ tag, text, label: written }) ?? prose.slice(start, end + 1));
    from = end + 1;
  }
  return result + prose.slice(from);
}

/** Splits the text of a link: `target`, `target label` or `target | label`. A target may list its arguments. */
export function splitLink(text: string): { target: string; label?: string } {
  const line = oneLine(text);
  const [target = ''] = /^[^\s|(]*(?:\([^()]*\))?[^\s|]*/.exec(line) ?? [];
  const label = line.slice(target.length).replace(/^\s*\|?\s*/, '');
  return label ? { target, label } : { target };
}
