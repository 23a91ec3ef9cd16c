/**
 * Finds and rewrites the URLs of the links and images in Markdown, outside its code. It runs in linear time.
 * @module
 */
import { mapProse } from './blocks.js';
import { findHtml } from './inline-html.js';
import { escapeText, escapeUrl } from './markdown-escape.js';
import { maskSpans } from './markdown.js';
import { anyOf, matchesOf, pattern } from './pattern.js';
import { hasImageExtension, splitUrl } from './url.js';

/** What a URL is for. */
export type UrlKind = 'link' | 'image';

/** Gives the URL to write in place of one. Without a URL, only the label or the alternative text stays. */
export type RewriteUrl = (url: string, kind: UrlKind) => string | undefined;

/** Some text to put in place of a range. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The state of a search through some prose. */
interface Search {
  prose: string;
  /** The same, with its code spans overwritten. */
  masked: string;
  rewrite: RewriteUrl;
  edits: Edit[];
}

/** The name of every definition is shorter than this. */
const nameLimit = 201;

const urlInBrackets = /<[^<>\n]{1,2000}>/;
const bareUrl = /(?:[^\s()<]|\([^\s()]{0,200}\)){1,2000}/;
const title = /\s{1,40}(?:"[^"\n]{0,500}"|'[^'\n]{0,500}')/;
/** The groups are what stands before the URL, and the URL. */
const destination = pattern('y')`(\(\s{0,40})(${urlInBrackets}|${bareUrl})${title}?\s{0,40}\)`;
const reference = /\[([^[\]\n]{0,200})\]/y;
/** The groups are what stands before the URL, the name and the URL. A name with a caret is a footnote's. */
const definitionLine = pattern('gm')`^( {0,3}\[([^[\]^\n]{1,200})\]: *)(${urlInBrackets}|\S+)${title}? *$`;
const bracketOrBreak = anyOf([/\\./, /!?\[/, /\]/, /\n[ \t]*\n/], 'g');
/** An `<img>` with attributes. */
export const imageTag = /<img\s[^<>]{0,1000}>/;
const tagWithUrl = anyOf([imageTag, /<a\s[^<>]{0,1000}>/, /<\/a>/], 'g');

/** A quick test that is true of all Markdown with a link or an image. */
export function mayHaveUrls(markdown: string): boolean {
  return /\][(:]|<(?:a|img)\s/.test(markdown);
}

/** Rewrites the URLs of inline links and images, of definitions, and of the tags `<a>` and `<img>`. */
export function mapUrls(markdown: string, rewrite: RewriteUrl): string {
  if (!mayHaveUrls(markdown)) return markdown;
  // A definition may stand in another block than the links that use it.
  const droppedNames = new Set<string>();
  const defined = markdown.includes(']:')
    ? editProse(markdown, rewrite, (search) => editDefinitions(search, droppedNames))
    : markdown;
  return editProse(defined, rewrite, (search) => {
    editBrackets(search, droppedNames);
    editTags(search);
  });
}

/** The lines of some Markdown that define the target of a link, as `[name]: url` does. */
export function definitionsIn(markdown: string): { line: string; name: string; url: string }[] {
  return [...markdown.matchAll(definitionLine)].map(([line, , name = '', url = '']) => ({ line, name, url }));
}

/** Applies the edits that a function finds in each block of prose. Without any, the Markdown stays as it is. */
function editProse(markdown: string, rewrite: RewriteUrl, findEdits: (search: Search) => void): string {
  let editCount = 0;
  const edited = mapProse(markdown, (prose) => {
    if (!/[[<]/.test(prose)) return prose;
    const edits: Edit[] = [];
    findEdits({ prose, masked: maskSpans(prose), rewrite, edits });
    editCount += edits.length;
    let result = '';
    let from = 0;
    for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
      if (start < from) continue;
      result += prose.slice(from, start) + text;
      from = end;
    }
    return result + prose.slice(from);
  });
  return editCount > 0 ? edited : markdown;
}

/** Rewrites the URL in a range, and says whether there still is one. */
function editUrl({ prose, rewrite, edits }: Search, start: number, length: number, kind: UrlKind): boolean {
  const end = start + length;
  const url = prose.slice(start, end).replace(/^<(.*)>$/, '$1');
  const rewritten = rewrite(url, kind);
  if (rewritten === undefined) return false;
  if (rewritten !== url) edits.push({ start, end, text: escapeUrl(rewritten) });
  return true;
}

