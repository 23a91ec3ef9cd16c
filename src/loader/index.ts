/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type * as LoaderUtils from 'loader-utils';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../project/options.js';
import { projectPath } from '../project/paths.js';
import { createPresenter } from '../project/present.js';
import { Project } from '../project/project.js';
import type { OutputFile } from '../project/run.js';
import { resolveSettings, type Settings } from '../project/settings.js';
import { docsQuery } from './query.js';

/** As much of a loader's context as is used. What is optional, some bundlers lack. */
export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  rootContext: string;
  getOptions(): object;
  addDependency(file: string): void;
  addMissingDependency?(file: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
  emitFile?(name: string, contents: string | Buffer): void;
}

const resolved = new WeakMap<object, { context: string; settings: Settings }>();

/** Runs before the other loaders and in their place, so the docs come from the file as its author wrote it. */
export function pitch(this: LoaderContext): string {
  this.addDependency(this.resourcePath);
  return loader.call(this, readFileSync(this.resourcePath));
}

/** Asks for bytes: decoding is the core's job. */
export const raw = true;

/** Turns a source into a module whose default export is its model, or with `?docs=md` or `?docs=html` its page. */
export default function loader(this: LoaderContext, contents: string | Uint8Array): string {
  try {
    return `export default ${load(this, typeof contents === 'string' ? Buffer.from(contents) : contents)};\n`;
  } catch (error) {
    throw error instanceof ConfigError ? stackless(error.message) : error;
  }
}

function load(context: LoaderContext, contents: Uint8Array): string {
  const asked = docsQuery.exec(context.resourceQuery)?.[1] || 'json';
  if (asked !== 'json' && asked !== 'md' && asked !== 'html')
    throw new ConfigError(`"?docs=${asked}" is no format. Use ?docs, ?docs=md or ?docs=html.`);
  const shared = settingsOf(context);
  const formats: Format[] = asked !== 'json' ? [asked] : shared.emit ? shared.formats : [];
  const settings = { ...shared, formats, entry: [], singleFile: false };

  const project = new Project(settings, { standalone: true });
  const path = projectPath(settings.root, context.resourcePath);
  const { docs } = project.update({ path, relative: basename(path) }, contents);
  const run = project.run(() => false);
  const outputs = [...run.files];
  for (const [file, exists] of project.dependencies) {
    if (exists) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }

  const present = createPresenter(settings, {
    contentsOf: (wanted) => (wanted === path ? contents : undefined),
  });
  for (const diagnostic of run.finish().diagnostics)
    context[isError(diagnostic) ? 'emitError' : 'emitWarning'](stackless(present(diagnostic)));
  if (settings.emit) emit(context, settings, outputs);

  // An object literal would lose a key called `__proto__`.
  if (asked === 'json') return `JSON.parse(${JSON.stringify(JSON.stringify(docs))})`;
  return JSON.stringify(outputs.find(({ source }) => source)?.contents ?? '');
}

function settingsOf(context: LoaderContext): Settings {
  const options = context.getOptions();
  let known = resolved.get(options);
  if (known?.context !== context.rootContext)
    resolved.set(
      options,
      (known = { context: context.rootContext, settings: resolveSettings(options, context.rootContext) }),
    );
  return known.settings;
}

/** Writes pages as assets, with their images beside them. In the name's pattern, `[ext]` is the page's extension. */
function emit(context: LoaderContext, { emit, root }: Settings, outputs: readonly OutputFile[]): void {
  const { interpolateName } = createRequire(import.meta.url)('loader-utils') as typeof LoaderUtils;
  const pattern = typeof emit === 'string' ? emit : 'docs/[path][name].[ext]';
  let folder = '';
  for (const { path, source, contents } of outputs) {
    const content = Buffer.from(contents);
    const resourcePath = context.resourcePath.replace(/(?:\.[^./\\]*)?$/, path.slice(path.lastIndexOf('.')));
    const name = source
      ? interpolateName({ resourcePath } as never, pattern, { context: root, content })
      : folder + path;
    if (source) folder = name.slice(0, name.lastIndexOf('/') + 1);
    context.emitFile?.(name, content);
  }
}

/** webpack prints an error's stack, unless it is empty. */
function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true });
}
