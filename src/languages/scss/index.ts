import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** SCSS. */
export const language: LanguageSpec = { syntax };
