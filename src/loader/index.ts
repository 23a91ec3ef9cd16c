/**
 * The webpack loader itself. Most projects want the plugin in `docspout/webpack`, which sets it up.
 * @module docspout/loader
 */
import { readFileSync } from 'node:fs';
import { forBundler, stackless } from '../bundler/errors.js';
import { docsQuery } from '../bundler/query.js';
import { createPresenter } from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { projectPath } from '../platform/paths.js';
import type { LoaderContext } from './context.js';
import { modulesOf, ruleOf } from './rule.js';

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
    return await load(this, bytes);
  } catch (error) {
    throw forBundler(error);
  }
}

/** Gives the code of an import, and tells the bundler all else about it. */
async function load(context: LoaderContext, contents: Uint8Array): Promise<string> {
  const rule = ruleOf(context);
  const { code, diagnostics, dependencies, assets, isLasting } = await modulesOf(context, rule).load({
    file: context.resourcePath,
    contents,
    query: docsQuery.exec(context.resourceQuery)?.[1] ?? '',
    build: context._compilation,
  });

  for (const [file, exists] of dependencies) {
    if (exists) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
  for (const asset of assets) context.emitFile?.(asset.name, asset.contents);
  // A bundler's cache cannot see what a function among the options has captured.
  if (!isLasting || rule.hash === undefined) context.cacheable?.(false);

  const path = projectPath(rule.settings.root, context.resourcePath);
  const present = createPresenter(rule.settings, {
    contentsOf: (wanted) => (wanted === path ? contents : undefined),
  });
  for (const diagnostic of diagnostics) {
    const error = stackless(present(diagnostic));
    if (isError(diagnostic)) context.emitError(error);
    else context.emitWarning(error);
  }
  return code;
}
