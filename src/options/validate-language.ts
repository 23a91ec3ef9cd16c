import { ConfigError } from '../model/errors.js';
import type { LanguageDefinition } from '../extract/scanner/definition.js';
import { keywords } from '../extract/scanner/kinds.js';

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string' && value.trim() !== '';
const isPair: Test = (value) => Array.isArray(value) && value.length === 2 && value.every(isText);
const isFlag: Test = (value) => typeof value === 'boolean';
const isFunction: Test = (value) => typeof value === 'function';
const isKind: Test = (value) => typeof value === 'string' && Object.hasOwn(keywords, value);
const isLine: Test = (value) => isText(value) && !(value as string).includes('\n');
const isPattern: Test = (value) =>
  Object.prototype.toString.call(value) === '[object RegExp]' &&
  (value as RegExp).source.includes('(?<name>');
const isMarker: Test = (value) => isLine(value) || isPair(value);
const isMarkerList: Test = (value) => isListOf(value, isMarker);

const isString: Test = (value) =>
  isMarker(value) ||
  hasShape(value, 'open', {
    open: isText,
    close: isText,
    escape: (escape) => typeof escape === 'string' && escape.length <= 1,
    multiline: isFlag,
  });

const isRule: Test = (value) =>
  isPattern(value) ||
  hasShape(value, 'pattern', { pattern: isPattern, kind: isKind, within: isKind, ifDocumented: isFlag });

const markers = "a list of line markers and [open, close] pairs, such as ['##', ['(**', '*)']]";

/** Each field, its test, and what it must be. */
const fields: Record<keyof LanguageDefinition, [Test, string]> = {
  name: [isLine, 'a string'],
  extensions: [
    (value) => isListOf(value, (item) => isLine(item) && !/[*/]/.test(item as string)),
    "a list such as ['.scene']",
  ],
  filenames: [
    (value) => isListOf(value, (item) => isLine(item) && !/[*/]/.test(item as string)),
    "a list of whole file names, such as ['Scenefile']",
  ],
  doc: [isMarkerList, markers],
  trailingDoc: [isMarkerList, markers],
  moduleDoc: [isMarkerList, markers],
  comments: [isMarkerList, markers],
  nested: [isFlag, 'true or false'],
  strings: [
    (value) => isListOf(value, isString),
    'a list of quotes, [open, close] pairs and { open, close, escape, multiline } objects',
  ],
  declaration: [
    (value) => isPattern(value) || isListOf(value, isRule),
    'a regular expression with a (?<name>…) group, or a list of those and of { pattern, kind, within, ifDocumented } objects whose kinds are those of the model',
  ],
  paramOrder: [(value) => value === 'name-first' || value === 'type-first', '"name-first" or "type-first"'],
  extractor: [isFunction, 'a function'],
  preprocess: [isFunction, 'a function'],
};

/** Throws a {@link ConfigError} that names the first thing wrong with a definition. */
export function validate(definition: LanguageDefinition): void {
  if (!isLine((definition as Partial<LanguageDefinition> | undefined)?.name))
    throw new ConfigError('Each entry of "languages" must be an object with a "name".');
  const fail = (problem: string): never => {
    throw new ConfigError(`Language "${definition.name}": ${problem}.`);
  };

  for (const [key, value] of Object.entries(definition)) {
    if (!Object.hasOwn(fields, key))
      fail(`"${key}" is not a field of a language. The fields are ${Object.keys(fields).join(', ')}`);
    const [test, expected] = fields[key as keyof LanguageDefinition];
    if (value !== undefined && !test(value)) fail(`"${key}" must be ${expected}`);
  }
  const { extensions, filenames, doc, trailingDoc, moduleDoc, extractor } = definition;
  if (!extensions?.length && !filenames?.length)
    fail('give "extensions" or "filenames", or it matches no file');
  if (!doc?.length && !trailingDoc?.length && !moduleDoc?.length && !extractor)
    fail('give "doc" markers or an "extractor", or it finds no comments');
}

function isListOf(value: unknown, test: Test): boolean {
  return Array.isArray(value) && value.every((item) => test(item));
}

function hasShape(value: unknown, required: string, shape: Record<string, Test>): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  return (
    given.some(([key]) => key === required) &&
    given.every(([key, field]) => Object.hasOwn(shape, key) && shape[key]?.(field))
  );
}
