/**
 * A script's text and comments, for the code that walks its syntax tree.
 * @module
 */
import { starMarkers } from '../../comments/gutter.js';
import { isModuleComment, startsLayoutTag } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import { countWhile, type Span } from '../../model/location.js';
import { indentOf } from '../../text/indent.js';
import { findReopening, type Source } from '../source.js';
import { matchAt } from './lexer.js';

/** Hands out each doc comment at most once. */
export interface Script {
  source: Source;
  /** Takes the doc comment that leads up to an offset. */
  docBefore(offset: number): DocComment | undefined;
  /** Takes a node's doc comment: the one before it, or else one that follows it at the end of its line. */
  docOf(node: Span): DocComment | undefined;
  /** Whether a doc comment stands inside a span. */
  hasDocs(span: Span): boolean;
  /** Code as written, less its comments and the spans in `omit`, and moved to the left margin. */
  code(span: Span, omit?: readonly Span[]): string;
  /** The doc comments that nothing took, and the plain comments that hold layout tags. */
  unattachedComments(): DocComment[];
}

/** Indexes the comments of a script. */
export function createScript(source: Source, written: readonly Span[]): Script {
  const { text } = source;
  const isDoc = ({ start }: Span): boolean =>
    text.startsWith('/**', start) && text[start + 3] !== '*' && text[start + 3] !== '/';
  const spans: Span[] = [];
  for (const { start, end } of written) {
    const reopening = isDoc({ start, end }) ? findReopening(text.slice(start, end), starMarkers) : -1;
    if (reopening === -1) spans.push({ start, end });
    else spans.push({ start, end: start + reopening }, { start: start + reopening, end });
  }
  const docs = spans.map((span) =>
    isDoc(span)
      ? source.comment(span, text[span.start + 3] === '<' ? trailingMarkers : starMarkers)
      : undefined,
  );

  const firstFrom = (offset: number): number => countWhile(spans, ({ start }) => start < offset);
  const take = (at: number): DocComment | undefined => {
    const doc = docs[at];
    if (
      !doc ||
      isModuleComment(doc, source.tags) ||
      doc.tags.some(({ tag }) => source.tags.get(tag)?.standsAlone)
    )
      return undefined;
    docs[at] = undefined;
    return doc;
  };
  const isTrailing = ({ start, end }: Span): boolean =>
    matchAt(/(?<=[^\s{([=/][ \t]{0,80})/y, text, start) > 0 && matchAt(/[ \t]{0,80}(?:\n|$)/y, text, end) > 0;

  function docBefore(offset: number): DocComment | undefined {
    for (let at = firstFrom(offset) - 1, next = offset; at >= 0; at--) {
      const span = spans[at] as Span;
      if (!isBlank(text, span.end, next)) break;
      const doc = docs[at] && !isTrailing(span) ? take(at) : undefined;
      if (doc) return doc;
      next = span.start;
    }
    return undefined;
  }

  function docAfter(offset: number): DocComment | undefined {
    const at = firstFrom(offset);
    const span = spans[at];
    const follows = span && docs[at] && matchAt(/[,;]?[ \t]{0,80}/y, text, offset) === span.start;
    return follows && isTrailing(span) ? take(at) : undefined;
  }

  return {
    source,
    docBefore,
    docOf: ({ start, end }) => docBefore(start) ?? docAfter(end),
    hasDocs: ({ start, end }) => docs.slice(firstFrom(start), firstFrom(end)).some(Boolean),
    code(span, omit = []) {
      const written = text.slice(span.start, span.end);
      if (omit.length === 0 && !/[\n/]/.test(written)) return written.trim();
      return codeOf(text, span, [...omit, ...spans.slice(firstFrom(span.start), firstFrom(span.end))]);
    },
    unattachedComments: () => [
      ...docs.filter((doc) => doc !== undefined),
      ...layoutComments(
        source,
        spans.filter((span) => !isDoc(span)),
      ),
    ],
  };
}

const trailingMarkers = { open: '/**<', close: '*/' };

function isBlank(text: string, start: number, end: number): boolean {
  for (let at = end - 1; at >= start; at--)
    if (text.charCodeAt(at) > 32 && text.charAt(at).trim()) return false;
  return true;
}

function codeOf(text: string, { start, end }: Span, omit: Span[]): string {
  let code = '';
  let from = start;
  for (const gap of omit.sort((a, b) => a.start - b.start)) {
    if (gap.start < from || gap.end > end) continue;
    code += text.slice(from, gap.start);
    from = gap.end + indentOf(text.slice(gap.end, end));
  }
  code = (code + text.slice(from, end)).trim();
  if (!code.includes('\n')) return code;

  const margin = indentOf(text.slice(text.lastIndexOf('\n', start) + 1, start));
  return code
    .split('\n')
    .map((line) => line.slice(Math.min(margin, indentOf(line))).trimEnd())
    .filter(Boolean)
    .join('\n');
}

function layoutComments(source: Source, plain: readonly Span[]): DocComment[] {
  const { text } = source;
  const isLine = ({ start }: Span): boolean => text[start + 1] === '/';
  const runs: Span[] = [];
  for (const span of plain) {
    const last = runs.at(-1);
    const gap =
      last && isLine(last) && isLine(span) && span.start - last.end < 200 && text.slice(last.end, span.start);
    if (last && gap && /^\n[ \t]*$/.test(gap)) last.end = span.end;
    else runs.push({ start: span.start, end: span.end });
  }
  return runs
    .filter(({ start, end }) => startsLayoutTag(text.slice(start, end), source.tags))
    .map((run) => source.comment(run, isLine(run) ? { open: '//' } : { open: '/*', close: '*/' }));
}
