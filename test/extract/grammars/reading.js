import { createTagTable } from '../../../src/comments/tag-table.ts';
import { extractFile } from '../../../src/extract/file.ts';
import { builtInLanguages } from '../../../src/languages/index.ts';
import { walkSymbols } from '../../../src/model/symbols.ts';

const settings = { languages: builtInLanguages, tags: createTagTable([]) };

export const read = (path, text) => extractFile(text, path, settings);

/** Every symbol of a text, by its dotted name. */
export function symbolsOf(path, text) {
  const found = {};
  walkSymbols(read(path, text).symbols, (symbol, parents) => {
    found[[...parents, symbol].map(({ name }) => name).join('.')] ??= symbol;
  });
  return found;
}

/** One field of every symbol that has it, by dotted name. */
export function pick(path, text, field) {
  const entries = Object.entries(symbolsOf(path, text)).map(([name, symbol]) => [name, field(symbol)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export const docsOf = (path, text) => pick(path, text, ({ doc }) => doc?.description);
export const kindsOf = (path, text) => pick(path, text, ({ kind }) => kind);
export const signaturesOf = (path, text) => Object.values(pick(path, text, ({ signature }) => signature));
export const exportsOf = (path, text) =>
  Object.keys(pick(path, text, ({ exported }) => exported || undefined));
export const codesOf = (path, text) =>
  read(path, text).diagnostics.map(({ code, line }) => `${line} ${code}`);
