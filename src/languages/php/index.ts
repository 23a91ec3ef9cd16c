import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** PHP. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    readsUndeclaredArguments: (code) => /\bfunc_get_args?\(/.test(code),
    modules,
    memberSeparator: '::',
  },
};
