/**
 * The part of the loader that needs the core. It runs on webpack's thread or on the loader's own, so it takes and gives
 * plain data. It is an entry of the bundle, because a build whose imports all go to the other thread never loads it.
 * @module
 */
import { randomUUID } from 'node:crypto';
import { DocsModules, type DocsModule, type DocsRequest } from '../bundler/docs-modules.js';
import { withBundlerErrors } from '../bundler/errors.js';
import { createPresenter, resolveSettings, type Settings } from '../engine/index.js';
import { getOrCreate, memoize } from '../model/collections.js';
import { isError } from '../model/diagnostic.js';
import type { Options } from '../options/options.js';
import { projectPath } from '../platform/paths.js';
import { aliasesOf } from './aliases.js';

/** One import, with the options of the rule that matched it. */
export interface LoaderRequest extends DocsRequest {
  rootContext: string;
  options: Options;
  /** Options that hold a function have no hash. */
  optionsHash: string | undefined;
}

/** A module whose diagnostics are texts with code frames. */
export interface LoadedModule extends Omit<DocsModule, 'diagnostics'> {
  warnings: string[];
  errors: string[];
}

/** Validates options. It throws an error that a bundler prints without a stack. */
export function settingsOf(options: Options, rootContext: string): Settings {
  return withBundlerErrors(() => resolveSettings(options, rootContext));
}

/**
 * Makes the module for an import.
 * @param compiler Imports with the same compiler and equal options share their settings and their parsed files.
 */
export async function loadModule(request: LoaderRequest, compiler?: object): Promise<LoadedModule> {
  const modules = modulesOf(request, compiler);
  const { diagnostics, ...module } = await modules.load(request);

  const path = projectPath(modules.settings.root, request.file);
  const present = createPresenter(modules.settings, {
    contentsOf: (wanted) => (wanted === path ? request.contents : undefined),
  });
  return {
    ...module,
    warnings: diagnostics.filter((each) => !isError(each)).map(present),
    errors: diagnostics.filter(isError).map(present),
  };
}

const modulesByKeyOf = memoize<object, Map<string, DocsModules>>(() => new Map());
const uniqueIdOf = memoize<object, string>(() => randomUUID());

function modulesOf({ options, optionsHash, rootContext }: LoaderRequest, compiler?: object): DocsModules {
  // A rule without options gives each import a new empty object, so options are told apart by their hash if possible.
  const key = `${optionsHash ?? uniqueIdOf(options)} ${rootContext}`;
  const create = (): DocsModules => new DocsModules(settingsOf(options, rootContext), aliasesOf(compiler));
  return getOrCreate(modulesByKeyOf(compiler ?? options), key, create);
}
