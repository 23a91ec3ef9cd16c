/**
 * Writes the reStructuredText of a docstring as Markdown. Many docstrings are plain text, so it is lenient.
 * @module
 */
import { joinDraft, labelFor, withHead, withLabel } from '../../comments/dialects/draft.js';
import {
  codeBlock,
  dedentLines,
  fenceEnd,
  indentedEnd,
  isBlank,
  listItem,
  nextBlank,
  runEnd,
  sliceLine,
  withBlankLines,
  withText,
} from '../../comments/dialects/lines.js';
import { urlLink } from '../../comments/dialects/links.js';
import { mapProseText } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import { wordSet } from '../../model/collections.js';
import { printHeading } from '../../text/headings.js';
import { indentOf } from '../../text/indent.js';
import { isListItem, listMarker } from '../../text/line-rules.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import { citationLabel, printCitation, rewriteInlineMarkup } from './rest-inline.js';

/** The start of `.. name:: argument`. */
export const directive = /^\.\. +([\w:-]+)::(?: +|$)/;

/** Whether a line is the row of punctuation below a title. */
export function isUnderline(line: TextLine | undefined): boolean {
  return /^(?:-{3,}|={3,}|~{3,}|\^{3,})\s*$/.test(line?.text ?? '');
}

/** Converts lines that have no fields or sections in them. */
export function restToMarkdown(lines: readonly TextLine[]): TextLine[] {
  return mapProseText(convertBlocks(lines, 0), rewriteInlineMarkup);
}

/** The Markdown of a block, and the index of the line after it. */
interface Block {
  markdown: TextLine[];
  end: number;
}

/** Reads one kind of block, if one starts at a line that is not blank. `depth` is the number of blocks around it. */
type BlockReader = (lines: readonly TextLine[], at: number, depth: number) => Block | undefined;

/** The first of these that finds a block wins. */
const blockReaders: BlockReader[] = [
  readTitle,
  readFence,
  readSessionOrTable,
  readDirective,
  readLinkTarget,
  readCitation,
  readListItem,
  readIndented,
  readLiteralBlock,
];

/** Deeper blocks stay as they are written, which bounds the recursion. */
const deepestNesting = 8;

function convertBlocks(lines: readonly TextLine[], depth: number): TextLine[] {
  if (depth > deepestNesting) return [...lines];
  const prose: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const block = isBlank(lines[at]) ? undefined : readBlock(lines, at, depth);
    prose.push(block?.markdown ?? [lines[at] as TextLine]);
    at = block?.end ?? at + 1;
  }
  return joinDraft({ prose, tags: [] });
}

function readBlock(lines: readonly TextLine[], at: number, depth: number): Block | undefined {
  for (const read of blockReaders) {
    const block = read(lines, at, depth);
    if (block) return block;
  }
  return undefined;
}

/** Reads an underlined title, or the row of punctuation that may stand above one. */
function readTitle(lines: readonly TextLine[], at: number): Block | undefined {
  const line = lines[at] as TextLine;
  const previous = lines[at - 1];
  if (isUnderline(line)) {
    const isOverline = isBlank(previous) && isUnderline(lines[at + 2]);
    return isOverline ? { markdown: [], end: at + 1 } : undefined;
  }
  const underline = lines[at + 1];
  if (indentOf(line.text) > 0 || !isUnderline(underline)) return undefined;
  if (!isBlank(previous) && !isUnderline(previous)) return undefined;
  const heading = printHeading(underline?.text.startsWith('=') ? 2 : 3, line.text);
  return { markdown: withBlankLines([withText(line, heading)]), end: at + 2 };
}

function readFence(lines: readonly TextLine[], at: number): Block | undefined {
  const end = fenceEnd(lines, at);
  return end > at ? { markdown: lines.slice(at, end), end } : undefined;
}

const simpleTableBorder = /=+ +=+[ =]*$/;
const gridTableBorder = /\+[-=]{2}[-=+]*$/;
const sessionOrTable = pattern()`^\s*(?:>>>|${simpleTableBorder}|${gridTableBorder})`;

/** A doctest session and a table both go on to a blank line, and are shown as they are written. */
function readSessionOrTable(lines: readonly TextLine[], at: number): Block | undefined {
  const { text } = lines[at] as TextLine;
  if (!sessionOrTable.test(text)) return undefined;
  const end = nextBlank(lines, at);
  return { markdown: withBlankLines(codeBlock(lines.slice(at, end), languageOf(text))), end };
}

function languageOf(firstLine: string): string {
  return firstLine.trimStart().startsWith('>>>') ? 'python' : 'text';
}

const directiveOption = /^\s+:[\w-]+:(?: |$)/;

function readDirective(lines: readonly TextLine[], at: number, depth: number): Block | undefined {
  const line = lines[at] as TextLine;
  const [head, name = ''] = directive.exec(line.text) ?? [];
  if (!head) return undefined;
  const end = indentedEnd(lines, at + 1, 0);
  const below = lines.slice(at + 1, end);
  const body = dedentLines(below.slice(runEnd(below, 0, ({ text }) => directiveOption.test(text))));
  return { markdown: writeDirective(name, sliceLine(line, head.length), body, depth), end };
}

