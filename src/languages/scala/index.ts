import { modules } from '../java/modules.js';
import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { syntax } from './syntax.js';

/** Scala. */
export const language: LanguageSpec = {
  syntax,
  rules: {
    compatibility,
    family: 'java',
    capitalizesTypes: true,
    // Only a parameter of a `using` or `implicit` list is optional without having a default.
    isImplicitParam: (param) => param.optional === true && param.default === undefined,
    modules,
  },
};
