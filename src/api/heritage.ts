/**
 * Which types inherit from which, and which members they get.
 * @module
 */
import type { ModuleRules } from '../extract/module-rules.js';
import { appendTo, getOrCreate, lazy, uniqueBy } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { declarationsOf, isType, membersOf, membersOfAll, type Declaration } from './declarations.js';
import type { ApiGraph } from './graph.js';
import { moduleOf, type ApiSymbol } from './nodes.js';
import { takesParametersOf } from './overriding.js';
import {
  combineFilters,
  noFilter,
  parentsOfDeclaration,
  passes,
  type MemberFilter,
  type Parent,
} from './parents.js';
import { bindTypeArguments, type TypeArguments } from './type-arguments.js';
import { readTypeParams, type TypeParam } from './type-expression.js';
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

/** A member that a type passes on. Only a member with the same key can override it. */
interface Inheritable {
  key: string;
  name: string;
  overloads: Declaration[];
}

/** What the declarations of a type say of its place in a hierarchy. */
interface TypeHead {
  parents: Parent[];
  typeParams: readonly TypeParam[];
  isAlias: boolean;
}

/** The relations between the types of a graph. Each is worked out when it is first asked for. */
export class Heritage {
  readonly #heads = new Map<ApiSymbol, TypeHead>();
  readonly #ancestors = new Map<ApiSymbol, readonly Ancestor[]>();
  readonly #pastLimit = new Set<ApiSymbol>();
  /** The types whose parents are being looked for. With `keyof`, one search needs another. */
  readonly #openSearches: ApiSymbol[] = [];
  readonly #subtypes = lazy(() => this.#findSubtypes());
  readonly #inheritableIn = new WeakMap<DocSymbol, Inheritable[]>();
  /** The documented types that have more ancestors than {@link ancestorsOf} gives. */
  readonly withTooManyAncestors = lazy((): ApiSymbol[] => {
    const documented = this.#findHeirs().filter((heir) => this.graph.isDocumented(heir));
    for (const heir of documented) this.ancestorsOf(heir);
    return documented.filter((heir) => this.#pastLimit.has(heir));
  });

  constructor(private readonly graph: ApiGraph) {}

  /** The parents that a type's declarations name, each once. */
  parentsOf(type: ApiSymbol): Parent[] {
    return this.#headOf(type).parents;
  }

  /** Whether a type is only another name for what its parents make up. */
  isAlias(type: ApiSymbol): boolean {
    return this.#headOf(type).isAlias;
  }

  /** A type's ancestors in the project. Those of its first parent come before its second parent. */
  ancestorsOf(type: ApiSymbol): readonly Ancestor[] {
    const find = (): Ancestor[] =>
      this.#extendAncestorsOfParent(type) ?? this.#ancestorsThrough(this.parentsOf(type), type);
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

  /**
   * The members that pages show of what a type inherits and does not override.
   * @param ancestors Those to take members from. The default is all.
   */
  inheritedBy(type: ApiSymbol, ancestors = this.ancestorsOf(type)): InheritedMember[] {
    if (ancestors.length === 0) return [];
    const own = membersOfAll(declarationsOf(this.graph.files, type));
    return this.#collectMembers(ancestors, own);
  }

  /** The part of {@link inheritedBy} that comes from ancestors which are not documented themselves. */
  inheritedFromHidden(type: ApiSymbol): InheritedMember[] {
    const isHidden = (ancestor: ApiSymbol): boolean => !this.graph.isDocumented(ancestor);
    const ancestors = this.ancestorsOf(type);
    const last = ancestors.findLastIndex((ancestor) => isHidden(ancestor.type));
    return this.inheritedBy(type, ancestors.slice(0, last + 1)).filter(({ from }) => isHidden(from));
  }

  /** The members that pages show of some types and of their ancestors. */
  membersThrough(parents: readonly Parent[]): InheritedMember[] {
    return this.#collectMembers(this.#ancestorsThrough(parents), []);
  }

  #headOf(type: ApiSymbol): TypeHead {
    const known = this.#heads.get(type);
    if (known) return known;
    const declarations = declarationsOf(this.graph.files, type);
    const main = declarations.find(({ symbol }) => isType(symbol));
    const head: TypeHead = {
      parents: [],
      typeParams: main ? readTypeParams(main.symbol) : [],
      isAlias: declarations.every(({ symbol }) => symbol.kind === 'type' || symbol.kind === 'variable'),
    };
    if (this.#openSearches.length >= limits.lineage) {
      for (const heir of this.#openSearches) this.#pastLimit.add(heir);
      return head;
    }
    // The head is stored before it has parents, which ends a search that leads back to this type.
    this.#heads.set(type, head);
    this.#openSearches.push(type);
    const all = withoutCompanions(declarations).flatMap((declaration) =>
      parentsOfDeclaration(this.graph, declaration),
    );
    this.#openSearches.pop();
    const distinct = uniqueBy(all, (parent) => (isPartial(parent.filter) ? parent : parent.name));
    head.parents = distinct.filter((parent) => parent.type !== type);
    return head;
  }

  /** A type with one plain parent shares that parent's ancestors, if those are known already. */
  #extendAncestorsOfParent(heir: ApiSymbol): Ancestor[] | undefined {
    const [parent, second] = this.parentsOf(heir);
    if (parent?.type?.node !== 'symbol' || second || parent.filter !== noFilter) return undefined;
    const { type } = parent;
    const further = this.#ancestors.get(type);
    const isGeneric = this.#headOf(type).typeParams.length > 0;
    if (!further || isGeneric || further.some((ancestor) => ancestor.type === heir)) return undefined;
    if (further.length >= limits.lineage) this.#pastLimit.add(heir);
    return [{ type, filter: noFilter }, ...further.slice(0, limits.lineage - 1)];
  }

  #ancestorsThrough(parents: readonly Parent[], heir?: ApiSymbol): Ancestor[] {
    const ancestors: Ancestor[] = [];
    /** The types that have given all their members, and those that are being visited. */
    const closed = new Set(heir ? [heir] : []);
    const visit = (parent: Parent, child?: Ancestor): void => {
      const { type } = parent;
      if (type?.node !== 'symbol' || closed.has(type)) return;
      if (ancestors.length >= limits.lineage) {
        if (heir) this.#pastLimit.add(heir);
        return;
      }
      const head = this.#headOf(type);
      const filter = child ? combineFilters(child.filter, parent.filter) : parent.filter;
      const given = head.typeParams.length > 0 ? parent.typeArguments : undefined;
      const typeArguments = given && bindTypeArguments(head.typeParams, given, child?.typeArguments);
      const ancestor = { type, filter, typeArguments };
      ancestors.push(ancestor);
      closed.add(type);
      for (const next of head.parents) visit(next, ancestor);
      // A type of which only a part was taken may give more of its members by another way.
      if (isPartial(filter)) closed.delete(type);
    };
    for (const parent of parents) visit(parent);
    return ancestors;
  }

