import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, characterLiteral, identifier } from '../common-syntax.js';
import { associate } from './associations.js';
import { addExamples } from './examples.js';
import { addImports } from './imports.js';
import { isCapitalized } from './names.js';
import { goDialect } from './godoc.js';

const name = pattern('u')`(?<name>${identifier})`;
/** The `*pkg.` before the name of an embedded field. */
const qualifier = /\*?(?:\w+\.)?/;
/** A field's type ends before its tag, which is a string. */
const fieldType = /(?<type>[^`"]+)/;
/** The `(l *List[T])` of a method. */
const receiver = pattern('u')`\((?:\w+ )?\*?(?<owner>${identifier})[^()]*\)`;
const typeParameters = /\[.*\]/;

/** Go, where the comment above a declaration is its documentation. */
export const syntax: Row = {
  doc: ['//', blockComment],
  trailingDoc: ['//'],
  comments: ['//', blockComment],
  strings: ['"', ['`', '`'], characterLiteral],
  dialect: goDialect,
  layout: 'braces-and-lines',
  bracesOfType: /(?<=\b(?:interface|struct))\{\}/y,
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
  complete(reading, code, source) {
    addImports(reading, code);
    addExamples(reading, code, source);
    associate(reading.symbols);
  },
};
