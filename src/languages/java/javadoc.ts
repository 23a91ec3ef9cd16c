/**
 * Javadoc: HTML, inline tags such as `{@code}`, and block tags without braces. The tags are read into the same tree as
 * the HTML, as elements whose names start with `@`.
 * @module
 */
import { joinDraft, typeField, withHead, withLabel, type Draft } from '../../comments/dialects/draft.js';
import { htmlElements } from '../../comments/dialects/html-elements.js';
import { textOf, withText } from '../../comments/dialects/lines.js';
import { escapeIndexedCallsIn, refTag } from '../../comments/dialects/links.js';
import { parseMarkup, type CustomReader } from '../../comments/dialects/markup-parser.js';
import type { Element, ElementRule, ElementRules, Vocabulary } from '../../comments/dialects/markup-types.js';
import { toMarkdown, writeChildren, writeCodeBlock } from '../../comments/dialects/markup-writer.js';
import type { TextLine } from '../../comments/gutter.js';
import { splitLink } from '../../comments/inline.js';
import type { Dialect } from '../../comments/parse.js';
import { lazy } from '../../model/collections.js';
import { decodeEntities } from '../../platform/entities.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { anyOf, pattern } from '../../text/pattern.js';

/** The name of the element for any block tag. Its text is the tag's head, such as `@param x`. */
const blockTagName = '@';
/** The name of the element for an inline tag that has no rule. Its text is the whole tag. */
const otherTagName = '@other';

/** The block tags that become a paragraph with a label. */
const labels = new Map([
  ['apiNote', 'API note'],
  ['implSpec', 'Implementation requirements'],
  ['implNote', 'Implementation note'],
]);

const getVocabulary = lazy((): Vocabulary => ({
  elements: javadocElements(),
  codeLanguage: 'java',
  decodeEntities,
}));

/** Reads Javadoc. */
export const javadocDialect: Dialect = (lines) => {
  const vocabulary = getVocabulary();
  const nodes = parseMarkup(lines, vocabulary, createTagReader());
  const description = nodes.filter(({ name }) => name !== blockTagName);
  const draft: Draft = { prose: [toMarkdown(description, vocabulary)], tags: [] };
  for (const node of nodes) {
    if (node.name === blockTagName) addBlockTag(draft, node, writeChildren(node, vocabulary));
    // The inline `{@return …}` is both a sentence of the description and a tag.
    else if (node.name === '@return')
      draft.tags.push(withHead(node, '@returns', readNested(node, node.text)));
  }
  return escapeIndexedCallsIn(joinDraft(draft));
};

function addBlockTag({ prose, tags }: Draft, tag: Element, body: TextLine[]): void {
  const nameEnd = tag.text.search(/\s|$/);
  const name = tag.text.slice(1, nameEnd);
  const subject = oneLine(tag.text.slice(nameEnd)).trim();
  const label = labels.get(name);
  if (label) prose.push(withLabel(tag, label, body));
  else if (name === 'see' && subject)
    tags.push(withHead(tag, '@see', [withText(tag, link(subject, textOf(body)))]));
  else tags.push(withHead(tag, headOf(name, subject), body));
}

/** The head of a block tag, as JSDoc writes it. */
function headOf(name: string, subject: string): string {
  if (name === 'param' && subject.startsWith('<')) return `@typeParam ${subject.slice(1, -1)}`;
  if (name === 'throws' || name === 'exception') return `@throws${typeField(subject)}`;
  return `@${name} ${subject}`.trimEnd();
}

const modulePrefix = /^[\w.]+\//;

