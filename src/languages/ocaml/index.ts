import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** OCaml. */
export const language: LanguageSpec = { syntax };
