/**
 * Finds inline tags, such as `{@link target label}`. They stay in the model's text, and are expanded once a page knows
 * its links.
 * @module
 */
import { mapProse } from '../text/blocks.js';
import { isEscaped, maskSpans, oneLine } from '../text/markdown.js';
import { pattern } from '../text/pattern.js';
import { findCloser } from './fields.js';
import { isLinkTag } from './inline-tags.js';

/** An inline tag, as found in some prose. */
export interface InlineTag {
  tag: string;
  /** All that follows the tag's name. */
  text: string;
  /** The `label` of `[label]{@link target}`. */
  label?: string;
}

type Expand = (tag: InlineTag) => string | undefined;

/** Captures the label before a tag, and the tag's name. */
const tagHead = /(?:\[([^[\]]*)\])?\{@([a-zA-Z]+)(?=[\s}])/g;

/** Replaces the inline tags outside code. One for which `expand` gives nothing stays as written. */
export function expandInlineTags(markdown: string, expand: Expand): string {
  return markdown.includes('{@') ? mapProse(markdown, (prose) => expandProse(prose, expand)) : markdown;
}

function expandProse(prose: string, expand: Expand): string {
  // A label may hold a code span, so spans are blanked out and not split off.
  const masked = maskSpans(prose);
  let result = '';
  let from = 0;
  for (const { 0: head, 1: maskedLabel, 2: tag = '', index } of masked.matchAll(tagHead)) {
    const textStart = index + head.length;
    const opener = textStart - tag.length - '{@'.length;
    if (index < from || isEscaped(masked, opener)) continue;
    const closer = findCloser(masked, opener);
    if (closer === -1) break;

    const hasLabel = maskedLabel !== undefined && isLinkTag(tag);
    const label = hasLabel ? oneLine(prose.slice(index + 1, opener - 1)) : undefined;
    const start = hasLabel ? index : opener;
    const expanded = expand({ tag, text: prose.slice(textStart, closer).trim(), label });
    result += prose.slice(from, start) + (expanded ?? prose.slice(start, closer + 1));
    from = closer + 1;
  }
  return result + prose.slice(from);
}

/** Such as `<T, U>`. The bound keeps the search linear. */
const typeArguments = /<(?:[^\s|(]|(?<=,) ){0,200}>/;
const argumentList = /\([^()]*\)/;
/** A word, in which a list of arguments may have spaces, as in `add(int, int)` and `Box<T, U>`. */
const linkTarget = pattern()`^[^\s|(<]*${typeArguments}?[^\s|(]*${argumentList}?[^\s|]*`;

/** TSDoc's `(Cart:class)` and `(Cart.add:2)`, which pick one of several declarations of a name. */
export const declarationSelector = /(?<![\w$>])\(([\w$.#]+):(\w+)\)/g;

/** A link's target as readers see it, without the marks that only tell it from others of its name. */
export function displayTarget(target: string): string {
  return target.replace(declarationSelector, '$1').replace(/(?<=[#.~])event:/, '');
}

/** Splits the text of a link: `target`, `target label` or `target | label`. */
export function splitLink(text: string): { target: string; label?: string } {
  const line = oneLine(text);
  const [target = ''] = linkTarget.exec(line) ?? [];
  const label = line.slice(target.length).replace(/^\s*\|?\s*/, '');
  return label ? { target, label } : { target };
}
