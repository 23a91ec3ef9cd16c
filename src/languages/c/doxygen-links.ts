/**
 * Doxygen makes a link of `open()` and of `File::open` without any command.
 * @module
 */
import { refTag } from '../../comments/dialects/links.js';
import { mapProseText } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import { mapOutsideSpans, maskSpans, spanContent } from '../../text/markdown.js';
import { anyOf, pattern } from '../../text/pattern.js';

const name = /[A-Za-z_]\w{0,200}/;
const qualifiedName = pattern()`(?:${name}?(?:::|#(?<=\w#))${name}){1,8}(?:\(\))?`;
const reference = pattern()`${qualifiedName}|${name}\(\)`;
const onlyCall = pattern()`^(?:${name}::)*${name}\(\)$`;

const inlineTagOrType = /\{[^{}]*\}/;
const markdownLink = /\[[^[\]]*\]\([^()]*\)|:\/\/\S+/;
/** A heading, or a tag whose text is a name already. */
const lineWithoutLinks = /^(?:#+ |@inheritDoc ).*/;
const untouched = anyOf([inlineTagOrType, markdownLink, lineWithoutLinks]);
/** After a dot or an arrow, the name is that of some object's member. */
const inProse = pattern()`(?<![\w.>:#/\\%~-])${reference}(?![\w(<]|::|\.\w)`;
const candidate = pattern('gm')`${untouched}|(${inProse})|(${/`+/})`;

const linkPreventer = /(?<!\S)%(?=[A-Za-z_]\w*(?:\(\)|::))/g;

/** Links the names of functions and members in a comment that is already Markdown. A call in a code span counts. */
export function linkFunctionNames(lines: TextLine[]): TextLine[] {
  if (!lines.some(({ text }) => /\(\)|::|\w#/.test(text))) return lines;
  return mapProseText(lines, (prose) => {
    let result = '';
    let end = 0;
    for (const { 0: masked, 1: plain, 2: span, index } of maskSpans(prose).matchAll(candidate)) {
      const code = span && spanContent(prose.slice(index, index + masked.length));
      const target = code && onlyCall.test(code) ? code : plain;
      if (!target) continue;
      result += prose.slice(end, index) + refTag(target.replace(/^::/, '').replace('#', '::'));
      end = index + masked.length;
    }
    return mapOutsideSpans(result + prose.slice(end), (text) => text.replace(linkPreventer, ''));
  });
}
