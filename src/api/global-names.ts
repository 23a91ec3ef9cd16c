/**
 * The names that can be used from any file without an owner: top-level symbols, and those in namespaces.
 * @module
 */
import { appendTo, memoize } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import type { SourceFile } from './source-file.js';

/** Where one such name is declared. It holds no part of the model, so it outlives the model's packing. */
export interface GlobalName {
  name: string;
  file: SourceFile;
  scope: string;
}

/** The global names of one file. */
export const globalNamesOf = memoize((file: SourceFile): GlobalName[] => {
  const namesByScope = new Map<string, string>();
  const collect = (symbols: readonly DocSymbol[], prefix: string): void => {
    for (const { name, kind, members = [] } of symbols) {
      if (kind !== 'reexport') namesByScope.set(prefix + name, name);
      if (kind === 'namespace' || kind === 'module') collect(members, `${prefix}${name}.`);
    }
  };
  collect(file.docs.symbols, '');
  return [...namesByScope].map(([scope, name]) => ({ name, file, scope }));
});

/** The global names of some files, by name. */
export function indexGlobalNames(files: Iterable<SourceFile>): Map<string, GlobalName[]> {
  const index = new Map<string, GlobalName[]>();
  for (const file of files) {
    for (const global of globalNamesOf(file)) appendTo(index, global.name, global);
  }
  return index;
}
