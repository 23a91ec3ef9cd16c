import type { LanguageSpec } from '../spec.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** Python. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    modules,
    sharesOverloadDocs: true,
    // In `def f(**options)`, callers may pass arguments of any name.
    takesNamedArguments: (param, signature) => signature.includes(`**${param.name}`),
  },
};
