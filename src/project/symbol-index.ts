/**
 * Finds what a name stands for: first in the file, then through its imports, then as a name that is unique in the project.
 * @module
 */
import type { DocSymbol } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { declared, exportOf, followBinding, moduleBehind, type Files, type Found } from './modules.js';
import { memoize, type SourceFile } from './source-file.js';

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
export const familyOf = ({ docs }: SourceFile): string =>
  (Object.hasOwn(families, docs.language) ? families[docs.language] : undefined) ?? docs.language;

/** The scope around a scope. */
export const ownerOf = (scope: string): string => scope.slice(0, Math.max(0, scope.lastIndexOf('.')));

/** A file's names that other files can use without an owner, with their scopes. */
const globalNamesOf = memoize(({ docs }: SourceFile): [name: string, scope: string][] => {
  const collect = (symbols: readonly DocSymbol[], prefix: string): [string, string][] =>
    symbols.flatMap(({ name, kind, members = [] }): [string, string][] => {
      const inner = kind === 'namespace' || kind === 'module' ? collect(members, `${prefix}${name}.`) : [];
      return kind === 'reexport' ? [] : [[name, prefix + name], ...inner];
    });
  return [...new Map(collect(docs.symbols, '').map((pair) => [pair[1], pair])).values()];
});

/** What a file's own names stand for: a symbol that is exported under another, or something in another file. */
const localNamesOf = memoize(({ docs: { symbols, imports = [], reexports = [] } }: SourceFile) => ({
  renamed: new Map(
    symbols.filter(({ localName }) => localName).map(({ localName, name }) => [localName, name]),
  ),
  bindings: new Map([...reexports, ...imports].map((binding) => [binding.name, binding])),
}));

/** Indexes files, lazily. `entries` are the files of the `entry` option, whose names for things count everywhere. */
export function createSymbolIndex(files: Files, entries: readonly SourceFile[]): SymbolIndex {
  let globals: Map<string, [SourceFile, string][]> | undefined;
  const anywhere = new Map<string, Found[]>();
  const parents = new Map<DocSymbol, Found[]>();

  function everywhere(name: string): Found[] {
    if (!globals) {
      globals = new Map();
      for (const file of files.values()) {
        for (const [each, scope] of globalNamesOf(file))
          if (!globals.get(each)?.push([file, scope])) globals.set(each, [[file, scope]]);
      }
    }
    return globals.get(name)?.flatMap(([file, scope]) => declared(file, scope) ?? []) ?? [];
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
          names.flatMap((name) => findType(file, ownerOf(scope), name) ?? []),
        );
      }
      return parents.get(symbol) ?? [];
    });
  }

  function lineageOf(start: Found): Found[] {
    const lineage = new Map([[start.symbols[0], start]]);
    for (const found of lineage.values()) {
      if (lineage.size > limits.lineage) break;
      for (const parent of parentsOf(found))
        if (!lineage.has(parent.symbols[0])) lineage.set(parent.symbols[0], parent);
    }
    return [...lineage.values()];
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
      return found && symbols && (symbols.length > 0 || !typesOnly) ? [{ ...found, symbols }] : [];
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
    if (!anywhere.has(key)) anywhere.set(key, lookEverywhere(head, familyOf(file), typesOnly, follow));
    return anywhere.get(key) as Found[];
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
    // `Cart#add` is the instance's member, and `Cart.add` the static one, where there are both.
    const rank = (symbol: DocSymbol): number =>
      Number(symbol.modifiers?.includes('static') === true ? target.includes('#') : !target.includes('#'));
    const ranked = (each: Found): Found => ({
      ...each,
      symbols: each.symbols.toSorted((a, b) => rank(a) - rank(b)),
    });
    return found.map((each) => (each.symbols.some(({ modifiers }) => modifiers) ? ranked(each) : each));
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
