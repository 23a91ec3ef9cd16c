import { createTagTable } from '../../../src/comments/tag-table.ts';
import { extractFile } from '../../../src/extract/file.ts';
import { defineLanguage } from '../../../src/languages/user-language.ts';
import { readWithScanner } from '../../../src/extract/scanner/read.ts';
import { languageTable, loadSpec } from '../../../src/languages/table.ts';
import { walkSymbols } from '../../../src/model/symbols.ts';

const tags = createTagTable([]);

/** The name, files and syntax of each shipped language that the scanner can read, with or without a grammar. */
export const rows = languageTable.flatMap((row) => {
  const { syntax } = loadSpec(row.name);
  return syntax ? { ...row, ...syntax } : [];
});

/** Those languages, as they are read by the scanner alone. */
export const languages = rows.map((row) => ({ ...row, read: (source) => readWithScanner(source, row) }));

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
