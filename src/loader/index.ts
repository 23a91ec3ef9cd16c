/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import { rethrowForBundler, stackless } from '../bundler/errors.js';
import { docsQuery } from '../bundler/query.js';
import { memoize } from '../model/collections.js';
import { fingerprint } from '../platform/digest.js';
import type { LoaderContext } from './context.js';
import type { LoadedModule, LoaderRequest } from './modules.js';
import { loadOnThread } from './thread.js';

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
  const options = this.getOptions();
  const request: LoaderRequest = {
    file: this.resourcePath,
    contents: typeof contents === 'string' ? Buffer.from(contents) : contents,
    query: docsQuery.exec(this.resourceQuery)?.[1] ?? '',
    build: this._compilation,
    rootContext: this.rootContext,
    options,
    optionsHash: hashOf(options),
  };
  const module = (await loadOnThread(request)) ?? (await loadOnMainThread(request, this._compiler));

  for (const [file, exists] of module.dependencies) {
    if (exists) this.addDependency(file);
    else this.addMissingDependency?.(file);
  }
  for (const asset of module.assets) this.emitFile?.(asset.name, asset.contents);
  for (const warning of module.warnings) this.emitWarning(stackless(warning));
  for (const error of module.errors) this.emitError(stackless(error));
  // A bundler's cache cannot see what a function among the options has captured.
  if (!module.isCacheable || request.optionsHash === undefined) this.cacheable?.(false);
  return module.code;
}

const hashOf = memoize<object, string | undefined>(fingerprint);

async function loadOnMainThread(request: LoaderRequest, compiler: object | undefined): Promise<LoadedModule> {
  const { loadModule } = await import('./modules.js');
  return loadModule(request, compiler).catch(rethrowForBundler);
}
