/**
 * Finds things in a guide as it was written, so that a warning can point at them.
 * @module
 */
import { appendTo, uniqueBy } from '../../model/collections.js';
import { createLocator, type Position } from '../../model/location.js';
import { allowedElements } from '../../text/allowed-html.js';
import { findCodeBlocks } from '../../text/blocks.js';
import { maskSpans } from '../../text/markdown.js';
import { anyOf } from '../../text/pattern.js';

/** What stands before the target of a link, a definition, an element or an inline tag. */
const beforeTarget = anyOf([/\]\(\s*<?/, /\]: *<?/, /\s(?:href|src)=["']?/, /\{@\w+\s+/], 'g');
const longestWord = 2000;

/** Makes a function that gives the places, outside code, at which some Markdown names a target. */
export function locateTargets(markdown: string): (target: string) => Position[] | undefined {
  const prose = withoutCode(markdown);
  const locate = createLocator(prose);
  const places = new Map<string, Position[]>();
  for (const { 0: lead, index } of prose.matchAll(beforeTarget)) {
    const start = index + lead.length;
    appendTo(places, firstWord(prose.slice(start, start + longestWord)), locate(start));
  }
  return (target) => places.get(firstWord(target));
}

/** Only an end tag, or a tag that ends itself, shows that the author meant an element and not `Box<Fruit>`. */
const closedElement = /(?<!\\)<(?:\/([a-z][\w.-]*)|([a-z][\w.-]*)(?:\s[^<>]{0,1000})?\/)>/gi;

/** The elements in some Markdown that a page does not allow. Each name is listed once. */
export function findForeignElements(markdown: string): { name: string; at: Position }[] {
  if (!/<\/|\/>/.test(markdown)) return [];
  const prose = withoutCode(markdown);
  const locate = createLocator(prose);
  const foreign = [...prose.matchAll(closedElement)]
    .map(({ 1: ended, 2: selfEnded, index }) => ({ name: ended ?? selfEnded ?? '', at: locate(index) }))
    .filter(({ name }) => !allowedElements.has(name.toLowerCase()));
  return uniqueBy(foreign, ({ name }) => name);
}

function firstWord(text: string): string {
  return /^[^\s()<>"'|}]*/.exec(text)?.[0] ?? '';
}

/** Blanks out code blocks and masks code spans. All other text keeps its line and its column. */
function withoutCode(markdown: string): string {
  const lines = markdown.split('\n');
  for (const { start, end } of findCodeBlocks(lines)) lines.fill('', start, end);
  return maskSpans(lines.join('\n'));
}
