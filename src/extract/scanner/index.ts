/**
 * The engine that reads any language from a description of its comment markers, its strings and its declarations.
 * @module
 */
import type { Language, Reading } from '../language.js';
import type { Source } from '../source.js';
import type { LanguageDefinition } from './definition.js';
import { scanWithHooks } from './hooks.js';
import { readWithScanner } from './read.js';
import { scan } from './scan.js';

/** Makes a language of an entry of the `languages` option, which must have been validated. */
export function defineLanguage(definition: LanguageDefinition): Language {
  // Later changes to the user's object do not reach the language.
  const row = { ...definition };
  const { name, extensions = [], filenames, extractor, preprocess, comments, nested, strings } = row;
  // An extractor finds the doc comments in place of the doc markers, so the scanner then looks only for the rest.
  const syntax = extractor ? { comments, nested, strings } : row;

  function read(source: Source): Reading {
    if (!extractor && !preprocess) return readWithScanner(source, row);
    const found = scanWithHooks(source, definition, (text) => scan(text, syntax));
    return readWithScanner(source, row, found);
  }

  return { name, extensions: extensions.map(normalizeExtension), filenames, read };
}

/** `Scene` and `.SCENE` both become `.scene`. */
function normalizeExtension(extension: string): string {
  return extension.toLowerCase().replace(/^\.?/, '.');
}
