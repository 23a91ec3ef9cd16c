/**
 * Which types inherit from which, and which members they get.
 * @module
 */
import type { ModuleRules } from '../extract/module-rules.js';
import { appendTo, getOrCreate, lazy, uniqueBy } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { declarationsOf, isType, membersOf, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import { moduleOf, type ApiSymbol, type Site } from './nodes.js';
import { takesParametersOf } from './overriding.js';
import { combineFilters, parentsOfDeclaration, passes, type MemberFilter, type Parent } from './parents.js';
import { bindTypeArguments, type TypeArguments } from './type-arguments.js';
import { isShown } from './visibility.js';

/** An ancestor that is a type of the project. */
export interface Ancestor {
  type: ApiSymbol;
  filter: MemberFilter;
  /** What its type parameters stand for in the heir. */
  typeArguments?: TypeArguments;
}

/** A member that a type has from one of its ancestors. */
export interface InheritedMember {
  name: string;
  from: ApiSymbol;
  /** Its overloads, less those that a nearer type overrides. */
  declarations: Declaration[];
  /** Set where an operator such as `Partial` overrules the declaration. */
  optional?: boolean;
  /** What the type parameters of `from` stand for in the heir. */
  typeArguments?: TypeArguments;
}

/** The relations between the types of a graph. Each is worked out when it is first asked for. */
export class Heritage {
  readonly #parents = new Map<ApiSymbol, Parent[]>();
  /** The aliases among the types whose parents are known. */
  readonly #aliases = new Set<ApiSymbol>();
  readonly #ancestors = new Map<ApiSymbol, readonly Ancestor[]>();
  readonly #pastLimit = new Set<ApiSymbol>();
  /** The types whose parents are being looked for. With `keyof`, one search needs another. */
  readonly #openSearches: ApiSymbol[] = [];
  readonly #subtypes = lazy(() => this.#findSubtypes());
  /** The documented types that have more ancestors than {@link ancestorsOf} gives. */
  readonly withTooManyAncestors = lazy((): ApiSymbol[] => {
    const documented = this.heirs.filter((heir) => this.graph.isDocumented(heir));
    for (const heir of documented) this.ancestorsOf(heir);
    return documented.filter((heir) => this.#pastLimit.has(heir));
  });

  constructor(private readonly graph: ApiGraph) {}

  /** Every type of the project that may have parents. */
  get heirs(): ApiSymbol[] {
    const sites: Site[] = [...this.graph.tree.scopes].flatMap(([path, { index }]) =>
      index.heirs.map((scope) => ({ path, scope })),
    );
    return [...new Set(sites.flatMap((site) => this.graph.symbolAt(site) ?? []))];
  }

  /** The parents that a type's declarations name, each once. */
  parentsOf(type: ApiSymbol): Parent[] {
    const known = this.#parents.get(type);
    if (known) return known;
    if (this.#openSearches.length >= limits.lineage) {
      for (const heir of this.#openSearches) this.#pastLimit.add(heir);
      return [];
    }
    // An empty list stands in during the search, which ends one that leads back to this type.
    this.#parents.set(type, []);
    this.#openSearches.push(type);
    const declarations = declarationsOf(this.graph.files, type);
    if (declarations.every(({ symbol }) => symbol.kind === 'type' || symbol.kind === 'variable'))
      this.#aliases.add(type);
    const all = withoutCompanions(declarations).flatMap((declaration) =>
      parentsOfDeclaration(this.graph, declaration),
    );
    const isFiltered = ({ filter }: Parent): boolean => (filter.only ?? filter.except) !== undefined;
    const parents = uniqueBy(all, (parent) => (isFiltered(parent) ? parent : parent.name)).filter(
      (parent) => parent.type !== type,
    );
    this.#openSearches.pop();
    this.#parents.set(type, parents);
    return parents;
  }

  /** A type's ancestors in the project. Those of its first parent come before its second parent. */
  ancestorsOf(type: ApiSymbol): readonly Ancestor[] {
    const find = (): Ancestor[] => this.#ancestorsThrough(this.parentsOf(type), type);
    // During a search some type has no parents yet, so the result may be too short to keep.
    return this.#openSearches.length > 0 ? find() : getOrCreate(this.#ancestors, type, find);
  }

  /** The types that name a type as their parent. An alias is no subtype. */
  subtypesOf(type: ApiSymbol): ApiSymbol[] {
    return this.#subtypes().get(type) ?? [];
  }

  /** Whether a type inherits from one that is not in the project, whose members are therefore unknown. */
  hasForeignAncestor(type: ApiSymbol): boolean {
    const lineage = [type, ...this.ancestorsOf(type).map((ancestor) => ancestor.type)];
    return lineage.some((each) => this.parentsOf(each).some((parent) => parent.type?.node !== 'symbol'));
  }

  /** The members of a name that a type's ancestors declare, nearest first. */
  *findInherited(type: ApiSymbol, name: string): Generator<ApiSymbol> {
    for (const ancestor of this.ancestorsOf(type)) {
      const member = passes(ancestor.filter, name) && this.graph.memberOf(ancestor.type, name);
      if (member) yield member;
    }
  }

  /** The members that pages show of what a type inherits and does not override. */
  inheritedBy(type: ApiSymbol): InheritedMember[] {
    const ancestors = this.ancestorsOf(type);
    if (ancestors.length === 0) return [];
    const own = declarationsOf(this.graph.files, type).flatMap(membersOf);
    return this.#collectMembers(ancestors, own);
  }

  /** The part of {@link inheritedBy} that comes from ancestors which are not documented themselves. */
  inheritedFromHidden(type: ApiSymbol): InheritedMember[] {
    const isHidden = (ancestor: ApiSymbol): boolean => !this.graph.isDocumented(ancestor);
    if (!this.ancestorsOf(type).some((ancestor) => isHidden(ancestor.type))) return [];
    return this.inheritedBy(type).filter(({ from }) => isHidden(from));
  }

  /** The members that pages show of some types and of their ancestors. */
  membersThrough(parents: readonly Parent[]): InheritedMember[] {
    return this.#collectMembers(this.#ancestorsThrough(parents), []);
  }

  #ancestorsThrough(parents: readonly Parent[], heir?: ApiSymbol): Ancestor[] {
    const ancestors: Ancestor[] = [];
    const whole = new Set(heir ? [heir] : []);
    const trail = new Set<ApiSymbol>();
    const visit = (parent: Parent, child: Partial<Ancestor>): void => {
      const { type } = parent;
      if (type?.node !== 'symbol' || whole.has(type) || trail.has(type)) return;
      if (ancestors.length >= limits.lineage) {
        if (heir) this.#pastLimit.add(heir);
        return;
      }
      const filter = combineFilters(child.filter ?? {}, parent.filter);
      // A type of which only a part was taken may give more of its members by another way.
      if (!filter.only && !filter.except) whole.add(type);
      const ancestor = {
        type,
        filter,
        typeArguments: this.#bindArguments(type, parent, child.typeArguments),
      };
      ancestors.push(ancestor);
      trail.add(type);
      for (const next of this.parentsOf(type)) visit(next, ancestor);
      trail.delete(type);
    };
    for (const parent of parents) visit(parent, {});
    return ancestors;
  }

  #bindArguments(
    type: ApiSymbol,
    { typeArguments }: Parent,
    outer: TypeArguments | undefined,
  ): TypeArguments | undefined {
    const declaration =
      typeArguments && declarationsOf(this.graph.files, type).find(({ symbol }) => isType(symbol));
    return declaration && bindTypeArguments(declaration.symbol, typeArguments, outer);
  }

  /** @param own The heir's own members, which override all others. */
  #collectMembers(ancestors: readonly Ancestor[], own: readonly Declaration[]): InheritedMember[] {
    const nearer = new Map<string, Declaration[]>();
    for (const member of own) appendTo(nearer, overrideKeyOf(member.symbol), member);

    const members: InheritedMember[] = [];
    for (const { type, filter, typeArguments } of ancestors) {
      const byKey = new Map<string, InheritedMember>();
      for (const member of this.#inheritableMembersOf(type)) {
        const { name } = member.symbol;
        const key = overrideKeyOf(member.symbol);
        if (!passes(filter, name) || nearer.get(key)?.some((other) => this.#overrides(other, member)))
          continue;
        getOrCreate(byKey, key, () => ({
          name,
          from: type,
          declarations: [],
          optional: filter.optional,
          typeArguments,
        })).declarations.push(member);
      }
      for (const [key, member] of byKey) {
        nearer.set(key, [...(nearer.get(key) ?? []), ...member.declarations]);
        members.push(member);
      }
    }
    return members;
  }

  #inheritableMembersOf(type: ApiSymbol): Declaration[] {
    const { rules } = moduleOf(type).family;
    const declarations = declarationsOf(this.graph.files, type).filter(
      ({ file }) => this.graph.scopeOf(file.path).isPublic,
    );
    // A value of the same name as a type, such as a factory's constant, gives its heirs nothing.
    const hasType = declarations.some(({ symbol }) => symbol.kind !== 'variable');
    return withoutCompanions(declarations).flatMap((owner) => {
      if (hasType && owner.symbol.kind === 'variable') return [];
      return membersOf(owner).filter(({ symbol }) => {
        if (symbol.kind === 'constructor' && !rules.inheritsConstructors) return false;
        // The alternatives of a union are no properties of its values.
        if (symbol.kind === 'enum-member' && owner.symbol.kind === 'type') return false;
        if (symbol.kind === 'extension' || isDestructor(symbol, rules)) return false;
        const isPublic = owner.symbol.exported ? symbol.exported : rules.isPublicMember(symbol, owner.symbol);
        return isPublic && isShown(symbol, this.graph.settings, true);
      });
    });
  }

  #overrides(nearer: Declaration, further: Declaration): boolean {
    const { rules } = this.graph.scopeOf(further.file.path).family;
    if (!rules.hasDistinctOverloads || !nearer.symbol.params || !further.symbol.params) return true;
    return takesParametersOf(this.graph, nearer, further);
  }

  #findSubtypes(): Map<ApiSymbol, ApiSymbol[]> {
    const subtypes = new Map<ApiSymbol, ApiSymbol[]>();
    for (const heir of this.heirs) {
      const parents = this.parentsOf(heir);
      if (this.#aliases.has(heir)) continue;
      for (const { type } of parents) if (type?.node === 'symbol') appendTo(subtypes, type, heir);
    }
    return subtypes;
  }
}

/** An object that has the name of a class, as in Scala, has parents and members of its own. They are not the class's. */
function withoutCompanions(declarations: readonly Declaration[]): readonly Declaration[] {
  const others = declarations.filter(({ symbol }) => !symbol.modifiers?.includes('object'));
  return others.length > 0 ? others : declarations;
}

/** Where types are structural, any string can name a member, as `'~standard'` does. */
function isDestructor({ name }: DocSymbol, { typeOperators }: ModuleRules): boolean {
  return name.startsWith('~') && !typeOperators;
}

/** A static member does not override one of the instance. */
function overrideKeyOf({ name, modifiers }: DocSymbol): string {
  return modifiers?.includes('static') ? `static ${name}` : name;
}
