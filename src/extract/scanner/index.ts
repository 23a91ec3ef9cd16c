/**
 * The engine that reads any language from a description of its comment markers, its strings and its declarations.
 * @module
 */
import type { Reading } from '../language.js';
import type { Source } from '../source.js';
import type { LanguageDefinition } from './definition.js';
import { scanWithHooks } from './hooks.js';
import { readWithScanner } from './read.js';
import { scan } from './scan.js';

/** Makes the function that reads a user's language by its markers and patterns. The definition must have been validated. */
export function createScannerReader(definition: LanguageDefinition): (source: Source) => Reading {
  // Later changes to the user's object do not reach the language.
  const row = { ...definition };
  const { extractor, preprocess, comments, nested, strings } = row;
  if (!extractor && !preprocess) return (source) => readWithScanner(source, row);

  // An extractor finds the doc comments in place of the doc markers, so the scanner then looks only for the rest.
  const syntax = extractor ? { comments, nested, strings } : row;
  return (source) => {
    const found = scanWithHooks(source, definition, (text) => scan(text, syntax));
    return readWithScanner(source, row, found);
  };
}
