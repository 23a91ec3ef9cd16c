/**
 * The webpack plugin, which routes `?docs` imports to the loader.
 * @module docspout/webpack
 */
import { forBundler } from '../bundler/errors.js';
import { docsQuery } from '../bundler/query.js';
import { resolveSettings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { fingerprint } from '../platform/digest.js';
import { locatePackage } from '../platform/load.js';
import { packageVersion } from '../platform/package.js';
import { projectPath } from '../platform/paths.js';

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
  readonly #options: Options;

  /** @param options The same options as in every host. Paths are relative to webpack's `context`. */
  constructor(options: Options = {}) {
    this.#options = options;
  }

  /** Called by webpack. */
  apply(compiler: Compiler): void {
    const options = this.#options;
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
 * Validates options, and makes webpack's `ident` for them. That is part of each request, so after a change of options no
 * module comes from the filesystem cache. It also goes into module ids, so it must not depend on an absolute path.
 */
function identOf(options: Options, context: string): string {
  try {
    const { root, templates } = resolveSettings(options, context);
    const folders = {
      root: projectPath(context, root),
      templates: templates && projectPath(root, templates),
    };
    return `docspout-${fingerprint([packageVersion(), { ...options, ...folders }]) ?? 'uncached'}`;
  } catch (error) {
    throw forBundler(error);
  }
}

function isPersistentCache(cache: unknown): cache is { version?: string } {
  return (cache as { type?: string } | undefined)?.type === 'persistent';
}
