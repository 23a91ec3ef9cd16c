/**
 * Finds the file that a JavaScript import names, by the same module rules as the API graph.
 * @module
 */
import { findLanguage } from '../extract/language.js';
import type { FileHeader, ModuleHost, ModuleSystem } from '../extract/module-rules.js';
import { languageTable, loadSpecOfFile } from '../languages/table.js';
import { getOrCreate, lazy } from '../model/collections.js';
import type { Unit } from './syntax.js';

/** How a catalog reads `tsconfig.json` and `package.json`, which say what an alias or a package stands for. */
export type Manifests = Pick<ModuleHost, 'root' | 'readText'>;

/** What a project without any manifest has. */
export const noManifests: Manifests = { root: '/', readText: () => undefined };

/** Gives the module that a specifier in a file names, if that is among the catalog's sources. */
export type FindModule = (specifier: string, importer: Unit) => Unit | undefined;

/** A specifier such as `@/menu` or `~app/menu`. The group is the path after the alias. */
const aliasedPath = /^[@~#$]\w*(\/.+)/;
/** What an import may leave off the end of a path: `/index`, the extension, or both. */
const scriptSuffix = /(?:\/index)?(?:\.(?:[cm]?[jt]s|[jt]sx))?$/;

/** Prepares the look-up of imports among some files. It reads no manifest until a specifier needs one. */
export function createModuleFinder(units: readonly Unit[], manifests: Manifests): FindModule {
  const modules = new Map(units.filter(({ module }) => module).map((unit) => [unit.path, unit]));
  const system = lazy(() => openModuleSystem([...modules.keys()], manifests));
  const guesses = new Map<string, Unit | undefined>();
  return (specifier, { path }) => {
    const [[source = ''] = []] = system()?.resolve(specifier, headerOf(path), [path]).paths ?? [];
    return (
      modules.get(source) ??
      getOrCreate(guesses, specifier, () => guessAlias(specifier, [...modules.values()]))
    );
  };
}

function openModuleSystem(paths: readonly string[], manifests: Manifests): ModuleSystem | undefined {
  const files = new Map(paths.map((path) => [path, headerOf(path)]));
  // Only the search for entries lists files or warns, and a catalog has no entries.
  const host: ModuleHost = { ...manifests, files, find: () => [], warn: () => undefined };
  return loadSpecOfFile(paths[0] ?? '')?.rules?.modules?.open(host);
}

function headerOf(path: string): FileHeader {
  return { path, relative: path, language: findLanguage(path, languageTable)?.name ?? '' };
}

/** An alias may be declared only in a bundler's configuration. Then a file counts if it alone ends in the same path. */
function guessAlias(specifier: string, modules: readonly Unit[]): Unit | undefined {
  const ending = aliasedPath.exec(specifier)?.[1]?.replace(scriptSuffix, '');
  if (!ending) return undefined;
  const matches = modules.filter(({ path }) => `/${path.replace(scriptSuffix, '')}`.endsWith(ending));
  return matches.length === 1 ? matches[0] : undefined;
}
