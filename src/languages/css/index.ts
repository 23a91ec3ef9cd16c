import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** CSS. */
export const language: LanguageSpec = { syntax };