  /** @param own The heir's own members, which override all others. */
  #collectMembers(ancestors: readonly Ancestor[], own: readonly Declaration[]): InheritedMember[] {
    const nearer = new Map<string, Declaration[]>();
    for (const member of own) appendTo(nearer, overrideKeyOf(member.symbol), member);

    const members: InheritedMember[] = [];
    for (const { type, filter, typeArguments } of ancestors) {
      for (const { key, name, overloads } of this.#inheritableMembersOf(type)) {
        if (!passes(filter, name)) continue;
        const overriding = nearer.get(key);
        const declarations = overriding ? this.#notOverridden(overloads, overriding) : overloads;
        if (declarations.length === 0) continue;
        nearer.set(key, overriding ? overriding.concat(declarations) : declarations);
        members.push({ name, from: type, declarations, optional: filter.optional, typeArguments });
      }
    }
    return members;
  }

  #notOverridden(overloads: readonly Declaration[], nearer: readonly Declaration[]): Declaration[] {
    return overloads.filter((further) => !nearer.some((member) => this.#overrides(member, further)));
  }

  #inheritableMembersOf(type: ApiSymbol): Inheritable[] {
    const { rules } = moduleOf(type).family;
    const declarations = declarationsOf(this.graph.files, type).filter(
      ({ file }) => this.graph.scopeOf(file.path).isPublic,
    );
    // A value of the same name as a type, such as a factory's constant, gives its heirs nothing.
    const hasType = declarations.some(({ symbol }) => symbol.kind !== 'variable');
    const owners = withoutCompanions(declarations).filter(
      ({ symbol }) => !hasType || symbol.kind !== 'variable',
    );
    const inheritableIn = (owner: Declaration): Declaration[] =>
      membersOf(owner).filter(
        ({ symbol }) =>
          isInheritable(symbol, owner.symbol, rules) && isShown(symbol, this.graph.settings, true),
      );
    const find = (): Inheritable[] => groupOverloads(owners.flatMap(inheritableIn));
    // Every heir asks for these. A further declaration may change while the first stays, so then they are not kept.
    return owners.length === 1
      ? getOrCreate(this.#inheritableIn, (owners[0] as Declaration).symbol, find)
      : find();
  }

  #overrides(nearer: Declaration, further: Declaration): boolean {
    const { rules } = this.graph.scopeOf(further.file.path).family;
    if (!rules.hasDistinctOverloads || !nearer.symbol.params || !further.symbol.params) return true;
    return takesParametersOf(this.graph, nearer, further);
  }

  /** Every type of the project that may have parents. */
  #findHeirs(): ApiSymbol[] {
    const heirs = new Set<ApiSymbol | undefined>();
    for (const [path, { index }] of this.graph.tree.scopes)
      for (const scope of index.heirs) heirs.add(this.graph.symbolAt({ path, scope }));
    return [...heirs].filter((heir) => heir !== undefined);
  }

  #findSubtypes(): Map<ApiSymbol, ApiSymbol[]> {
    const subtypes = new Map<ApiSymbol, ApiSymbol[]>();
    for (const heir of this.#findHeirs()) {
      const { parents, isAlias } = this.#headOf(heir);
      if (isAlias) continue;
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

/** Whether a filter lets only some members through. */
function isPartial({ only, except }: MemberFilter): boolean {
  return only !== undefined || except !== undefined;
}

function isInheritable(member: DocSymbol, owner: DocSymbol, rules: ModuleRules): boolean {
  if (member.kind === 'constructor' && !rules.inheritsConstructors) return false;
  // The alternatives of a union are no properties of its values.
  if (member.kind === 'enum-member' && owner.kind === 'type') return false;
  // Where types are structural, any string can name a member, as `'~standard'` does.
  const isDestructor = member.name.startsWith('~') && !rules.typeOperators;
  if (member.kind === 'extension' || isDestructor) return false;
  return owner.exported ? member.exported : rules.isPublicMember(member, owner);
}

function groupOverloads(declarations: readonly Declaration[]): Inheritable[] {
  const members = new Map<string, Inheritable>();
  for (const declaration of declarations) {
    const { name } = declaration.symbol;
    const member = getOrCreate(members, overrideKeyOf(declaration.symbol), (key) => ({
      key,
      name,
      overloads: [],
    }));
    member.overloads.push(declaration);
  }
  return [...members.values()];
}

/** A static member does not override one of the instance. */
function overrideKeyOf({ name, modifiers }: DocSymbol): string {
  return modifiers?.includes('static') ? `static ${name}` : name;
}
