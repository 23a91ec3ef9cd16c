import type { LanguageSpec } from '../spec.js';
import { modules } from './modules.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { syntax } from './syntax.js';

/** Go. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    modules,
    spellRest: ({ name, type = '' }) => ({ name, type: type.replace(/^(?:\.\.\.)?/, '...') }),
  },
};
