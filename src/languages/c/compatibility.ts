import { defaultCompatibilityRules, type CompatibilityRules } from '../../extract/compatibility-rules.js';

/** What breaks the users of a C or C++ API. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  impliedModifiers({ signature, modifiers }) {
    if (/\)[\w &]*= ?0$/.test(signature)) return ['abstract', 'virtual'];
    return modifiers?.includes('override') || /\boverride\b/.test(signature) ? ['virtual'] : [];
  },
  isImplied: ({ name, signature }) => name.startsWith('~') || /\boverride\b/.test(signature),
  clauses: /(?<=\) ?)const\b|\b(?:noexcept|explicit|delete)\b/g,
  omittedReturnType: 'void',
};
