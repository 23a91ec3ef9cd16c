import {
  commonModifiers,
  defaultCompatibilityRules,
  isInterface,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import { anyOf } from '../../text/pattern.js';

const receiver = /(?:&(?:mut )?)?\bself\b(?!::)/;
const tupleFields = /\((?=pub )(?<=\bstruct [^(]{1,200}\().*\)/;

/** What breaks the users of a Rust API. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  // A trait's associated types and constants are abstract too, unless they have a value.
  isAbstract: ({ hasBody, params, signature }, owner) =>
    isInterface(owner) && !hasBody && (params !== undefined || !signature.includes(' = ')),
  // A method without `pub` implements a trait. The type has it for as long as it has that trait among its parents.
  isImplied: ({ kind, signature }, owner) =>
    kind === 'method' && !isInterface(owner) && !signature.startsWith('pub'),
  modifiers: {
    ...commonModifiers,
    async: { gained: 'breaking', lost: 'breaking' },
    unsafe: { gained: 'breaking', lost: 'compatible' },
    const: { gained: 'compatible', lost: 'breaking' },
  },
  clauses: anyOf([receiver, tupleFields, /\bwhere .*/], 'g'),
  omittedReturnType: '()',
  respellType: withoutQualifiers,
};
