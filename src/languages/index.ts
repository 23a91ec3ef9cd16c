/**
 * Joins each language of the table to the engine that reads it. Code that needs no engine imports the table alone.
 * @module
 */
import { parserPackage, registerGrammars, type GrammarProblem } from '../extract/grammar.js';
import { readWithGrammar } from '../extract/grammars/index.js';
import { readScript } from '../extract/javascript/index.js';
import type { Language, Reading } from '../extract/language.js';
import { readWithScanner } from '../extract/scanner/read.js';
import type { Source } from '../extract/source.js';
import { lazy } from '../model/collections.js';
import { languageTable, loadSpec } from './table.js';

/** The shipped languages, in the form that a user's languages have too. */
export const builtInLanguages: readonly Language[] = languageTable.map(
  ({ name, extensions, filenames, grammar }) => ({
    name,
    extensions,
    filenames,
    read: (source) => readAs(name, source),
    missingPackages: () => (grammar && prepareGrammar(name) ? [parserPackage, grammar] : []),
    get rules() {
      return loadSpec(name).rules;
    },
  }),
);

/** Registers the grammars when the first one is needed. */
const grammarProblems = lazy(() => registerGrammars(languageTable));

/** Makes a language's grammar ready to parse with, or says why it cannot be used. */
export function prepareGrammar(name: string): GrammarProblem | undefined {
  return grammarProblems().get(name);
}

/** Reads a file with the engine that its language's spec calls for. */
function readAs(name: string, source: Source): Reading {
  const spec = loadSpec(name);
  const actual = spec.actualLanguage?.(source);
  if (actual) return { ...readAs(actual, source), language: actual };
  if (spec.scriptOf) return readScript(source, spec.scriptOf(source.path, source.text));
  if (!spec.grammar) return readWithScanner(source, spec.syntax);

  const missing = prepareGrammar(name);
  if (!missing) return readWithGrammar(source, spec.grammar);
  const message = `The ${name} grammar ${missing.state}, so declarations were read roughly. ${missing.advice}`;
  source.report('missing-grammar', message);
  return readWithScanner(source, spec.grammar.row);
}
