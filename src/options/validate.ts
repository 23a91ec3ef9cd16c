/**
 * The shape of every option. To add an option, declare it in `options.ts` and give it a row in `optionShapes`.
 * @module
 */
import { isDefinition } from '../catalog/flags.js';
import { pageOf, type CatalogOptions, type CatalogStage } from '../catalog/options.js';
import { tagSyntaxes } from '../comments/tag-table.js';
import { isKnownEncoding } from '../extract/encodings.js';
import { severities } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { pattern } from '../text/pattern.js';
import { webScheme } from '../text/url.js';
import { language } from './language-shape.js';
import {
  defaultShow,
  generators,
  sortOrders,
  urlPlaceholders,
  type ExternalProject,
  type Options,
  type ReportOptions,
} from './options.js';
import type { PageOutput, Plugin, ProjectOutput } from './plugin.js';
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
  type Fields,
  type Shape,
} from './shapes.js';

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
    languages: listOf(language),
    tags: listOf(tag),
    plugins: listOf(plugin),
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
    guides: oneOrMore(text),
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

// The option `plugins`.

type AnyOutput = Partial<Omit<ProjectOutput & PageOutput, 'render'>>;

const outputFields: Fields<ProjectOutput & PageOutput> = {
  path: outputPath,
  loadInSite: flag,
  extension,
  render: callback,
};

function findOutputProblem({ path, extension, loadInSite }: AnyOutput): string | undefined {
  if ((path === undefined) === (extension === undefined)) return 'needs either "path" or "extension"';
  const canBeLoaded = /\.(?:js|css)$/.test(path ?? '');
  return loadInSite && !canBeLoaded
    ? 'has "loadInSite", so it needs a "path" that ends in .js or .css'
    : undefined;
}

const pluginFields: Fields<Plugin> = {
  name: text,
  languages: listOf(language),
  tags: listOf(tag),
  transform: callback,
  outputs: listOf(withRule(record(outputFields, { required: ['render'] }), findOutputProblem)),
};
const unnamedPlugin = record(pluginFields, { required: ['name'] });

/** A plugin's user may not be its author, so the message for a mistake in a plugin names that plugin. */
const plugin: Shape = {
  ...unnamedPlugin,
  checkContents(given: Partial<Plugin>, path) {
    try {
      checkShape(given, unnamedPlugin, path);
    } catch (error) {
      if (!(error instanceof ConfigError) || typeof given.name !== 'string') throw error;
      throw new ConfigError(`${error.message} That is in the plugin "${given.name}".`);
    }
  },
};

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
