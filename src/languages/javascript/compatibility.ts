import {
  commonModifiers,
  defaultCompatibilityRules,
  type CompatibilityRules,
  type NamedDeclaration,
} from '../../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../../model/api.js';
import { wordSet } from '../../model/collections.js';
import type { Param } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { paramReader } from '../parameter-list.js';

const writtenParams = paramReader('()[]{}<>');

const methodsOfObject = wordSet('toString toLocaleString valueOf');
const propertiesOfError = wordSet('name message stack cause');

function isImplied(member: NamedDeclaration, { parents = [] }: ApiDocsSymbol): boolean {
  const isOfError = propertiesOfError.has(member.name) && parents.some(({ name }) => name.endsWith('Error'));
  const isOfObject = member.kind === 'method' && methodsOfObject.has(member.name) && !member.params?.length;
  return (
    hasAnyModifier(member, 'override') || ((isOfError || isOfObject) && !hasAnyModifier(member, 'static'))
  );
}

function respellType(type: string): string {
  return type.replace(/\bArray\.?<([\w.]+)>/g, '$1[]').replace(/\bReadonlyArray<([\w.]+)>/g, 'readonly $1[]');
}

/** An interface, or an alias or a `@typedef` of an object type. */
function isObjectType({ declarations }: ApiDocsSymbol): boolean {
  return declarations.some(({ kind }) => kind === 'interface' || kind === 'type');
}

/** The name of a parameter that has a type, with its marks, as in `private size?: number` and `...items: Item[]`. */
const typedParam = /^(?:\w+ )*(\.\.\.)?([\w$]+)(\?)? ?:/;

/** Only a parameter with a type in the code says how it is passed. In JavaScript that is up to its tag. */
function asWritten(param: Param, declaration: NamedDeclaration): Param {
  for (const item of writtenParams(declaration)) {
    const [, dots, name, mark] = typedParam.exec(item) ?? [];
    if (name !== param.name) continue;
    const hasDefault = item.includes('=');
    return {
      ...param,
      rest: dots !== undefined,
      optional: hasDefault || mark !== undefined,
      default: hasDefault ? param.default : undefined,
    };
  }
  return param;
}

/** What breaks the users of a JavaScript or TypeScript API. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  asWritten,
  isImplied,
  isAbstract(member, owner) {
    const isIndexSignature = /^\[\w+ ?:/.test(member.name);
    if (isIndexSignature || member.kind === 'enum-member') return false;
    return isObjectType(owner) && !hasAnyModifier(member, 'optional', 'static');
  },
  // A return type says whether a function gives a promise, so `async` counts only where there is none.
  modifiers: { ...commonModifiers, asynchronous: { gained: 'review', lost: 'review' } },
  impliedModifiers: (declaration) =>
    hasAnyModifier(declaration, 'async') || declaration.returns?.type?.startsWith('Promise')
      ? ['asynchronous']
      : [],
  respellType,
};
