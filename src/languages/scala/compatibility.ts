import {
  isInterface,
  lacksImplementation,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { compatibility as kotlin } from '../kotlin/compatibility.js';

/** What breaks the users of a Scala API. An abstract member is one without a body, in a class too. */
export const compatibility: CompatibilityRules = {
  ...kotlin,
  exactPartOf: (type) => type.replace(/\[[^]*\]/, ''),
  isAbstract: (member, owner) =>
    lacksImplementation(member) &&
    (isInterface(owner) || owner.declarations.some((type) => hasAnyModifier(type, 'abstract'))),
};
