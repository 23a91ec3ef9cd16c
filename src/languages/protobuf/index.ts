import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Protocol Buffers. */
export const language: LanguageSpec = { syntax };
