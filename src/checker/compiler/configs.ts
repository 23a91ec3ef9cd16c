/**
 * Decides which `tsconfig.json` each source is compiled with.
 * @module
 */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { appendTo, getOrCreate } from '../../model/collections.js';
import type { AskedFile } from '../questions.js';
import type { Compiler, Config } from './contract.js';

/** What is read of a config's JSON. A user wrote it, so any field may hold anything. */
interface ConfigJson {
  extends?: unknown;
  include?: unknown;
}

/** For a project that has no config. */
const defaultJson = {
  compilerOptions: {
    strict: true,
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'preserve',
  },
  files: [],
};

/** The configs of one request. */
export class Configs {
  /** The config files that were read or looked for. */
  readonly filesRead = new Set<string>();
  /** The folders that the configs include. */
  readonly foldersRead = new Set<string>();
  readonly #parsed = new Map<string | undefined, Config & { includes: ReadonlySet<string> }>();

  constructor(
    private readonly compiler: Compiler,
    private readonly root: string,
  ) {}

  /** The files that share each config. */
  group(files: readonly AskedFile[]): Map<Config, AskedFile[]> {
    const groups = new Map<Config, AskedFile[]>();
    for (const asked of files) {
      const config = this.#findIncluding(asked.file, asked.config, new Set()) ?? this.#parse(asked.config);
      appendTo(groups, config, asked);
    }
    return groups;
  }

  /** A config may only refer to others, as that of a new Vite project does. Then one of those includes the file. */
  #findIncluding(file: string, configFile: string | undefined, seen: Set<Config>): Config | undefined {
    const config = this.#parse(configFile);
    if (seen.has(config)) return undefined;
    seen.add(config);
    if (config.includes.has(file)) return config;
    for (const { path } of config.projectReferences ?? []) {
      const found = this.#findIncluding(
        file,
        path.endsWith('.json') ? path : join(path, 'tsconfig.json'),
        seen,
      );
      if (found) return found;
    }
    return undefined;
  }

  #parse(file: string | undefined): Config & { includes: ReadonlySet<string> } {
    return getOrCreate(this.#parsed, file, () => {
      const json = (file === undefined ? undefined : this.#read(file)) ?? defaultJson;
      const config = this.compiler.parseConfig(json, file ?? join(this.root, 'tsconfig.json'));
      const { fileNames, options, projectReferences } = config;
      return {
        fileNames,
        options,
        projectReferences,
        includes: new Set(fileNames.map((name) => resolve(name))),
      };
    });
  }

  /** Reads a config, and notes all that it depends on. The compiler follows `extends` too, but does not say where to. */
  #read(file: string): ConfigJson | undefined {
    this.filesRead.add(file);
    const json = existsSync(file) ? (this.compiler.readConfig(file) as ConfigJson | undefined) : undefined;
    for (const glob of stringsIn(json?.include))
      this.foldersRead.add(resolve(dirname(file), glob.replace(/[^/]*[*?].*/, '')));
    const parents = stringsIn(json?.extends).flatMap((name) => pathsOfParent(name, file));
    for (const parent of parents) if (!this.filesRead.has(parent)) this.#read(parent);
    return json;
  }
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** The files that a name in `extends` may stand for. */
function pathsOfParent(name: string, heir: string): string[] {
  const withExtension = name.endsWith('.json') ? name : `${name}.json`;
  if (name.startsWith('.')) return [resolve(dirname(heir), withExtension)];
  return [name, withExtension, `${name}/tsconfig.json`].flatMap((candidate) => {
    try {
      return [createRequire(heir).resolve(candidate)].filter((path) => path.endsWith('.json'));
    } catch {
      return [];
    }
  });
}
