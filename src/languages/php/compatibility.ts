import {
  defaultCompatibilityRules,
  lacksImplementation,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';

/** What breaks the users of a PHP API. Since PHP 8, callers may name any argument. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  passing: () => 'either',
  isAbstract: (member, { declarations }) =>
    lacksImplementation(member) && declarations.some(({ kind }) => kind === 'interface'),
  respellType: (type) => withoutQualifiers(type).replaceAll('\\', '').replace(/^\?/, 'null|'),
};
