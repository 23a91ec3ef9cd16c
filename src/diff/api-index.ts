/**
 * One side of a diff: an `api.json`, indexed so that its ids can be looked up.
 * @module
 */
import { withTypeArguments, type TypeArguments } from '../api/type-arguments.js';
import { aliasedType, typeParamsOf } from '../api/type-expression.js';
import type { NamedDeclaration } from '../extract/compatibility-rules.js';
import type {
  ApiDocs,
  ApiDocsExport,
  ApiDocsInheritance,
  ApiDocsModule,
  ApiDocsParent,
  ApiDocsSymbol,
} from '../model/api.js';
import { appendTo, getOrCreate, lazy } from '../model/collections.js';

/** All that users find under one name in a type, whether the type declares it or inherits it. */
export interface Member {
  /** The nearest symbol of that name. */
  symbol: ApiDocsSymbol;
  /** The type that declares that symbol. */
  owner: ApiDocsSymbol;
  /** Its declarations. Inherited ones have the heir's type arguments filled in. */
  declarations: NamedDeclaration[];
}

/** The declarations of a symbol, each with its name. */
export function declarationsOf({ name, declarations }: ApiDocsSymbol): NamedDeclaration[] {
  return declarations.map((declaration) => ({ ...declaration, name }));
}

/**
 * What pairs an export with that of the other side. The name of a default export does not count, since users choose
 * their own. One name may stand for both a symbol and a module.
 */
export function keyOfExport({ name, isDefault, module, external }: ApiDocsExport): string {
  if (name === '*') return `* ${external?.module}`;
  return `${module === undefined ? 'symbol' : 'module'} ${isDefault ? 'default' : name}`;
}

/** A longer alias is compared by its name alone. */
const longestAlias = 1000;

/** An index signature has its parameter in its name, and `[key: string]` is the same as `[name: string]`. */
function keyOfMember({ name }: ApiDocsSymbol): string {
  return name.replace(/^\[[\w$]+ ?: ?/, '[key: ');
}

/** Looks up the modules, symbols and members of an API. */
export class ApiIndex {
  readonly modules: ReadonlyMap<string, ApiDocsModule>;
  /** By id, members included. */
  readonly symbols = new Map<string, ApiDocsSymbol>();
  readonly #members = new Map<ApiDocsSymbol, Map<string, Member>>();
  readonly #heirs = new Map<string, ApiDocsSymbol[]>();

  /** The names that occur in the types of parameters and props. */
  readonly namesInParameters = lazy(() => {
    const declarations = [...this.symbols.values()].flatMap((symbol) => symbol.declarations);
    const params = declarations.flatMap(({ params = [], component }) => [
      ...params,
      ...(component?.props ?? []),
    ]);
    return new Set(params.flatMap(({ type }) => type?.match(/[\w$]+/g) ?? []));
  });

  /** What each plain alias stands for, by name. One is left out if another symbol has its name too. */
  readonly aliases = lazy((): TypeArguments => {
    const byName = new Map<string, NamedDeclaration[]>();
    for (const each of this.docs.symbols.flatMap(declarationsOf)) appendTo(byName, each.name, each);
    const entries = [...byName].flatMap(([name, [only, second]]) => {
      const isPlain = only?.kind === 'type' && !second && typeParamsOf(only).length === 0;
      const type = isPlain ? aliasedType(only.signature) : undefined;
      return type && type.length <= longestAlias ? [[name, type] as const] : [];
    });
    return Object.fromEntries(entries);
  });

  constructor(readonly docs: ApiDocs) {
    this.modules = new Map(docs.modules.map((module) => [module.id, module]));
    const add = (symbol: ApiDocsSymbol): void => {
      this.symbols.set(symbol.id, symbol);
      for (const { id } of symbol.parents ?? []) if (id) appendTo(this.#heirs, id, symbol);
      symbol.members?.forEach(add);
    };
    docs.symbols.forEach(add);
  }

  /** The members of a type by name, with those that it inherits. */
  membersOf(type: ApiDocsSymbol): ReadonlyMap<string, Member> {
    return getOrCreate(this.#members, type, () => this.#collectMembers(type));
  }

  /** The types that name a type as their parent. */
  heirsOf({ id }: ApiDocsSymbol): readonly ApiDocsSymbol[] {
    return this.#heirs.get(id) ?? [];
  }

  /** The parents of a type, their parents, and so on, as their heirs name them. */
  ancestorsOf(type: ApiDocsSymbol): ApiDocsParent[] {
    return this.lineageOf(type).flatMap(({ parents }) => parents ?? []);
  }

  /** A type, and those of its ancestors that this API declares. */
  lineageOf(type: ApiDocsSymbol): ApiDocsSymbol[] {
    // The loop also visits the types that it adds.
    const lineage = new Set([type]);
    for (const { parents = [] } of lineage) {
      for (const { id = '' } of parents) {
        const parent = this.symbols.get(id);
        if (parent) lineage.add(parent);
      }
    }
    return [...lineage];
  }

  #collectMembers(type: ApiDocsSymbol): Map<string, Member> {
    const members = new Map<string, Member>();
    const add = (symbol: ApiDocsSymbol, owner: ApiDocsSymbol, declarations: NamedDeclaration[]): void => {
      const member = getOrCreate(members, keyOfMember(symbol), () => ({ symbol, owner, declarations: [] }));
      const overridden = new Set(member.declarations.map(({ overload }) => overload));
      member.declarations.push(
        ...declarations.filter(({ overload }) => !overload || !overridden.has(overload)),
      );
    };
    for (const symbol of type.members ?? []) add(symbol, type, declarationsOf(symbol));
    for (const inheritance of type.inherited ?? []) {
      const ancestor = this.symbols.get(inheritance.from);
      if (!ancestor) continue;
      const unbound = inheritance.typeArguments ? [] : declarationsOf(ancestor).flatMap(typeParamsOf);
      const names = new Set(inheritance.names);
      for (const symbol of ancestor.members?.filter(({ name }) => names.has(name)) ?? []) {
        const inherited = declarationsOf(symbol).map((declaration) =>
          asInherited(declaration, inheritance, unbound),
        );
        add(symbol, ancestor, inherited);
      }
    }
    return members;
  }
}

/**
 * An ancestor's member as its heir has it.
 * @param unbound The ancestor's type parameters whose arguments are unknown. A type that names one is unknown too.
 */
function asInherited(
  declaration: NamedDeclaration,
  { optional, typeArguments }: ApiDocsInheritance,
  unbound: readonly string[],
): NamedDeclaration {
  const known = <Part extends { type?: string }>(part: Part): Part =>
    part.type?.split(/\W+/).some((word) => unbound.includes(word)) ? { ...part, type: undefined } : part;
  const { params, returns, ...others } = withTypeArguments(declaration, typeArguments);
  const retyped = { ...known(others), params: params?.map(known), returns: returns && known(returns) };
  if (optional === undefined) return retyped;
  const kept = declaration.modifiers?.filter((modifier) => modifier !== 'optional') ?? [];
  return { ...retyped, modifiers: optional ? [...kept, 'optional'] : kept };
}
