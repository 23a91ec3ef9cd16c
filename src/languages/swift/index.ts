import type { LanguageSpec } from '../spec.js';
import { dotsAfterType } from '../common-syntax.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { argumentLabels } from './labels.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** Swift. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    capitalizesTypes: true,
    modules,
    argumentLabels,
    spellRest: dotsAfterType,
    catalogReader: 'swift',
  },
};
