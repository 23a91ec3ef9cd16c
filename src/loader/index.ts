/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import {
  createPresenter,
  extractSource,
  finalizeDiagnostics,
  formatNames,
  pageFormatsOf,
  type Settings,
} from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../options/options.js';
import { projectPath } from '../platform/paths.js';
import { declareDependencies, type LoaderContext } from './context.js';
import { forBundler, stackless } from './errors.js';
import type { RenderedSource } from './pages.js';
import { docsQuery } from './query.js';
import { completerOf, ruleOf, type Rule } from './rule.js';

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
  const queryValue = docsQuery.exec(context.resourceQuery)?.[1];
  const pageFormat = pageFormatOf(queryValue);
  const rule = ruleOf(context);
  const { settings } = rule;
  const path = projectPath(settings.root, context.resourcePath);
  const formats = formatsToRender(pageFormat, settings);
  const rendered =
    formats.length > 0 ? await render(context, { ...settings, formats }, path, contents) : undefined;
  const { docs, diagnostics } =
    queryValue === 'api'
      ? await complete(context, rule, path, contents, rendered)
      : (rendered ?? extractSource(contents, path, settings));

  // A bundler's cache sees neither what a function has captured, nor that a grammar has been installed since.
  const lacksGrammar = docs.diagnostics.some(({ code }) => code === 'missing-grammar');
  if (rule.hash === undefined || lacksGrammar) context.cacheable?.(false);

  const present = createPresenter(settings, {
    contentsOf: (wanted) => (wanted === path ? contents : undefined),
  });
  for (const diagnostic of diagnostics) {
    const error = stackless(present(diagnostic));
    if (isError(diagnostic)) context.emitError(error);
    else context.emitWarning(error);
  }

  if (pageFormat) return JSON.stringify(rendered?.page ?? '');
  // An object literal would lose a key named `__proto__`, which `JSON.parse` keeps.
  return `/*#__PURE__*/ JSON.parse(${quote(JSON.stringify(docs))})`;
}

/** The format of the page that the value of `?docs=` asks for, or `undefined` when it asks for a model. */
function pageFormatOf(name: string | undefined): Format | undefined {
  if (!name || name === 'api') return undefined;
  const format = formatNames.find((known) => known === name);
  if (format) return pageFormatsOf({ formats: [format] })[0];

  const queries = [
    '?docs',
    '?docs=api',
    ...pageFormatsOf({ formats: formatNames }).map((known) => `?docs=${known}`),
  ];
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

/**
 * The model with what other files add to it.
 * @param rendered The pages that the `emit` option asked for. Their diagnostics are reported too.
 */
async function complete(
  context: LoaderContext,
  rule: Rule,
  path: string,
  contents: Uint8Array,
  rendered: RenderedSource | undefined,
): Promise<Pick<RenderedSource, 'docs' | 'diagnostics'>> {
  const model = await completerOf(context, rule).complete(path, contents, context._compilation);
  declareDependencies(context, model.dependencies);
  if (!model.isLasting) context.cacheable?.(false);
  const diagnostics = [...model.diagnostics, ...(rendered?.diagnostics ?? [])];
  return { docs: model.docs, diagnostics: finalizeDiagnostics(diagnostics, rule.settings) };
}

/** JSON as a string literal. Single quotes spare the bundler's parser an escape at every key. */
function quote(json: string): string {
  return `'${json.replace(/[\\']/g, '\\$&')}'`;
}
