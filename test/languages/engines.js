import { walkSymbols } from '../../src/model/symbols.ts';
import { read as withGrammar } from '../extract/grammars/reading.js';
import { read as withScanner } from '../extract/scanner/read.js';

/** The two ways to read a language. One without a grammar is read by the scanner in both. */
export const engines = { 'with the grammar': withGrammar, 'with the scanner': withScanner };

/** One field of every symbol of a model that has it, by dotted name. */
export function fieldOf({ symbols }, field) {
  const found = {};
  walkSymbols(symbols, (symbol, parents) => {
    const value = field(symbol);
    if (value !== undefined) found[[...parents, symbol].map(({ name }) => name).join('.')] = value;
  });
  return found;
}

/** The description of every symbol that has a comment. */
export const descriptionsOf = (docs) => fieldOf(docs, ({ doc }) => doc?.description);
