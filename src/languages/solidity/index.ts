import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Solidity. */
export const language: LanguageSpec = { syntax };
