/** A place in a file. Lines and columns count from 1, columns in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

/** A stretch of a file. `end` is the first position after it. */
export interface Location {
  start: Position;
  end: Position;
}

/** A stretch of a text, as offsets. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Makes a function that turns offsets in `text` into positions. */
export function createLocator(text: string): (offset: number) => Position {
  const lineStarts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
  return (offset) => {
    const line = countWhile(lineStarts, (start) => start <= offset);
    return { line, column: offset - (lineStarts[line - 1] ?? 0) + 1 };
  };
}

/** Makes a function that turns positions into offsets in `text`, whichever line ends that has. */
export function createOffsetFinder(text: string): (position: Position) => number {
  const lineStarts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) lineStarts.push(lineEnd.lastIndex);
  return ({ line, column }) => (lineStarts[line - 1] ?? NaN) + column - 1;
}

/**
 * Counts the items at the start of a sorted list that pass a test, by binary search. Once an item fails the test, all
 * later ones must fail it too.
 * @example
 * countWhile([2, 4, 6, 8], (item) => item < 5); // 2
 */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Compares two positions for sorting. The result is negative when `a` comes before `b`. */
export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** Compares two symbols or comments of one file by where they start, for sorting. */
export function inSourceOrder(a: { loc: Location }, b: { loc: Location }): number {
  return comparePositions(a.loc.start, b.loc.start);
}
