import {
  defaultCompatibilityRules,
  lacksImplementation,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import { hasAnyModifier } from '../../model/symbols.js';

/** What breaks the users of a Dart API. The parameters in braces go by name. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  passing({ name }, { signature }) {
    const named = /[(,] ?\{([^]*)/.exec(signature)?.[1] ?? '';
    return named.split(/[^\w$]+/).includes(name) ? 'name' : 'position';
  },
  isAbstract: (member, owner) =>
    member.kind !== 'property' &&
    lacksImplementation(member) &&
    owner.declarations.some((type) => hasAnyModifier(type, 'abstract')),
};
