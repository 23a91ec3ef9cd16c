/**
 * Finds what a name stands for: first in the file, then through its imports, then as a name that is unique in the project.
 * @module
 */
import type { DocSymbol } from '../model/docs.js';
import { limits } from '../model/limits.js';
import {
  declared,
  exportOf,
  followBinding,
  isSame,
  moduleBehind,
  type Files,
  type Found,
} from './modules.js';
import { memoize, perModel, type SourceFile } from '../engine/source-file.js';

/** The project's symbols. */
export interface SymbolIndex {
  /** What a link's target may mean. More than one result means that it is ambiguous. */
  findName(file: SourceFile, scope: string, target: string): Found[];
  /** The type that a name in some code means, if there is no doubt. */
  findType(file: SourceFile, scope: string, name: string): Found | undefined;
  /** The members of the same name that a member overrides or the parents of a class, nearest first. */
  findOverridden(file: SourceFile, scope: string): Found[];
}

const typeKinds = new Set([
  'class',
  'interface',
  'type',
  'enum',
  'struct',
  'union',
  'trait',
  'protocol',
  'annotation',
  'mixin',
]);
const families: Record<string, string> = {
  javascript: 'js',
  typescript: 'js',
  vue: 'js',
  svelte: 'js',
  cpp: 'c',
  kotlin: 'java',
  scala: 'java',
};

/** Whether a symbol can be named where a type is expected. */
export const isType = ({ kind }: DocSymbol): boolean => typeKinds.has(kind);

/** Languages of one family use each other's types. */
export const familyOf = ({ language }: SourceFile): string =>
  (Object.hasOwn(families, language) ? families[language] : undefined) ?? language;

/** The scope around a scope. */
export const ownerOf = (scope: string): string => scope.slice(0, Math.max(0, scope.lastIndexOf('.')));

/** A file's names that other files can use without an owner, with their scopes. */
export const globalNamesOf = memoize(
  (file: SourceFile): { name: string; file: SourceFile; scope: string }[] => {
    const names = new Map<string, string>();
    const collect = (symbols: readonly DocSymbol[], prefix: string): void => {
      for (const { name, kind, members = [] } of symbols) {
        if (kind !== 'reexport') names.set(prefix + name, name);
        if (kind === 'namespace' || kind === 'module') collect(members, `${prefix}${name}.`);
      }
    };
    collect(file.docs.symbols, '');
    return [...names].map(([scope, name]) => ({ name, file, scope }));
  },
);

/** A result that can be kept for long, since it does not hold its file's model in memory. */
class Kept implements Found {
  readonly file: SourceFile;
  readonly scope: string;

  constructor(
    found: Found,
    private readonly typesOnly: boolean,
  ) {
    this.file = found.file;
    this.scope = found.scope;
  }

  get symbols(): readonly DocSymbol[] {
    const symbols = declared(this.file, this.scope)?.symbols ?? [];
    return this.typesOnly ? symbols.filter(isType) : symbols;
  }
}

/** What a file's own names stand for: a symbol that is exported under another, or something in another file. */
const localNamesOf = perModel(({ docs: { symbols, imports = [], reexports = [] } }: SourceFile) => ({
  renamed: new Map(
    symbols.filter(({ localName }) => localName).map(({ localName, name }) => [localName, name]),
  ),
  bindings: new Map([...reexports, ...imports].map((binding) => [binding.name, binding])),
}));

