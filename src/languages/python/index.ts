import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

function takesKeywords(name: string, signature: string): boolean {
  return [...signature.matchAll(/\*\*\s*([^\s,:)]+)/g)].some((match) => match[1] === name);
}

/** Python. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    modules,
    sharesOverloadDocs: true,
    spellRest: ({ name, type }, signature) => ({
      name: takesKeywords(name, signature) ? `**${name}` : `*${name}`,
      type,
    }),
    // In `def f(**options)`, callers may pass arguments of any name.
    takesNamedArguments: (param, signature) => takesKeywords(param.name, signature),
  },
};
