import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Shell scripts. */
export const language: LanguageSpec = {
  syntax,
  rules: { highlighting: 'bash', readsUndeclaredArguments: () => true },
};
