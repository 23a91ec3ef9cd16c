/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import { createPresenter, extractSource, resolveSettings, type Settings } from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import type { LoaderContext } from './context.js';
import { forBundler, stackless } from './errors.js';
import { docsQuery } from './query.js';

export type { LoaderContext } from './context.js';

/** Runs before the other loaders and in their place, so the docs come from the file as its author wrote it. */
export function pitch(this: LoaderContext): Promise<string> {
  this.addDependency(this.resourcePath);
  return loader.call(this, readFileSync(this.resourcePath));
}

/** Asks for bytes: decoding is the core's job. */
export const raw = true;

/** Turns a source into a module whose default export is its model, or with `?docs=md` or `?docs=html` its page. */
export default async function loader(this: LoaderContext, contents: string | Uint8Array): Promise<string> {
  try {
    return `export default ${await load(this, typeof contents === 'string' ? Buffer.from(contents) : contents)};\n`;
  } catch (error) {
    throw forBundler(error);
  }
}

/** The JavaScript expression that an import stands for. */
async function load(context: LoaderContext, contents: Uint8Array): Promise<string> {
  const asked = formatOf(context.resourceQuery);
  const { settings, isPlainData } = setUpOf(context);
  const path = projectPath(settings.root, context.resourcePath);
  const formats = asked !== 'json' ? [asked] : settings.emit ? settings.formats : [];
  // A model alone needs no templates, and no index of symbols.
  const { docs, diagnostics, page } =
    formats.length > 0
      ? (await import('./pages.js')).renderPages(context, { ...settings, formats }, path, contents)
      : { ...extractSource(contents, path, settings), page: '' };

  // A bundler's cache sees neither what a function has captured, nor that a grammar has been installed since.
  if (!isPlainData || docs.diagnostics.some(({ code }) => code === 'missing-grammar'))
    context.cacheable?.(false);
  const present = createPresenter(settings, {
    contentsOf: (wanted) => (wanted === path ? contents : undefined),
  });
  for (const diagnostic of diagnostics)
    context[isError(diagnostic) ? 'emitError' : 'emitWarning'](stackless(present(diagnostic)));

  return asked === 'json' ? `/*#__PURE__*/ JSON.parse(${quote(JSON.stringify(docs))})` : JSON.stringify(page);
}

function formatOf(query: string): Format {
  const asked = docsQuery.exec(query)?.[1] || 'json';
  if (asked === 'json' || asked === 'md' || asked === 'html') return asked;
  throw new ConfigError(`"?docs=${asked}" is no format. Use ?docs, ?docs=md or ?docs=html.`);
}

/** JSON as a string literal. Single quotes spare the bundler's parser an escape at every key. */
function quote(json: string): string {
  return `'${json.replace(/[\\']/g, '\\$&')}'`;
}

interface SetUp {
  rootContext: string;
  settings: Settings;
  isPlainData: boolean;
}

const setUps = new WeakMap<object, SetUp>();

/** Checks each rule's options once. */
function setUpOf(context: LoaderContext): SetUp {
  const { rootContext } = context;
  const options = context.getOptions();
  let setUp = setUps.get(options);
  if (setUp?.rootContext !== rootContext) {
    const settings = resolveSettings(options, rootContext);
    setUp = { rootContext, settings, isPlainData: fingerprint(options) !== undefined };
    setUps.set(options, setUp);
  }
  return setUp;
}
