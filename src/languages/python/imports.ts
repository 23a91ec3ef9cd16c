/**
 * Reads a Python file's imports, and decides which of them are public names of its module.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Masked } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Binding } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { readAll, type AllList } from './dunder-all.js';
import { isPackageFile } from './names.js';
import { endOfStatement } from './statements.js';

/** One name of an import statement. */
interface Import {
  binding: Binding & { from: string };
  offset: number;
  /** Set for `import a as a` and `from m import a as a`, which is how a module says that it re-exports `a`. */
  repeatsName: boolean;
  /** Set for an import under `if` or `try`. */
  isConditional?: boolean;
}

/** The start of a block whose imports are not the module's. */
const localBlock = /(?:async +)?def\b|class\b|if +__name__ *==/;
const otherBlock = /(?:if|elif|else|try|except|finally|with)\b/;
const importKeyword = /(?:(?:try|else): *)?(?=(?:from|import)\b)/;
const lineStart = pattern('gm')`^([ \t]*)(?:(${localBlock})|(${importKeyword})|${otherBlock})`;

const importStatement = /^(?:from ?([\p{L}\p{N}_.]+) ?)?\bimport\b(.*)/u;
const importedName = /^([\p{L}\p{N}_.]+|\*)(?: as ([\p{L}\p{N}_]+))?$/u;

/** Adds a file's imports and re-exports to its reading. */
export function addImports(reading: Reading, code: Masked, source: Source): void {
  const imports = byPrecedence(findImports(code.mask));
  const all = readAll(code);
  // A name such as `__version__` is a fact about the package, and no part of its API.
  const isListed = (name: string): boolean => all.names.has(name) && !name.startsWith('__');
  const isPublic = (each: Import): boolean =>
    isListed(each.binding.name) || (!all.isComplete && isPublicByConvention(each, source.path));
  const withLine = ({ binding, offset }: { binding: Binding; offset: number }): Binding => ({
    ...binding,
    line: source.position(offset).line,
  });

  excludeReplacedNames(imports, isPublic);
  const known = new Set(
    [...reading.symbols, ...imports.map(({ binding }) => binding)].map(({ name }) => name),
  );
  reading.imports = imports.filter((each) => !isPublic(each)).map(({ binding }) => binding);
  reading.reexports = [...imports.filter(isPublic), ...otherNamesInAll(all, known, imports)].map(withLine);
}

/** The graph takes a name from the first wildcard that has it, and in Python a later `import *` replaces it. */
function byPrecedence(imports: readonly Import[]): Import[] {
  const wildcards = imports.filter(({ binding }) => binding.name === '*');
  return [...imports.filter(({ binding }) => binding.name !== '*'), ...wildcards.reverse()];
}

/**
 * After `from a import *` and `from b import x`, the name `x` is that of `b`. The graph knows this of a public import.
 * A private one makes the name private, so the wildcard must leave it out.
 */
function excludeReplacedNames(imports: readonly Import[], isPublic: (each: Import) => boolean): void {
  const replacing = imports.filter(
    (each) => each.binding.name !== '*' && !each.isConditional && !isPublic(each),
  );
  for (const wildcard of imports.filter((each) => each.binding.name === '*' && isPublic(each))) {
    const later = replacing.filter(({ offset }) => offset > wildcard.offset);
    if (later.length > 0) wildcard.binding.except = later.map(({ binding }) => binding.name);
  }
}

/** The imports of the module itself, also those under `if` and `try`. */
function findImports(mask: string): Import[] {
  const imports: Import[] = [];
  let localIndent = Infinity;
  let end = 0;
  for (const { 0: head, 1: indent = '', 2: local, 3: keyword, index } of mask.matchAll(lineStart)) {
    if (index < end || indent.length > localIndent) continue;
    localIndent = local === undefined ? Infinity : indent.length;
    if (keyword === undefined) continue;
    const start = index + head.length;
    end = endOfStatement(mask, start);
    const isConditional = head !== '';
    for (const each of readStatement(mask.slice(start, end), start)) imports.push({ ...each, isConditional });
  }
  return imports;
}

function readStatement(statement: string, offset: number): Import[] {
  const [, from, list = ''] = importStatement.exec(statement.replace(/[\s\\()]+/g, ' ')) ?? [];
  if (from === '__future__') return [];
  return list.split(',').flatMap((item) => {
    const [, written, alias] = importedName.exec(item.trim()) ?? [];
    if (!written) return [];
    const repeatsName = alias === written;
    if (from) return { binding: { name: alias ?? written, original: written, from }, offset, repeatsName };
    // `import os.path` binds `os`, and `import os.path as p` binds the inner module.
    const module = alias ? written : written.replace(/\..*/, '');
    return { binding: { name: alias ?? module, original: '*', from: module }, offset, repeatsName };
  });
}

/**
 * Without `__all__`, an import is public if it repeats its name or is a `*`. So is whatever an `__init__.py` takes from
 * its own package. A stub also imports names for its annotations alone, so there that holds only for `from . import a`.
 */
function isPublicByConvention({ binding, repeatsName }: Import, path: string): boolean {
  const { name, original, from } = binding;
  if (name.startsWith('_')) return false;
  if (repeatsName || name === '*') return true;
  if (path.endsWith('.pyi') && from !== '.') return false;
  const [topLevel = ''] = from.split('.');
  const isOwn = topLevel === '' || `/${path}`.includes(`/${topLevel}/`);
  return isOwn && original !== '*' && isPackageFile(path);
}

/**
 * What `__all__` has besides the file's declarations and named imports: submodules, names that a `*` brought in, and
 * the lists of other modules.
 */
function otherNamesInAll(
  { names, modules }: AllList,
  known: ReadonlySet<string>,
  imports: readonly Import[],
): { binding: Binding; offset: number }[] {
  const byName = new Map(imports.map(({ binding }) => [binding.name, binding]));
  const specifierOf = (written: string): string => {
    const [first = '', ...rest] = written.split('.');
    // Importing from a submodule also binds the submodule's name in its package.
    const { from, original } = byName.get(first) ?? { from: '.', original: first };
    const steps = original === '*' ? rest : [original, ...rest];
    return from.endsWith('.') ? from + steps.join('.') : [from, ...steps].join('.');
  };
  const unknown = [...names].filter(([name]) => !known.has(name) && !name.startsWith('_'));
  return [
    ...unknown.map(([name, offset]) => ({ binding: { name, original: name }, offset })),
    ...[...modules].map(([module, offset]) => ({
      binding: { name: '*', original: '*', from: specifierOf(module) },
      offset,
    })),
  ];
}
