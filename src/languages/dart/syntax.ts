import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { annotation, blockComment, starDoc } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { dartDialect } from './dartdoc.js';
import { readDirectives } from './directives.js';
import { expandTemplates } from './templates.js';
import { completeType } from './type-heads.js';

/** A string with these quotes, and its raw form, which has an `r` before it and neither escapes nor interpolation. */
function stringsWith(quote: string): Delimiter[] {
  const multiline = quote.length > 1;
  return [
    { open: `r${quote}`, close: quote, multiline },
    { open: quote, escape: '\\', multiline, interpolation: '${' },
  ];
}

const name = /(?<name>[\w$]+)/;
/** It covers an extension without a name too, which is named after its type. */
const typeKeyword = /(?<kind>class|enum|extension)(?:<.*>(?= on ))? (?:on )?/;
/** `<K, V extends List<K>>`, up to three levels deep. */
const typeParameters = /<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>/;
/** `Point.origin`. */
const namedConstructor = /_?[A-Z][\w$]*\.[\w$]+/;
/** `(int, void Function(int))`, up to three levels deep. */
const parenthesized = /\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/;
/** A return type may have parentheses of its own, as `void Function(int)` has. */
const returnType = pattern()`(?:[^=(]|${parenthesized})*? `;
const directive = /import |export |part |library /;

/** Dart. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  nested: true,
  strings: ["'''", '"""', "'", '"'].flatMap(stringsWith),
  dialect: dartDialect,
  joinsComments: true,
  layout: 'braces',
  skip: annotation,
  commas: ['enum'],
  header: /library\b/y,
  declaration: [
    { kind: 'class', pattern: pattern()`^extension type (?:const )?${name}` },
    pattern()`^(?:\w+ ){0,3}?${typeKeyword}${name}`,
    { kind: 'trait', pattern: pattern()`^(?:base )?mixin ${name}` },
    { kind: 'type', pattern: pattern()`^typedef (?:[^=(]* )?${name} ?[<=(]` },
    { kind: 'accessor', pattern: pattern()`^(?:[^=]* )?[gs]et ${name}` },
    {
      kind: 'constructor',
      pattern: pattern()`^(?:(?:const|factory|external) )*(?<name>${namedConstructor}) ?\(`,
    },
    { kind: 'function', pattern: /^(?<type>[^=(]*? )(?<name>operator ?[^\s(]+) ?\(/ },
    {
      kind: 'function',
      pattern: pattern()`^(?<type>${returnType})??(?!Function\b)${name}${typeParameters}?\(`,
    },
    { kind: 'variable', pattern: pattern()`^(?!${directive})(?<type>[\w(][^=]*) ${name}(?: ?=|$)` },
  ],
  annotationModifiers: [{ modifier: 'override', annotation: /@override\b/ }],
  deprecation: deprecatedBy(/@[Dd]eprecated\b(?!\.)/),
  parameterProperties: { owner: /^extension type /, ownerOfAll: /^extension type / },
  paramOrder: 'type-first',
  bodyStart: /[=:]/,
  exported: ({ name }, parent) => parent?.exported !== false && !/(?:^|\.)_/.test(name),
  complete(reading, code, source) {
    readDirectives(reading, code, source);
    expandTemplates(reading, source);
    reading.symbols.forEach(completeType);
  },
};
