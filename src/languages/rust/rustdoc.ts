/**
 * rustdoc: Markdown with intra-doc links, examples that hide lines, and sections under usual headings.
 * @module
 */
import { joinDraft, withHead, type Draft } from '../../comments/dialects/draft.js';
import {
  fieldBody,
  isBlank,
  runEnd,
  skipLineOrFence,
  textOf,
  withText,
} from '../../comments/dialects/lines.js';
import { rewriteBracketLinks } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { closesFence, headingMarker, opensFence } from '../../text/line-rules.js';
import { anyOf, pattern } from '../../text/pattern.js';

const oneWordHeading = /^#{1,2} +(\w+):?\s*$/;
/** The start of the line that `#[doc = include_str!(…)]` has become. */
const includeTag = /^\{@include (?=.+\}$)/;

/** Reads rustdoc. */
export const rustdocDialect: Dialect = (written) => {
  const draft: Draft = { prose: [], tags: [] };
  for (const section of splitAtHeadings(rewriteBracketLinks(written, resolveItemPath))) {
    const tags = sectionAsTags(section);
    if (tags) draft.tags.push(tags);
    else draft.prose.push(section);
  }
  return joinDraft(draft);
};

/** Reads the text of an included file. Its sections stay prose, since the comment's tags are settled by then. */
export function rewriteIncluded(markdown: string): string {
  const lines = markdown.split('\n').map((text, at) => ({ text, line: at + 1, column: 1 }));
  return textOf(splitAtHeadings(rewriteBracketLinks(lines, resolveItemPath)).flat());
}

/** The tags that a section such as `# Examples` stands for, or nothing for a section that is prose. */
function sectionAsTags([heading, ...body]: TextLine[]): TextLine[] | undefined {
  // An included file may start further sections, which a tag cannot hold.
  if (!heading || body.some(({ text }) => includeTag.test(text))) return undefined;
  switch (oneWordHeading.exec(heading.text)?.[1]?.toLowerCase()) {
    case 'example':
    case 'examples':
      return body.some(({ text }) => opensFence(text)) ? [withText(heading, '@example'), ...body] : undefined;
    case 'returns':
      return withHead(heading, '@returns', body);
    case 'arguments':
    case 'parameters':
      return argumentsAsTags(body);
    default:
      return undefined;
  }
}

const leadingHashes = pattern()`^${headingMarker}(?= )`;

/** Splits at each heading that is no deeper than the one before, and tidies the code on the way. */
function splitAtHeadings(lines: readonly TextLine[]): TextLine[][] {
  let section: TextLine[] = [];
  const sections = [section];
  let sectionLevel = Infinity;
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const end = skipLineOrFence(lines, at);
    const level = leadingHashes.exec(line.text)?.[0].length;
    if (level !== undefined && level <= sectionLevel) {
      section = [];
      sections.push(section);
      sectionLevel = level;
    }
    const shown = end > at + 1 ? liftIncludes(tidyCode(line, lines.slice(at + 1, end))) : [line];
    for (const shownLine of shown) section.push(shownLine);
    at = end;
  }
  return sections;
}

const testAttribute = /no_run|ignore(?:-.*)?|should_panic|compile_fail|allow_fail|E\d{4}/;
const buildAttribute = /test_harness|standalone_crate|edition\d+/;
const rustAttribute = pattern()`^(?:rust|${testAttribute}|${buildAttribute})?$`;
const hiddenLine = /^\s*#(?:\s|$)/;
const escapedHash = /^(\s*)##/;

/** A fence with no language, or with only test attributes, is Rust, and its lines that start with `#` are hidden. */
function tidyCode(opening: TextLine, code: TextLine[]): TextLine[] {
  const fence = opensFence(opening.text) ?? '';
  const infoStart = opening.text.indexOf(fence) + fence.length;
  const info = opening.text.slice(infoStart).replace(/\([^()]*\)/g, '');
  if (!info.split(/[\s,]+/).every((word) => rustAttribute.test(word))) return [opening, ...code];

  const visible = code.filter(({ text }) => !hiddenLine.test(text));
  const shown = visible.slice(runEnd(visible, 0, isBlank));
  return [
    withText(opening, `${opening.text.slice(0, infoStart)}rust`),
    ...shown.map((line) => withText(line, line.text.replace(escapedHash, '$1#'))),
  ];
}

/** A file that is included inside a fence is code. No tag is read there, so the block is split around that line. */
function liftIncludes(block: TextLine[]): TextLine[] {
  const [opening, ...below] = block;
  if (!opening || !below.some(({ text }) => includeTag.test(text))) return block;
  const fence = opensFence(opening.text) ?? '';
  const closing = withText(opening, opening.text.slice(0, opening.text.indexOf(fence)) + fence);
  const code = below.filter(({ text }) => !closesFence(text, fence));
  const pieces: TextLine[][] = [];
  for (let start = 0; start < code.length;) {
    const end = runEnd(code, start, ({ text }) => !includeTag.test(text));
    const written = code.slice(start, end);
    if (!written.every(isBlank)) pieces.push([opening, ...written, closing]);
    const tag = code[end];
    if (tag) pieces.push([withText(tag, tag.text.replace(includeTag, '{@includeCode '))]);
    start = end + 1;
  }
  return pieces.flat();
}

/** The start of an item such as ``* `count` - How many.`` */
const argumentHead = /^[-*+] +`?(\w+)`?(?: *[-–—:])? +/;

/** The tags for a section that is nothing but a list of arguments. */
function argumentsAsTags(lines: readonly TextLine[]): TextLine[] | undefined {
  const tags: TextLine[][] = [];
  for (let at = runEnd(lines, 0, isBlank); at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head, name] = argumentHead.exec(line.text) ?? [];
    if (!head) return undefined;
    const end = runEnd(lines, at + 1, ({ text }) => !/^\S/.test(text));
    tags.push(withHead(line, `@param ${name}`, fieldBody(line, head, lines.slice(at + 1, end))));
    at = end;
  }
  return tags.flat();
}

/** `struct@`, `#method.` or `&mut `. */
const pathPrefix = /^[a-z]+@|^#(?:ty)?method\.|^&(?:mut )?/;
const typeArguments = /<[^<>]*>/;
/** The `!` of a macro, the `()` of a function, or a `#fragment`. */
const pathSuffix = /(?:!|\(\))$|(?<=\w)#[\w.-]*$/;
const notPartOfPath = anyOf([pathPrefix, typeArguments, pathSuffix], 'g');

const itemPage = /[a-z]+\.(\w+)|index/;
/** The relative address of one of rustdoc's pages, such as `../io/struct.Reader.html#method.read`. */
const pageAddress = pattern()`^(?:\.\.?/)*((?:\w+/)*)${itemPage}\.html(?:#(?:[a-z]+\.(\w+)|.*))?$`;

/** The path that a link names: `fn@Vec<T>::new()` gives `Vec::new`. */
function resolveItemPath(written: string): string | undefined {
  const [address, folders = '', item, member] = pageAddress.exec(written) ?? [];
  if (address) return [...folders.split('/'), item, member].filter(Boolean).join('::') || 'self';
  const path = written.replace(notPartOfPath, '');
  return /^[A-Za-z_]\w*(?:::\w+)*$/.test(path) ? path.replace(/^Self::/, '') : undefined;
}
