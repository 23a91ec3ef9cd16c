import type { LanguageSpec } from '../spec.js';
import { rules } from './rules.js';

/** JavaScript. JSX is allowed in all of it. */
export const language: LanguageSpec = {
  scriptOf: (_, text) => ({ code: text, flavour: 'jsx' }),
  rules,
};
