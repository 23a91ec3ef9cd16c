/**
 * Tells the HTML that an author meant from text that only looks like it, such as `Box<Fruit>` or "a <button>".
 * A tag counts when it is allowed and well paired, which is also what MDX demands.
 * @module
 */
import { wordSet } from '../model/collections.js';
import { allowedAttributes, allowedElements, isUrlAttribute } from './allowed-html.js';
import { characterReference } from './html-escape.js';
import { possibleBlockMarker } from './line-rules.js';
import { anyOf, matchesOf, pattern } from './pattern.js';
import { isSafeEncodedUrl, webScheme } from './url.js';

/** What to write in place of some markup. */
export interface Replacement {
  text: string;
  /** The offset after the markup. */
  end: number;
  /** 1 where a block of HTML starts, -1 where it ends, and otherwise 0. */
  depthChange: number;
}

interface Range {
  start: number;
  end: number;
}

interface HtmlTag extends Range {
  name: string;
  /** Its attributes as they are to be written, each with a space before it. */
  attributes: string;
  /** The number of the block of Markdown that it stands in. */
  block: number;
}

/** The state of a search through some prose. */
interface Search {
  prose: string;
  replacements: Map<number, Replacement>;
  /** The start tags that have no end tag yet. */
  open: HtmlTag[];
  /** The content of each outermost element that starts and ends in one block. */
  contents: Range[];
}

/** Captures the slash of an end tag, the name and the attributes. */
const htmlTag = /<(\/?)([a-z]+[1-6]?)((?:\s[^<>]{0,1000})?)\/?>/;
const emailAddress = /[\w.+-]{1,64}@[\w.-]{1,255}/;
const autolink = pattern()`<(${webScheme}[^\s<>]{1,1000}|${emailAddress})>`;
const blockBoundary = pattern()`\n[ \t]*(?=\n|${possibleBlockMarker})`;
const token = anyOf([htmlTag, autolink, blockBoundary], 'g');

/** What to write in place of the markup in some prose, by the offset where it starts. Code spans must be masked. */
export function findHtml(prose: string): Map<number, Replacement> {
  const replacements = new Map<number, Replacement>();
  if (!prose.includes('>')) return replacements;
  const search: Search = { prose, replacements, open: [], contents: [] };
  let block = 0;

  for (const match of matchesOf(token, prose)) {
    const { 0: written, 1: slash, 2: name = '', 3: writtenAttributes = '', 4: address, index: start } = match;
    if (written.startsWith('\n')) {
      block++;
      continue;
    }
    const attributes = readAttributes(writtenAttributes);
    if (prose[start - 1] === '\\' || attributes === undefined) continue;
    const end = start + written.length;
    if (address) replacements.set(start, { text: linkTo(address), end, depthChange: 0 });
    else if (slash) readEndTag(search, { name, attributes, start, end, block });
    else readStartTag(search, { name, attributes, start, end, block });
  }
  for (const content of search.contents) escapeStrayMarks(search, content);
  return replacements;
}

