import { modules } from '../c/modules.js';
import { syntax } from '../c/syntax.js';
import type { LanguageSpec } from '../spec.js';
import { compatibility } from '../c/compatibility.js';
import { dotsAfterType } from '../common-syntax.js';
import { grammar } from './grammar.js';

/** C++. Its comments, strings and statements are those of C. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: { compatibility, family: 'c', modules, memberSeparator: '::', spellRest: dotsAfterType },
};
