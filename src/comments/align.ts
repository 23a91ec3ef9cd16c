/**
 * Aligns the tags of a comment's text: names, types and descriptions each start in one column.
 * @module
 */
import { dedent, indentOf } from '../text/indent.js';
import { isListItem, opensFence } from '../text/line-rules.js';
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
  const fit = (field: string): string => (field.length > widestField ? '' : field);
  const widths = measureColumns(
    rows.map(({ head }) => ({ tag: head.tag, type: fit(head.type), name: fit(head.name) })),
  );
  const stops = {
    tag: widths.tag + 1,
    type: widths.type && widths.type + 1,
    name: widths.name && widths.name + 1,
  };

  return rows.flatMap(({ first, below, head }) => {
    const gaps = columnGaps(head, head.text !== '', stops);
    const text = head.tag + gaps.tag + head.type + gaps.type + head.name + gaps.name + head.text;
    return [{ ...first, text }, ...(head.text ? hang(below, stops.tag + stops.type + stops.name) : [])];
  });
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
  const between = (from: string, rest: string): string =>
    from.slice(indentOf(from), from.length - rest.length);
  return {
    tag: `@${tag}`,
    type: between(afterTag, afterType),
    name: between(afterType, afterName),
    text: between(afterName, ''),
  };
}

/** Moves the rest of a paragraph below its start. Other Markdown stays, since editors would show it as code there. */
function hang(below: readonly TextLine[], column: number): TextLine[] {
  const lines = below.slice(0, below.findLastIndex(({ text }) => text.trim() !== '') + 1);
  if (
    lines.some(
      ({ text }) => text.trim() === '' || isListItem(text) || opensFence(text) || /^\s*[|<>#]/.test(text),
    )
  )
    return [];
  const texts = dedent(lines.map(({ text }) => text));
  return lines.map((line, at) => ({ ...line, text: ' '.repeat(column) + (texts[at] as string) }));
}
