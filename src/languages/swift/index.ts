import type { LanguageSpec } from '../spec.js';
import { grammar } from './grammar.js';
import { syntax } from './syntax.js';

/** A label and a parameter's name, as in `move(to place: Point)`. */
const labelledParam = /[(,]\s*(?<label>\w+) (?<name>\w+):/g;

function argumentLabels(signature: string): Map<string, string> {
  const labels = new Map<string, string>();
  for (const [, label = '', name = ''] of signature.matchAll(labelledParam)) labels.set(name, label);
  return labels;
}

/** Swift. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: { capitalizesTypes: true, argumentLabels, catalogReader: 'swift' },
};
