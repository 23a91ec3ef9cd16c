import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** SQL. */
export const language: LanguageSpec = { syntax };
