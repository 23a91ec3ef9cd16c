/**
 * Follows imports and exports from file to file.
 * @module
 */
import { posix } from 'node:path';
import type { Binding, DocSymbol } from '../model/docs.js';
import { perModel, type SourceFile } from '../engine/source-file.js';

/** Symbols of one name in one file, or with an empty scope the file itself. */
export interface Found {
  file: SourceFile;
  /** The name with its owners, as declared. */
  scope: string;
  symbols: readonly DocSymbol[];
}

/** Whether two results are the same name in the same file. */
export function isSame(a: Found, b: Found): boolean {
  return a.file === b.file && a.scope === b.scope;
}

/** The project's files by path. */
export type Files = ReadonlyMap<string, SourceFile>;

const endings = [
  '',
  '.ts',
  '.tsx',
  '.d.ts',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.vue',
  '.svelte',
];

/** A file's symbols at every depth, by scope. */
export const symbolsOf = perModel(({ docs }: SourceFile): ReadonlyMap<string, DocSymbol[]> => {
  const table = new Map<string, DocSymbol[]>();
  const add = (symbols: readonly DocSymbol[], prefix: string): void => {
    for (const symbol of symbols) {
      const scope = prefix + symbol.name;
      if (!table.get(scope)?.push(symbol)) table.set(scope, [symbol]);
      if (symbol.members) add(symbol.members, `${scope}.`);
    }
  };
  add(docs.symbols, '');
  return table;
});

/** The symbols that a file declares under a scope. */
export function declared(file: SourceFile, scope: string): Found | undefined {
  const symbols = symbolsOf(file).get(scope);
  return symbols && { file, scope, symbols };
}

/** The file that a relative specifier names, by the rules of Node and TypeScript. */
export function resolveModule(files: Files, from: SourceFile, specifier: string): SourceFile | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(from.path), specifier).replace(/\/$/, '');
  for (const stem of [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')]) {
    for (const ending of endings) {
      const file = files.get(stem + ending);
      if (file) return file;
    }
  }
  return undefined;
}

/** What an import or a re-export of `file` stands for. */
export function followBinding(
  files: Files,
  file: SourceFile,
  { original, from }: Binding,
  seen = new Set<string>(),
): Found | undefined {
  if (from === undefined) return declared(file, original);
  const target = resolveModule(files, file, from);
  if (!target) return undefined;
  return original === '*'
    ? { file: target, scope: '', symbols: [] }
    : exportOf(files, target, original, seen);
}

/** What a file exports under a name, at the end of any chain of re-exports. */
export function exportOf(
  files: Files,
  file: SourceFile,
  name: string,
  seen = new Set<string>(),
): Found | undefined {
  const visit = `${file.path}\0${name}`;
  if (seen.has(visit)) return undefined;
  seen.add(visit);

  const { symbols, reexports = [] } = file.docs;
  const own = declared(file, name === 'default' ? (symbols.find(isDefaultExport)?.name ?? name) : name);
  if (
    own?.symbols.some(
      (symbol) =>
        symbol.exported && symbol.kind !== 'reexport' && isDefaultExport(symbol) === (name === 'default'),
    )
  )
    return own;
  const named = reexports.find((binding) => binding.name === name);
  if (named) return followBinding(files, file, named, seen) ?? own;
  for (const binding of name === 'default' ? [] : reexports) {
    const found = binding.name === '*' && followBinding(files, file, { ...binding, original: name }, seen);
    if (found) return found;
  }
  return undefined;
}

/** The module that a name for a whole module stands for, as after `export * as name`. */
export function moduleBehind(files: Files, { file, scope }: Found): SourceFile | undefined {
  if (scope === '') return file;
  const binding = file.docs.reexports?.find(({ name, original }) => name === scope && original === '*');
  return binding && followBinding(files, file, binding)?.file;
}

/** Every name that a file exports. */
export function exportedNames(files: Files, start: SourceFile): Set<string> {
  const names = new Set<string>();
  const reached = new Set([start]);
  for (const file of reached) {
    const { symbols, reexports = [] } = file.docs;
    const own = symbols
      .filter(({ exported }) => exported)
      .map((symbol) => (isDefaultExport(symbol) ? 'default' : symbol.name));
    for (const name of [...own, ...reexports.map(({ name }) => name)]) {
      if (name !== '*' && (name !== 'default' || file === start)) names.add(name);
    }
    for (const binding of reexports) {
      const target = binding.name === '*' && followBinding(files, file, binding);
      if (target) reached.add(target.file);
    }
  }
  return names;
}

function isDefaultExport({ modifiers }: DocSymbol): boolean {
  return modifiers?.includes('default') === true;
}
