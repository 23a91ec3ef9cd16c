/**
 * Go's doc comments: plain text with headings, lists, indented code and `[Name]` links.
 * @module
 */
import { joinDraft, withHead, type Draft } from '../../comments/dialects/draft.js';
import {
  codeBlock,
  indentedEnd,
  isBlank,
  nextBlank,
  skipLineOrFence,
  sliceLine,
  withBlankLines,
  withText,
} from '../../comments/dialects/lines.js';
import { escapeIndexedCalls, rewriteBracketLinks } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { indentOf } from '../../text/indent.js';
import { opensFence } from '../../text/line-rules.js';
import { anyOf, pattern } from '../../text/pattern.js';

const toolDirective = /(?:go|lint|nolint|revive|gocyclo):\w|nolint\b/;
const plusDirective = /\+(?:build |[\w.-]+:\w)/;
const compilerDirective = /(?:export|extern) \w+$|line \S+:\d/;
const directive = pattern()`^${anyOf([toolDirective, plusDirective, compilerDirective])}`;

/** Captures the number of a numbered item. */
const itemMarker = /^\s*(?:[-*+•]|(\d{1,9})[.)])\s+/;
const deprecation = 'Deprecated: ';

/** Reads Go's doc comments. */
export const goDialect: Dialect = (written) => {
  const lines = written.filter(({ text }) => !directive.test(text));
  const draft: Draft = { prose: [], tags: [] };
  let at = 0;
  while (at < lines.length) at = addBlock(draft, lines, at);
  return mapOutsideCode(rewriteBracketLinks(joinDraft(draft), resolveDocLink), escapeEmphasis);
};

/** Adds the block that starts at a line, and gives the index after it. */
function addBlock({ prose, tags }: Draft, lines: readonly TextLine[], start: number): number {
  const line = lines[start] as TextLine;
  if (!isBlank(line) && indentOf(line.text) > 0 && !opensFence(line.text)) {
    const end = indentedEnd(lines, start, 0);
    const block = lines.slice(start, end);
    prose.push(withBlankLines(itemMarker.test(line.text) ? block.map(listLine) : codeBlock(block, 'go')));
    return end;
  }
  if (line.text.startsWith(deprecation)) {
    const end = nextBlank(lines, start);
    const body = [sliceLine(line, deprecation.length), ...lines.slice(start + 1, end)];
    tags.push(withHead(line, '@deprecated', body));
    return end;
  }
  if (isUnmarkedHeading(lines, start)) {
    prose.push([withText(line, `# ${line.text}`)]);
    return start + 1;
  }
  const end = skipLineOrFence(lines, start);
  prose.push(lines.slice(start, end));
  return end;
}

const titleShape = /^\p{Lu}(?:.*[\p{L}\p{N}])?$/u;
const sentencePunctuation = /[;:!?+*/=[\]{}_^°&§~%#@<">\\]|\. |'(?!s(?: |$))/;

/** Before Go 1.19 a heading had no `#`. It is a line such as `Control Messages` that stands alone between paragraphs. */
function isUnmarkedHeading(lines: readonly TextLine[], index: number): boolean {
  const [before, line, after, next] = lines.slice(Math.max(index - 1, 0), index + 3);
  if (index < 2 || !before || !line || !after || !next) return false;
  const standsAlone = isBlank(before) && isBlank(after) && !isBlank(next) && indentOf(next.text) === 0;
  return standsAlone && titleShape.test(line.text) && !sentencePunctuation.test(line.text);
}

/** Rewrites one line of a list. Go has no nested lists, so the indentation as written means nothing. */
function listLine(line: TextLine): TextLine {
  const [marker, number] = itemMarker.exec(line.text) ?? [];
  const text = line.text.slice(marker?.length).trim();
  if (!marker) return withText(line, text && `   ${text}`);
  return withText(line, number ? `${number}. ${text}` : `- ${text}`);
}

const packagePath = /[a-z][\w./-]*/;
const exportedName = /\p{Lu}[\p{L}\p{N}_]*/u;
const memberName = /[\p{L}\p{N}_]+/u;
const docLink = pattern('u')`^\*?((?:${packagePath}\.)?${exportedName}(?:\.${memberName})?)$`;

/** Resolves `[Name]`, `[Type.Method]`, `[*pkg.Name]` and `[net/http.Client]`. */
function resolveDocLink(written: string): string | undefined {
  return docLink.exec(written.slice(0, 200))?.[1];
}

const inlineTagOrUrl = /\{@[^{}]*\}|:\/\/\S+/;
const emphasisMark = /((?<=\S)\*|(?<!\w)_(?=\w))/;
const emphasisOutsideLinks = anyOf([inlineTagOrUrl, emphasisMark], 'g');

/** Go has no emphasis and no inline links, so `a*b*c`, `f[i](x)` and `__x__` are to be shown as they are. */
function escapeEmphasis(text: string): string {
  return escapeIndexedCalls(text).replace(emphasisOutsideLinks, (found, mark?: string) =>
    mark ? `\\${mark}` : found,
  );
}
