/**
 * The parser's second stage, which groups lines into sections: the description first, and then one for each block tag.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import { indentOf } from '../text/indent.js';
import { closesFence, mayHaveFence, opensFence } from '../text/line-rules.js';
import { isSpan, maskSpans, splitSpans } from '../text/markdown.js';
import type { TextLine } from './gutter.js';
import type { TagTable } from './tag-table.js';

/**
 * Captures the name and the alias of a tag such as `@Title:2`. White space or a bracket must follow them, so
 * `@acme/queue` and `@Cached(30)` are text.
 */
export const tagStart = /^\s*@([\p{L}_][\p{L}\p{N}_.-]*)(?::([^\s{[]*))?(?=[\s{[]|$)/u;

/** Groups lines. The first group holds those before the first tag, and may be empty. */
export function groupLines<Line>(
  lines: readonly Line[],
  startsTag: (line: Line, at: number) => boolean,
): Line[][] {
  let section: Line[] = [];
  const sections = [section];
  lines.forEach((line, at) => {
    if (startsTag(line, at)) {
      section = [];
      sections.push(section);
    }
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
  let isInExample = false;

  return groupLines(lines, ({ text }, at) => {
    const name = inFence[at] ? undefined : tagNameOf(text);
    if (name === undefined) return false;
    const rule = table.get(name);
    // An unknown name on an indented line of an example is a decorator or an at-rule.
    if (!rule && indentOf(text) >= (isInExample ? 1 : 4)) return false;
    const previous = at > 0 && !inFence[at - 1] ? lines[at - 1] : undefined;
    if (previous && closesSpan(previous.text, text)) return false;
    isInExample = rule?.syntax === 'code';
    return true;
  });
}

/** The name of the tag that a line starts with. */
export function tagNameOf(line: string): string | undefined {
  const width = indentOf(line);
  return width < line.length && line[width] === '@' ? tagStart.exec(line)?.[1] : undefined;
}

const tagAfterSpace = /(?<= )@(\w+)(?=[\s{]|$)/g;

/** Splits a line before each further tag on it. Known tags may share the opening line, or follow a modifier. */
function splitSharedLine(line: TextLine, isFirst: boolean, table: TagTable): TextLine[] {
  const { text } = line;
  let syntax = table.get(tagNameOf(text) ?? '')?.syntax;
  const pieces: TextLine[] = [];
  let from = 0;
  for (const { 1: name = '', index } of maskSpans(text).matchAll(tagAfterSpace)) {
    const takesWholeLine = syntax === 'code' || syntax === 'layout';
    if (isFirst ? takesWholeLine : syntax !== 'modifier') break;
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
  // After one unclosed fence, searching to the end for each later one would take quadratic time.
  let hasUnclosedFence = false;
  for (let at = 0; at < lines.length; at++) {
    const opening = lines[at] as TextLine;
    // A fence may follow the name of a tag.
    const fence = mayHaveFence(opening.text) && opensFence(opening.text.replace(tagStart, ''));
    if (!fence) continue;
    let last = hasUnclosedFence ? lines.length : findLine(lines, at + 1, (text) => closesFence(text, fence));
    if (last === lines.length) {
      if (!hasUnclosedFence)
        report('unclosed-fence', `This code fence is never closed with ${fence}.`, opening);
      hasUnclosedFence = true;
      last = findLine(lines, at + 1, (text) => closesFence(text, fence) || table.has(tagNameOf(text) ?? ''));
      if (!closesFence(lines[last]?.text ?? '', fence)) last--;
    }
    for (let row = at + 1; row <= last; row++) inFence[row] = true;
    at = last;
  }
  return inFence;
}

/** The index of the first line from `start` that passes a test, or the number of lines. */
function findLine(lines: readonly TextLine[], start: number, test: (text: string) => boolean): number {
  let at = start;
  while (at < lines.length && !test((lines[at] as TextLine).text)) at++;
  return at;
}

/** Whether `line` starts inside a code span that `previous` opened, and closes it. */
function closesSpan(previous: string, line: string): boolean {
  if (!previous.includes('`') || !line.includes('`')) return false;
  const leavesOpen = (text: string): boolean =>
    splitSpans(text).some((part, at) => !isSpan(at) && part.includes('`'));
  return leavesOpen(previous) && !leavesOpen(`${previous}\n${line}`);
}