/** Indexes files, lazily. `entries` are the files of the `entry` option, whose names for things count everywhere. */
export function createSymbolIndex(files: Files, entries: readonly SourceFile[]): SymbolIndex {
  let globals: Map<string, { file: SourceFile; scope: string }[]> | undefined;
  const anywhere = new Map<string, Found[]>();
  const parents = new WeakMap<DocSymbol, Found[]>();

  function everywhere(name: string): Found[] {
    if (!globals) {
      globals = new Map();
      for (const file of files.values()) {
        for (const each of globalNamesOf(file))
          if (!globals.get(each.name)?.push(each)) globals.set(each.name, [each]);
      }
    }
    return globals.get(name)?.flatMap(({ file, scope }) => declared(file, scope) ?? []) ?? [];
  }

  function parentsOf({ file, scope, symbols }: Found): Found[] {
    return symbols.flatMap((symbol) => {
      if (!parents.has(symbol)) {
        // Noted first, so that a class which extends itself comes to an end.
        parents.set(symbol, []);
        const names = [...(symbol.extends ?? []), ...(symbol.implements ?? [])].map((written) =>
          written.replace(/[<([][^]*/, '').trim(),
        );
        parents.set(
          symbol,
          names
            .flatMap((name) => findType(file, ownerOf(scope), name) ?? [])
            .map((found) => new Kept(found, true)),
        );
      }
      return parents.get(symbol) ?? [];
    });
  }

  function lineageOf(start: Found): Found[] {
    const lineage = [start];
    for (const found of lineage) {
      for (const parent of parentsOf(found))
        if (lineage.length <= limits.lineage && !lineage.some((known) => isSame(known, parent)))
          lineage.push(parent);
    }
    return lineage;
  }

  function memberOf(owner: Found, name: string, inherited: boolean): Found | undefined {
    const module = moduleBehind(files, owner);
    if (module) return exportOf(files, module, name);
    for (const { file, scope } of inherited ? lineageOf(owner) : [owner]) {
      const member = declared(file, `${scope}.${name}`);
      if (member) return member;
    }
    return undefined;
  }

  function lookUp(file: SourceFile, scope: string, steps: readonly string[], typesOnly: boolean): Found[] {
    const [head = '', ...rest] = steps;
    const follow = (start: Found | undefined): Found[] => {
      const found = rest.reduce((owner, step) => owner && memberOf(owner, step, !typesOnly), start);
      const symbols = typesOnly ? found?.symbols.filter(isType) : found?.symbols;
      return found && symbols && (symbols.length > 0 || !typesOnly)
        ? [{ file: found.file, scope: found.scope, symbols }]
        : [];
    };

    for (let outer = scope; outer; outer = ownerOf(outer)) {
      const owner = declared(file, outer);
      const member = owner && memberOf(owner, head, !typesOnly);
      // In Java and its like, the class's name is also its constructor's.
      const found =
        member?.symbols[0]?.kind === 'constructor' && head !== 'constructor' ? [] : follow(member);
      if (found.length > 0) return found;
    }
    const { renamed, bindings } = localNamesOf(file);
    const own = follow(declared(file, renamed.get(head) ?? head));
    if (own.length > 0) return own;
    const whole = rest.length > 0 && !typesOnly && declared(file, steps.join('.'));
    if (whole) return [whole];

    const binding = bindings.get(head);
    const imported = follow(binding && followBinding(files, file, binding));
    if (imported.length > 0) return imported;
    // A type from a package is not the project's type of the same name. `@/`, `~` and `#` start the project's own aliases.
    if (typesOnly && familyOf(file) === 'js' && /^(?!@\/)[\w@]/.test(binding?.from ?? '')) return [];

    // Every file of a family gets the same answer, and in a large project many ask.
    const key = `${familyOf(file)} ${typesOnly} ${steps.join('.')}`;
    let known = anywhere.get(key);
    if (!known) {
      known = lookEverywhere(head, familyOf(file), typesOnly, follow).map(
        (found) => new Kept(found, typesOnly),
      );
      anywhere.set(key, known);
    }
    return known;
  }

  function lookEverywhere(
    name: string,
    family: string,
    typesOnly: boolean,
    follow: (start: Found | undefined) => Found[],
  ): Found[] {
    const candidates = everywhere(name).flatMap(follow);
    const related = candidates.filter((found) => familyOf(found.file) === family);
    const near = related.length > 0 || typesOnly ? related : candidates;
    const exported = near.filter((found) =>
      found.symbols.some((symbol) => symbol.exported && symbol.kind !== 'extension'),
    );
    if (exported.length > 0 || typesOnly) return exported;
    return near.length > 0 ? near : entries.flatMap((entry) => follow(exportOf(files, entry, name)));
  }

  function findType(file: SourceFile, scope: string, name: string): Found | undefined {
    const found = lookUp(file, scope, name.split(/\.|::/), true);
    return found.length === 1 ? found[0] : undefined;
  }

  function findName(file: SourceFile, scope: string, target: string): Found[] {
    const steps = stepsOf(target);
    let found = steps.length > 0 ? lookUp(file, scope, steps, false) : [];
    // A package's or module's name before the symbol's must show in the path of its file.
    for (let skip = 1; found.length === 0 && skip < Math.min(steps.length, 12); skip++) {
      const qualifier = steps[skip - 1] as string;
      found = lookUp(file, scope, steps.slice(skip), false).filter(
        (each) =>
          /^(?:this|self|Self|crate|super)$/.test(qualifier) ||
          `/${each.file.path}`.replace(/\.\w+$/, '/').includes(`/${qualifier}/`),
      );
    }
    return found;
  }

  function findOverridden(file: SourceFile, scope: string): Found[] {
    const self = declared(file, scope);
    if (self?.symbols.some(isType)) return lineageOf(self).slice(1);
    const owner = declared(file, ownerOf(scope));
    const name = scope.slice(scope.lastIndexOf('.') + 1);
    return (owner ? lineageOf(owner).slice(1) : []).flatMap(
      (parent) => declared(parent.file, `${parent.scope}.${name}`) ?? [],
    );
  }

  return { findName, findType, findOverridden };
}

/** The names in a target, whichever convention spells it: `A.b()`, `A#b`, `A::b`, `A~b`, `module:m~A`, `(A:class).b`. */
function stepsOf(target: string): string[] {
  return target
    .slice(0, 500)
    .replace(/\((\w+):\w+\)/g, '$1')
    .replace(/[(<].*|^module:(?:[^.#~]*\/)?|\.prototype(?=\.)|event:|!$/g, '')
    .split(/::|[.#~\\]/)
    .filter(Boolean);
}
