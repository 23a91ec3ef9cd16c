/**
 * The webpack plugin, which routes `?docs` imports to the loader.
 * @module docspout/webpack
 */
import { createRequire } from 'node:module';
import { resolveSettings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import { forBundler } from './errors.js';
import { docsQuery } from './query.js';

const require = createRequire(import.meta.url);

/** As much of a compiler as the plugin needs. Those of webpack and of Rspack both fit. */
export interface Compiler {
  context: string;
  options: { module: { rules: unknown[] }; cache?: unknown; experiments?: object };
  hooks: { afterEnvironment: { tap(name: string, callback: () => void): void } };
}

/**
 * Makes `import docs from './cart.ts?docs'` give that file's docs, whatever other rules match the file.
 * @example
 * export default { plugins: [new DocspoutPlugin()] };
 */
export class DocspoutPlugin {
  readonly #options: Options;

  /** @param options The same options as in every host. Paths are relative to webpack's `context`. */
  constructor(options: Options = {}) {
    this.#options = options;
  }

  /** Called by webpack. */
  apply(compiler: Compiler): void {
    const options = this.#options;
    const ident = identOf(options, compiler.context);
    const loader = require.resolve('docspout/loader');
    compiler.hooks.afterEnvironment.tap('DocspoutPlugin', () => {
      const { module, cache, experiments } = compiler.options;
      // The first `post` loader pitches before all others, and the last rule decides the module's type.
      module.rules = [
        { resourceQuery: docsQuery, enforce: 'post', use: [{ loader, options, ident }] },
        ...module.rules,
        { resourceQuery: docsQuery, type: 'javascript/auto' },
      ];
      // Rspack restores modules without matching the rules again. Before version 2 its cache is an experiment.
      for (const each of [cache, (experiments as { cache?: unknown } | undefined)?.cache])
        if (isPersistent(each)) each.version = `${each.version ?? ''}${ident}`;
    });
  }
}

/**
 * Checks options and names them. The name is part of each request, so changed options never meet modules from the
 * filesystem cache. It also goes into module ids, so it is the same on every machine.
 */
function identOf(options: Options, context: string): string {
  try {
    const { root, templates } = resolveSettings(options, context);
    const folders = {
      root: projectPath(context, root),
      templates: templates && projectPath(root, templates),
    };
    const { version } = require('docspout/package.json') as { version: string };
    return `docspout-${fingerprint([version, { ...options, ...folders }]) ?? 'uncached'}`;
  } catch (error) {
    throw forBundler(error);
  }
}

function isPersistent(cache: unknown): cache is { version?: string } {
  return (cache as { type?: string } | undefined)?.type === 'persistent';
}
