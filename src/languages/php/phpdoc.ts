/**
 * PHPDoc: Markdown, and tags whose types have no braces.
 * @module
 */
import { htmlInMarkdown } from '../../comments/dialects/embedded-html.js';
import {
  apart,
  braced,
  dedentLines,
  finish,
  headed,
  labelled,
  mapText,
  placed,
  splitAtTags,
  textOf,
  withText,
  type Draft,
  type WrittenTag,
} from '../../comments/dialects/lines.js';
import { ref, seeAlso } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';

const toolDirective =
  /^(?:psalm|phpstan|phan|phpcs|noinspection|codeCoverageIgnore|SuppressWarnings|infection|codingStandards)/;

/** Reads PHPDoc. */
export const phpdocDialect: Dialect = (written) => {
  const { description, tags } = splitAtTags(written);
  const draft: Draft = { prose: [htmlInMarkdown(description, 'php')], tags: [] };
  for (const tag of tags) addTag(draft, tag);
  return mapText(finish(draft), (text) =>
    text.replace(
      /\{@inheritdoc\}|\{@(?:see|link) ([^\s{}]+)([^{}]*)\}/g,
      (_, target?: string, label: string = '') => {
        if (!target) return '{@inheritDoc}';
        return isUrl(target) ? `[${label.trim() || target}](${target})` : ref(nameOf(target), label);
      },
    ),
  );
};

function addTag({ prose, tags }: Draft, { name, place, body }: WrittenTag): void {
  const rest = textOf(body);
  const lines = (markdown: string): TextLine[] => {
    const [first, ...below] = placed(markdown.trim(), body);
    return first ? htmlInMarkdown([first, ...dedentLines(below)], 'php') : [];
  };
  const tag = (start: string, markdown: string): number => tags.push(headed(place, start, lines(markdown)));
  const [type, afterType] = /^(?:&?\.\.\.|&)?\$(?!this\b)/.test(rest) ? ['', rest] : takeType(rest);
  const [variable = '', dots = '', bare = ''] = /^\s*&?(\.\.\.)?\$(\w+)(?:,? ?\.\.\.)?/.exec(afterType) ?? [];
  const afterName = afterType.slice(variable.length);

  if (toolDirective.test(name)) return;
  if (name === 'param' || /^property(?:-read|-write)?$/.test(name))
    tag(`@${name.split('-')[0]}${braced(type)} ${dots}${bare}`.trimEnd(), afterName);
  else if (name === 'return' || name === 'throws') tag(`@${name}${braced(type)}`, afterType);
  else if (name === 'var') {
    tag(`@type${braced(type)}`, '');
    prose.push(apart(lines(afterName)));
  } else if (name === 'see' || name === 'link' || name === 'uses')
    tag('@see', seeAlso(rest.replace(/^\S+/, (word) => (isUrl(word) ? word : nameOf(word)))));
  else if (name === 'method') {
    const line = oneLine(rest).trim();
    const end = line.lastIndexOf(')') + 1 || line.length;
    prose.push(labelled(place, 'Method', [withText(place, codeSpan(line.slice(0, end)) + line.slice(end))]));
  } else if (name.toLowerCase() === 'inheritdoc') {
    tag('@inheritDoc', '');
    prose.push(apart(lines(rest)));
  } else if (name === 'package' || name === 'subpackage') tag('@category', rest);
  else if (/^(?:template-)?(?:extends|implements)$/.test(name))
    tag(`@${name.replace('template-', '')}${braced(type)}`, afterType);
  else if (name.startsWith('template')) tag('@typeParam', rest);
  else tags.push([place, ...body.slice(1)]);
}

/** `\App\Cart::$items` is `Cart::items` to the index. */
function nameOf(target: string): string {
  return target.slice(target.lastIndexOf('\\', target.length - 2) + 1).replace(/^(?:self|static)::|\$/g, '');
}

/** A type ends at the first space outside brackets, unless an operator stands beside that space. */
function takeType(text: string): [type: string, rest: string] {
  let depth = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const char = text.charAt(at);
    if ('<({['.includes(char)) depth++;
    else if ('>)}]'.includes(char)) depth--;
    else if (depth <= 0 && /\s/.test(char) && !/[|:]/.test(text.charAt(at - 1)) && text[at + 1] !== '|')
      break;
  }
  if (depth > 0) at = text.search(/\s|$/);
  return [text.slice(0, at).replace(/\s+/g, ' '), text.slice(at)];
}
