/**
 * Finds what a name stands for: first in the file, then through its imports, then anywhere in the project.
 * @module
 */
import { getOrCreate, lazy, wordSet } from '../model/collections.js';
import { declaredIn, isType, LazyDeclarations, ownerOf, type Declarations } from './declarations.js';
import { indexGlobalNames } from './global-names.js';
import { Hierarchy } from './hierarchy.js';
import { namesInTarget } from './link-target.js';
import { findExport, followBinding, moduleBehind, type SourceSet } from './modules.js';
import { perModel, type SourceFile } from './source-file.js';

/** A dotted name that is being looked up, such as `shop.Cart.add`. */
interface Search {
  first: string;
  rest: readonly string[];
  /** Set for a name in code, where only a type will do. */
  typesOnly: boolean;
}

/** What a file's own names stand for: a symbol that is exported under another name, or one in another file. */
const localNamesOf = perModel(({ docs: { symbols, imports = [], reexports = [] } }) => {
  const renamed = symbols.filter(({ localName }) => localName);
  return {
    exportedAs: new Map(renamed.map(({ localName, name }) => [localName, name])),
    bindings: new Map([...reexports, ...imports].map((binding) => [binding.name, binding])),
  };
});

/** Words before a name that only say "from here". */
const selfWords = wordSet('this self Self crate super');

/** How many leading names of a target may be those of packages. */
const mostQualifiers = 11;

/** Looks names up in one state of the project. It builds its tables as they are needed. */
export class NameResolver {
  readonly hierarchy = new Hierarchy((file, scope, name) => this.findType(file, scope, name));
  readonly #globalNames = lazy(() => indexGlobalNames(this.sources.files.values()));
  readonly #projectWideResults = new Map<string, Declarations[]>();

  /** @param entries The files of the `entry` option. The names that they export count everywhere. */
  constructor(
    private readonly sources: SourceSet,
    private readonly entries: readonly SourceFile[],
  ) {}

  /** The type that a name in some code means, if there is no doubt. */
  findType(file: SourceFile, scope: string, name: string): Declarations | undefined {
    const found = this.#lookUp(file, scope, name.split(/\.|::/), true);
    return found.length === 1 ? found[0] : undefined;
  }

  /** What a link's target may mean. More than one result means that it is ambiguous. */
  findName(file: SourceFile, scope: string, target: string): Declarations[] {
    const names = namesInTarget(target);
    if (names.length === 0) return [];
    const found = this.#lookUp(file, scope, names, false);
    if (found.length > 0) return found;

    // The leading names may be those of packages or modules, which the model does not hold.
    const qualifiers = names.slice(0, Math.min(names.length - 1, mostQualifiers));
    for (const [at, qualifier] of qualifiers.entries()) {
      const candidates = this.#lookUp(file, scope, names.slice(at + 1), false);
      const qualified = candidates.filter((candidate) => isQualifiedBy(qualifier, candidate.file));
      if (qualified.length > 0) return qualified;
    }
    return [];
  }

  #lookUp(file: SourceFile, scope: string, names: readonly string[], typesOnly: boolean): Declarations[] {
    const [first = '', ...rest] = names;
    const search = { first, rest, typesOnly };
    const local = this.#inOwners(file, scope, search) ?? this.#inFile(file, search);
    if (local) return [local];

    const binding = localNamesOf(file).bindings.get(first);
    const imported = this.#followRest(binding && followBinding(this.sources, file, binding), search);
    if (imported) return [imported];

    // A type from a package is not the project's type of the same name.
    const rules = this.sources.rulesOf(file.language);
    if (typesOnly && binding?.from !== undefined && rules.isPackageImport(binding.from)) return [];

    // Every file of a family gets the same result, and in a large project many ask.
    const key = `${rules.family} ${typesOnly} ${names.join('.')}`;
    return getOrCreate(this.#projectWideResults, key, () =>
      this.#inProject(rules.family, search).map((found) => new LazyDeclarations(found, typesOnly)),
    );
  }

  /** Looks among the members of the symbol `scope`, and then among those of each symbol around it. */
  #inOwners(file: SourceFile, scope: string, search: Search): Declarations | undefined {
    for (let outer = scope; outer; outer = ownerOf(outer)) {
      const owner = declaredIn(file, outer);
      const member = owner && this.#memberOf(owner, search.first, search);
      // Where a constructor has the name of its class, that name means the class.
      const isClassName = member?.symbols[0]?.kind === 'constructor' && search.first !== 'constructor';
      const found = isClassName ? undefined : this.#followRest(member, search);
      if (found) return found;
    }
    return undefined;
  }

  #inFile(file: SourceFile, search: Search): Declarations | undefined {
    const { first, rest, typesOnly } = search;
    const name = localNamesOf(file).exportedAs.get(first) ?? first;
    const found = this.#followRest(declaredIn(file, name), search);
    if (found || typesOnly || rest.length === 0) return found;
    // A symbol's own name may have dots in it.
    return declaredIn(file, [first, ...rest].join('.'));
  }

  /** Prefers the same family of languages to others, and exported symbols to the rest. */
  #inProject(family: string, search: Search): Declarations[] {
    const { first, typesOnly } = search;
    const { rulesOf } = this.sources;
    const candidates = (this.#globalNames().get(first) ?? []).flatMap(
      ({ file, scope }) => this.#followRest(declaredIn(file, scope), search) ?? [],
    );
    const related = candidates.filter(({ file }) => rulesOf(file.language).family === family);
    const nearest = related.length > 0 || typesOnly ? related : candidates;
    const exported = nearest.filter(({ symbols }) =>
      symbols.some((symbol) => symbol.exported && symbol.kind !== 'extension'),
    );
    if (exported.length > 0 || typesOnly) return exported;
    if (nearest.length > 0) return nearest;
    return this.entries.flatMap(
      (entry) => this.#followRest(findExport(this.sources, entry, first), search) ?? [],
    );
  }

  /** Goes from what the first name of a search stands for to what the whole name stands for. */
  #followRest(start: Declarations | undefined, search: Search): Declarations | undefined {
    let found = start;
    for (const name of search.rest) found &&= this.#memberOf(found, name, search);
    if (!found || !search.typesOnly) return found;
    const symbols = found.symbols.filter(isType);
    return symbols.length > 0 ? { file: found.file, scope: found.scope, symbols } : undefined;
  }

  /** A search for a type leaves inherited members out, since finding a type's parents is itself such a search. */
  #memberOf(owner: Declarations, name: string, { typesOnly }: Search): Declarations | undefined {
    const module = moduleBehind(this.sources, owner);
    if (module) return findExport(this.sources, module, name);
    for (const { file, scope } of typesOnly ? [owner] : this.hierarchy.lineageOf(owner)) {
      const member = declaredIn(file, `${scope}.${name}`);
      if (member) return member;
    }
    return undefined;
  }
}

/** Whether the name of a package or module fits a file. It must be one of the file's folders, or its name. */
function isQualifiedBy(qualifier: string, { path }: SourceFile): boolean {
  return selfWords.has(qualifier) || `/${path}`.replace(/\.\w+$/, '/').includes(`/${qualifier}/`);
}
