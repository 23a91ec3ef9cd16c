/**
 * The shape of each option, as one table.
 * @module
 */
import { tagSyntaxes } from '../comments/tag-table.js';
import { isKnownEncoding } from '../extract/decode.js';
import { severities } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { nearest } from './nearest.js';
import { defaultShow, generators, sortOrders, type Options } from './options.js';

interface Shape {
  expected: string;
  /** Whether a value is of this kind at all. */
  fits(value: unknown): boolean;
  /** Checks what is inside a value that fits. */
  inspect?(value: never, name: string): void;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const matching = (expected: string, pattern: RegExp): Shape => ({
  expected,
  fits: (value) => typeof value === 'string' && pattern.test(value),
});
const text = matching('a string', /\S/);
const flag: Shape = { expected: 'true or false', fits: (value) => typeof value === 'boolean' };
const callback: Shape = { expected: 'a function', fits: (value) => typeof value === 'function' };
const anyRecord: Shape = { expected: 'an object', fits: isRecord };

const oneOf = (...words: string[]): Shape => ({
  expected: `one of ${words.map((word) => `"${word}"`).join(', ')}`,
  fits: (value) => words.includes(value as string),
});

const either = (...shapes: Shape[]): Shape => ({
  expected: shapes.map(({ expected }) => expected).join(', or '),
  fits: (value) => shapes.some((shape) => shape.fits(value)),
  inspect: (value, name) => shapes.find((shape) => shape.fits(value))?.inspect?.(value, name),
});

const listOf = (item: Shape): Shape => ({
  expected: 'a list',
  fits: Array.isArray,
  inspect: (list: unknown[], name) => list.forEach((value, at) => check(value, item, `${name}[${at}]`)),
});

const oneOrMore = (item: Shape): Shape =>
  either(item, {
    ...listOf(item),
    expected: 'a list of such',
    fits: (value) => Array.isArray(value) && value.length > 0,
  });

const mapOf = (item: Shape): Shape => ({
  ...anyRecord,
  inspect: (record: object, name) =>
    Object.entries(record).forEach(([key, value]) => check(value, item, `${name}.${key}`)),
});

const record = (fields: Record<string, Shape>, required: string[] = []): Shape => ({
  ...anyRecord,
  inspect(given: Record<string, unknown>, name) {
    const prefix = name && `${name}.`;
    for (const key of new Set([...Object.keys(given), ...required])) {
      const shape = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!shape)
        throw new ConfigError(
          `Unknown option "${prefix}${key}". Did you mean "${prefix}${nearest(key, Object.keys(fields))?.word}"?`,
        );
      if (given[key] !== undefined || required.includes(key)) check(given[key], shape, prefix + key);
    }
  },
});

const sameFor = (keys: string[], shape: Shape): Shape =>
  record(Object.fromEntries(keys.map((key) => [key, shape])));

const extension = matching('an extension such as "mdx"', /^\.?[\w-][\w.-]*$/);
const tagName = matching('the name of a tag, without "@"', /^[\p{L}_][\p{L}\p{N}_.-]*$/u);
const outputPath = matching(
  'a path inside the output folder',
  /^(?![/\\]|[a-z]:)(?!(?:.*[/\\])?\.\.(?:[/\\]|$)).*[^/\\]$/i,
);

const tag: Shape = record(
  {
    tag: tagName,
    syntax: oneOf(...tagSyntaxes),
    label: text,
    synonyms: listOf(tagName),
    children: listOf({ ...anyRecord, inspect: (child, name) => check(child, tag, name) }),
    render: callback,
    partial: text,
  },
  ['tag'],
);

const report = record({ template: text, out: outputPath, inject: text }, ['template']);

const optionShapes = (formats: string[]): Record<keyof Options, Shape> => ({
  root: text,
  input: oneOrMore(text),
  exclude: listOf(text),
  out: text,
  format: oneOrMore(oneOf(...formats)),
  extension: either(extension, sameFor(formats, extension)),
  encoding: {
    expected: 'an encoding such as "shift_jis" or "gbk"',
    fits: (value) => typeof value === 'string' && isKnownEncoding(value),
  },
  languages: listOf(anyRecord),
  tags: listOf(tag),
  entry: oneOrMore(text),
  show: sameFor(Object.keys(defaultShow), flag),
  sort: oneOf(...sortOrders),
  title: text,
  sourceLink: matching('a URL with {path} in it', /\{path\}/),
  frontMatter: either(flag, oneOf(...generators), anyRecord, callback),
  singleFile: flag,
  templates: text,
  helpers: mapOf(callback),
  data: anyRecord,
  logo: text,
  css: oneOrMore(text),
  readme: text,
  reports: listOf({
    ...report,
    expected: 'an object with "template", and "out" or "inject"',
    fits: (value) => isRecord(value) && (value.out ?? value.inject) !== undefined,
  }),
  issueLink: matching('a URL with {issue} in it', /\{issue\}/),
  inject: text,
  catalogs: listOf(anyRecord),
  tagRules: record({
    allowed: listOf(tagName),
    mandatory: listOf(tagName),
    order: listOf(tagName),
    severity: oneOf('error', 'warning'),
  }),
  minCoverage: {
    expected: 'a number from 0 to 100',
    fits: (value) => typeof value === 'number' && value >= 0 && value <= 100,
  },
  diagnostics: sameFor(Object.keys(severities), oneOf('off', 'warning', 'error')),
  strict: flag,
  force: flag,
  cache: either(flag, text),
  workers: {
    expected: 'a whole number from 0 to 64',
    fits: (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 64,
  },
  emit: either(flag, text),
});

/** Throws a {@link ConfigError} that names the first wrong option. */
export function validateOptions(given: unknown, formats: string[]): asserts given is Options {
  if (!isRecord(given)) throw new ConfigError('The options must be an object.');
  check(given, record(optionShapes(formats)), '');
}

function check(value: unknown, shape: Shape, name: string): void {
  if (!shape.fits(value)) {
    const shown =
      typeof value === 'function'
        ? 'a function'
        : typeof value === 'object'
          ? undefined
          : JSON.stringify(value);
    throw new ConfigError(`The option "${name}" must be ${shape.expected}${shown ? `, not ${shown}` : ''}.`);
  }
  shape.inspect?.(value as never, name);
}
