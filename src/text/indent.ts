/**
 * Measures and removes the indentation of lines.
 * @module
 */

const tab = 0x09;
const space = 0x20;
const noBreakSpace = 0xa0;
const ideographicSpace = 0x3000;

/** The number of spaces and tabs that a line starts with. Pasted no-break spaces and ideographic ones count. */
export function indentOf(line: string): number {
  let width = 0;
  // Reading past the end would make V8 give up its fast code for this function, and for all that inline it.
  for (; width < line.length; width++) {
    const code = line.charCodeAt(width);
    if (code !== space && code !== tab && code !== noBreakSpace && code !== ideographicSpace) break;
  }
  return width;
}

/** The indentation that a line shares with other lines that share `width`. A blank line shares any indentation. */
export function sharedIndent(width: number, line: string): number {
  const own = indentOf(line);
  return own < line.length && own < width ? own : width;
}

/** Takes from each line the indentation that all but the blank ones share. */
export function dedent(lines: readonly string[]): string[] {
  const width = lines.reduce(sharedIndent, Infinity);
  return lines.map((line) => (width === Infinity ? line : line.slice(width)));
}
