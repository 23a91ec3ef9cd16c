/**
 * Javadoc: HTML, inline tags such as `{@code}`, and block tags without braces.
 * @module
 */
import type { TextLine } from '../../comments/gutter.js';
import { splitLink } from '../../comments/inline.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import type { Dialect } from '../../comments/parse.js';
import { htmlElements } from '../../comments/dialects/html-elements.js';
import {
  contents,
  preformatted,
  toMarkdown,
  type ElementRule,
  type Elements,
} from '../../comments/dialects/html.js';
import { finish, headed, labelled, textOf, withText, type Draft } from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import { parseMarkup, type Element, type IslandReader } from '../../comments/dialects/markup.js';

const labels = new Map([
  ['apiNote', 'API note'],
  ['implSpec', 'Implementation requirements'],
  ['implNote', 'Implementation note'],
]);

let elements: Elements | undefined;

/** Reads Javadoc. */
export const javadocDialect: Dialect = (lines) => {
  elements ??= javadocElements();
  const nodes = parseMarkup(lines, elements, islandReader());
  const draft: Draft = {
    prose: [
      toMarkdown(
        nodes.filter(({ name }) => name !== '@'),
        elements,
      ),
    ],
    tags: [],
  };
  for (const node of nodes) {
    if (node.name === '@') addTag(draft, node, contents(node, elements));
    else if (node.name === '@return') draft.tags.push(headed(node, '@returns', fragment(node)));
  }
  return finish(draft);
};

function addTag({ prose, tags }: Draft, tag: Element, body: TextLine[]): void {
  const space = tag.text.search(/\s|$/);
  const name = tag.text.slice(1, space);
  const subject = oneLine(tag.text.slice(space)).trim();
  const label = labels.get(name);
  if (label) prose.push(labelled(tag, label, body));
  else if (name === 'see' && subject) {
    tags.push(headed(tag, '@see', [withText(tag, link(subject, textOf(body)))]));
  } else if (name === 'param' && subject.startsWith('<')) {
    tags.push(headed(tag, `@typeParam ${subject.slice(1, -1)}`, body));
  } else if (name === 'throws' || name === 'exception') {
    tags.push(headed(tag, subject ? `@throws {${subject}}` : '@throws', body));
  } else tags.push(headed(tag, `@${name} ${subject}`.trimEnd(), body));
}

/** Javadoc shows `#size()` as `size()`, and `List#size()` as `List.size()`. */
function link(target: string, label = ''): string {
  const name = oneLine(target).replace(/^[\w.]+\//, '');
  return ref(name, label || (name.includes('#') ? codeSpan(name.replace(/^#/, '').replace('#', '.')) : ''));
}

/** A block tag's name, with the word after it where that is not prose. */
const blockTag =
  /@(?:param\s+(?:<\w+>|[\w$]+(?=\s|$))|(?:throws|exception)\s+[\w.$]+|see\s+(?!\w+:\/\/)[\w.$/#]+(?:\([^()]{0,500}\))?(?=\s|$)|[a-zA-Z][\w.:-]*(?=\s|$))/y;

const inlineTag = /\{(@\w+) ?/y;

/** Makes the reader for one comment. */
function islandReader(): IslandReader {
  let lastPre: number | undefined;
  let partners: Map<number, number> | undefined;
  return (text, at, open) => {
    if (text[at] === '@') {
      const inPre = open.some(({ name }) => name === 'pre');
      if (inPre && at < (lastPre ??= text.toLowerCase().lastIndexOf('</pre>'))) return undefined;
      blockTag.lastIndex = at;
      const tag = blockTag.exec(text)?.[0];
      return tag ? { name: '@', text: tag, end: at + tag.length } : undefined;
    }
    const end = (partners ??= pairBraces(text)).get(at);
    if (end === undefined) return undefined;
    inlineTag.lastIndex = at;
    const name = inlineTag.exec(text)?.[1];
    return name && elements?.has(name)
      ? { name, text: text.slice(inlineTag.lastIndex, end), end: end + 1 }
      : { name: '@other', text: text.slice(at, end + 1), end: end + 1 };
  };
}

function pairBraces(text: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const brace = /[{}]/g; brace.test(text);) {
    const at = brace.lastIndex - 1;
    if (text[at] === '{') open.push(at);
    else if (open.length > 0) partners.set(open.pop() as number, at);
  }
  return partners;
}

let fragmentDepth = 0;

/** The Markdown of some Javadoc inside an inline tag. */
function fragment(place: TextLine, text = place.text): TextLine[] {
  const lines = [withText(place, oneLine(text).trim())];
  if (!elements || fragmentDepth > 2 || !/[<{]/.test(text)) return lines;
  fragmentDepth++;
  const readIsland = islandReader();
  const inlineOnly: IslandReader = (all, at, open) =>
    all[at] === '@' ? undefined : readIsland(all, at, open);
  const markdown = toMarkdown(parseMarkup(lines, elements, inlineOnly), elements);
  fragmentDepth--;
  return markdown;
}

function javadocElements(): Elements {
  const tag = (write: (text: string, element: Element) => string): ElementRule => ({
    empty: true,
    inline: (_, element) => write(element.text, element),
  });
  const prose = (text: string, element: Element): string => oneLine(textOf(fragment(element, text)));
  const linked = tag((text, element) => {
    const { target, label = '' } = splitLink(text.trim());
    return link(target, prose(label, element));
  });
  const code = tag((text) => codeSpan(text.trim()));
  return new Map([
    ...htmlElements('java'),
    ['@', { top: true, block: contents }],
    ['@other', tag((text) => oneLine(text))],
    ['@code', code],
    ['@systemProperty', code],
    ['@literal', tag((text) => oneLine(text).replace(/[\\`*_<>&[\]{@]/g, '\\$&'))],
    ['@link', linked],
    ['@linkplain', linked],
    ['@value', tag((text) => (text.trim() ? link(text.trim()) : 'its value'))],
    ['@summary', tag(prose)],
    ['@index', tag((text) => oneLine(/"[^"]*"|\S+/.exec(text)?.[0].replaceAll('"', '') ?? ''))],
    ['@docRoot', tag(() => '')],
    ['@return', tag((text, element) => `Returns ${prose(text, element)}.`)],
    ['@jls', tag((text) => `JLS §${oneLine(text)}`)],
    ['@jvms', tag((text) => `JVMS §${oneLine(text)}`)],
    ['@snippet', { empty: true, block: snippet }],
  ]);
}

/** `{@snippet lang=java :` and lines of code, less the comments that mark them up. */
function snippet(element: Element): TextLine[] {
  const [head = '', ...code] = element.text.split('\n');
  if (code.length === 0) return [withText(element, codeSpan(head))];
  const text = code.map((line) => line.replace(/ ?\/\/ @(?:highlight|replace|link|start|end)\b.*/, ''));
  return preformatted(
    { ...element, line: element.line + 1, text: text.join('\n') },
    /lang=["']?(\w+)/.exec(head)?.[1] ?? 'java',
  );
}
