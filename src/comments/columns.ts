/**
 * Lines up the fields of tags in columns.
 * @module
 */

/** The fields at the head of a tag, as written. One that is absent is empty. */
export interface Head<Field = string> {
  tag: Field;
  type: Field;
  name: Field;
}

/** The width of each column's longest field. */
export function measureColumns(heads: Iterable<Head>): Head<number> {
  const widths = { tag: 0, type: 0, name: 0 };
  for (const { tag, type, name } of heads) {
    widths.tag = Math.max(widths.tag, tag.length);
    widths.type = Math.max(widths.type, type.length);
    widths.name = Math.max(widths.name, name.length);
  }
  return widths;
}

/**
 * The spaces after each field that take the next one to its column. There are none after the last thing on a line.
 * @param stops The room that each column takes, with the gap after it.
 */
export function columnGaps({ tag, type, name }: Head, hasText: boolean, stops: Head<number>): Head {
  const gap = (field: string, room: number, isFollowed: boolean): string =>
    isFollowed ? ' '.repeat(Math.max(room - field.length, field ? 1 : 0)) : '';
  return {
    tag: gap(tag, stops.tag, hasText || name !== '' || type !== ''),
    type: gap(type, stops.type, hasText || name !== ''),
    name: gap(name, stops.name, hasText),
  };
}