const codeDirectives = wordSet('code code-block sourcecode doctest testcode');
const labels = new Map([
  ['versionadded', 'New in version'],
  ['versionchanged', 'Changed in version'],
  ['deprecated', 'Deprecated since version'],
  ['seealso', 'See also'],
]);

function writeDirective(name: string, argument: TextLine, body: TextLine[], depth: number): TextLine[] {
  if (codeDirectives.has(name)) return withBlankLines(codeBlock(body, argument.text.trim() || 'python'));
  if (name === 'math') return withBlankLines(codeBlock([argument, ...body], 'latex'));
  let label = labels.get(name) ?? labelFor(name);
  let first = argument;
  if (name === 'deprecated' && !/^v?\d/.test(argument.text)) {
    label = labelFor(name);
  } else if (name.startsWith('version') || name === 'deprecated') {
    // The first word is the version, which joins the label.
    label += ` ${argument.text.split(' ', 1)[0]}`;
    first = withText(argument, argument.text.replace(/^\S*/, '').trim());
  }
  return withLabel(argument, label, convertBlocks([first, ...body], depth + 1));
}

/** `.. _name:` marks a place for Sphinx to link to, and is left out. One with an address becomes a link. */
function readLinkTarget(lines: readonly TextLine[], at: number): Block | undefined {
  const line = lines[at] as TextLine;
  const [, name, url] = /^\.\. _`?([^:`]+)`?:(?: +(https?:\S+))?$/.exec(line.text) ?? [];
  if (!name) return undefined;
  return { markdown: url ? withBlankLines([withText(line, urlLink(url, name))]) : [], end: at + 1 };
}

const citationHead = pattern()`^\.\. \[(${citationLabel})\](?: +|$)`;

/** Reads a footnote or a citation, such as `.. [1] A. Author`, as a paragraph that starts with its label. */
function readCitation(lines: readonly TextLine[], at: number, depth: number): Block | undefined {
  const line = lines[at] as TextLine;
  const [head, label = ''] = citationHead.exec(line.text) ?? [];
  if (!head) return undefined;
  const end = indentedEnd(lines, at + 1, 0);
  const body = [sliceLine(line, head.length), ...dedentLines(lines.slice(at + 1, end))];
  return {
    markdown: withBlankLines(withHead(line, printCitation(label), convertBlocks(body, depth + 1))),
    end,
  };
}

/** The start of `name -- text`, which is how plain docstrings list arguments. */
const term = /^([^\s,]{1,40}(?:, [^\s,]{1,40}){0,3}) +-- +/;
/** `#.` numbers an item automatically. */
const bullet = pattern()`^(?:${listMarker}|#\.) +`;

function readListItem(lines: readonly TextLine[], at: number, depth: number): Block | undefined {
  const line = lines[at] as TextLine;
  const [head, name] = term.exec(line.text) ?? bullet.exec(line.text) ?? [];
  if (!head) return undefined;
  const end = indentedEnd(lines, at + 1, 0);
  const marker = name ? '- ' : `${head.trim().replace('#', '1')} `;
  const lead = name ? `${codeSpan(name.replaceAll('`', ''))}: ` : '';
  const body = [
    withText(line, lead + line.text.slice(head.length)),
    ...dedentLines(lines.slice(at + 1, end)),
  ];
  return { markdown: listItem(convertBlocks(body, depth + 1), marker), end };
}

/** Indented lines are a nested list or directive, the rest of the paragraph above them, or else code. */
function readIndented(lines: readonly TextLine[], at: number, depth: number): Block | undefined {
  const { text } = lines[at] as TextLine;
  if (indentOf(text) === 0) return undefined;
  const end = indentedEnd(lines, at, 0);
  const block = dedentLines(lines.slice(at, end));
  const first = text.trimStart();
  if (isListItem(first) || term.test(first) || directive.test(first))
    return { markdown: withBlankLines(convertBlocks(block, depth + 1)), end };

  const previous = lines[at - 1];
  if (!isBlank(previous) && !previous?.text.endsWith(':'))
    return { markdown: convertBlocks(block, depth + 1), end };
  return { markdown: withBlankLines(codeBlock(block, languageOf(first))), end };
}

/** A line that ends with `::` introduces the indented code below it. */
function readLiteralBlock(lines: readonly TextLine[], at: number): Block | undefined {
  const line = lines[at] as TextLine;
  if (!line.text.endsWith('::')) return undefined;
  const end = indentedEnd(lines, at + 1, 0);
  if (end === at + 1) return undefined;
  const lead = withText(line, line.text.replace(/(?:^| )::$/, '').replace(/::$/, ':'));
  return { markdown: [lead, ...withBlankLines(codeBlock(lines.slice(at + 1, end), 'python'))], end };
}
