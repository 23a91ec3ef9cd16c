import { grammarLanguages } from '../extract/grammars/index.js';
import { javascriptLanguages } from '../extract/javascript/index.js';
import { scannedLanguages } from '../extract/scanner/index.js';
import type { Language } from '../extract/source.js';

/** The languages that docspout ships. */
export const builtInLanguages: readonly Language[] = [
  ...javascriptLanguages,
  ...grammarLanguages,
  ...scannedLanguages,
];

/** The first language that claims a file, by its whole name or by its extension in any case. */
export function findLanguage(path: string, languages: readonly Language[]): Language | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const lower = name.toLowerCase();
  return languages.find(
    ({ extensions, filenames }) =>
      filenames?.includes(name) || extensions.some((ending) => lower.endsWith(ending)),
  );
}
