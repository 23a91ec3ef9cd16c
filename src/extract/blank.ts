import type { Span } from '../model/location.js';

/** Overwrites spans, given in order, with spaces. Every offset and line number stays true. */
export function blank(text: string, spans: readonly Span[]): string {
  let result = '';
  let from = 0;
  for (const { start, end } of spans) {
    result +=
      text.slice(from, start) + text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
    from = end;
  }
  return result + text.slice(from);
}
