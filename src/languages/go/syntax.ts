import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, characterLiteral, identifier } from '../common-syntax.js';
import { goDialect } from './godoc.js';

const name = pattern('u')`(?<name>${identifier})`;
/** The `*pkg.` before the name of an embedded field. */
const qualifier = /\*?(?:\w+\.)?/;
/** A field's type ends before its tag, which is a string. */
const fieldType = /(?<type>[^`"]+)/;
/** The `(l *List[T])` of a method. */
const receiver = pattern('u')`\((?:\w+ )?\*?(?<owner>${identifier})[^()]*\)`;
const typeParameters = /\[.*\]/;

/** Whether a name starts with a capital, which is what exports it. */
export function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Go, where the comment above a declaration is its documentation. */
export const syntax: Row = {
  doc: ['//', blockComment],
  trailingDoc: ['//'],
  comments: ['//', blockComment],
  strings: ['"', ['`', '`'], characterLiteral],
  dialect: goDialect,
  layout: 'braces-and-lines',
  continues: /(?<=[,=|+&.] ?)\n/y,
  group: /(?:const|var|type)(?= *\()/y,
  header: /package\b/y,
  declaration: [
    {
      kind: 'property',
      within: 'struct',
      pattern: pattern('u')`^${qualifier}${name}(?:, \w+)*(?: ${fieldType})?`,
    },
    { kind: 'method', within: 'interface', pattern: pattern('u')`^${name}\(` },
    { kind: 'method', pattern: pattern('u')`^func ${receiver} ${name}` },
    pattern('u')`^type ${name}${typeParameters}? (?<kind>struct|interface)(?:\{\})?$`,
    pattern('u')`^(?<kind>func|type|const|var) ${name}`,
  ],
  // A method is named `Type.Method` until it has been moved into its type.
  exported: ({ name }) => name.split('.').every(isCapitalized),
};
