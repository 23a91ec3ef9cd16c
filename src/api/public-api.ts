import { getOrCreate } from '../model/collections.js';
import { ConfigError } from '../model/errors.js';
import { exportedNames, findExport, moduleBehind, type SourceSet } from './modules.js';
import type { SourceFile } from './source-file.js';

/** The names under which a file's symbols are public, by the names that they are declared with. */
export type PublicNames = ReadonlyMap<string, readonly string[]>;

/** The public names in each file that the entry points reach. */
export type PublicApi = ReadonlyMap<SourceFile, PublicNames>;

/**
 * Follows the exports of the `entry` files.
 * @throws {ConfigError} For an entry that is not among the sources.
 */
export function findPublicApi(sources: SourceSet, entries: readonly string[]): PublicApi {
  const api = new Map<SourceFile, Map<string, string[]>>();
  const namesIn = (file: SourceFile): Map<string, string[]> =>
    getOrCreate(api, file, () => new Map<string, string[]>());

  // A module is expanded under the first prefix that reaches it, which also ends cycles.
  const prefixes = new Map<SourceFile, string>();
  for (const path of entries) {
    const file = sources.files.get(path);
    if (file) prefixes.set(file, '');
    else if (sources.files.size > 0)
      throw new ConfigError(`The option "entry" names "${path}", which is not among the inputs.`);
  }

  for (const [file, prefix] of prefixes) {
    // A module keeps its own comment even when it declares nothing itself.
    if (!api.has(file)) api.set(file, new Map());
    for (const name of exportedNames(sources, file)) {
      const found = findExport(sources, file, name);
      if (!found) continue;
      const publicName = prefix + (name === 'default' && !prefix ? found.scope : name);
      const module = moduleBehind(sources, found);
      if (module && !prefixes.has(module)) prefixes.set(module, `${publicName}.`);

      const namesByScope = namesIn(found.file);
      if (!found.scope) continue;
      const names = getOrCreate(namesByScope, found.scope, () => []);
      if (!names.includes(publicName)) names.push(publicName);
    }
  }
  return api;
}
