/**
 * Escaping for each place in a page, so that it renders on GitHub and compiles as MDX.
 * @module
 */
import {
  codeSpan,
  mapOutsideSpans,
  mapProse,
  maskSpans,
  oneLine,
  splitBlocks,
  splitSpans,
} from './markdown.js';
import { findHtml, type Markup } from './inline-html.js';

/** Plain text, in which nothing is Markdown. */
export function escapeText(text: string): string {
  if (/^[a-zA-Z\d./]*$/.test(text)) return text;
  const line = oneLine(text);
  const escaped = line.replace(/[\\`*[\]<{}|~#$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
  // A bare URL would become a link, backslashes and all.
  return escaped === line ? line : escaped.replace(/:(?=\/\/)|(?<=www)\./g, '\\$&');
}

/** The destination of a link. */
export function escapeUrl(url: string): string {
  return url.replace(/[\s()<>{}|\\"`]/g, (char) =>
    char === '(' ? '%28' : char === ')' ? '%29' : encodeURIComponent(char),
  );
}

/** Markdown from a comment, as blocks of its own. */
export function escapeBlock(markdown: string): string {
  return mapProse(markdown, escapeProse);
}

/** Whether Markdown is only paragraphs, and so loses nothing in a table's cell. */
export function fitsCell(markdown: string): boolean {
  return !/^(?:[ \t]*(?:[-+*] |\d+[.)] |#+ |[>|]|```|~~~))|\n\n(?: {4}|\t)|\{@includeCode/m.test(markdown);
}

/** Markdown from a comment, on one line: a wrap becomes a space, and a blank line a break. */
export function escapeLine(markdown: string): string {
  if (!/[\n<{}]|^import|^export/.test(markdown)) return markdown;
  return splitBlocks(markdown)
    .flatMap(({ kind, text }) =>
      kind === 'code'
        ? codeSpan(text.split('\n').slice(1, -1).join('\n'))
        : text.split(/\n[ \t]*\n/).map((paragraph) => escapeProse(escapeLoneBackticks(oneLine(paragraph)))),
    )
    .filter(Boolean)
    .join('<br /><br />');
}

/** Escaped Markdown of one line, in a table's cell, where even a pipe in a code span would end the cell. */
export function escapePipes(line: string): string {
  if (!line.includes('|')) return line;
  return splitSpans(line)
    .map((part, at) => {
      if (at % 2 === 0) return part.replace(/\\[^]|\|/g, (found) => (found === '|' ? '\\|' : found));
      // Renderers disagree about a backslash before a pipe in a span.
      return part.includes('\\|')
        ? `<code>${escapeText(part.replace(/^`+ ?| ?`+$/g, ''))}</code>`
        : part.replaceAll('|', '\\|');
    })
    .join('');
}

/** Once paragraphs share a line, a backtick that closes nothing could pair with one in the next. */
function escapeLoneBackticks(paragraph: string): string {
  return mapOutsideSpans(paragraph, (text) =>
    text.replace(/\\[^]|`/g, (found) => (found === '`' ? '\\`' : found)),
  );
}

function escapeProse(prose: string): string {
  const disguised = /^(?:import|export)\s/m.test(prose)
    ? prose.split('\n').map(disguiseKeyword).join('\n')
    : prose;
  if (!/[<{}]/.test(disguised)) return disguised;

  const text = unwrapSpans(disguised);
  const masked = maskSpans(text);
  const html = findHtml(masked);
  let result = '';
  let from = 0;
  let depth = 0;
  let lineBreak = ' ';
  for (const { 0: found, index } of masked.matchAll(/\\[^\n]|[<{}\n*_~[\]]|:(?=\/\/)|(?<=www)\./g)) {
    if (index < from || found.length > 1 || (found === '\n' && depth === 0)) continue;
    const tag = html.get(index);
    if (!tag && '*_~[]'.includes(found)) continue;
    if (':.'.includes(found) && !runsIntoEscape(text, index, html)) continue;
    // Inside a block of HTML, GitHub reads no backslashes and MDX allows no line breaks.
    const escaped = found === '\n' ? lineBreak : depth > 0 ? `&#${found.charCodeAt(0)};` : `\\${found}`;
    result += text.slice(from, index) + (tag?.text ?? escaped);
    from = tag?.end ?? index + 1;
    depth += tag?.blockDepth ?? 0;
    if (tag && /^<\/?pre\b/.test(tag.text)) lineBreak = tag.blockDepth > 0 ? '&#10;' : ' ';
  }
  return result + text.slice(from);
}

/** A line that starts a block ends a wrapped code span early, and would leave its brackets bare. */
function unwrapSpans(prose: string): string {
  return splitSpans(prose)
    .map((part, at) => (at % 2 && /[<{]/.test(part) ? part.replace(/\n[ \t]*(?:> )*/g, ' ') : part))
    .join('');
}

/** Whether the bare URL at `start` holds something to escape. As a link it would take in the backslash. */
function runsIntoEscape(prose: string, start: number, html: ReadonlyMap<number, Markup>): boolean {
  const length = prose.slice(start, start + 500).search(/[\s<{}]/);
  const end = start + length;
  return length !== -1 && /\S/.test(prose.charAt(end)) && !html.get(end)?.text.startsWith('<');
}

/** MDX takes a paragraph that starts with `import` or `export` for JavaScript. */
function disguiseKeyword(line: string, at: number, lines: readonly string[]): string {
  const startsParagraph = !/\p{L}/u.test(lines[at - 1]?.replace(/^\s*[#<].*/, '') ?? '');
  return startsParagraph && /^(?:import|export)\s/.test(line)
    ? `&#${line.charCodeAt(0)};${line.slice(1)}`
    : line;
}
