import { commonModifiers, type CompatibilityRules } from '../../extract/compatibility-rules.js';
import { compatibility as java } from '../java/compatibility.js';

/** What breaks the users of a Kotlin API. It is compiled as Java is, and callers may name any argument. */
export const compatibility: CompatibilityRules = {
  ...java,
  passing: () => 'either',
  modifiers: {
    ...commonModifiers,
    suspend: { gained: 'breaking', lost: 'breaking' },
    operator: { gained: 'compatible', lost: 'breaking' },
    infix: { gained: 'compatible', lost: 'breaking' },
    data: { gained: 'compatible', lost: 'breaking' },
  },
  impliedModifiers: ({ signature }) => (/^(?:\w+ )*val /.test(signature) ? ['readonly'] : []),
  omittedReturnType: undefined,
};
