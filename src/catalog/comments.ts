import { countWhile, type Span } from '../model/location.js';

/** Lines that speak to tools, and entries that were commented out. */
const noise =
  /^(?:MARK:|swiftlint:|swiftformat:|eslint-|@ts-|prettier-ignore|#(?:end)?region|[\w.]*[({].*[)}],$)/;
/** What may stand between a comment and the code that it describes. */
const nextLine = /^[ \t]*(?:\n[ \t]*(?:#if\b.*\n[ \t]*)*)?$/;
/** Longer gaps are not looked into, which keeps a file of one huge line linear. */
const reach = 400;

/** Makes a function that gives the comment above a span, or else the one at the end of its line. */
export function createDescriber(text: string, comments: readonly Span[]): (span: Span) => string | undefined {
  const firstFrom = (offset: number): number => countWhile(comments, ({ start }) => start < offset);
  const between = (start: number, end: number): string =>
    end - start > reach ? '…' : text.slice(start, end);
  const startsLine = ({ start }: Span): boolean =>
    /(?:^|\n)$/.test(text.slice(Math.max(0, start - reach), start).replaceAll(/[ \t]+/g, ''));

  function above({ start }: Span): Span[] {
    const run: Span[] = [];
    for (let at = firstFrom(start) - 1, next = start; at >= 0; at--) {
      const comment = comments[at] as Span;
      const gap = between(comment.end, next);
      if (!nextLine.test(gap) || (gap.includes('\n') && !startsLine(comment))) break;
      run.push(comment);
      next = comment.start;
    }
    return run.reverse();
  }

  function beside({ start, end }: Span): Span[] {
    const inner = comments[firstFrom(start)];
    if (inner && inner.start < end && /^.*[[({][ \t]*$/.test(between(start, inner.start)) && endsLine(inner))
      return [inner];
    const next = comments[firstFrom(end)];
    return next && /^[ \t]*(?:[,;][ \t]*)?$/.test(between(end, next.start)) && endsLine(next) ? [next] : [];
  }

  const endsLine = ({ end }: Span): boolean => /^[ \t,]*(?:\n|$)/.test(text.slice(end, end + reach));
  const read = (run: Span[]): string | undefined =>
    run
      .flatMap(({ start, end }) => linesOf(text.slice(start, end)))
      .filter((line) => !noise.test(line))
      .join('\n')
      .trim() || undefined;
  return (span) => read(above(span)) ?? read(beside(span));
}

function linesOf(comment: string): string[] {
  if (comment.startsWith('//')) return [comment.replace(/^\/+<? ?/, '').trimEnd()];
  return comment
    .slice(2, comment.endsWith('*/') ? -2 : undefined)
    .split('\n')
    .map((line) => line.replace(/^\s*(?:\*+<?(?: |$))?/, '').trimEnd());
}
