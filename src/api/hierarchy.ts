import type { DocSymbol } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { declaredIn, isSame, isType, LazyDeclarations, ownerOf, type Declarations } from './declarations.js';
import type { SourceFile } from './source-file.js';

/** Finds the type that a name means in some scope of a file. */
export type FindType = (file: SourceFile, scope: string, name: string) => Declarations | undefined;

/** Which types extend or implement which. Parents are looked up when they are first asked for. */
export class Hierarchy {
  readonly #parents = new WeakMap<DocSymbol, Declarations[]>();

  constructor(private readonly findType: FindType) {}

  /** A type, and after it its parents and their parents, nearest first. */
  lineageOf(type: Declarations): Declarations[] {
    const lineage = [type];
    // The loop also visits the parents that it adds.
    for (const heir of lineage) {
      for (const parent of heir.symbols.flatMap((symbol) => this.#parentsOf(symbol, heir))) {
        const isNew = !lineage.some((known) => isSame(known, parent));
        if (isNew && lineage.length <= limits.lineage) lineage.push(parent);
      }
    }
    return lineage;
  }

  /** The members that a member overrides, or the ancestors of a type, nearest first. */
  findOverridden(file: SourceFile, scope: string): Declarations[] {
    const self = declaredIn(file, scope);
    if (self?.symbols.some(isType)) return this.lineageOf(self).slice(1);

    const owner = declaredIn(file, ownerOf(scope));
    if (!owner) return [];
    const name = scope.slice(scope.lastIndexOf('.') + 1);
    const ancestors = this.lineageOf(owner).slice(1);
    return ancestors.flatMap((parent) => declaredIn(parent.file, `${parent.scope}.${name}`) ?? []);
  }

  #parentsOf(symbol: DocSymbol, { file, scope }: Declarations): Declarations[] {
    const known = this.#parents.get(symbol);
    if (known) return known;

    // An empty list stands in during the search, so that a class which extends itself ends it.
    this.#parents.set(symbol, []);
    const parents = [...(symbol.extends ?? []), ...(symbol.implements ?? [])]
      .flatMap((written) => this.findType(file, ownerOf(scope), withoutArguments(written)) ?? [])
      .map((parent) => new LazyDeclarations(parent, true));
    this.#parents.set(symbol, parents);
    return parents;
  }
}

/** `Base` for `Base<T>`, `Base[T]` and `Base(1)`. */
function withoutArguments(parent: string): string {
  return parent.replace(/[<([][^]*/, '').trim();
}
