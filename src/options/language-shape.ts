/**
 * The shape of an entry of the `languages` option.
 * @module
 */
import { isRegExp } from 'node:util/types';
import type { DeclarationRule, LanguageDefinition } from '../extract/scanner/definition.js';
import { keywords } from '../extract/scanner/kinds.js';
import {
  callback,
  described,
  either,
  flag,
  isRecord,
  listOf,
  oneOf,
  record,
  stringThat,
  text,
  withRule,
  type Fields,
  type Shape,
} from './shapes.js';

const oneLine = stringThat('a string on one line', (value) => text.fits(value) && !value.includes('\n'));
const pair: Shape = {
  expected: 'an [open, close] pair',
  fits: (value) => Array.isArray(value) && value.length === 2 && value.every((marker) => text.fits(marker)),
};
const markers = listOf(
  described(
    "a line marker such as '##', or an [open, close] pair such as ['(**', '*)']",
    either(oneLine, pair),
  ),
  "a list of line markers and [open, close] pairs, such as ['##', ['(**', '*)']]",
);

const escape = stringThat('one character, or an empty string', (value) => value.length <= 1);
const stringMarker = described(
  'a quote, an [open, close] pair or an { open, close, escape, multiline } object',
  either(
    oneLine,
    pair,
    record(
      { open: text, close: text, escape, multiline: flag },
      { required: ['open'], ignoresUnsetKeys: true },
    ),
  ),
);

const symbolKind = oneOf(...Object.keys(keywords));
const declarationPattern: Shape = {
  expected: 'a regular expression with a (?<name>…) group',
  fits: (value) => isRegExp(value) && value.source.includes('(?<name>'),
};
const declarationFields: Fields<DeclarationRule> = {
  pattern: declarationPattern,
  kind: symbolKind,
  within: symbolKind,
  ifDocumented: flag,
};
const declarationRule: Shape = {
  ...record(declarationFields, { required: ['pattern'], ignoresUnsetKeys: true }),
  expected: 'a { pattern, kind, within, ifDocumented } object',
  fits: (value) => isRecord(value) && !isRegExp(value),
};

const isPlainName = (value: string): boolean => oneLine.fits(value) && !/[*/]/.test(value);

const languageFields: Fields<LanguageDefinition> = {
  name: oneLine,
  extensions: listOf(stringThat("an extension such as '.scene'", isPlainName), "a list such as ['.scene']"),
  filenames: listOf(
    stringThat("a whole file name, such as 'Scenefile'", isPlainName),
    "a list of whole file names, such as ['Scenefile']",
  ),
  doc: markers,
  trailingDoc: markers,
  moduleDoc: markers,
  comments: markers,
  nested: flag,
  strings: listOf(
    stringMarker,
    'a list of quotes, [open, close] pairs and { open, close, escape, multiline } objects',
  ),
  declaration: either(
    declarationPattern,
    listOf(
      either(declarationPattern, declarationRule),
      'a list of those and of { pattern, kind, within, ifDocumented } objects',
    ),
  ),
  layout: oneOf('indent', 'braces', 'braces-and-lines'),
  paramOrder: oneOf('name-first', 'type-first'),
  extractor: callback,
  preprocess: callback,
  read: callback,
  packages: record({ separator: oneLine, importLine: oneLine }, { required: ['separator'] }),
};

/** The shape of one language. */
export const language = withRule(record(languageFields, { required: ['name'] }), findLanguageProblem);

function findLanguageProblem(definition: LanguageDefinition): string | undefined {
  const { name, extensions, filenames, doc, trailingDoc, moduleDoc, extractor, read } = definition;
  if (!extensions?.length && !filenames?.length)
    return `needs "extensions" or "filenames", or the language "${name}" matches no file`;
  if (!doc?.length && !trailingDoc?.length && !moduleDoc?.length && !extractor && !read)
    return `needs "doc" markers or an "extractor", or the language "${name}" finds no comments`;
  return undefined;
}
