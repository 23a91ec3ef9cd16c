/**
 * Aligns the tags of a comment's text: names, types and descriptions each start in one column.
 * @module
 */
import { dedent, indentOf } from '../text/indent.js';
import { startsBlock } from '../text/line-rules.js';
import { columnGaps, measureColumns, type Head } from './columns.js';
import { takeName, takeType } from './fields.js';
import type { TextLine } from './gutter.js';
import { tagStart } from './sections.js';
import type { TagTable } from './tag-table.js';

/** A longer type or name would push every description off the screen, so it does not widen its column. */
const widestField = 40;

/**
 * Rewrites the tags that have a type or a name. Any other tag, and one whose fields wrap, is left out of the result.
 * @param sections Tags that start a line of their own.
 */
export function alignTags(sections: readonly (readonly TextLine[])[], table: TagTable): TextLine[] {
  const rows = sections.flatMap(([first, ...below]) => {
    const head = first && splitHead(first.text, table);
    return head ? { first, below, head } : [];
  });
  const stops = measureStops(rows.map(({ head }) => head));
  const textColumn = stops.tag + stops.type + stops.name;

  return rows.flatMap(({ first, below, head }) => {
    const gaps = columnGaps(head, head.text !== '', stops);
    const text = head.tag + gaps.tag + head.type + gaps.type + head.name + gaps.name + head.text;
    return [{ ...first, text }, ...(head.text ? indentParagraph(below, textColumn) : [])];
  });
}

/** The room that each column takes, with one space after it. A column that no tag uses takes none. */
function measureStops(heads: readonly Head[]): Head<number> {
  const unlessTooWide = (field: string): string => (field.length > widestField ? '' : field);
  const widths = measureColumns(
    heads.map(({ tag, type, name }) => ({ tag, type: unlessTooWide(type), name: unlessTooWide(name) })),
  );
  return { tag: widths.tag + 1, type: widths.type && widths.type + 1, name: widths.name && widths.name + 1 };
}

/** Splits a tag's first line into its fields as written, with the parser's own readers. */
function splitHead(line: string, table: TagTable): (Head & { text: string }) | undefined {
  const [start = '', tag = '', alias] = tagStart.exec(line) ?? [];
  const syntax = table.get(tag)?.syntax;
  const afterTag = line.slice(start.length);
  if ((syntax !== 'named' && syntax !== 'typed') || alias !== undefined || afterTag.startsWith('['))
    return undefined;

  const afterType = takeType(afterTag)?.rest;
  const afterName = syntax === 'named' && afterType !== undefined ? takeName(afterType)?.rest : afterType;
  if (afterType === undefined || afterName === undefined) return undefined;
  return {
    tag: `@${tag}`,
    type: takenText(afterTag, afterType),
    name: takenText(afterType, afterName),
    text: takenText(afterName, ''),
  };
}

/** What a reader took from the front of a text, without the white space before it. */
function takenText(text: string, rest: string): string {
  return text.slice(indentOf(text), text.length - rest.length);
}

/** Moves the rest of a paragraph below its start. Other Markdown stays, since editors would show it as code there. */
function indentParagraph(below: readonly TextLine[], column: number): TextLine[] {
  const lines = below.slice(0, below.findLastIndex(({ text }) => text.trim() !== '') + 1);
  if (!lines.every(({ text }) => continuesParagraph(text))) return [];
  const texts = dedent(lines.map(({ text }) => text));
  return lines.map((line, at) => ({ ...line, text: ' '.repeat(column) + (texts[at] as string) }));
}

/** Whether a line is surely plain text. One that starts with `<` or `#` may be HTML or a heading. */
function continuesParagraph(line: string): boolean {
  const text = line.trimStart();
  return text !== '' && !startsBlock(text) && !/^[<#]/.test(text);
}
