import { resolve } from 'node:path';
import type ignore from 'ignore';
import type { CatalogOptions } from '../catalog/options.js';
import { createTagTable, type TagTable } from '../comments/tag-table.js';
import { createRulesOf, findLanguage, type Language, type RulesOf } from '../extract/language.js';
import type { NamedTransform } from '../extract/transforms.js';
import { builtInLanguages } from '../languages/index.js';
import { ConfigError } from '../model/errors.js';
import { defaultCacheFolder } from '../platform/cache-folder.js';
import { isFolder } from '../platform/file-kind.js';
import { load } from '../platform/load.js';
import { projectPath } from '../platform/paths.js';
import { defaultShow, type Format, type Generator, type Options, type Show } from './options.js';
import { languagesOf, tagsOf, transformsOf } from './plugin-parts.js';
import { validateOptions } from './validate.js';

/** The options, checked and with their defaults filled in. `root`, `out`, `templates` and `cache` are absolute. */
export interface Settings extends Omit<Options, 'format' | 'extension' | 'tags' | 'languages' | 'cache'> {
  /** The options as the user gave them. */
  options: Options;
  root: string;
  input: string[];
  out: string;
  /** Set by a host that does not choose where its pages go, unless the user has said so in `out`. */
  isOutAssumed?: boolean;
  formats: Format[];
  /** The file extension of each format, with the dot. */
  extensions: Record<Format, string>;
  languages: readonly Language[];
  rulesOf: RulesOf;
  tags: TagTable;
  transforms: readonly NamedTransform[];
  /** The entry files, as paths relative to `root`. */
  entry: string[];
  pages: NonNullable<Options['pages']>;
  /** Whether the docs are limited to the public API, as they are with `entry` and with API pages. */
  publicOnly: boolean;
  show: Show;
  sort: NonNullable<Options['sort']>;
  title: string;
  css: string[];
  catalogs: CatalogOptions[];
  cache?: string;
  /** Whether the `exclude` option names a project path. */
  isExcluded(path: string): boolean;
  /** Whether a project path is in a known language, and not excluded. */
  isSource(path: string): boolean;
}

const builtInTags = createTagTable([]);

/**
 * Checks options, and fills in their defaults.
 * @param defaultRoot The host's working directory.
 * @param formatNames The names of all output formats.
 * @throws {ConfigError} For a wrong option.
 */
export function createSettings(options: unknown, defaultRoot: string, formatNames: Format[]): Settings {
  validateOptions(options, formatNames);
  const root = resolve(defaultRoot, options.root ?? '.');
  const formats = [...new Set([options.format ?? 'md'].flat())];
  const languages = [...languagesOf(options), ...builtInLanguages];
  const tags = tagsOf(options);
  const isExcluded = createExclusionTest(options);
  const templates = templatesFolderOf(options, root);
  const { pages = 'files' } = options;
  if (pages === 'api' && options.singleFile)
    throw new ConfigError(
      'The option "singleFile" needs pages: "files". With "entry" that one page shows the public API.',
    );

  return {
    ...options,
    options,
    root,
    input: [options.input ?? (pages === 'api' ? '.' : 'src')].flat(),
    out: resolve(root, options.out ?? 'docs/api'),
    formats,
    extensions: extensionsOf(options, formats, formatNames),
    languages,
    rulesOf: createRulesOf(languages),
    tags: tags.length > 0 ? createTagTable(tags) : builtInTags,
    transforms: transformsOf(options),
    entry: [options.entry ?? []].flat().map((file) => projectPath(root, file)),
    pages,
    publicOnly: pages === 'api' || options.entry !== undefined,
    show: showOf(options),
    sort: options.sort ?? 'source',
    title: options.title ?? 'API reference',
    templates,
    css: [options.css ?? []].flat(),
    catalogs: [...(options.catalogs ?? [])],
    cache: cacheFolderOf(options, root),
    isExcluded,
    isSource: (path) => findLanguage(path, languages) !== undefined && !isExcluded(path),
  };
}

/** Whether Markdown pages start with their title. Starlight prints the one in the front matter. */
export function hasTitles({ frontMatter }: Settings): boolean {
  return frontMatter !== 'starlight';
}

/** The site generator that the Markdown pages are for, if any. */
export function generatorOf({ frontMatter, formats }: Settings): Generator | undefined {
  return typeof frontMatter === 'string' && formats.includes('md') ? frontMatter : undefined;
}

/** Compiles patterns in the syntax of `.gitignore`. */
export function gitignoreRules(patterns: string | readonly string[]): ignore.Ignore {
  const rules = load<typeof ignore>('ignore')({ allowRelativePaths: true, ignorecase: false });
  rules.add(patterns);
  return rules;
}

/** A key of `show` whose value is `undefined` keeps its default, as an option does. */
function showOf({ show = {}, pages }: Options): Show {
  const given = Object.entries<boolean | undefined>(show).filter(([, value]) => value !== undefined);
  return { ...defaultShow, unexported: pages !== 'api', ...Object.fromEntries(given) };
}

function createExclusionTest({ exclude }: Options): (path: string) => boolean {
  if (!exclude) return () => false;
  // In `.gitignore`, a pattern is tied to the root by `/`, where a user may well write `./`.
  const rules = gitignoreRules(exclude.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  // A file outside the root is matched by its path after the `../`.
  return (path) => rules.ignores(path.replace(/^(?:\.\.\/)+/, ''));
}

function templatesFolderOf({ templates }: Options, root: string): string | undefined {
  if (!templates) return undefined;
  const folder = resolve(root, templates);
  if (!isFolder(folder))
    throw new ConfigError(`The option "templates" names "${templates}", which is not a folder.`);
  return folder;
}

function cacheFolderOf({ cache }: Options, root: string): string | undefined {
  if (cache === false) return undefined;
  return typeof cache === 'string' ? resolve(root, cache) : defaultCacheFolder(root);
}

/** The extension of every format. The option `extension` as a string applies to the first chosen format only. */
function extensionsOf(
  { extension }: Options,
  formats: readonly Format[],
  formatNames: readonly Format[],
): Record<Format, string> {
  const chosen = typeof extension === 'string' ? { [formats[0] as Format]: extension } : extension;
  const dotted = (format: Format): string => (chosen?.[format] ?? format).replace(/^\.?/, '.');
  if (new Set(formats.map(dotted)).size < formats.length)
    throw new ConfigError('The option "extension" gives two formats the same extension.');
  return Object.fromEntries(formatNames.map((format) => [format, dotted(format)])) as Record<Format, string>;
}
