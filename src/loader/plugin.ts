/**
 * The webpack plugin, which routes `?docs` imports to the loader.
 * @module docspout/webpack
 */
import { resolve } from 'node:path';
import { docsQuery } from '../bundler/query.js';
import type { Options } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import { locatePackage } from '../platform/load.js';
import { loadOwnModule, packageVersion } from '../platform/package.js';
import { projectPath } from '../platform/paths.js';
import type * as Modules from './modules.js';
import { startLoaderThread } from './thread.js';

/** The part of a compiler that the plugin uses. The compilers of webpack and of Rspack both fit. */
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
  readonly #options: Options | undefined;

  /** @param options The same options as in every host. Paths are relative to webpack's `context`. */
  constructor(options?: Options) {
    this.#options = options;
  }

  /** Called by webpack. */
  apply(compiler: Compiler): void {
    // Validation loads the core, which this thread can often do without.
    if (this.#options !== undefined)
      loadOwnModule<typeof Modules>('loader/modules').settingsOf(this.#options, compiler.context);
    const options = this.#options ?? {};
    // Rspack does its own work on other threads already.
    if (!('rspack' in compiler)) startLoaderThread(options, fingerprint(options));

    const ident = identOf(options, compiler.context);
    const loader = locatePackage('docspout/loader');
    compiler.hooks.afterEnvironment.tap('DocspoutPlugin', () => {
      const { module, cache, experiments } = compiler.options;
      // The first `post` loader pitches before all others, and the last rule decides the module's type.
      module.rules = [
        { resourceQuery: docsQuery, enforce: 'post', use: [{ loader, options, ident }] },
        ...module.rules,
        // webpack's own support for TypeScript goes by a module's path, and would refuse that of a `.tsx` file.
        { resourceQuery: docsQuery, type: 'javascript/auto', parser: { typescript: false } },
      ];
      // Rspack restores cached modules without matching the rules again, so the options go into its cache's version.
      // Before Rspack 2, the cache is configured under `experiments`.
      const experimentalCache = (experiments as { cache?: unknown } | undefined)?.cache;
      for (const config of [cache, experimentalCache]) {
        if (isPersistentCache(config)) config.version = `${config.version ?? ''}${ident}`;
      }
    });
  }
}

/**
 * Makes webpack's `ident` for some options. That is part of each request, so after a change of options no module comes
 * from the filesystem cache. It also goes into module ids, so it must not depend on an absolute path.
 */
function identOf(options: Options, context: string): string {
  const root = resolve(context, options.root ?? '.');
  const folders = {
    root: projectPath(context, root),
    templates: options.templates && projectPath(root, options.templates),
  };
  return `docspout-${fingerprint([packageVersion(), { ...options, ...folders }]) ?? 'uncached'}`;
}

function isPersistentCache(cache: unknown): cache is { version?: string } {
  return (cache as { type?: string } | undefined)?.type === 'persistent';
}
