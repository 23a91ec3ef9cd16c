/**
 * The anchors that an author sets by hand, as `<a id="name"></a>` or as `{#name}` after a heading. The sanitizer lets
 * no `id` through, so each passes it as a mark in the text, and becomes an element afterwards.
 * @module
 */
import { mapProse } from '../../text/blocks.js';
import { printHeading, rewriteHeadings } from '../../text/headings.js';
import { mapOutsideSpans } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

/** Nothing in such a name needs an escape. */
const anchorName = /[^\s"'<>&{}`\\|]{1,200}?/;
/** Captures the text of the element. Its end tag is often forgotten or mistyped. */
const elementEnd = /\/>|>(?:([^<]{0,500})<\/?a>)?/;
const anchorElement = pattern('gi')`<a\s+(?:id|name)=["']?(${anchorName})["']?\s*${elementEnd}`;
const anchorAfterHeading = pattern()`\s\{#(${anchorName})\}\s*$`;
/** Unicode keeps these two characters for a program's own use. The number between them is that of an anchor. */
const anchorMark = /\uFDD0(\d+)\uFDD1/g;

/** Puts a mark in the place of each anchor, and lists their names. */
export function markAnchors(markdown: string): { marked: string; names: string[] } {
  const names: string[] = [];
  const markOf = (name: string): string => {
    names.push(name);
    return `\uFDD0${names.length - 1}\uFDD1`;
  };
  const headed = rewriteHeadings(withoutMarks(markdown), ({ level, text }, written) => {
    const match = anchorAfterHeading.exec(text);
    if (!match) return written;
    return `\n${markOf(match[1] as string)}\n\n${printHeading(level, text.slice(0, match.index))}`;
  });
  const marked = mapProse(headed, (prose) =>
    mapOutsideSpans(prose, (text) =>
      text.replace(anchorElement, (_, name: string, label: string = '') => markOf(name) + label),
    ),
  );
  return { marked, names };
}

/** Some text without its marks. */
export function withoutMarks(text: string): string {
  return text.replace(anchorMark, '');
}

/** Turns the marks in sanitized text into elements. One that has no name is left out. */
export function restoreAnchors(text: string, names: readonly (string | undefined)[]): string {
  return text.replace(anchorMark, (_, number: string) => {
    const name = names[Number(number)];
    return name ? `<a id="${name}"></a>` : '';
  });
}
