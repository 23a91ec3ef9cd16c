import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Less. */
export const language: LanguageSpec = { syntax };
