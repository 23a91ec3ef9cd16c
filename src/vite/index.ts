/**
 * The plugin for Vite and Rollup.
 * @module docspout/vite
 */
import { join } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Alias } from '../bundler/aliases.js';
import { rethrowForBundler, withBundlerErrors } from '../bundler/errors.js';
import { docsQuery } from '../bundler/query.js';
import { resolveSettings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { ServedModules } from './dev-server.js';
import { docsId } from './ids.js';
import { DocsImports } from './imports.js';

/**
 * Makes `import docs from './cart.ts?docs'` give that file's docs, whatever other plugins take such a file.
 * @param options The same options as in every host. Paths are relative to Vite's `root`, or to Rollup's working folder.
 * @returns A plugin. Its type names no hook, so that it fits every version of Vite and of Rollup.
 * @example
 * export default { plugins: [docspout()] };
 */
export function docspout(options: Options = {}): { name: string } {
  let imports: DocsImports;
  const open = (root?: string, aliases?: Alias[]): DocsImports =>
    withBundlerErrors(() => new DocsImports(resolveSettings(options, root), aliases));

  const plugin: Plugin = {
    name: 'docspout',
    enforce: 'pre',
    configResolved(config) {
      imports = open(config.root, aliasesOf(config));
    },
    configureServer(server) {
      imports.served = new ServedModules(server);
    },
    buildStart() {
      // Rollup has no `configResolved`.
      imports ??= open();
      imports.startBuild();
    },
    watchChange: () => imports?.startBuild(),
    closeWatcher: () => imports?.close(),
    // A dev server calls this hook when it stops.
    closeBundle: () => imports?.served?.close(),
    resolveId: {
      order: 'pre',
      filter: { id: docsQuery },
      handler(specifier, importer, { ssr = false }) {
        return imports.resolve(this, specifier, importer, ssr).catch(rethrowForBundler);
      },
    },
    load: {
      filter: { id: docsId },
      handler(id) {
        return imports.load(this, id).catch(rethrowForBundler);
      },
    },
    // This comes last, because a framework's plugin replaces the list with its own modules.
    hotUpdate: {
      order: 'post',
      handler({ file, modules }) {
        return imports.served?.withDependents(modules, file, this.environment.moduleGraph);
      },
    },
    // Vite 5 has only this hook, which later versions skip.
    handleHotUpdate: {
      order: 'post',
      handler: ({ file, modules, server }) =>
        imports.served?.withDependents(modules, file, server.moduleGraph),
    },
  };
  return plugin;
}

export default docspout;

/** To Vite, a path such as `/src` may start at the project's root as well as at that of the disk. */
function aliasesOf({ root, resolve }: ResolvedConfig): Alias[] {
  return resolve.alias.flatMap(({ find, replacement }) => {
    const isFromRoot = replacement.startsWith('/') && !replacement.startsWith(root);
    const paths = isFromRoot ? [join(root, replacement), replacement] : [replacement];
    return paths.map((path) => ({ find, replacement: path }));
  });
}