/** An autolink such as `<https://example.org>` as an ordinary link, since MDX has no autolinks. */
function linkTo(address: string): string {
  const url = address.replace(/[(){}[\]]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return `[${url}](${url.includes('://') ? '' : 'mailto:'}${url})`;
}

function readStartTag({ open, replacements }: Search, tag: HtmlTag): void {
  const { name, attributes, start, end } = tag;
  const element = allowedElements.get(name);
  // A bare `<img>` only names the element.
  if (!element || (name === 'img' && !attributes)) return;
  if (element.kind !== 'void') open.push(tag);
  else replacements.set(start, { text: `<${name}${attributes} />`, end, depthChange: 0 });
}

/** How many open tags are searched for the partner of an end tag. The limit keeps the search linear. */
const searchedTags = 8;

/** Takes the start tag of a name off the stack, with the tags after it, which are then never closed. */
function takeStartTag(open: HtmlTag[], name: string): HtmlTag | undefined {
  const first = Math.max(0, open.length - searchedTags);
  const at = open.slice(first).findLastIndex((tag) => tag.name === name);
  return at === -1 ? undefined : open.splice(first + at)[0];
}

function readEndTag({ prose, open, replacements, contents }: Search, closer: HtmlTag): void {
  const { name } = closer;
  const opener = takeStartTag(open, name);
  if (!opener) return;
  const isBlock = allowedElements.get(name)?.kind === 'block';
  const isInOneBlock = opener.block === closer.block;
  // MDX lets an element hold blocks of Markdown only if each of its tags has a line to itself.
  if (!isInOneBlock && !(isBlock && isWholeLine(prose, opener) && isWholeLine(prose, closer))) return;

  const isHtmlBlock = isInOneBlock && (isBlock || endsLine(prose, opener) || isWholeLine(prose, closer));
  const depth = isHtmlBlock ? 1 : 0;
  // A span is nothing without its class or style.
  const [startTag, endTag] = name === 'span' ? ['', ''] : [`<${name}${opener.attributes}>`, `</${name}>`];
  replacements.set(opener.start, { text: startTag, end: opener.end, depthChange: depth });
  replacements.set(closer.start, { text: endTag, end: closer.end, depthChange: -depth });

  if (!isInOneBlock) return;
  while ((contents.at(-1)?.start ?? -1) > opener.start) contents.pop();
  contents.push({ start: opener.end, end: closer.start });
}

/** How many spaces may stand between a tag and the edge of its line. */
const widestGap = 40;

function isWholeLine(prose: string, tag: Range): boolean {
  const before = prose.slice(Math.max(0, tag.start - widestGap), tag.start);
  return /(?:^|\n) *$/.test(before) && endsLine(prose, tag);
}

function endsLine(prose: string, { end }: Range): boolean {
  return /^ *(?:\n|$)/.test(prose.slice(end, end + widestGap));
}

const escapedCharacter = /\\./;
const restOfUrl = /:\/\/[^\s<>]*/;
const markBetweenSpaces = /\s[*_~](?=\s)/;
const underscoresInWord = /[\p{L}\p{N}]_+(?=[\p{L}\p{N}])/u;
const pairedEmphasis = /(\*{1,3}|_{1,3}|~~?)[^\s*_~<][^*~<]{0,200}?(?<![\s\\])\1/;
const pairedBrackets = /\[[^[\]<]*\]/;
const harmlessMarks = [
  escapedCharacter,
  restOfUrl,
  markBetweenSpaces,
  underscoresInWord,
  pairedEmphasis,
  pairedBrackets,
];
/** The second group is a mark of emphasis or of a link that finds no partner before the next tag. */
const strayMark = anyOf([...harmlessMarks, /([*_~[\]])/], 'gu');

/** Escapes the marks that could pair across tags, as the stars in `<b>*</b> and <b>*</b>` would. MDX refuses that. */
function escapeStrayMarks({ prose, replacements }: Search, { start, end }: Range): void {
  for (const { 2: mark, index } of matchesOf(strayMark, prose.slice(start, end))) {
    const at = start + index;
    if (mark) replacements.set(at, { text: characterReference(mark), end: at + 1, depthChange: 0 });
  }
}

const attribute = /([a-z]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
/** These are common and do no harm, so their tag is kept without them. */
const droppedAttributes = wordSet('class style target rel');

/** Attributes as JSX wants them, or nothing when one of them is not allowed. */
function readAttributes(written: string): string | undefined {
  if (written === '') return '';
  if (/[^\s/]/.test(written.replace(attribute, ''))) return undefined;
  let kept = '';
  for (const [, name = '', doubleQuoted, singleQuoted, bare] of written.matchAll(attribute)) {
    if (droppedAttributes.has(name)) continue;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? '';
    if (!allowedAttributes.has(name) || (isUrlAttribute(name) && !isSafeEncodedUrl(value))) return undefined;
    kept += ` ${name}="${value.replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"`;
  }
  return kept;
}
