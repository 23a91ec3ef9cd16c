import { createTagTable } from '../../../src/comments/tag-table.ts';
import { extractFile } from '../../../src/extract/file.ts';
import { defineLanguage } from '../../../src/extract/scanner/index.ts';
import { scannedLanguage } from '../../../src/extract/scanner/read.ts';
import { fallbackRows, scannedRows } from '../../../src/languages/rows.ts';
import { walkSymbols } from '../../../src/model/symbols.ts';

const tags = createTagTable([]);

/** Every row as a language, the ten that stand in for a grammar included. */
export const languages = [...scannedRows, ...Object.values(fallbackRows)].map((row) => scannedLanguage(row));

/** Reads a file with the scanner alone. */
export const read = (path, text) => extractFile(text, path, { languages, tags });

/** Reads a text in a language of the user's. */
export const readAs = (definition, text) =>
  extractFile(text, 'a.own', {
    languages: [defineLanguage({ name: 'own', extensions: ['.own'], ...definition })],
    tags,
  });

/** One line a symbol: `kind Owner.name: description`, with a dash before what is not exported. */
export function outline({ symbols }) {
  const lines = [];
  walkSymbols(symbols, ({ kind, name, doc, exported }, parents) => {
    const path = [...parents.map((parent) => parent.name), name].join('.');
    lines.push(`${exported ? '' : '-'}${kind} ${path}${doc ? `: ${doc.description}` : ''}`);
  });
  return lines;
}

/** Diagnostics as `line:column code`. */
export const problems = ({ diagnostics }) =>
  diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