function drop({ edits }: Search, start: number, length: number): void {
  edits.push({ start, end: start + length, text: '' });
}

function editDefinitions(search: Search, droppedNames: Set<string>): void {
  for (const match of search.masked.matchAll(definitionLine)) {
    const { 0: line, 1: lead = '', 2: maskedName = '', 3: url = '', index } = match;
    const kind = hasImageExtension(splitUrl(url.replace(/>$/, '')).path) ? 'image' : 'link';
    if (editUrl(search, index + lead.length, url.length, kind)) continue;
    const nameStart = index + lead.indexOf('[') + 1;
    droppedNames.add(search.prose.slice(nameStart, nameStart + maskedName.length).toLowerCase());
    drop(search, index, line.length);
  }
}

/** Edits `[label](url)`, and takes the brackets off each link whose definition was dropped. */
function editBrackets(search: Search, droppedNames: ReadonlySet<string>): void {
  const { prose, masked } = search;
  const openers: RegExpExecArray[] = [];
  let from = 0;
  for (const match of matchesOf(bracketOrBreak, masked)) {
    const { 0: mark, index } = match;
    if (index < from || mark.startsWith('\\')) continue;
    if (mark.startsWith('\n')) openers.length = 0;
    if (mark.endsWith('[')) openers.push(match);
    const opener = mark === ']' ? openers.pop() : undefined;
    if (!opener) continue;

    const dropMarkup = (tail: string): void => {
      drop(search, opener.index, opener[0].length);
      drop(search, index, 1 + tail.length);
    };
    const [tail, lead = '', url = ''] = matchAt(destination, masked, index + 1) ?? [];
    if (tail) {
      from = index + 1 + tail.length;
      const kind = opener[0] === '[' ? 'link' : 'image';
      if (!editUrl(search, index + 1 + lead.length, url.length, kind)) dropMarkup(tail);
    } else if (droppedNames.size > 0) {
      const [written = '', name] = matchAt(reference, prose, index + 1) ?? [];
      const labelStart = opener.index + opener[0].length;
      const label = prose.slice(labelStart, Math.min(index, labelStart + nameLimit));
      if (!droppedNames.has((name || label).toLowerCase())) continue;
      from = index + 1 + written.length;
      dropMarkup(written);
    }
  }
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}

/** A tag that a page would show as text has no URL. */
function editTags(search: Search): void {
  const { prose, masked, edits } = search;
  if (!/<(?:a|img)\s/.test(masked)) return;
  const html = findHtml(masked);
  let isLinkDropped = false;
  for (const { 0: tag, index: start } of masked.matchAll(tagWithUrl)) {
    if (!html.has(start)) continue;
    const kind = tag.startsWith('<img') ? 'image' : 'link';
    const url = findAttribute(tag, kind === 'image' ? 'src' : 'href');
    const isDropped = url !== undefined && !editUrl(search, start + url.start, url.value.length, kind);
    const end = start + tag.length;
    if (kind === 'image') {
      if (isDropped) edits.push({ start, end, text: alternativeTextOf(prose.slice(start, end)) });
      continue;
    }
    if (isDropped || (isLinkDropped && tag === '</a>')) drop(search, start, tag.length);
    isLinkDropped = isDropped;
  }
}

/** The `alt` of an `<img>`, as Markdown. */
export function alternativeTextOf(tag: string): string {
  return escapeText(findAttribute(tag, 'alt')?.value ?? '');
}

const attribute = /\s([a-z]+)=(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;

/** The value of a tag's attribute, and its offset in the tag. */
export function findAttribute(tag: string, wanted: string): { value: string; start: number } | undefined {
  for (const { 0: written, 1: name, 2: double, 3: single, 4: bare, index } of tag.matchAll(attribute)) {
    if (name !== wanted) continue;
    const value = double ?? single ?? bare ?? '';
    const closingQuote = bare === undefined ? 1 : 0;
    return { value, start: index + written.length - closingQuote - value.length };
  }
  return undefined;
}
