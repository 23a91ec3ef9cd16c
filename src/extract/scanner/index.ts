/**
 * Reads any language from a table row: its comment markers, its strings and patterns for its declarations.
 * @module
 */
import { scannedRows } from '../../languages/rows.js';
import type { Language } from '../language.js';
import type { LanguageDefinition } from './definition.js';
import { scanWithHooks } from './hooks.js';
import { scannedLanguage } from './read.js';
import { scan } from './scan.js';

export type {
  CommentMarker,
  CommentWithCode,
  DeclarationRule,
  ExtractedComment,
  HookLocation,
  LanguageDefinition,
  StringMarker,
} from './definition.js';
export { scannedLanguage } from './read.js';
export type { Row, Syntax } from './row.js';
export { fallbackRows } from '../../languages/rows.js';
export { scan, type Scan, type ScannedComment, type ScannedString } from './scan.js';

/** The shipped languages that have no grammar. */
export const scannedLanguages: Language[] = scannedRows.map((row) => scannedLanguage(row));

/** Makes a language of an entry of the `languages` option, which the option validator has checked. */
export function defineLanguage(definition: LanguageDefinition): Language {
  const extensions = definition.extensions?.map((ending) => ending.toLowerCase().replace(/^\.?/, '.'));
  const row = { ...definition, extensions };
  if (!definition.extractor && !definition.preprocess) return scannedLanguage(row);
  const { comments, nested, strings } = row;
  const syntax = definition.extractor ? { comments, nested, strings } : row;
  return scannedLanguage(row, (source) => scanWithHooks(source, definition, (text) => scan(text, syntax)));
}
