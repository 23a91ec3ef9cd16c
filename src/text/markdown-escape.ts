/**
 * Escaping for each place in a page, so that it renders on GitHub and compiles as MDX.
 * @module
 */
import { mapProse, splitBlocks } from './blocks.js';
import { characterReference } from './html-escape.js';
import { findHtml, type Replacement } from './inline-html.js';
import { blockMarker, codeIndent } from './line-rules.js';
import { codeSpan, mapOutsideSpans, mapSpans, maskSpans, oneLine, spanContent } from './markdown.js';
import { formulasAsCode } from './maths.js';
import { anyOf, matchesOf, pattern } from './pattern.js';

const punctuation = /[\\`*[\]<{}|~#$]/;
const entityStart = /&(?=#?\w+;)/;
const underscoreAtWordEdge = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u;
const markdownMark = anyOf([punctuation, entityStart, underscoreAtWordEdge], 'gu');
/** The colon of `https://` or the dot of `www.`. With a backslash before it, the URL does not become a link. */
const bareUrlMark = /:(?=\/\/)|(?<=www)\./g;

/** Plain text, in which nothing is Markdown. */
export function escapeText(text: string): string {
  if (/^[a-zA-Z\d./]*$/.test(text)) return text;
  const line = oneLine(text);
  const escaped = line.replace(markdownMark, '\\$&');
  // A bare URL would become a link, backslashes and all.
  return escaped === line ? line : escaped.replace(bareUrlMark, '\\$&');
}

/** `encodeURIComponent` leaves these as they are. */
const encodedParentheses: Record<string, string> = { '(': '%28', ')': '%29' };

/** The destination of a link. */
export function escapeUrl(url: string): string {
  return url.replace(/[\s()<>{}|\\"`]/g, (char) => encodedParentheses[char] ?? encodeURIComponent(char));
}

/** Markdown from a comment, as blocks of its own. */
export function escapeBlock(markdown: string): string {
  const withFormulas = markdown.includes('$')
    ? mapProse(markdown, (prose) => formulasAsCode(prose, true))
    : markdown;
  return mapProse(withFormulas, escapeProse);
}

/** `{@includeCode}` and `{@include}` are expanded to blocks. */
const includedCode = /\{@include/;
const otherThanParagraph = pattern('m')`^[ \t]*${blockMarker}|\n\n${codeIndent}|${includedCode}`;

/** Whether Markdown is only paragraphs, and so loses nothing in a table's cell. */
export function fitsCell(markdown: string): boolean {
  return !otherThanParagraph.test(markdown);
}

/** Markdown from a comment, on one line: a wrap becomes a space, and a blank line a break. */
export function escapeLine(markdown: string): string {
  if (!/[\n<{}$]|^import|^export/.test(markdown)) return markdown;
  return splitBlocks(markdown)
    .flatMap(({ kind, text }) => (kind === 'code' ? fenceAsSpan(text) : paragraphsAsLines(text)))
    .filter(Boolean)
    .join('<br /><br />');
}

function fenceAsSpan(block: string): string {
  return codeSpan(block.split('\n').slice(1, -1).join('\n'));
}

function paragraphsAsLines(prose: string): string[] {
  return prose
    .split(/\n[ \t]*\n/)
    .map((paragraph) => escapeProse(formulasAsCode(escapeLoneBackticks(oneLine(paragraph)), false)));
}

/** Once paragraphs share a line, a backtick that closes nothing could pair with one in the next. */
function escapeLoneBackticks(paragraph: string): string {
  return mapOutsideSpans(paragraph, (text) =>
    text.replace(/\\[^]|`/g, (found) => (found === '`' ? '\\`' : found)),
  );
}

/** Escaped Markdown of one line, in a table's cell, where even a pipe in a code span would end the cell. */
export function escapePipes(line: string): string {
  return line.includes('|') ? mapSpans(line, escapePipesInSpan, escapeBarePipes) : line;
}

/** Puts a backslash before each pipe that has none. */
export function escapeBarePipes(text: string): string {
  return text.replace(/\\[^]|\|/g, (found) => (found === '|' ? '\\|' : found));
}

function escapePipesInSpan(span: string): string {
  // Renderers disagree about a backslash before a pipe in a span.
  if (span.includes('\\|')) return `<code>${escapeText(spanContent(span))}</code>`;
  return span.replaceAll('|', '\\|');
}

/** Markdown of any length as a quotation. */
export function quote(markdown: string): string {
  return markdown.replace(/^(.?)/gm, (_, first: string) => (first ? `> ${first}` : '>'));
}

const alreadyEscaped = /\\[^\n]/;
const mayNeedEscape = anyOf([alreadyEscaped, /[<{}\n*_~[\]]/, bareUrlMark], 'g');

/** Escapes what MDX would take for JSX or JavaScript, and keeps the HTML that is allowed. */
function escapeProse(prose: string): string {
  const disguised = disguiseKeywords(prose);
  if (!/[<{}]/.test(disguised)) return disguised;

  const text = unwrapSpans(disguised);
  const masked = maskSpans(text);
  const html = findHtml(masked);
  let result = '';
  let from = 0;
  let htmlDepth = 0;
  let isInPre = false;
  for (const { 0: found, index } of matchesOf(mayNeedEscape, masked)) {
    if (index < from) continue;
    const replacement = html.get(index);
    if (replacement) {
      result += text.slice(from, index) + replacement.text;
      from = replacement.end;
      htmlDepth += replacement.depthChange;
      if (/^<\/?pre\b/.test(replacement.text)) isInPre = replacement.depthChange > 0;
    } else if (found === '\n' && htmlDepth !== 0) {
      // MDX allows no line breaks inside a block of HTML.
      result += text.slice(from, index) + (isInPre ? characterReference(found) : ' ');
      from = index + 1;
    } else if ('<{}'.includes(found) || (':.'.includes(found) && urlRunsIntoEscape(text, index, html))) {
      // GitHub reads no backslashes inside a block of HTML.
      result += text.slice(from, index) + (htmlDepth > 0 ? characterReference(found) : `\\${found}`);
      from = index + 1;
    }
  }
  return result + text.slice(from);
}

/** Joins the lines of each span that has brackets. A line that starts a block would end it, and leave those bare. */
function unwrapSpans(prose: string): string {
  return mapSpans(prose, (span) => (/[<{]/.test(span) ? span.replace(/\n[ \t]*(?:> )*/g, ' ') : span));
}

const longestBareUrl = 500;

/** Whether the bare URL at `start` holds something to escape. As a link it would take in the backslash. */
function urlRunsIntoEscape(prose: string, start: number, html: ReadonlyMap<number, Replacement>): boolean {
  const length = prose.slice(start, start + longestBareUrl).search(/[\s<{}]/);
  if (length === -1) return false;
  const end = start + length;
  const endsAtTag = html.get(end)?.text.startsWith('<');
  return /\S/.test(prose.charAt(end)) && !endsAtTag;
}

const moduleKeyword = /^(?:import|export)\s/;
const anyModuleKeyword = pattern('m')`${moduleKeyword}`;
const headingOrHtmlLine = /^\s*[#<].*/;

/** MDX takes a paragraph that starts with `import` or `export` for JavaScript, unless its first letter is an entity. */
function disguiseKeywords(prose: string): string {
  if (!anyModuleKeyword.test(prose)) return prose;
  const disguise = (line: string, at: number, lines: readonly string[]): string => {
    const continuesParagraph = /\p{L}/u.test(lines[at - 1]?.replace(headingOrHtmlLine, '') ?? '');
    return moduleKeyword.test(line) && !continuesParagraph ? characterReference(line) + line.slice(1) : line;
  };
  return prose.split('\n').map(disguise).join('\n');
}
