import { block, character } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { goDialect } from './godoc.js';

/** Go, where the comment above a declaration is its documentation. */
export const syntax: Row = {
  doc: ['//', block],
  trailingDoc: ['//'],
  comments: ['//', block],
  strings: ['"', ['`', '`'], character],
  dialect: goDialect,
  layout: 'braces-and-lines',
  continues: /(?<=[,=|+&.] ?)\n/y,
  group: /(?:const|var|type)(?= *\()/y,
  header: /package\b/y,
  declaration: [
    {
      kind: 'property',
      within: 'struct',
      pattern: /^\*?(?:\w+\.)?(?<name>[\p{L}\p{N}_]+)(?:, \w+)*(?: (?<type>[^`"]+))?/u,
    },
    { kind: 'method', within: 'interface', pattern: /^(?<name>[\p{L}\p{N}_]+)\(/u },
    {
      kind: 'method',
      pattern: /^func \((?:\w+ )?\*?(?<owner>[\p{L}\p{N}_]+)[^()]*\) (?<name>[\p{L}\p{N}_]+)/u,
    },
    /^type (?<name>[\p{L}\p{N}_]+)(?:\[.*\])? (?<kind>struct|interface)(?:\{\})?$/u,
    /^(?<kind>func|type|const|var) (?<name>[\p{L}\p{N}_]+)/u,
  ],
  exported: ({ name }) => name.split('.').every((word) => /^\p{Lu}/u.test(word)),
};
