import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Haskell. */
export const language: LanguageSpec = { syntax };
