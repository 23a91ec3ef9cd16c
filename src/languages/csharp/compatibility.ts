import {
  defaultCompatibilityRules,
  hasAnyModifier,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import type { ApiDocsDeclaration } from '../../model/api.js';

const publicSetter = /[{;] ?set\b/;

/** The keywords that stand for types of `System`. */
const keywordsByType = new Map(
  Object.entries({
    Boolean: 'bool',
    Byte: 'byte',
    SByte: 'sbyte',
    Char: 'char',
    Decimal: 'decimal',
    Double: 'double',
    Single: 'float',
    Int16: 'short',
    Int32: 'int',
    Int64: 'long',
    UInt16: 'ushort',
    UInt32: 'uint',
    UInt64: 'ulong',
    Object: 'object',
    String: 'string',
  }),
);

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
