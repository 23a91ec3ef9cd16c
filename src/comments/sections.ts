/**
 * The second stage: lines become sections, the description first and then one for each block tag.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import { indentOf } from '../text/indent.js';
import { closesFence, opensFence } from '../text/line-rules.js';
import { splitSpans } from '../text/markdown.js';
import type { TextLine } from './gutter.js';
import type { TagTable } from './tag-table.js';

/** A tag's name must end here, so `@acme/queue` and `@Cached(30)` are text. */
export const tagStart = /^\s*@([\p{L}_][\p{L}\p{N}_.-]*?)(?::([^\s{[]*))?(?=[\s{[]|$)/u;

/** Groups lines. The first group holds those before the first tag, and may be empty. */
export function groupLines<Line>(
  lines: readonly Line[],
  startsTag: (line: Line, at: number) => boolean,
): Line[][] {
  let section: Line[] = [];
  const sections = [section];
  lines.forEach((line, at) => {
    if (startsTag(line, at)) sections.push((section = []));
    section.push(line);
  });
  return sections;
}

/** Splits a comment's text at its block tags. Fenced code and code spans hide them. */
export function splitSections(text: readonly TextLine[], table: TagTable, report: Report): TextLine[][] {
  const lines: TextLine[] = [];
  // `flatMap` would take as long as all the rest of this stage.
  text.forEach((line, at) => {
    if (!line.text.includes(' @')) lines.push(line);
    else for (const piece of splitSharedLine(line, at === 0, table)) lines.push(piece);
  });
  const inFence = markFences(lines, table, report);
  let inCode = false;

  return groupLines(lines, ({ text }, at) => {
    const name = inFence[at] ? undefined : tagNameOf(text);
    if (name === undefined) return false;
    const rule = table.get(name);
    // An unknown name on an indented line of an example is a decorator or an at-rule.
    if (!rule && indentOf(text) >= (inCode ? 1 : 4)) return false;
    if (at > 0 && !inFence[at - 1] && closesSpan((lines[at - 1] as TextLine).text, text)) return false;
    inCode = rule?.syntax === 'code';
    return true;
  });
}

/** The name of the tag that a line starts with. */
export function tagNameOf(line: string): string | undefined {
  const width = indentOf(line);
  return width < line.length && line[width] === '@' ? tagStart.exec(line)?.[1] : undefined;
}

/** Known tags may share the comment's opening line, and may follow a modifier on any line. */
function splitSharedLine(line: TextLine, isFirst: boolean, table: TagTable): TextLine[] {
  const { text } = line;
  let syntax = table.get(tagNameOf(text) ?? '')?.syntax;
  const pieces: TextLine[] = [];
  let from = 0;
  const outsideSpans = splitSpans(text).map((part, at) => (at % 2 ? '`'.repeat(part.length) : part));
  for (const { 1: name = '', index } of outsideSpans.join('').matchAll(/(?<= )@(\w+)(?=[\s{]|$)/g)) {
    if (syntax !== 'modifier' && (!isFirst || syntax === 'code' || syntax === 'layout')) break;
    const rule = table.get(name);
    if (!rule || rule.syntax === 'layout' || index === indentOf(text)) continue;
    pieces.push({ ...line, text: text.slice(from, index), column: line.column + from });
    from = index;
    syntax = rule.syntax;
  }
  return [...pieces, { ...line, text: text.slice(from), column: line.column + from }];
}

/** Marks the lines inside fences. A fence that nothing closes ends at the next known tag. */
export function markFences(lines: readonly TextLine[], table: TagTable, report: Report): boolean[] {
  const inFence: boolean[] = [];
  let tagsEndFences = false;
  for (let at = 0; at < lines.length; at++) {
    const opening = lines[at] as TextLine;
    const fence = /[`~]{3}/.test(opening.text) && opensFence(opening.text.replace(tagStart, ''));
    if (!fence) continue;
    const below = (ends: (text: string) => boolean): number => {
      let end = at + 1;
      while (end < lines.length && !ends((lines[end] as TextLine).text)) end++;
      return end;
    };
    let end = tagsEndFences ? lines.length : below((text) => closesFence(text, fence));
    if (end === lines.length) {
      if (!tagsEndFences) report('unclosed-fence', `This code fence is never closed with ${fence}.`, opening);
      tagsEndFences = true;
      end = below((text) => closesFence(text, fence) || table.has(tagNameOf(text) ?? ''));
      if (!closesFence(lines[end]?.text ?? '', fence)) end--;
    }
    while (at < end) inFence[++at] = true;
  }
  return inFence;
}

/** Whether `line` starts inside a code span that `previous` opened, and closes it. */
function closesSpan(previous: string, line: string): boolean {
  if (!previous.includes('`') || !line.includes('`')) return false;
  const leavesOpen = (text: string): boolean =>
    splitSpans(text).some((part, at) => at % 2 === 0 && part.includes('`'));
  return leavesOpen(previous) && !leavesOpen(`${previous}\n${line}`);
}
