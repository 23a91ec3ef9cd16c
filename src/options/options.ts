import type { CatalogOptions } from '../catalog/options.js';
import type { TagDefinition } from '../comments/tag-table.js';
import type { LanguageDefinition } from '../extract/scanner/definition.js';
import type { Plugin } from './plugin.js';

/** A kind of output. */
export type Format = 'md' | 'html' | 'json';

/** Which symbols pages show. */
export interface Show {
  /** Private members, and what is tagged `@private`. Off by default. */
  private: boolean;
  /** Protected members. On by default. */
  protected: boolean;
  /** What is tagged `@internal`. Off by default. */
  internal: boolean;
  /** What is tagged `@ignore` or `@hidden`. Off by default. */
  ignored: boolean;
  /** Exported symbols without a comment. On by default. */
  undocumented: boolean;
  /** Documented symbols that are not exported. On by default, except with API pages. */
  unexported: boolean;
}

/** What pages show unless told otherwise. */
export const defaultShow: Show = {
  private: false,
  protected: true,
  internal: false,
  ignored: false,
  undocumented: true,
  unexported: true,
};

/** The orders in which a page can list symbols. */
export const sortOrders = ['source', 'name', 'kind'] as const;

/** The site generators whose needs docspout knows. */
export const generators = ['docusaurus', 'vitepress', 'starlight'] as const;

/** The name of such a generator. */
export type Generator = (typeof generators)[number];

/** The page that front matter is wanted for. */
export interface FrontMatterPage {
  title: string;
  /** One sentence of plain text. It may be empty. */
  description: string;
  /** The page's path in the output folder. */
  path: string;
}

/** `true` or a generator's name for a title and a description; fields to add to those; or a function that gives all. */
export type FrontMatter =
  | boolean
  | (typeof generators)[number]
  | Record<string, unknown>
  | ((page: FrontMatterPage) => Record<string, unknown>);

/** Tags go by their main names, without `@`. Children, such as the rows of a table, are not checked. */
export interface TagRules {
  /** The only tags that a comment may have, besides the mandatory ones. */
  allowed?: string[];
  /** The tags that every comment must have. One that is listed twice must occur twice. */
  mandatory?: string[];
  /** The order in which these tags must stand. Other tags may stand anywhere. */
  order?: string[];
}

/** What a URL of the `externalLinks` option may have between braces. */
export const urlPlaceholders = ['name', 'member', 'module', 'path', 'qualified'] as const;

/** One of {@link urlPlaceholders}. */
export type UrlPlaceholder = (typeof urlPlaceholders)[number];

/** Another project whose API pages docspout has built. */
export interface ExternalProject {
  /** The path of its `api.json`. */
  api: string;
  /** The address of its output folder. */
  url: string;
  /** The extension of its pages at that address, or the empty string for none. Default: `html`. */
  extension?: string;
}

/** The options of every host. Paths are relative to `root`. */
export interface Options {
  /** The project's folder. Default: the config file's folder, or else the working directory. */
  root?: string;
  /** Files, folders or globs. Gulp and webpack bring their own. Default: `src`, or with API pages the library code below the root. */
  input?: string | readonly string[];
  /** Sources to leave out, written as in `.gitignore`. */
  exclude?: readonly string[];
  /** The output folder. Gulp and webpack have their own. Default: `docs/api`. */
  out?: string;
  /** One format or several. Default: `md`. */
  format?: Format | readonly Format[];
  /** The extension of the first format's files, such as `mdx`, or one for each format. */
  extension?: string | Partial<Record<Format, string>>;
  /** How to read a file that is not UTF-8 or UTF-16, such as `shift_jis`. */
  encoding?: string;
  /** Reads a plain comment right above a declaration as its documentation, where that has no doc comment. */
  plainComments?: boolean;
  /** Languages of your own. They go before the built-in ones. */
  languages?: readonly LanguageDefinition[];
  /** Tags of your own, or changes to built-in ones. */
  tags?: readonly TagDefinition[];
  /** Each may add languages, tags and outputs, and change the model of each source. */
  plugins?: readonly Plugin[];

  /** What has a page: each source file, which is the default, or each public module, type and function. */
  pages?: 'files' | 'api';
  /**
   * `inferred` asks the project's TypeScript for the types that the source does not spell out. Default: `written`,
   * except for API pages in a project that has a `tsconfig.json` and TypeScript.
   */
  types?: 'written' | 'inferred';
  /** The package to load as the compiler, for inferred types. Default: `typescript`. */
  typescript?: string;
  /**
   * Where the names of other projects are documented. A key is a name or a package, and its value is a URL or another
   * docspout project. `false` turns the built-in links off too.
   */
  externalLinks?: boolean | Record<string, string | ExternalProject>;
  /** Limits the docs to what these files export, under the names that they export it by. */
  entry?: string | readonly string[];
  /** Which symbols pages show. */
  show?: Partial<Show>;
  /** The order of symbols on a page. Default: `source`. */
  sort?: 'source' | 'name' | 'kind';
  /** The heading of the index. Default: `API reference`. */
  title?: string;
  /** A URL with `{path}` and `{line}` in it, for links to the source. */
  sourceLink?: string;
  /** Front matter for Markdown pages. */
  frontMatter?: FrontMatter;
  /** Puts everything on the index page. */
  singleFile?: boolean;

  /** A folder of EJS files that replace built-in templates of the same name. */
  templates?: string;
  /** Functions for templates. */
  helpers?: Record<string, (...values: never[]) => unknown>;
  /** Values for templates. */
  data?: Record<string, unknown>;

  /** An image for the HTML site's header. */
  logo?: string;
  /** Style sheets that the HTML site loads after its own. */
  css?: string | readonly string[];
  /** A Markdown file for the HTML site's home page. */
  readme?: string;
  /** Markdown files that join the pages, as files, folders or globs. A list gives their order too. */
  guides?: string | readonly string[];

  /** Documents made from the whole project. */
  reports?: readonly ReportOptions[];
  /** A URL with `{issue}` in it, for `@issue` tags. */
  issueLink?: string;
  /** A Markdown file that gets the whole reference between its two marker comments. */
  inject?: string;
  /** Lists that are declared as data in code. */
  catalogs?: readonly CatalogOptions[];

  /** Which tags a comment may and must have, and in which order. */
  tagRules?: TagRules & { severity?: 'error' | 'warning' };
  /** For `docspout check`: the least share of exported symbols that have a comment, in percent. */
  minCoverage?: number;
  /** Turns diagnostics off, or changes their severity, by code. */
  diagnostics?: Record<string, 'off' | 'warning' | 'error'>;
  /** Turns warnings into errors. */
  strict?: boolean;
  /** Overwrites files in the output folder that docspout did not write. */
  force?: boolean;
  /** `false` for no disk cache, or its folder. Default: `node_modules/.cache/docspout`, or without a `package.json` one in the user's cache. */
  cache?: boolean | string;
  /** How many worker threads help to parse sources. Default: as many as the size of the input pays for. */
  workers?: number;
  /** For webpack and Vite: also writes the page as an asset. A string is its name, as a pattern for `interpolateName`. */
  emit?: boolean | string;
}

/** One template, rendered over the whole project. It has `out`, `inject` or both. */
export interface ReportOptions {
  /** The path of an EJS file, or a built-in report: `bugfixes` or `deprecations`. */
  template: string;
  /** The report's path in the output folder. */
  out?: string;
  /** A file that gets the report between its two marker comments. */
  inject?: string;
}
