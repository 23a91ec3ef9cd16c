/**
 * The webpack plugin, which routes `?docs` imports to the loader.
 * @module docspout/webpack
 */
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { productVersion } from '../project/cache.js';
import { fingerprint } from '../project/digest.js';
import type { Options } from '../project/options.js';
import { resolveSettings } from '../project/settings.js';
import { docsQuery } from './query.js';

/** As much of a compiler as the plugin needs. Those of webpack and of Rspack both fit. */
export interface Compiler {
  context: string;
  options: { module: { rules: unknown[] } };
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
    resolveSettings(options, compiler.context);
    // The ident is part of the request, so changed options never meet modules from the filesystem cache.
    const ident = `docspout-${fingerprint([productVersion(), options]) ?? randomUUID()}`;
    const loader = createRequire(import.meta.url).resolve('docspout/loader');
    // The last `post` loader pitches first, and so gets the file before any other loader has seen it.
    compiler.hooks.afterEnvironment.tap('DocspoutPlugin', () => {
      compiler.options.module.rules.push({
        resourceQuery: docsQuery,
        enforce: 'post',
        type: 'javascript/auto',
        use: [{ loader, options, ident }],
      });
    });
  }
}
