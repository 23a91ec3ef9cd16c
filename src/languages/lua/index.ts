import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Lua. */
export const language: LanguageSpec = { syntax };
