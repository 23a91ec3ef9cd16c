import { annotation, block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { dartDialect } from './dartdoc.js';

/** Dart. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', block],
  nested: true,
  strings: ["'''", '"""', "'", '"'].flatMap((quote) => [
    { open: `r${quote}`, close: quote, multiline: quote.length > 1 },
    { open: quote, escape: '\\', multiline: quote.length > 1, interpolation: '${' },
  ]),
  dialect: dartDialect,
  layout: 'braces',
  skip: annotation,
  commas: ['enum'],
  header: /library\b/y,
  declaration: [
    /^(?:\w+ ){0,3}?(?<kind>class|enum|extension)(?: type)?(?: const)? (?:on )?(?<name>[\w$]+)/,
    { kind: 'trait', pattern: /^(?:base )?mixin (?<name>[\w$]+)/ },
    { kind: 'type', pattern: /^typedef (?:[^=(]* )?(?<name>[\w$]+) ?[<=(]/ },
    { kind: 'accessor', pattern: /^(?:[^=]* )?[gs]et (?<name>[\w$]+)/ },
    { kind: 'constructor', pattern: /^(?:(?:const|factory|external) )*(?<name>_?[A-Z][\w$]*\.[\w$]+) ?\(/ },
    { kind: 'function', pattern: /^(?<type>[^=(]*? )(?<name>operator ?[^\s(]+) ?\(/ },
    {
      kind: 'function',
      pattern: /^(?<type>(?:[^=(]|\([^()]*\))*? )??(?!Function\b)(?<name>[\w$]+)(?:<[^(]*>)?\(/,
    },
    {
      kind: 'variable',
      pattern: /^(?!import |export |part |library )(?<type>[\w(][^=]*) (?<name>[\w$]+)(?: ?=|$)/,
    },
  ],
  paramOrder: 'type-first',
  bodyStart: /[=:]/,
  exported: ({ name }, parent) => parent?.exported !== false && !/(?:^|\.)_/.test(name),
};
