/**
 * The shape of every option. To add an option, declare it in `options.ts` and give it a row in {@link optionShapes}.
 * @module
 */
import { isRegExp } from 'node:util/types';
import { isDefinition } from '../catalog/flags.js';
import { pageOf, type CatalogOptions, type CatalogStage } from '../catalog/options.js';
import { tagSyntaxes } from '../comments/tag-table.js';
import { isKnownEncoding } from '../extract/encodings.js';
import type { DeclarationRule, LanguageDefinition } from '../extract/scanner/definition.js';
import { keywords } from '../extract/scanner/kinds.js';
import { severities } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { pattern } from '../text/pattern.js';
import { webScheme } from '../text/url.js';
import {
  defaultShow,
  generators,
  sortOrders,
  urlPlaceholders,
  type ExternalProject,
  type Options,
  type ReportOptions,
} from './options.js';
import {
  anyRecord,
  callback,
  checkShape,
  described,
  either,
  flag,
  isRecord,
  listOf,
  mapOf,
  matching,
  nonEmptyListOf,
  oneOf,
  oneOrMore,
  record,
  recordOf,
  stringThat,
  text,
  withRule,
  type Shape,
} from './shapes.js';

/** A shape for each field of a type. The compiler reports a field that has none. */
type Fields<Type> = Record<keyof Type, Shape>;

/**
 * Throws a {@link ConfigError} that names the first wrong option.
 * @param formats The names of the output formats.
 */
export function validateOptions(given: unknown, formats: string[]): asserts given is Options {
  if (!isRecord(given)) throw new ConfigError('The options must be an object.');
  checkShape(given, record(optionShapes(formats)), '');
}

function optionShapes(formats: string[]): Fields<Options> {
  return {
    root: text,
    input: oneOrMore(text),
    exclude: listOf(text),
    out: text,
    format: oneOrMore(oneOf(...formats)),
    extension: either(extension, recordOf(formats, extension)),
    encoding: stringThat('an encoding such as "shift_jis" or "gbk"', isKnownEncoding),
    plainComments: flag,
    languages: listOf(withRule(language, findLanguageProblem)),
    tags: listOf(tag),
    pages: oneOf('files', 'api'),
    types: oneOf('written', 'inferred'),
    typescript: text,
    externalLinks: either(flag, mapOf(either(withRule(siteUrl, findPlaceholderProblem), externalProject))),
    entry: oneOrMore(text),
    show: recordOf(Object.keys(defaultShow), flag),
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
    reports: listOf(withRule(report, findReportProblem)),
    issueLink: matching('a URL with {issue} in it', /\{issue\}/),
    inject: text,
    catalogs: withRule(listOf(catalog, 'a list of objects'), findSharedPage),
    tagRules,
    minCoverage: { expected: 'a number from 0 to 100', fits: (value) => isNumberUpTo(100, value) },
    diagnostics: recordOf(Object.keys(severities), oneOf('off', 'warning', 'error')),
    strict: flag,
    force: flag,
    cache: either(flag, text),
    workers: {
      expected: 'a whole number from 0 to 64',
      fits: (value) => Number.isInteger(value) && isNumberUpTo(64, value),
    },
    emit: either(flag, text),
  };
}

const extension = matching('an extension such as "mdx"', /^\.?[\w-][\w.-]*$/);

function isNumberUpTo(limit: number, value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value <= limit;
}

// The option `externalLinks`.

/** A relative URL would lead elsewhere from each folder of the docs, and another scheme could run a script. */
const siteUrl = matching(
  'a URL that starts with "https://", "http://" or "/"',
  pattern('i')`^(?:${webScheme}[^\s/]|/(?![/\\]))\S*$`,
);

const externalProjectFields: Fields<ExternalProject> = {
  api: described('the path of an api.json', text),
  url: withRule(siteUrl, findFolderUrlProblem),
  extension: stringThat(
    'an extension such as "md", or an empty string',
    (value) => value === '' || extension.fits(value),
  ),
};
const externalProject = record(externalProjectFields, { required: ['api', 'url'] });

