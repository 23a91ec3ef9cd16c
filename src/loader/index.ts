/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import {
  createPresenter,
  extractSource,
  formatNames,
  pageFormatsOf,
  resolveSettings,
  type Settings,
} from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import type { LoaderContext } from './context.js';
import { forBundler, stackless } from './errors.js';
import type { RenderedSource } from './pages.js';
import { docsQuery } from './query.js';

export type { LoaderContext } from './context.js';

/** Runs before the other loaders and in their place, so the docs come from the file as its author wrote it. */
export function pitch(this: LoaderContext): Promise<string> {
  this.addDependency(this.resourcePath);
  return loader.call(this, readFileSync(this.resourcePath));
}

/** Tells the bundler to pass bytes and not text, since the core does its own decoding. */
export const raw = true;

/** Turns a source into a module whose default export is its model, or with `?docs=md` or `?docs=html` its page. */
export default async function loader(this: LoaderContext, contents: string | Uint8Array): Promise<string> {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  try {
    return `export default ${await expressionFor(this, bytes)};\n`;
  } catch (error) {
    throw forBundler(error);
  }
}

/** The JavaScript expression that an import stands for. */
async function expressionFor(context: LoaderContext, contents: Uint8Array): Promise<string> {
  const pageFormat = pageFormatIn(context.resourceQuery);
  const { settings, isPlainData } = ruleSettingsOf(context);
  const path = projectPath(settings.root, context.resourcePath);
  const formats = formatsToRender(pageFormat, settings);
  const { docs, diagnostics, page } =
    formats.length > 0
      ? await render(context, { ...settings, formats }, path, contents)
      : { ...extractSource(contents, path, settings), page: '' };

  // A bundler's cache sees neither what a function has captured, nor that a grammar has been installed since.
  const lacksGrammar = docs.diagnostics.some(({ code }) => code === 'missing-grammar');
  if (!isPlainData || lacksGrammar) context.cacheable?.(false);

  const present = createPresenter(settings, {
    contentsOf: (wanted) => (wanted === path ? contents : undefined),
  });
  for (const diagnostic of diagnostics) {
    const error = stackless(present(diagnostic));
    if (isError(diagnostic)) context.emitError(error);
    else context.emitWarning(error);
  }

  if (pageFormat) return JSON.stringify(page);
  // An object literal would lose a key named `__proto__`, which `JSON.parse` keeps.
  return `/*#__PURE__*/ JSON.parse(${quote(JSON.stringify(docs))})`;
}

/** The format of the page that a query asks for, or `undefined` when it asks for the model. */
function pageFormatIn(query: string): Format | undefined {
  const name = docsQuery.exec(query)?.[1];
  if (!name) return undefined;
  const format = formatNames.find((known) => known === name);
  if (format) return pageFormatsOf({ formats: [format] })[0];

  const queries = ['?docs', ...pageFormatsOf({ formats: formatNames }).map((known) => `?docs=${known}`)];
  throw new ConfigError(
    `"?docs=${name}" is no format. Use ${queries.slice(0, -1).join(', ')} or ${queries.at(-1)}.`,
  );
}

/** An import of the model renders nothing, unless the `emit` option wants its pages as assets. */
function formatsToRender(pageFormat: Format | undefined, settings: Settings): Settings['formats'] {
  if (pageFormat) return [pageFormat];
  return settings.emit ? settings.formats : [];
}

/** The module that renders is loaded on first use, because an import of the model alone does not need it. */
async function render(
  context: LoaderContext,
  settings: Settings,
  path: string,
  contents: Uint8Array,
): Promise<RenderedSource> {
  const { renderPages } = await import('./pages.js');
  return renderPages(context, settings, path, contents);
}

/** JSON as a string literal. Single quotes spare the bundler's parser an escape at every key. */
function quote(json: string): string {
  return `'${json.replace(/[\\']/g, '\\$&')}'`;
}

/** The validated options of one rule in the bundler's config. */
interface RuleSettings {
  rootContext: string;
  settings: Settings;
  /** Whether the options are free of functions, so that a cache can tell when they change. */
  isPlainData: boolean;
}

const settingsByOptions = new WeakMap<object, RuleSettings>();

/** Validates each rule's options once, and not for every import. */
function ruleSettingsOf(context: LoaderContext): RuleSettings {
  const { rootContext } = context;
  const options = context.getOptions();
  const known = settingsByOptions.get(options);
  // Two compilers with different roots may share one object of options.
  if (known?.rootContext === rootContext) return known;

  const settings = resolveSettings(options, rootContext);
  const created = { rootContext, settings, isPlainData: fingerprint(options) !== undefined };
  settingsByOptions.set(options, created);
  return created;
}
