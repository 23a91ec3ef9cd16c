import type { Span } from '../model/location.js';

/**
 * Overwrites spans with spaces. Line breaks are kept, so all offsets and line numbers stay the same.
 * @param spans In source order, without overlaps.
 */
export function blank(text: string, spans: readonly Span[]): string {
  let result = '';
  let from = 0;
  for (const { start, end } of spans) {
    const spaces = text.slice(start, end).replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
    result += text.slice(from, start) + spaces;
    from = end;
  }
  return result + text.slice(from);
}
