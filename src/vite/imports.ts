import { readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Rollup } from 'vite';
import type { Alias } from '../bundler/aliases.js';
import { DocsModules, pageFormatOf } from '../bundler/docs-modules.js';
import type { Asset } from '../bundler/pages.js';
import { docsQuery } from '../bundler/query.js';
import type { Settings } from '../engine/index.js';
import { ConfigError } from '../model/errors.js';
import { digest } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import { BuildWatch } from './build-watch.js';
import type { ServedModules } from './dev-server.js';
import { fromId, toId } from './ids.js';
import { report } from './logs.js';

/** Resolves and loads the `?docs` imports of one config. */
export class DocsImports {
  /** Present in a dev server. */
  served: ServedModules | undefined;

  readonly #modules: DocsModules;
  /** The current build, which holds the hash of each asset that it has emitted. */
  #build = new Map<string, string>();
  #buildWatch: BuildWatch | undefined;

  constructor(settings: Settings, aliases?: readonly Alias[]) {
    this.#modules = new DocsModules(settings, aliases);
  }

  /** Forgets what has been read and emitted. In a dev server, each change of a file starts a build. */
  startBuild(): void {
    this.#build = new Map();
  }

  /** Ends all watching. */
  close(): void {
    this.served?.close();
    this.#buildWatch?.close();
    this.#buildWatch = undefined;
  }

  /** The id of the module for a specifier with `?docs`. The bundler reports one whose file it cannot find. */
  async resolve(
    context: Rollup.PluginContext,
    specifier: string,
    importer: string | undefined,
    isSsr: boolean,
  ): Promise<string | undefined> {
    const { served } = this;
    const [, source, search = ''] = /^([^\0?]+)(\?.*)$/s.exec(specifier) ?? [];
    const match = docsQuery.exec(search);
    if (!source || !match) return undefined;
    // With `?raw`, the dev server gives a package's own file, and not the copy that it has bundled.
    const resolved = await context.resolve(served ? `${source}?raw` : source, importer, { skipSelf: true });
    if (!resolved) return undefined;

    const file = resolved.id.replace(/\?.*/s, '');
    if (!isAbsolute(file))
      throw new ConfigError(`"${specifier}" leads to no file on disk, so it has no docs.`);
    const query = match[1] ?? '';
    // This throws for an unknown query, while the bundler can still name the importer.
    pageFormatOf(query);
    const id = toId({ path: projectPath(this.#modules.settings.root, file), query });
    if (isSsr || !served?.isBareRequest(importer)) served?.register(id, file);
    return id;
  }

  /** The code of a docs module. */
  async load(context: Rollup.PluginContext, id: string): Promise<string | undefined> {
    const { served } = this;
    const { settings } = this.#modules;
    const wanted = fromId(id);
    if (!wanted) return undefined;
    if (served && !served.has(id))
      throw new ConfigError(`No module imports the docs of "${wanted.path}", so they are not served.`);

    const file = resolve(settings.root, wanted.path);
    context.addWatchFile(file);
    const { code, diagnostics, dependencies, assets } = await this.#modules.load({
      file,
      contents: readFileSync(file),
      query: wanted.query,
      build: this.#build,
    });

    this.#watch(context, new Map([[file, true], ...dependencies]), id);
    // When Rolldown prints the warning of a build, it leaves out the place and the frame.
    report(context, settings, diagnostics, { warnsInText: !served && 'rolldownVersion' in context.meta });
    if (!served) for (const asset of assets) this.#emit(context, asset);
    return code;
  }

  #watch(context: Rollup.PluginContext, files: ReadonlyMap<string, boolean>, id: string): void {
    if (this.served) {
      this.served.watch(context, files, id);
    } else if (context.meta.watchMode) {
      this.#buildWatch ??= new BuildWatch();
      this.#buildWatch.watch(context, files);
    }
  }

  /** Two imports of a file give the same page. Rollup would warn of that, and would only warn of losing another. */
  #emit(context: Rollup.PluginContext, { name, contents }: Asset): void {
    const hash = digest(contents);
    const earlier = this.#build.get(name);
    if (earlier === hash) return;
    if (earlier)
      throw new ConfigError(
        `Two different files would be "${name}". Give "emit" a pattern that tells them apart.`,
      );
    this.#build.set(name, hash);
    context.emitFile({ type: 'asset', fileName: name, source: contents });
  }
}
