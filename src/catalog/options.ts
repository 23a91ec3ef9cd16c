import type { Catalog } from '../model/catalog.js';
import { ConfigError } from '../model/errors.js';
import { isDefinition } from './flags.js';
import type { Value } from './value.js';

/** An entry of the `catalogs` option: one list that is declared as data in code. */
export interface CatalogOptions {
  /** The Swift, JavaScript or TypeScript that declares it: files, folders or globs. */
  sources: string[];
  /** The name or the declared type of the list, such as `menuData` or `[DebugMenuItem]`. */
  root: string;
  /** The build flags that are set, such as `BETA`, `os=iOS` or `MODE=test`. */
  define?: string[];
  /** Shows every item with the condition under which it exists. Flags in `define` stay settled. */
  allFlags?: boolean;
  /** The arguments that name an item, best first. Default: `title`, `name`, `label`. */
  nameFields?: string[];
  /** The heading of the page. Default: the root. */
  title?: string;
  /** The path of the page in the output, without an extension. Default: `catalogs/` and the root. */
  page?: string;
  /** Your own steps, which run in order between the built-in ones. */
  stages?: CatalogStage[];
}

/** A step of your own. Each function returns a replacement, or nothing to keep what it was given. */
export interface CatalogStage {
  /** Runs on each file before it is cleaned. Keep the line breaks, so that line numbers stay true. */
  source?: (text: string, path: string) => string | undefined;
  /** Runs on the root after binding. */
  value?: (root: Value) => Value | undefined;
  /** Runs on the result of crawling. */
  catalog?: (catalog: Catalog) => Catalog | undefined;
}

/** The arguments that name an item, unless `nameFields` says otherwise. */
export const defaultNameFields = ['title', 'name', 'label'];

type Rule = [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf = (test: Rule[1]) => (value: unknown) => Array.isArray(value) && value.every(test);
const isStage = (stage: unknown): boolean =>
  isObject(stage) &&
  Object.entries(stage).every(
    ([hook, run]) => ['source', 'value', 'catalog'].includes(hook) && typeof run === 'function',
  );

const rules: Record<keyof CatalogOptions, Rule> = {
  sources: ['a list of files, folders or globs', (value) => listOf(isText)(value) && String(value) !== ''],
  root: ['the name or the type of a declaration', isText],
  define: [
    'a list of flags such as "BETA" or "os=iOS"',
    listOf((flag) => isText(flag) && isDefinition(flag)),
  ],
  allFlags: ['true or false', (value) => typeof value === 'boolean'],
  nameFields: ['a list of argument labels', listOf(isText)],
  title: ['a string', isText],
  page: [
    'a path inside the output folder, such as "menus/debug"',
    (value) => isText(value) && value.split('/').every((part) => /^[^.\\:\0][^\\:\0]*$/.test(part)),
  ],
  stages: ['a list of objects with the functions "source", "value" or "catalog"', listOf(isStage)],
};

/** Checks the `catalogs` option. */
export function validateCatalogs(catalogs: unknown): CatalogOptions[] {
  if (!Array.isArray(catalogs)) throw new ConfigError('"catalogs" must be a list of objects.');
  const checked = catalogs.map((entry, at) => validateCatalog(entry, `catalogs[${at}]`));
  const pages = checked.map((entry) => pageOf(entry).toLowerCase());
  const twice = pages.find((page, at) => pages.indexOf(page) !== at);
  if (twice) throw new ConfigError(`Two catalogs have the page "${twice}". Give one of them another "page".`);
  return checked;
}

/** Checks one entry. `label` names it in messages. */
function validateCatalog(entry: unknown, label: string): CatalogOptions {
  if (!isObject(entry)) throw new ConfigError(`"${label}" must be an object with "sources" and "root".`);
  const given = new Map<string, unknown>(Object.entries(entry));
  const stray = [...given.keys()].find((name) => !Object.hasOwn(rules, name));
  if (stray !== undefined)
    throw new ConfigError(`"${label}" has no option "${stray}". It has: ${Object.keys(rules).join(', ')}.`);
  for (const [name, [expected, test]] of Object.entries(rules)) {
    const value = given.get(name);
    const isRequired = name === 'sources' || name === 'root';
    if ((isRequired || value !== undefined) && !test(value))
      throw new ConfigError(`"${label}.${name}" must be ${expected}.`);
  }
  return entry as CatalogOptions;
}

/** The path of a catalog's page, without an extension. */
export function pageOf({ page, root }: CatalogOptions): string {
  return page ?? `catalogs/${root.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'catalog'}`;
}
