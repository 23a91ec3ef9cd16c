/**
 * Finds comments with the lexers alone. Unlike the parsers, they take any text and load no native module.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { startsLayoutTag } from '../../comments/roles.js';
import type { TagTable } from '../../comments/tag-table.js';
import { prescan } from '../../extract/javascript/lexer.js';
import type { RawComment } from '../../extract/raw-comments.js';
import type { Row } from '../../extract/scanner/row.js';
import { scan, startsLine } from '../../extract/scanner/scan.js';
import { loadSpecOfFile } from '../../languages/table.js';
import { createLocator, type Span } from '../../model/location.js';

/** A comment or a docstring, with the markers that open and close it. */
type Found = Span & { markers: Markers };

/**
 * Finds every closed block comment that has an `@`. Outside JavaScript it also finds any other comment or docstring in
 * which a declared tag starts a line. A text in no known language is taken for JavaScript.
 */
export function findComments(source: string, table: TagTable, path = ''): RawComment[] {
  const syntax = loadSpecOfFile(path)?.syntax;
  const found = syntax ? scanComments(source, syntax) : findJavaScriptComments(source);
  const position = createLocator(source);
  const comments: RawComment[] = [];
  for (const { start, end, markers } of found) {
    const text = source.slice(start, end);
    if (!text.includes('@')) continue;
    const counts =
      markers.close === '*/' ? text.endsWith('*/') : startsLayoutTag(text.slice(markers.open.length), table);
    if (counts) comments.push({ text, markers, loc: { start: position(start), end: position(end) } });
  }
  return comments;
}

function scanComments(source: string, syntax: Row): Found[] {
  const { comments, strings } = scan(source, syntax);
  // A docstring is in triple quotes, and has no code before it on its line.
  const isDocstring = ({ start, markers }: Found): boolean =>
    markers.close?.length === 3 && startsLine(source, start);
  const docstrings = syntax.docstrings ? strings.filter(isDocstring) : [];
  return [...comments, ...docstrings].sort((a, b) => a.start - b.start);
}

function findJavaScriptComments(source: string): Found[] {
  const markers = { open: '/*', close: '*/' };
  return prescan(source)
    .comments.filter(({ start }) => source.startsWith(markers.open, start))
    .map(({ start, end }) => ({ start, end, markers }));
}
