import type { Row } from '../../extract/scanner/row.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { annotation, blockComment, characterLiteral, identifier, starDoc } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { completeReading } from './imports.js';
import { kdocDialect } from './kdoc.js';

const endsWithOperator = /(?<=[=,:.(&|+\-/] {0,40}|(?:->| \*|\bby|\bwhere) {0,40})/;
const nextLineContinues = /\s+(?:[.:=?&|{]|->|(?:where|by|else|as)\s|[gs]et ?\()/;
const visibility = /public|protected|private|internal/;
const constructorModifier = pattern()`@[\w.]+(?:\([^()]*\))?|${visibility}|actual`;
const constructorBelow = pattern()`(?<=\bclass [^\n(){}]{1,200})\s+(?:${constructorModifier}\s+)*constructor\b`;
const shortAnnotation = /@[\w.]{1,80}(?:\([^()\n]{0,200}\))?/;
const loneModifier = pattern()`(?<=^[ \t]{0,40}(?:${shortAnnotation}|${visibility}))`;
/** Where a statement goes on past the end of a line. */
const continues = anyOf([endsWithOperator, nextLineContinues, constructorBelow, loneModifier], 'my');

const quotedName = /`[^`]+`/;
const name = pattern('u')`(?<name>${identifier}|${quotedName})`;
/** What may stand between `fun` and its name: type parameters, and a receiver such as `String.` or `(() -> T).`. */
const beforeFunctionName = /[^(=]*[ .]|.*?\)\./;
/** The same for a property. */
const beforePropertyName = /(?:<.*?> )?(?:[^:=]*\.)?/;

/** After the name of a class, the annotation is that of its constructor. */
const deprecatedAnnotation = /@(?:property:|get:)?(?:kotlin\.)?Deprecated\b(?<!(?<!:)\bclass\s[^]{0,200})/;

/** Kotlin. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', blockComment],
  nested: true,
  strings: [
    { open: '"""', multiline: true, interpolation: '${' },
    { open: '"', escape: '\\', interpolation: '${' },
    { open: '`' },
    characterLiteral,
  ],
  dialect: kdocDialect,
  layout: 'braces-and-lines',
  continues,
  skip: annotation,
  commas: ['enum'],
  header: /package\b/y,
  declaration: [
    pattern('u')`^(?:\w+ ){0,4}?(?<kind>enum|annotation) class (?<name>${identifier})`,
    pattern('u')`^(?:\w+ ){0,4}?(?<kind>class|interface|object|typealias) (?<name>${identifier})`,
    { kind: 'class', pattern: /^(?:\w+ ){0,2}?(?<name>companion) object/ },
    { kind: 'constructor', pattern: /^(?:\w+ ){0,3}?(?<name>constructor) ?\(/ },
    { kind: 'function', pattern: pattern('u')`^(?:\w+ ){0,6}?fun ${beforeFunctionName}?${name} ?\(` },
    { kind: 'variable', pattern: pattern('u')`^(?:\w+ ){0,6}?va[lr] ${beforePropertyName}${name}` },
  ],
  deprecation: deprecatedBy(deprecatedAnnotation, ['message', 'replacement']),
  parameterProperties: { owner: /^(?:\w+\s+){0,5}class\s/, parameter: /^(?:\w+ )*va[lr] / },
  bodyStart: /=/,
  exported: (symbol) => !hasAnyModifier(symbol, 'private', 'internal'),
  complete: completeReading,
};
