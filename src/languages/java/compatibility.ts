import {
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import { wordSet } from '../../model/collections.js';
import { hasAnyModifier } from '../../model/symbols.js';

/** The methods that every object has. */
const methodsOfObject = wordSet('toString equals hashCode finalize');

/** What breaks the users of a Java API. Compiled code names the types of what it calls, so any other type does. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  isAbstract(member, owner) {
    const isAnnotation = owner.declarations.some(({ kind }) => kind === 'annotation');
    if (isAnnotation) return member.kind === 'property' && !/\) default\b/.test(member.signature);
    return !hasAnyModifier(member, 'default') && defaultCompatibilityRules.isAbstract(member, owner);
  },
  // The `clone` that a class inherits is protected, so an override is what makes it public.
  isImplied: (member) =>
    methodsOfObject.has(member.name) || (hasAnyModifier(member, 'override') && member.name !== 'clone'),
  emptyParents: ['Object'],
  clauses: /(?<=\bthrows [\w., ]{0,500})\w+\b(?!\.)/g,
  exactPartOf: (type) => type.replace(/<[^]*>|\?/g, ''),
  omittedReturnType: 'void',
  respellType: (type) => withoutQualifiers(type.replace(/@[\w.]+/g, '')),
};
