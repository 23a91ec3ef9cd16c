import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { annotation, blockComment, starDoc } from '../common-syntax.js';
import { dartDialect } from './dartdoc.js';

/** A string with these quotes, and its raw form, which has an `r` before it and neither escapes nor interpolation. */
function stringsWith(quote: string): Delimiter[] {
  const multiline = quote.length > 1;
  return [
    { open: `r${quote}`, close: quote, multiline },
    { open: quote, escape: '\\', multiline, interpolation: '${' },
  ];
}

const name = /(?<name>[\w$]+)/;
/** It covers `extension type const Id` too, and an extension without a name, which is named after its type. */
const typeKeyword = /(?<kind>class|enum|extension)(?: type)?(?: const)? (?:on )?/;
/** `Point.origin`. */
const namedConstructor = /_?[A-Z][\w$]*\.[\w$]+/;
/** A return type may have parentheses of its own, as `void Function(int)` has. */
const returnType = /(?:[^=(]|\([^()]*\))*? /;
const directive = /import |export |part |library /;

/** Dart. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  nested: true,
  strings: ["'''", '"""', "'", '"'].flatMap(stringsWith),
  dialect: dartDialect,
  layout: 'braces',
  skip: annotation,
  commas: ['enum'],
  header: /library\b/y,
  declaration: [
    pattern()`^(?:\w+ ){0,3}?${typeKeyword}${name}`,
    { kind: 'trait', pattern: pattern()`^(?:base )?mixin ${name}` },
    { kind: 'type', pattern: pattern()`^typedef (?:[^=(]* )?${name} ?[<=(]` },
    { kind: 'accessor', pattern: pattern()`^(?:[^=]* )?[gs]et ${name}` },
    {
      kind: 'constructor',
      pattern: pattern()`^(?:(?:const|factory|external) )*(?<name>${namedConstructor}) ?\(`,
    },
    { kind: 'function', pattern: /^(?<type>[^=(]*? )(?<name>operator ?[^\s(]+) ?\(/ },
    { kind: 'function', pattern: pattern()`^(?<type>${returnType})??(?!Function\b)${name}(?:<[^(]*>)?\(` },
    { kind: 'variable', pattern: pattern()`^(?!${directive})(?<type>[\w(][^=]*) ${name}(?: ?=|$)` },
  ],
  paramOrder: 'type-first',
  bodyStart: /[=:]/,
  exported: ({ name }, parent) => parent?.exported !== false && !/(?:^|\.)_/.test(name),
};
