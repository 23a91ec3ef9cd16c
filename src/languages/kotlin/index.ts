import { modules } from '../java/modules.js';
import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { syntax } from './syntax.js';

/** Kotlin. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    family: 'java',
    capitalizesTypes: true,
    modules,
    spellRest: ({ name, type }) => ({ name: `vararg ${name}`, type }),
  },
};