function findPlaceholderProblem(url: string): string | undefined {
  const known = urlPlaceholders.map((name) => `{${name}}`);
  const unknown = url.match(/\{[^{}]*\}/g)?.find((written) => !known.includes(written));
  return unknown && `has ${unknown} in it. A URL may have ${known.join(', ')}`;
}

function findFolderUrlProblem(url: string): string | undefined {
  return /[?#{]/.test(url) ? 'must be the address of a folder, without "?", "#" or "{"' : undefined;
}

// The options `tags` and `tagRules`.

const tagName = matching('the name of a tag, without "@"', /^[\p{L}_][\p{L}\p{N}_.-]*$/u);

/** A child is a tag again. The shape `tag` is looked up late, because it is built from this one. */
const childTag: Shape = { ...anyRecord, checkContents: (child, path) => checkShape(child, tag, path) };

const tag = record(
  {
    tag: tagName,
    syntax: oneOf(...tagSyntaxes),
    label: text,
    synonyms: listOf(tagName),
    children: listOf(childTag),
    render: callback,
    partial: text,
  },
  { required: ['tag'] },
);

const tagRules = record({
  allowed: listOf(tagName),
  mandatory: listOf(tagName),
  order: listOf(tagName),
  severity: oneOf('error', 'warning'),
});

// The option `reports`.

const separator = /[/\\]/;
const rootOrDrive = /[/\\]|[a-z]:/;
const parentSegment = pattern()`(?:.*${separator})?\.\.(?:${separator}|$)`;
const outputPath = matching(
  'a path inside the output folder',
  pattern('i')`^(?!${rootOrDrive})(?!${parentSegment}).*[^/\\]$`,
);

const report = described(
  'an object with "template", and "out" or "inject"',
  record({ template: text, out: outputPath, inject: text }, { required: ['template'] }),
);

function findReportProblem({ out, inject }: ReportOptions): string | undefined {
  return out === undefined && inject === undefined
    ? 'needs "out" or "inject", or it is written nowhere'
    : undefined;
}

// The option `languages`.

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
  paramOrder: oneOf('name-first', 'type-first'),
  extractor: callback,
  preprocess: callback,
};
const language = record(languageFields, { required: ['name'] });

function findLanguageProblem(definition: LanguageDefinition): string | undefined {
  const { name, extensions, filenames, doc, trailingDoc, moduleDoc, extractor } = definition;
  if (!extensions?.length && !filenames?.length)
    return `needs "extensions" or "filenames", or the language "${name}" matches no file`;
  if (!doc?.length && !trailingDoc?.length && !moduleDoc?.length && !extractor)
    return `needs "doc" markers or an "extractor", or the language "${name}" finds no comments`;
  return undefined;
}

// The option `catalogs`.

/** One name in a page's path. It cannot start with a dot, which rules out `..`. */
const pageSegment = /^[^.\\:\0][^\\:\0]*$/;

const stageFields: Fields<CatalogStage> = { source: callback, value: callback, catalog: callback };
const stage = described('an object with the functions "source", "value" or "catalog"', record(stageFields));

const catalogFields: Fields<CatalogOptions> = {
  sources: nonEmptyListOf(text, 'a list of files, folders or globs'),
  root: described('the name or the type of a declaration', text),
  define: listOf(
    stringThat('a flag such as "BETA" or "os=iOS"', isDefinition),
    'a list of flags such as "BETA" or "os=iOS"',
  ),
  allFlags: flag,
  nameFields: listOf(text, 'a list of argument labels'),
  title: text,
  page: stringThat(
    'a path inside the output folder, such as "menus/debug"',
    (value) => text.fits(value) && value.split('/').every((segment) => pageSegment.test(segment)),
  ),
  stages: listOf(stage, 'a list of objects with the functions "source", "value" or "catalog"'),
};
const catalog = record(catalogFields, { required: ['sources', 'root'] });

/** Pages that differ only in case count as one, since they are one file on Windows and macOS. */
function findSharedPage(catalogs: CatalogOptions[]): string | undefined {
  const pages = catalogs.map((entry) => pageOf(entry).toLowerCase());
  const shared = pages.find((page, index) => pages.indexOf(page) !== index);
  return shared && `has two catalogs with the page "${shared}". Give one of them another "page"`;
}
