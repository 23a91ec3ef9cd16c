/**
 * Follows imports and exports from file to file.
 * @module
 */
import { posix } from 'node:path';
import type { RulesOf } from '../extract/language.js';
import type { Binding, DocSymbol } from '../model/docs.js';
import { declaredIn, wholeFile, type Declarations } from './declarations.js';
import type { SourceFile } from './source-file.js';

/** The project's sources, with the rules by which they refer to each other. */
export interface SourceSet {
  /** By path, and in order of path. */
  files: ReadonlyMap<string, SourceFile>;
  rulesOf: RulesOf;
}

/** The file that a relative specifier names, by the rules of a language. The default is that of the importer. */
export function resolveModule(
  { files, rulesOf }: SourceSet,
  importer: SourceFile,
  specifier: string,
  language = importer.language,
): SourceFile | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(importer.path), specifier).replace(/\/$/, '');
  for (const candidate of rulesOf(language).moduleFiles(path)) {
    const file = files.get(candidate);
    if (file) return file;
  }
  return undefined;
}

/**
 * What an import or a re-export of `file` stands for.
 * @param visited The names that this search has passed already. It ends cycles of re-exports.
 */
export function followBinding(
  sources: SourceSet,
  file: SourceFile,
  { original, from }: Binding,
  visited = new Set<string>(),
): Declarations | undefined {
  if (from === undefined) return declaredIn(file, original);
  const target = resolveModule(sources, file, from);
  if (!target) return undefined;
  return original === '*' ? wholeFile(target) : findExport(sources, target, original, visited);
}

/** What a file exports under a name, at the end of any chain of re-exports. */
export function findExport(
  sources: SourceSet,
  file: SourceFile,
  name: string,
  visited = new Set<string>(),
): Declarations | undefined {
  const visit = `${file.path}\0${name}`;
  if (visited.has(visit)) return undefined;
  visited.add(visit);

  const { symbols, reexports = [] } = file.docs;
  const wantsDefault = name === 'default';
  const own = declaredIn(file, wantsDefault ? (symbols.find(isDefaultExport)?.name ?? name) : name);
  const isThatExport = (symbol: DocSymbol): boolean =>
    symbol.exported && symbol.kind !== 'reexport' && isDefaultExport(symbol) === wantsDefault;
  if (own?.symbols.some(isThatExport)) return own;

  const named = reexports.find((binding) => binding.name === name);
  if (named) return followBinding(sources, file, named, visited) ?? own;

  // `export *` passes on every name but the default.
  if (wantsDefault) return undefined;
  for (const binding of reexports) {
    if (binding.name !== '*') continue;
    const found = followBinding(sources, file, { ...binding, original: name }, visited);
    if (found) return found;
  }
  return undefined;
}

/** The file behind a name that stands for a whole module, as after `export * as name`. */
export function moduleBehind(sources: SourceSet, { file, scope }: Declarations): SourceFile | undefined {
  if (scope === '') return file;
  const binding = file.docs.reexports?.find(({ name, original }) => name === scope && original === '*');
  return binding && followBinding(sources, file, binding)?.file;
}

/** Every name that a file exports. */
export function exportedNames(sources: SourceSet, start: SourceFile): Set<string> {
  const names = new Set<string>();
  // The loop also visits the files that it adds.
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
      const target = binding.name === '*' ? followBinding(sources, file, binding) : undefined;
      if (target) reached.add(target.file);
    }
  }
  return names;
}

function isDefaultExport({ modifiers }: DocSymbol): boolean {
  return modifiers?.includes('default') === true;
}
