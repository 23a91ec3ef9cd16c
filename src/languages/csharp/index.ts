import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** C#. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    capitalizesTypes: true,
    modules,
    spellRest: ({ name, type = '' }) => ({ name, type: `params ${type}` }),
  },
};
