import { annotation, block, character, isDeclared, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { kdocDialect } from './kdoc.js';

/** Kotlin. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', block],
  nested: true,
  strings: [
    { open: '"""', multiline: true, interpolation: '${' },
    { open: '"', escape: '\\', interpolation: '${' },
    { open: '`' },
    character,
  ],
  dialect: kdocDialect,
  layout: 'braces-and-lines',
  continues: /\s*(?:[{:.=]|where\b)|(?<=[,:=] ?)\n|(?<=\bclass \w+)\s+(?:[@\w.]+\s+){0,4}constructor\b/y,
  skip: annotation,
  commas: ['enum'],
  header: /package\b/y,
  declaration: [
    /^(?:\w+ ){0,4}?(?<kind>enum|annotation) class (?<name>[\p{L}\p{N}_]+)/u,
    /^(?:\w+ ){0,4}?(?<kind>class|interface|object|typealias) (?<name>[\p{L}\p{N}_]+)/u,
    { kind: 'class', pattern: /^(?:\w+ ){0,2}?(?<name>companion) object/ },
    { kind: 'constructor', pattern: /^(?:\w+ ){0,3}?(?<name>constructor) ?\(/ },
    {
      kind: 'function',
      pattern: /^(?:\w+ ){0,6}?fun (?:[^(=]*[ .]|.*?\)\.)?(?<name>[\p{L}\p{N}_]+|`[^`]+`) ?\(/u,
    },
    {
      kind: 'variable',
      pattern: /^(?:\w+ ){0,6}?va[lr] (?:<.*?> )?(?:[^:=]*\.)?(?<name>[\p{L}\p{N}_]+|`[^`]+`)/u,
    },
  ],
  bodyStart: /=/,
  exported: (symbol) => !isDeclared(symbol, 'private', 'internal'),
};
