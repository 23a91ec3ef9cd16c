/**
 * Javadoc: HTML, inline tags such as `{@code}`, and block tags without braces.
 * @module
 */
import type { TextLine } from '../gutter.js';
import { splitLink } from '../inline.js';
import { codeSpan, oneLine } from '../markdown.js';
import type { Dialect } from '../parse.js';
import { contents, htmlElements, preformatted, toMarkdown, type ElementRule, type Elements } from './html.js';
import { finish, headed, labelled, textOf, type Draft } from './lines.js';
import { ref } from './links.js';
import { parseMarkup, type Element, type IslandReader } from './markup.js';

const labels = new Map([
  ['apiNote', 'API note'],
  ['implSpec', 'Implementation requirements'],
  ['implNote', 'Implementation note'],
]);

let elements: Elements | undefined;

/** Reads Javadoc. */
export const javadocDialect: Dialect = (lines) => {
  elements ??= javadocElements();
  const nodes = parseMarkup(lines, elements, islandReader(textOf(lines)));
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
  const [name = '', ...words] = tag.text.slice(1).split(/\s+/);
  const subject = words.join(' ');
  const label = labels.get(name);
  if (label) prose.push(labelled(tag, label, body));
  else if (name === 'see' && subject) {
    tags.push(headed(tag, '@see', [{ ...tag, text: link(subject, textOf(body)) }]));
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

function islandReader(comment: string): IslandReader {
  const lastPre = comment.toLowerCase().lastIndexOf('</pre>');
  const partners = pairBraces(comment);
  return (text, at, open) => {
    if (text[at] === '@') {
      blockTag.lastIndex = at;
      const [tag] =
        (at < lastPre && open.some(({ name }) => name === 'pre') ? null : blockTag.exec(text)) ?? [];
      return tag ? { name: '@', text: tag, end: at + tag.length } : undefined;
    }
    const end = partners.get(at);
    if (end === undefined) return undefined;
    const [head = '', name = ''] = /^\{@(\w*) ?/.exec(text.slice(at, Math.min(end, at + 40))) ?? [];
    const inner = text.slice(at + head.length, end);
    return elements?.has(`@${name}`) && name && open.length < 24
      ? { name: `@${name}`, text: inner, end: end + 1 }
      : { name: '@other', text: text.slice(at, end + 1), end: end + 1 };
  };
}

function pairBraces(text: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.includes('{@') ? text.matchAll(/[{}]/g) : []) {
    if (brace === '{') open.push(index);
    else if (open.length > 0) partners.set(open.pop() as number, index);
  }
  return partners;
}

let fragmentDepth = 0;

/** The Markdown of some Javadoc inside an inline tag. */
function fragment(place: TextLine, text = place.text): TextLine[] {
  const lines = [{ ...place, text: oneLine(text).trim() }];
  if (!elements || fragmentDepth > 2 || !/[<{]/.test(text)) return lines;
  fragmentDepth++;
  const markdown = toMarkdown(parseMarkup(lines, elements, islandReader(textOf(lines))), elements);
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
    ['@index', tag((text) => /^"([^"]*)"/.exec(text)?.[1] ?? text.split(/\s/, 1)[0] ?? '')],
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
  if (code.length === 0) return [{ ...element, text: codeSpan(head) }];
  const text = code.map((line) => line.replace(/ ?\/\/ @(?:highlight|replace|link|start|end)\b.*/, ''));
  return preformatted({ ...element, text: text.join('\n') }, /lang=["']?(\w+)/.exec(head)?.[1] ?? 'java');
}
