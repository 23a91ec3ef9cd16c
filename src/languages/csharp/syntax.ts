import {
  block,
  character,
  isDeclared,
  isOpenMember,
  starDoc,
  typeFirstMembers,
} from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { csharpDialect } from './xml-docs.js';

/** C#. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', block],
  strings: [
    { open: /"{3,}/, close: (quotes) => quotes, multiline: true },
    { open: /@\$?"/, close: '"', escape: '"', multiline: true },
    '"',
    character,
  ],
  dialect: csharpDialect,
  layout: 'braces',
  directives: true,
  skip: /\[/y,
  commas: ['enum'],
  declaration: [
    /^(?:\w+ ){0,6}?(?<kind>namespace|class|struct|interface|enum|record)(?: class| struct)? (?<name>[\p{L}\p{N}_.]+)/u,
    { kind: 'event', pattern: /^(?:\w+ ){0,5}?event [^=]* (?<name>[\w.]+)/ },
    { kind: 'function', pattern: /^(?<type>[^=(]*?)\b(?<name>operator\b ?[^(]+?) ?\(/ },
    { kind: 'property', pattern: /^(?<type>[^=(]*) (?<name>this) ?\[/ },
    ...typeFirstMembers,
  ],
  paramOrder: 'type-first',
  bodyStart: /=>|^ ?:/,
  exported: (symbol, parent) =>
    symbol.kind === 'namespace' || isDeclared(symbol, 'public', 'protected') || isOpenMember(symbol, parent),
};
