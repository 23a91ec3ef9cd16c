import { ConfigError } from '../model/errors.js';
import { exportedNames, exportOf, moduleBehind, type Files } from './modules.js';
import type { SourceFile } from '../engine/source-file.js';

/** For each file that the entry points reach: the names under which its symbols are public, by their own names. */
export type PublicApi = ReadonlyMap<SourceFile, ReadonlyMap<string, string[]>>;

/** Follows the exports of the `entry` files. */
export function findPublicApi(files: Files, entries: readonly string[]): PublicApi {
  const api = new Map<SourceFile, Map<string, string[]>>();
  const namesIn = (file: SourceFile): Map<string, string[]> =>
    api.get(file) ?? (api.set(file, new Map()).get(file) as Map<string, string[]>);
  // A module is expanded under the first prefix that reaches it, which also ends cycles.
  const prefixes = new Map<SourceFile, string>();
  for (const path of entries) {
    const file = files.get(path);
    if (file) prefixes.set(file, '');
    else if (files.size > 0)
      throw new ConfigError(`The option "entry" names "${path}", which is not among the inputs.`);
  }

  for (const [file, prefix] of prefixes) {
    namesIn(file);
    for (const name of exportedNames(files, file)) {
      const found = exportOf(files, file, name);
      if (!found) continue;
      const publicName = prefix + (name === 'default' && !prefix ? found.scope : name);
      const module = moduleBehind(files, found);
      if (module && !prefixes.has(module)) prefixes.set(module, `${publicName}.`);
      const names = namesIn(found.file);
      if (found.scope) names.set(found.scope, [...new Set([...(names.get(found.scope) ?? []), publicName])]);
    }
  }
  return api;
}
