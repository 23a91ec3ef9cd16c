/**
 * Most comments are only paragraphs with code spans and links. This renders those exactly as markdown-it would, in a
 * small part of its time, and declines all others.
 * @module
 */
import { escapeHtml } from '../../text/html-escape.js';
import { fenceMarker, possibleBlockMarker } from '../../text/line-rules.js';
import { anyOf, matchesOf, pattern } from '../../text/pattern.js';
import { webScheme } from '../../text/url.js';

/** Besides the markers of blocks, these may start an underline, the second row of a table, a rule or indented code. */
const unusualLineStart = pattern()`^(?:${possibleBlockMarker}|[=:_]|[^\S\n]|\d+[.)](?!\S))`;
const trailingSpace = /[^\S\n]$/;
const normalizedCharacter = /[\0\r]/;
const spareBlankLine = /^\n(?![^\n])|^$(?![^])/;
/** What may make a line more than part of a paragraph. */
const blockMark = anyOf([unusualLineStart, trailingSpace, normalizedCharacter, spareBlankLine], 'm');

/** A code span on one line and without padding. Its code is captured. */
const simpleSpan = /`([^`\n ][^`\n]*)`/;
const loneSpan = pattern()`${simpleSpan}${/(?!`)/}`;
/** A URL that markdown-it would leave as it is. */
const simpleUrl = pattern()`(?:${webScheme}[a-z\d]+(?:[.-][a-z\d]+)*/)?[\w./#-]*`;
const simpleLink = pattern()`\[(?:${simpleSpan}|([a-zA-Z\d .]+))\]\((${simpleUrl})\)`;
const otherMarkup = /[`\\*~<]|!\[|\][(:]|&[#\w]/;
const bareUrl = /\/\/|mailto:/;
const underscoreAtWordEdge = /(?<![a-z\d])_|_(?![a-z\d])/;
/** A code span, a simple link, or else the start of anything that is not plain text. */
const inlineMark = anyOf([loneSpan, simpleLink, otherMarkup, bareUrl, underscoreAtWordEdge], 'gi');

/**
 * The HTML of each paragraph, without its `<p>`, or nothing when the text needs a real parser.
 * @param link As in `ProseContext`.
 */
export function renderPlain(
  markdown: string,
  link: (url: string) => string | undefined,
): string[] | undefined {
  if (markdown.startsWith('\n') || blockMark.test(markdown)) return undefined;
  let html = '';
  let from = 0;
  inlineMark.lastIndex = 0;
  for (let match = inlineMark.exec(markdown); match; match = inlineMark.exec(markdown)) {
    const { 0: all, 1: span, 2: linkedSpan, 3: label, 4: url, index } = match;
    const code = span ?? linkedSpan;
    const shown = code === undefined ? label : `<code>${escapeHtml(code)}</code>`;
    if (shown === undefined) return undefined;
    const href = url === undefined ? undefined : link(url);
    html += escapeHtml(markdown.slice(from, index));
    html += href === undefined ? shown : `<a href="${escapeHtml(href)}">${shown}</a>`;
    from = index + all.length;
  }
  return (html + escapeHtml(markdown.slice(from))).split('\n\n');
}

const gapBeforeLetter = /\n\n(?=[a-zA-Z])/;
/** Captures the marks and the language. */
const fenceAtMargin = /^(`{3,}|~{3,})(\w*)$/;
/** The definition of a link and a block of HTML may bear on text far below them. */
const farReaching = /\]:|<(?:[!?]|[A-Z]{3}|\/?[a-z]+[\s>/])/;
const otherFence = pattern()`(${fenceMarker})`;
const splitToken = anyOf([gapBeforeLetter, fenceAtMargin, otherFence, farReaching], 'gm');

/**
 * Splits Markdown before each paragraph that starts with a letter at the margin, where nothing above can reach into
 * it. Most parts of a long comment are then plain. A text that only markdown-it can judge stays in one part.
 */
export function splitParts(markdown: string): string[] {
  const parts: string[] = [];
  let from = 0;
  let fence = '';
  for (const { 0: found, 1: marks, 2: language, 3: unclearFence, index } of matchesOf(splitToken, markdown)) {
    if (unclearFence) return [markdown];
    if (fence) {
      if (marks?.startsWith(fence) && !language) fence = '';
    } else if (marks) fence = marks;
    else if (found === '\n\n') {
      parts.push(markdown.slice(from, index));
      from = index + found.length;
    } else return [markdown];
  }
  return [...parts, markdown.slice(from)];
}
