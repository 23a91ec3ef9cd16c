/**
 * Says how to colour a code fence, by the name that stands after its backticks.
 * @module
 */
import type { Highlighting } from '../extract/language.js';
import { languageTable, loadSpec } from './table.js';

/**
 * The files of highlight.js for languages that docspout shows but does not read, by their other usual names.
 * highlight.js itself learns those names only by loading every file.
 */
const otherLanguages = new Map([
  ['console', 'shell'],
  ['html', 'xml'],
  ['json5', 'json'],
  ['jsonc', 'json'],
  ['md', 'markdown'],
  ['objc', 'objectivec'],
  ['objective-c', 'objectivec'],
  ['rb', 'ruby'],
  ['svg', 'xml'],
  ['toml', 'ini'],
  ['yml', 'yaml'],
]);

/** For `KT` it gives `kotlin`, and for `yml` it gives `yaml`. A name that is not known is given back in lower case. */
export function highlightingOf(fence: string): Highlighting {
  const name = fence.toLowerCase();
  const row = languageTable.find((row) => row.name === name || row.aliases?.includes(name));
  if (!row) return otherLanguages.get(name) ?? name;
  return loadSpec(row.name).rules?.highlighting ?? row.name;
}
