/**
 * Finds comments with the lexers alone. Unlike the parsers, they take any text and load no native module.
 * @module
 */
import type { Markers } from '../../comments/gutter.js';
import { startsLayoutTag } from '../../comments/roles.js';
import type { TagTable } from '../../comments/tag-table.js';
import { prescan } from '../../extract/javascript/lexer.js';
import { findLanguage } from '../../extract/language.js';
import type { RawComment } from '../../extract/raw-comments.js';
import type { Row } from '../../extract/scanner/row.js';
import { scan, startsLine } from '../../extract/scanner/scan.js';
import { builtInLanguages } from '../../languages/index.js';
import { fallbackRows, scannedRows } from '../../languages/rows.js';
import { createLocator, type Span } from '../../model/location.js';

type Found = Span & { markers: Markers };

/**
 * All closed block comments count. Outside JavaScript, so does any other comment or docstring in which a declared
 * tag starts a line. A text in no known language is taken for JavaScript.
 */
export function findComments(source: string, table: TagTable, path = ''): RawComment[] {
  const language = findLanguage(path, builtInLanguages)?.name;
  const row = [...Object.values(fallbackRows), ...scannedRows].find(({ name }) => name === language);
  const position = createLocator(source);
  return (row ? scanComments(source, row) : javascriptComments(source)).flatMap(({ start, end, markers }) => {
    const text = source.slice(start, end);
    const counts =
      markers.close === '*/' ? text.endsWith('*/') : startsLayoutTag(text.slice(markers.open.length), table);
    return counts ? { text, markers, loc: { start: position(start), end: position(end) } } : [];
  });
}

function scanComments(source: string, row: Row): Found[] {
  const { comments, strings } = scan(source, row);
  const docstrings = row.docstrings
    ? strings.filter(({ start, markers }) => markers.close?.length === 3 && startsLine(source, start))
    : [];
  return [...comments, ...docstrings].sort((a, b) => a.start - b.start);
}

function javascriptComments(source: string): Found[] {
  const markers = { open: '/*', close: '*/' };
  return prescan(source).comments.flatMap((span) =>
    source.startsWith(markers.open, span.start) ? { ...span, markers } : [],
  );
}
