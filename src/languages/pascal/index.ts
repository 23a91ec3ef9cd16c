import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Pascal and Delphi. */
export const language: LanguageSpec = { syntax, rules: { highlighting: 'delphi' } };
