/**
 * Makes the JavaScript module behind a `?docs` import. The webpack loader and the Vite plugin only hand it a source, and
 * tell their bundler what comes back.
 * @module
 */
import {
  extractSource,
  finalizeDiagnostics,
  formatNames,
  ModelCompleter,
  pageFormatsOf,
  type Settings,
} from '../engine/index.js';
import { lazy } from '../model/collections.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Format } from '../options/options.js';
import { projectPath } from '../platform/paths.js';
import { expandAliases, type Alias } from './aliases.js';
import type { Asset, RenderedSource } from './pages.js';

/** One import. */
export interface DocsRequest {
  /** The absolute path of the source. */
  file: string;
  contents: Uint8Array;
  /** What follows `?docs=`. It is empty for a bare `?docs`. */
  query: string;
  /** Any object that stands for the bundler's current build. The imports of one build read each other file only once. */
  build: object | undefined;
}

/** A module, and all that a bundler must be told about it. */
export interface DocsModule {
  /** JavaScript with a default export, and with no absolute path. */
  code: string;
  diagnostics: Diagnostic[];
  /** The absolute paths of the further files that were read or looked for, and whether each exists. */
  dependencies: ReadonlyMap<string, boolean>;
  /** The files that the `emit` option asks for. */
  assets: Asset[];
  /** Whether it holds until its source or a dependency changes. */
  isCacheable: boolean;
}

/** The imports that share one set of options. A host keeps it for as long as its bundler runs. */
export class DocsModules {
  readonly #completer: () => ModelCompleter;

  constructor(
    readonly settings: Settings,
    aliases: readonly Alias[] = [],
  ) {
    this.#completer = lazy(
      () => new ModelCompleter(settings, (specifier) => expandAliases(aliases, specifier)),
    );
  }

  /**
   * Makes the module for an import.
   * @throws {ConfigError} For an unknown query, and for inferred types that no TypeScript can give.
   */
  async load({ file, contents, query, build }: DocsRequest): Promise<DocsModule> {
    const { settings } = this;
    const path = projectPath(settings.root, file);
    const pageFormat = pageFormatOf(query);
    const rendered = await this.#render(path, contents, pageFormat);
    const completed = query === 'api' ? await this.#completer().complete(path, contents, build) : undefined;
    const { docs, diagnostics } = completed ?? rendered ?? extractSource(contents, path, settings);
    // A bundler cannot see that a grammar has been installed since.
    const lacksGrammar = docs.diagnostics.some(({ code }) => code === 'missing-grammar');

    return {
      code: `export default ${pageFormat ? JSON.stringify(rendered?.page ?? '') : expressionFor(docs)};\n`,
      diagnostics:
        completed && rendered
          ? finalizeDiagnostics([...diagnostics, ...rendered.diagnostics], settings)
          : diagnostics,
      dependencies: new Map([...(rendered?.dependencies ?? []), ...(completed?.dependencies ?? [])]),
      assets: rendered?.assets ?? [],
      isCacheable: !lacksGrammar && (completed?.isLasting ?? true),
    };
  }

  /** An import of the model renders nothing, unless the `emit` option wants its pages as assets. */
  async #render(path: string, contents: Uint8Array, format?: Format): Promise<RenderedSource | undefined> {
    const { settings } = this;
    if (!format && !settings.emit) return undefined;
    // The module that renders is loaded on first use, because most imports do not need it.
    const { renderPages } = await import('./pages.js');
    return renderPages({ ...settings, formats: format ? [format] : settings.formats }, path, contents);
  }
}

/**
 * The format of the page that the value of `?docs=` asks for, or `undefined` when it asks for a model.
 * @throws {ConfigError} For a value that asks for neither.
 */
export function pageFormatOf(query: string): Format | undefined {
  if (!query || query === 'api') return undefined;
  const format = formatNames.find((known) => known === query);
  if (format) return pageFormatsOf({ formats: [format] })[0];

  const values = ['api', ...pageFormatsOf({ formats: formatNames })];
  const queries = ['?docs', ...values.map((value) => `?docs=${value}`)];
  throw new ConfigError(
    `"?docs=${query}" is no format. Use ${queries.slice(0, -1).join(', ')} or ${queries.at(-1)}.`,
  );
}

/**
 * Data as a JavaScript expression. An object literal would lose a key named `__proto__`, which `JSON.parse` keeps.
 * Single quotes spare the bundler's parser an escape at every key.
 */
function expressionFor(data: object): string {
  const escaped = JSON.stringify(data).replaceAll('\\', '\\\\').replaceAll("'", "\\'");
  return `/*#__PURE__*/ JSON.parse('${escaped}')`;
}
