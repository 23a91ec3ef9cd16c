import type { LanguageSpec } from '../spec.js';
import { grammar } from './grammar.js';
import { syntax } from './syntax.js';

/** C#. */
export const language: LanguageSpec = { syntax, grammar, rules: { capitalizesTypes: true } };
