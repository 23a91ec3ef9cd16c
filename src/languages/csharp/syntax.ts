import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import {
  blockComment,
  characterLiteral,
  isImplicitlyPublic,
  starDoc,
  typeFirstMembers,
} from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { completeReading } from './imports.js';
import { csharpDialect } from './xml-docs.js';

const rawString: Delimiter = { open: /"{3,}/, close: (quotes) => quotes, multiline: true };
/** `@"C:\dir"`, in which a quote is escaped by doubling it. */
const verbatimString: Delimiter = { open: /@\$?"/, close: '"', escape: '"', multiline: true };

/** The second word is that of `record class` or `record struct`. */
const typeKeyword = /(?<kind>namespace|class|struct|interface|enum|record)(?: class| struct)?/;

const recordHead = /^(?:\w+\s+){0,5}record\s/;
const obsoleteName = /(?:(?:global::)?System\.)?Obsolete(?:Attribute)?/;
const obsoleteAttribute = pattern()`[[,]\s*(?:property:\s*)?${obsoleteName}(?=\s*[(,\]])`;

/** C#. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  strings: [rawString, verbatimString, '"', characterLiteral],
  dialect: csharpDialect,
  joinsComments: true,
  layout: 'braces',
  directives: true,
  skip: /\[/y,
  commas: ['enum'],
  declaration: [
    pattern('u')`^(?:\w+ ){0,6}?${typeKeyword} (?<name>[\p{L}\p{N}_.]+)`,
    { kind: 'event', pattern: /^(?:\w+ ){0,5}?event [^=]* (?<name>[\w.]+)/ },
    { kind: 'function', pattern: /^(?<type>[^=(]*?)\b(?<name>operator\b ?[^(]+?) ?\(/ },
    // An indexer: `int this[int index]`
    { kind: 'property', pattern: /^(?<type>[^=(]*) (?<name>this) ?\[/ },
    ...typeFirstMembers,
  ],
  deprecation: deprecatedBy(obsoleteAttribute),
  parameterProperties: { owner: recordHead, ownerOfAll: recordHead },
  paramOrder: 'type-first',
  bodyStart: /=>|^ ?:/,
  exported: (symbol, parent) =>
    symbol.kind === 'namespace' ||
    hasAnyModifier(symbol, 'public', 'protected') ||
    isImplicitlyPublic(symbol, parent),
  complete: completeReading,
};
