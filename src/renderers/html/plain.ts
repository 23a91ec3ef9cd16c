/**
 * Most comments are only paragraphs with code spans and links. This renders those exactly as markdown-it would, in a
 * small part of its time, and declines all others.
 * @module
 */
import { escapeHtml } from '../../text/html-escape.js';

/** What may make a line more than part of a paragraph: its start, or spaces at its end. */
const blockMark = /^(?:[-+*=#>|:_]|[^\S\n]|\d+[.)](?!\S))|[^\S\n]$|[\0\r]|^\n(?![^\n])|^$(?![^])/m;

/** A code span, a simple link, or else the start of anything that is not plain text. */
const inlineMark =
  /`([^`\n ][^`\n]*)`(?!`)|\[(?:`([^`\n ][^`\n]*)`|([a-zA-Z\d .]+))\]\(((?:https?:\/\/[a-z\d]+(?:[.-][a-z\d]+)*\/)?[\w./#-]*)\)|[`\\*~<]|!\[|\][(:]|&[#\w]|\/\/|mailto:|(?<![a-z\d])_|_(?![a-z\d])/gi;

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

/** A gap before a letter; a fence at the margin; any other fence; or what may reach far: a link's definition, or HTML. */
const landmark = /\n\n(?=[a-zA-Z])|^(`{3,}|~{3,})(\w*)$|```|~~~|\]:|<(?:[!?]|[A-Z]{3}|\/?[a-z]+[\s>/])/gm;

/**
 * Splits Markdown before each paragraph that starts with a letter at the margin, where nothing above can reach into
 * it. Most parts of a long comment are then plain.
 */
export function splitParts(markdown: string): string[] {
  const parts: string[] = [];
  let from = 0;
  let fence = '';
  for (const { 0: found, 1: marks, 2: info, index } of markdown.matchAll(landmark)) {
    if (marks && !fence) fence = marks;
    else if (marks) fence = marks.startsWith(fence) && !info ? '' : fence;
    else if (/[`~]{3}$/.test(found)) return [markdown];
    else if (fence) continue;
    else if (found !== '\n\n') return [markdown];
    else {
      parts.push(markdown.slice(from, index));
      from = index + found.length;
    }
  }
  return [...parts, markdown.slice(from)];
}
