/**
 * docspout turns documentation comments into Markdown, HTML and JSON.
 * @module docspout
 */
import { isAbsolute } from 'node:path';
import { Builder } from './disk/builder.js';
import type { BuildResult } from './disk/result.js';
import { extractFile, resolveSettings } from './engine/index.js';
import type { FileDocs } from './model/docs.js';
import { ConfigError } from './model/errors.js';
import type { Options } from './options/options.js';
import { projectPath } from './platform/paths.js';

export type { CatalogOptions, CatalogStage } from './catalog/options.js';
export type { Value as CatalogValue } from './catalog/value.js';
export type { TagDefinition, TagSyntax } from './comments/tag-table.js';
export type { BuildResult } from './disk/result.js';
export type { ReadSource, SourceText } from './extract/read-hook.js';
export type {
  CommentMarker,
  CommentWithCode,
  DeclarationRule,
  ExtractedComment,
  HookLocation,
  LanguageDefinition,
  StringMarker,
} from './extract/scanner/definition.js';
export type { Transform, TransformContext } from './extract/transforms.js';
export type {
  ApiDocs,
  ApiDocsComment,
  ApiDocsDeclaration,
  ApiDocsExport,
  ApiDocsInheritance,
  ApiDocsModule,
  ApiDocsParent,
  ApiDocsSymbol,
} from './model/api.js';
export type { Catalog, CatalogItem, CatalogSection, FieldValue } from './model/catalog.js';
export type { Diagnostic, DiagnosticCode } from './model/diagnostic.js';
export type {
  Binding,
  Component,
  ComponentTable,
  DocComment,
  DocSymbol,
  FileDocs,
  Param,
  SymbolKind,
  Tag,
} from './model/docs.js';
export { ConfigError } from './model/errors.js';
export type { Location, Position, Span } from './model/location.js';
export type * from './model/report-view.js';
export type * from './model/template-helpers.js';
export type * from './model/view.js';
export type {
  ExternalProject,
  Format,
  FrontMatter,
  FrontMatterPage,
  Options,
  ReportOptions,
  Show,
  TagRules,
} from './options/options.js';
export type { OutputContext, PageOutput, PageSummary, Plugin, ProjectOutput } from './options/plugin.js';
export type { CatalogEntryView, CatalogView } from './renderers/catalog/view.js';

/** The options of {@link parse}. Of the usual ones, `encoding`, `plainComments`, `languages`, `tags` and `plugins` bear on the result. */
export interface ParseOptions extends Options {
  /** The file's path. Its name decides the language. */
  path: string;
}

/**
 * Reads one source file into its model. Bad input gives `diagnostics`, never an exception.
 * @param source The file's text, or its bytes in any encoding.
 * @param options The file's path, and how to read it.
 * @throws For a wrong option.
 * @example
 * const { symbols } = parse('/** Adds. *\/ export function add(a, b) {}', { path: 'src/math.js' });
 * symbols[0].doc.description; // 'Adds.'
 */
export function parse(source: string | Uint8Array, options: ParseOptions): FileDocs {
  const { path, ...rest } = (options as ParseOptions | undefined) ?? {};
  if (typeof path !== 'string' || path === '')
    throw new ConfigError('parse() needs the option "path", such as "src/cart.ts".');
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new ConfigError('parse() takes a string or bytes.');
  const settings = resolveSettings(rest);
  const file = isAbsolute(path) ? path : path.replaceAll('\\', '/');
  return extractFile(source, projectPath(settings.root, file), settings);
}

/**
 * Builds docs from files on disk to files on disk, as the command line does. It prints nothing.
 * @param options What to read, and what to write where.
 * @returns What changed, and what is wrong with the input.
 * @throws For a wrong option, or an input that matches nothing.
 * @example
 * const { written, diagnostics } = await build({ input: ['src'], out: 'docs/api', format: 'md' });
 */
export async function build(options: Options = {}): Promise<BuildResult> {
  const builder = new Builder(resolveSettings(options));
  const result = await builder.build();
  builder.project.save();
  return result;
}

/**
 * Gives the options in a `docspout.config.js` their types.
 * @param options The options.
 * @returns The same options.
 */
export function defineConfig(options: Options): Options {
  return options;
}
