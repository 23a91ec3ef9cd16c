/**
 * PHPDoc: Markdown, and tags whose types have no braces.
 * @module
 */
import { splitAtTags, type WrittenTag } from '../../comments/dialects/block-tags.js';
import { joinDraft, typeField, withHead, withLabel, type Draft } from '../../comments/dialects/draft.js';
import { rewriteHtml } from '../../comments/dialects/embedded-html.js';
import { dedentLines, textOf, toLines, withBlankLines, withText } from '../../comments/dialects/lines.js';
import { linkLeadingName, refTag, urlLink } from '../../comments/dialects/links.js';
import type { MarkupOptions } from '../../comments/dialects/markup-types.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { decodeEntities } from '../../platform/entities.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import { isUrl } from '../../text/url.js';

const html: MarkupOptions = { codeLanguage: 'php', decodeEntities };

const analyzer = /psalm|phpstan|phan|infection|codeCoverageIgnore/;
const linter = /phpcs|noinspection|SuppressWarnings|codingStandards/;
const toolDirective = pattern()`^(?:${analyzer}|${linter})`;

const inlineTag = /\{@inheritdoc\}|\{@(?:see|link) ([^\s{}]+)([^{}]*)\}/g;

/** Reads PHPDoc. */
export const phpdocDialect: Dialect = (written) => {
  const { description, tags } = splitAtTags(written);
  const draft: Draft = { prose: [rewriteHtml(description, html)], tags: [] };
  for (const tag of tags) if (!toolDirective.test(tag.name)) addTag(draft, tag);
  return mapOutsideCode(joinDraft(draft), (text) => text.replace(inlineTag, rewriteInlineTag));
};

function rewriteInlineTag(_written: string, target?: string, label = ''): string {
  if (!target) return '{@inheritDoc}';
  return isUrl(target) ? urlLink(target, label.trim()) : linkTo(target, label);
}

function addTag({ prose, tags }: Draft, { name, origin, body }: WrittenTag): void {
  const text = textOf(body);
  const { type, afterType, variable, afterVariable } = readFields(text);
  const add = (head: string, markdown = ''): void => {
    tags.push(withHead(origin, head, toBody(markdown, body)));
  };

  if (name === 'param' || /^property(?:-read|-write)?$/.test(name)) {
    add(`@${name.split('-')[0]}${typeField(type)} ${variable}`.trimEnd(), afterVariable);
  } else if (/^(?:return|throws|(?:template-)?(?:extends|implements))$/.test(name)) {
    add(`@${name.replace('template-', '')}${typeField(type)}`, afterType);
  } else if (name === 'var') {
    add(`@type${typeField(type)}`);
    prose.push(withBlankLines(toBody(afterVariable, body)));
  } else if (name.toLowerCase() === 'inheritdoc') {
    add('@inheritDoc');
    prose.push(withBlankLines(toBody(text, body)));
  } else if (name === 'see' || name === 'link' || name === 'uses') add('@see', linkFirstWord(text));
  else if (name === 'method') prose.push(withLabel(origin, 'Method', [withText(origin, methodText(text))]));
  else if (name === 'package' || name === 'subpackage') add('@category', text);
  else if (name.startsWith('template')) add('@typeParam', text);
  else tags.push([origin, ...body.slice(1)]);
}

/** The text of a tag as lines of Markdown, at the positions of its original lines. */
function toBody(text: string, originals: readonly TextLine[]): TextLine[] {
  const [first, ...below] = toLines(text.trim(), originals);
  return first ? rewriteHtml([first, ...dedentLines(below)], html) : [];
}

const qualifiedName = /^\w*\\[\w\\:$]+(?:\(\))?$/;

function linkFirstWord(text: string): string {
  const [word = ''] = /^\S+/.exec(text) ?? [];
  if (isUrl(word)) return text;
  const rest = text.slice(word.length);
  return qualifiedName.test(word) ? linkTo(word) + rest : linkLeadingName(nameOf(word) + rest);
}

/** The signature that `@method` starts with as code, and then its description. */
function methodText(text: string): string {
  const line = oneLine(text).trim();
  const signatureEnd = line.lastIndexOf(')') + 1 || line.length;
  return codeSpan(line.slice(0, signatureEnd)) + line.slice(signatureEnd);
}

/** A link shows its target without the namespace. */
function linkTo(target: string, label = ''): string {
  const name = nameOf(target);
  return refTag(name, label.trim() || codeSpan(name.slice(name.lastIndexOf('\\', name.length - 2) + 1)));
}

/** The name by which a target is looked up: `\App\Cart::$items` gives `\App\Cart::items`. */
function nameOf(target: string): string {
  return target.replace(/^(?:self|static)::|\$/g, '');
}

/** The `int $count` that a tag may start with. A field that is absent is empty. */
interface Fields {
  type: string;
  afterType: string;
  /** It has no `$`, and starts with `...` if it is variadic. */
  variable: string;
  afterVariable: string;
}

/** `$this` is a type. */
const startsWithVariable = /^(?:&?\.\.\.|&)?\$(?!this\b)/;
const leadingVariable = /^\s*&?(\.\.\.)?\$(\w+)(?:,? ?\.\.\.)?/;

function readFields(text: string): Fields {
  const end = startsWithVariable.test(text) ? 0 : typeEnd(text);
  const afterType = text.slice(end);
  const [written = '', dots = '', name = ''] = leadingVariable.exec(afterType) ?? [];
  return {
    type: text.slice(0, end).replace(/\s+/g, ' '),
    afterType,
    variable: dots + name,
    afterVariable: afterType.slice(written.length),
  };
}

/** A type ends at the first space outside brackets, unless an operator stands beside that space. */
function typeEnd(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if ('<({['.includes(char)) depth++;
    else if ('>)}]'.includes(char)) depth--;
    else if (depth <= 0 && /\s/.test(char)) {
      const isBesideOperator = /[|:]/.test(text.charAt(at - 1)) || text[at + 1] === '|';
      if (!isBesideOperator) return at;
    }
  }
  // With a bracket that is never closed, only the first word is the type.
  return depth > 0 ? text.search(/\s|$/) : text.length;
}
