import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** R. */
export const language: LanguageSpec = { syntax, rules: { sharesParamTags: true } };