/** Javadoc shows `#size()` as `size()`, and `List#size()` as `List.size()`. */
function link(target: string, label = ''): string {
  const name = oneLine(target).replace(modulePrefix, '');
  if (label || !name.includes('#')) return refTag(name, label);
  return refTag(name, codeSpan(name.replace(/^#/, '').replace('#', '.')));
}

const wordEnd = /(?=\s|$)/;
const paramHead = pattern()`param\s+(?:<\w+>|[\w$]+${wordEnd})`;
const throwsHead = /(?:throws|exception)\s+[\w.$]+/;
const seeHead = pattern()`see\s+(?!\w+://)[\w.$/#]+(?:\([^()]{0,500}\))?${wordEnd}`;
const otherHead = pattern()`[a-zA-Z][\w.:-]*${wordEnd}`;
/** A block tag's name, with the word after it where that is not prose. */
const blockTagHead = pattern('y')`@${anyOf([paramHead, throwsHead, seeHead, otherHead])}`;
const inlineTagHead = /\{(@\w+) ?/y;

/** Makes the reader of the tags in one text. It searches the whole text at most once for each thing that it needs. */
function createTagReader(): CustomReader {
  let lastPreEnd: number | undefined;
  let closers: Map<number, number> | undefined;
  return (text, at, open) => {
    if (text[at] === '@') {
      // In a `pre` that is closed further down, this is an annotation.
      if (open.some(({ name }) => name === 'pre')) {
        lastPreEnd ??= text.toLowerCase().lastIndexOf('</pre>');
        if (at < lastPreEnd) return undefined;
      }
      blockTagHead.lastIndex = at;
      const head = blockTagHead.exec(text)?.[0];
      return head ? { name: blockTagName, text: head, end: at + head.length } : undefined;
    }
    closers ??= pairBraces(text);
    const closer = closers.get(at);
    if (closer === undefined) return undefined;
    inlineTagHead.lastIndex = at;
    const name = inlineTagHead.exec(text)?.[1];
    return name && getVocabulary().elements.has(name)
      ? { name, text: text.slice(inlineTagHead.lastIndex, closer), end: closer + 1 }
      : { name: otherTagName, text: text.slice(at, closer + 1), end: closer + 1 };
  };
}

/** The offset of each closing brace, by that of its opening brace. */
function pairBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  const brace = /[{}]/g;
  while (brace.test(text)) {
    const at = brace.lastIndex - 1;
    if (text[at] === '{') open.push(at);
    else if (open.length > 0) closers.set(open.pop() as number, at);
  }
  return closers;
}

/** Each level reads its text again, so deeper inline tags stay as written. */
const deepestNesting = 3;
let nesting = 0;

/** The Markdown of some Javadoc inside an inline tag. */
function readNested(origin: TextLine, text: string): TextLine[] {
  const lines = [withText(origin, oneLine(text).trim())];
  if (nesting === deepestNesting || !/[<{]/.test(text)) return lines;
  const vocabulary = getVocabulary();
  const readTag = createTagReader();
  const readInlineTag: CustomReader = (all, at, open) =>
    all[at] === '@' ? undefined : readTag(all, at, open);
  nesting++;
  const markdown = toMarkdown(parseMarkup(lines, vocabulary, readInlineTag), vocabulary);
  nesting--;
  return markdown;
}

function nestedLine(text: string, origin: TextLine): string {
  return oneLine(textOf(readNested(origin, text)));
}

/** The rule for an inline tag, from a function that writes the tag's text as Markdown. */
function inlineTag(write: (text: string, origin: TextLine) => string): ElementRule {
  return { isEmpty: true, inline: (_, element) => write(element.text, element) };
}

function writeLink(text: string, origin: TextLine): string {
  const { target, label = '' } = splitLink(text.trim());
  return link(target, nestedLine(label, origin));
}

/** `{@index "some words" description}` shows only its first word, or its words in quotes. */
function writeIndexTerm(text: string): string {
  const [term = ''] = /"[^"]*"|\S+/.exec(text) ?? [];
  return oneLine(term.replaceAll('"', ''));
}

function javadocElements(): ElementRules {
  const code = inlineTag((text) => codeSpan(text.trim()));
  return new Map([
    ...htmlElements(),
    [blockTagName, { isTopLevel: true, block: writeChildren }],
    [otherTagName, inlineTag(oneLine)],
    ['@code', code],
    ['@systemProperty', code],
    ['@literal', inlineTag((text) => oneLine(text).replace(/[\\`*_<>&[\]{@]/g, '\\$&'))],
    ['@link', inlineTag(writeLink)],
    ['@linkplain', inlineTag(writeLink)],
    ['@value', inlineTag((text) => (text.trim() ? link(text.trim()) : 'its value'))],
    ['@summary', inlineTag(nestedLine)],
    ['@index', inlineTag(writeIndexTerm)],
    ['@docRoot', inlineTag(() => '')],
    ['@return', inlineTag((text, origin) => `Returns ${nestedLine(text, origin)}.`)],
    ['@jls', inlineTag((text) => `JLS §${oneLine(text)}`)],
    ['@jvms', inlineTag((text) => `JVMS §${oneLine(text)}`)],
    ['@snippet', { isEmpty: true, block: writeSnippet }],
  ]);
}

const markupComment = / ?\/\/ @(?:highlight|replace|link|start|end)\b.*/;

/** Writes `{@snippet lang=java :` and the lines of code below it, without the comments that mark them up. */
function writeSnippet(element: Element, vocabulary: Vocabulary): TextLine[] {
  const [head = '', ...code] = element.text.split('\n');
  if (code.length === 0) return [withText(element, codeSpan(head))];
  const text = code.map((line) => line.replace(markupComment, '')).join('\n');
  const language = /lang=["']?(\w+)/.exec(head)?.[1];
  return writeCodeBlock({ ...element, line: element.line + 1, text }, vocabulary, language);
}
