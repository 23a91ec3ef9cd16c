import {
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import type { ApiDocsDeclaration } from '../../model/api.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { keywordsByType } from './cref.js';

const publicSetter = /[{;] ?set\b/;

function respellType(type: string): string {
  return withoutQualifiers(type)
    .replace(/\w+/g, (name) => keywordsByType.get(name) ?? name)
    .replace(/\bNullable<(\w+)>/g, '$1?');
}

function impliedModifiers(declaration: ApiDocsDeclaration): string[] {
  const { kind, signature, hasBody } = declaration;
  const hasAccessors = kind === 'property' && (hasBody || /\{ ?get\b/.test(signature));
  if (hasAccessors && !publicSetter.test(signature)) return ['readonly'];
  return hasAnyModifier(declaration, 'override') ? ['virtual'] : [];
}

/** What breaks the users of a C# API. Compiled code names the types of what it calls, so any other type does. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  passing: () => 'either',
  isAbstract(member, owner) {
    const listsAccessors = /\{ ?(?:get|set|init);/.test(member.signature);
    return defaultCompatibilityRules.isAbstract(
      listsAccessors ? { ...member, hasBody: false } : member,
      owner,
    );
  },
  impliedModifiers,
  clauses: /\b(?:ref|out|this|required|init|where .*)\b/g,
  exactPartOf: (type) => type.replaceAll('?', ''),
  omittedReturnType: 'void',
  respellType,
};
