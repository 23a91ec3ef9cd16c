import {
  commonModifiers,
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import type { ApiDocsDeclaration } from '../../model/api.js';
import { hasAnyModifier } from '../../model/symbols.js';

function isReadOnly(declaration: ApiDocsDeclaration): boolean {
  const isConstant = /^(?:\w+ )*let |\{ get \}/.test(declaration.signature);
  return isConstant || hasAnyModifier(declaration, 'private(set)', 'fileprivate(set)', 'internal(set)');
}

/** What breaks the users of a Swift API. Argument labels are compared too, by the module rules. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  // Only an `open` declaration can be overridden outside its module, so `final` takes nothing away.
  modifiers: { ...commonModifiers, final: {} },
  impliedModifiers: (declaration) => (isReadOnly(declaration) ? ['readonly'] : []),
  clauses: /\b(?:async|throws|rethrows|mutating|inout|where .*)\b|\binit\?/g,
  omittedReturnType: 'Void',
  respellType: withoutQualifiers,
};
