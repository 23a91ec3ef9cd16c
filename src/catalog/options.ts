import type { Catalog } from '../model/catalog.js';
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

/** The path of a catalog's page, without an extension. */
export function pageOf({ page, root }: CatalogOptions): string {
  return page ?? `catalogs/${root.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'catalog'}`;
}
