import { plainDialect } from '../../comments/dialects/plain.js';
import type { Row } from '../../extract/scanner/row.js';
import { walkSymbols } from '../../model/symbols.js';
import { blockComment, starDoc } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { markDeprecatedBodies } from './options.js';

/** Protocol Buffers, where the comment above or beside a definition is its documentation. */
export const syntax: Row = {
  doc: ['///', starDoc, '//', blockComment],
  trailingDoc: ['//'],
  comments: ['//', blockComment],
  strings: ['"', "'"],
  dialect: plainDialect,
  layout: 'braces',
  deprecation: deprecatedBy(/[[,]\s*deprecated\s*=\s*true\b/),
  complete(reading, code, source) {
    markDeprecatedBodies(reading, code, source);
    // The `= 1` after a field is its number, and no default value.
    walkSymbols(reading.symbols, (symbol) => {
      if (symbol.kind === 'property') delete symbol.default;
    });
  },
  header: /package\b/y,
  transparent: /extend\b/y,
  declaration: [
    /^(?<kind>message|enum|service|oneof|rpc) (?<name>\w+)/,
    { kind: 'enum-member', within: 'enum', pattern: /^(?<name>\w+) ?=/ },
    { kind: 'property', pattern: /^(?!option )(?<type>[^=]+) (?<name>\w+) ?= ?\d/ },
  ],
};
