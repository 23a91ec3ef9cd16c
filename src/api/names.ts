/**
 * Finds what a name stands for, as its language would: among the members around it, in its file, through its imports,
 * and in its module. Failing those, a name that is unique in the project will do.
 * @module
 */
import { splitArity } from '../model/arity.js';
import { getOrCreate, uniqueBy, wordSet } from '../model/collections.js';
import { declarationsOf } from './declarations.js';
import { findMembers, followRest, type Match, type Search } from './dotted-names.js';
import { externalWildcardsOf, findBuiltIn } from './external-names.js';
import type { ApiGraph } from './graph.js';
import { globalMark, splitName } from './link-target.js';
import type { FileScope } from './module-tree.js';
import {
  moduleOf,
  type ApiModule,
  type ApiNode,
  type ApiSymbol,
  type External,
  type Site,
  type Target,
} from './nodes.js';
import type { PublicModule } from './public-api.js';

/** Qualifiers that name no package, as `this` does in `this.add`. */
const selfWords = wordSet('this self Self crate super');

/** How many leading names of a link's target may be those of packages. */
const mostQualifiers = 11;

/** Looks names up in a graph. */
export class NameResolver {
  readonly #projectWideResults = new Map<string, Match[]>();

  constructor(private readonly graph: ApiGraph) {}

  /** The type that a name in some code means, if there is no doubt. It may be a type of another project. */
  findType(from: Site, name: string): ApiSymbol | External | undefined {
    const [match, second] = this.#lookUp(from, splitName(name, /\.|::|\\/), true);
    return match && !second && match.target.node !== 'module' ? match.target : undefined;
  }

  /** Does the same as `findType`, for the project's own types. */
  findOwnType(from: Site, name: string): ApiSymbol | undefined {
    const type = this.findType(from, name);
    return type?.node === 'symbol' ? type : undefined;
  }

  /** What the names of a link's target may mean. More than one result means that it is ambiguous. */
  findName(from: Site, names: readonly string[]): Match[] {
    if (names.length === 0) return [];
    const found = this.#lookUp(from, names, false);
    if (found.length > 0 || names[0] === globalMark) return found;

    // The leading names may be those of packages or files, in a spelling that the language's rules do not know.
    const qualifiers = names.slice(0, Math.min(names.length - 1, mostQualifiers));
    for (const [at, qualifier] of qualifiers.entries()) {
      const candidates = this.#lookUp(from, names.slice(at + 1), false);
      const qualified = candidates.filter(({ target }) => this.#isQualifiedBy(qualifier, target));
      if (qualified.length > 0) return qualified;
    }
    return [];
  }

  /** Forgets what depends on the set of all symbols, after that has grown. */
  reset(): void {
    this.#projectWideResults.clear();
  }

  /** Whether a name that was not found could be one of another project, which a wildcard import or a parent brings in. */
  mayBeExternal(from: Site, names: readonly string[]): boolean {
    const scope = this.graph.tree.scopes.get(from.path);
    if (!scope) return false;
    if (externalWildcardsOf(this.graph, scope).length > 0) return true;
    const owners =
      names.length > 1
        ? this.findName(from, names.slice(0, -1)).map(({ target }) => target)
        : this.#symbolsAround(from);
    return owners.some((owner) => owner.node === 'symbol' && this.graph.heritage.hasForeignAncestor(owner));
  }

  #lookUp(from: Site, written: readonly string[], typesOnly: boolean): Match[] {
    const scope = this.graph.tree.scopes.get(from.path);
    if (!scope) return this.#fromOutside(written);
    const { rules, root } = scope.family;
    const isGlobal = written[0] === globalMark;
    const names = written
      .slice(isGlobal ? 1 : 0)
      .map((name) => (rules.overloadsByArity ? name : splitArity(name).name));
    const [first = '', ...rest] = names;
    const firstWithArity = rules.overloadsByArity ? first : undefined;
    const search = { first: splitArity(first).name, firstWithArity, rest, typesOnly };
    const near = isGlobal
      ? followRest(
          this.graph,
          this.#inModule(root, search.first).map((target) => ({ target })),
          search,
        )
      : (this.#inTypesAround(from, search) ?? this.#inScope(from, scope, search));
    if (near) return [near];

    // Where code must import all that it uses, a name that it has not imported is the language's own.
    const prefersBuiltIn =
      (typesOnly || rules.linksNeedImports) && rules.importsEverything(scope.index.header);
    const builtIn = prefersBuiltIn ? findBuiltIn(this.graph, scope, names) : undefined;
    if (builtIn) return [builtIn];
    if (isGlobal && prefersBuiltIn) return [];

    // Every file of a family gets the same result, and in a large project many ask.
    const key = `${scope.family.name} ${typesOnly} ${names.join('.')}`;
    const anywhere = getOrCreate(this.#projectWideResults, key, () => this.#inProject(scope.family, search));
    const isFound = typesOnly ? anywhere.length > 0 : anywhere.some((match) => this.#mayHavePage(match));
    if (isFound || prefersBuiltIn) return anywhere;
    const fallback = findBuiltIn(this.graph, scope, names);
    return fallback ? [fallback] : anywhere;
  }

  /** A file that is no source, such as a guide, sees the whole project and what its languages have built in. */
  #fromOutside(written: readonly string[]): Match[] {
    const names = written.filter((name) => name !== globalMark).map((name) => splitArity(name).name);
    const [first = '', ...rest] = names;
    const own = this.#inProject(undefined, { first, rest, typesOnly: false });
    if (own.some((match) => this.#mayHavePage(match))) return own;
    const externals = this.graph.tree.families.map((family): External => ({
      node: 'external',
      family,
      names,
    }));
    const target = externals.find((external) => this.graph.externalLinks.isKnown(external));
    return target ? [{ target }] : own;
  }

  /** The symbol at a site, and the symbols around it, innermost first. */
  #symbolsAround(from: Site): ApiSymbol[] {
    const around: ApiSymbol[] = [];
    for (let node = this.graph.nodeAround(from); node.node === 'symbol'; node = node.owner) around.push(node);
    return around;
  }

  #inTypesAround(from: Site, search: Search): Match | undefined {
    if (from.scope === '') return undefined;
    for (const owner of this.#symbolsAround(from)) {
      const member = findMembers(this.graph, { target: owner }, search.first, search)[0];
      const found =
        member && !this.#isClassName(member.target, search)
          ? followRest(this.graph, [member], search)
          : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Where a constructor has the name of its class, that name means the class. */
  #isClassName(target: Target, { first }: Search): boolean {
    if (target.node !== 'symbol' || first === 'constructor') return false;
    return declarationsOf(this.graph.files, target)[0]?.symbol.kind === 'constructor';
  }

  /** Tries each place that a file's code can see, in the order in which one hides another. */
  #inScope(from: Site, scope: FileScope, search: Search): Match | undefined {
    for (const targets of this.#candidates(from, scope, search.first)) {
      if (targets.length === 0) continue;
      const starts = targets.map((target) => ({ target }));
      const found = followRest(this.graph, starts, search);
      if (found) return found;
    }
    // A symbol's own name may have dots in it.
    const isDotted = search.rest.length > 0 && !search.typesOnly;
    const [whole] = (isDotted && scope.nodes.get([search.first, ...search.rest].join('.'))) || [];
    return whole && { target: whole };
  }

  *#candidates(from: Site, scope: FileScope, name: string): Generator<readonly Target[]> {
    const { exports } = this.graph;
    const { family, bindings, nodes, exportedAs } = scope;
    const inner = moduleOf(this.graph.nodeAround(from));
    const isBlockOfFile = (module: ApiModule): boolean => scope.blocks?.has(module) === true;

    const keywordPath = family.system.moduleNamed?.(
      name,
      isBlockOfFile(inner) ? inner.path : scope.module.path,
    );
    if (keywordPath) yield exports.walk(family.root, keywordPath);

    let module: ApiModule | undefined = inner;
    for (; module && module !== scope.module && isBlockOfFile(module); module = module.owner)
      yield this.#inModule(module, name);
    yield nodes.get(exportedAs?.get(name) ?? name) ?? [];
    for (const placed of bindings.get(name) ?? []) yield exports.follow(placed);

    // A declaration may name a module of its own, as one of several C# namespaces in a file does.
    const own = module && module !== family.root ? module : scope.module;
    yield this.#inModule(own, name);
    for (const placed of bindings.get('*') ?? []) {
      if (placed.binding.except?.includes(name)) continue;
      yield exports
        .follow(placed)
        .flatMap((source) => (source.node === 'external' ? [] : this.#inWildcard(source, name)));
    }
    for (let outer = own.owner; outer; outer = outer.owner) {
      if (family.rules.seesOuterModules) yield this.#inModule(outer, name);
    }
    const topLevel = family.root.modules?.get(name);
    if (topLevel) yield [topLevel];
  }

  #inModule(module: ApiModule, name: string): Target[] {
    const declared = [module.symbols.get(name), module.modules?.get(name)].filter(
      (node) => node !== undefined,
    );
    return declared.length > 0 ? declared : this.graph.exports.find(module, name);
  }

  #inWildcard(source: ApiNode, name: string): Target[] {
    if (source.node === 'symbol') return this.graph.exports.findMember(source, name);
    const exported = this.graph.exports.find(source, name);
    const declared = source.symbols.get(name);
    return exported.length === 0 && declared ? [declared] : exported;
  }

  /** Prefers the same family of languages to others, exported symbols to the rest, and public ones to those. */
  #inProject(family: FileScope['family'] | undefined, search: Search): Match[] {
    const { first, typesOnly } = search;
    const starts = this.graph.tree.nodesByName.get(first) ?? [];
    const candidates = starts.flatMap((start) => {
      const match = followRest(this.graph, [{ target: start }], search);
      return match ? { start, match } : [];
    });
    const related = candidates.filter(({ start }) => moduleOf(start).family === family);
    const nearest = related.length > 0 || typesOnly ? related : candidates;
    const exported = nearest.filter(({ start }) => start.exported || moduleOf(start).defaultExport === start);
    const best = exported.length > 0 || typesOnly ? exported : nearest;
    // A class and a namespace of one name in one module do not make the name ambiguous.
    const distinct = uniqueBy(best, ({ start }) => start.owner);
    const matches = distinct.map(({ match }) => match);
    if (typesOnly || (matches.length === 1 && matches.every((match) => this.#mayHavePage(match))))
      return matches;

    // A name may exist only as one under which an entry exports something.
    const entries = this.graph.publicApi?.modules.filter(({ parent }) => !parent) ?? [];
    if (matches.length === 0) return this.#inEntries(entries, search).slice(0, 1);
    // Of several things of one name, readers think of the one that they get by importing the package.
    const mainEntries = entries.filter(
      ({ entry, module }) => entry.isMain && (!family || module.family === family),
    );
    const inMain = this.#inEntries(mainEntries, search);
    return inMain.length === 1 ? inMain : matches;
  }

  /** The different things that some entries export under a name. */
  #inEntries(entries: readonly PublicModule[], search: Search): Match[] {
    const matches = entries.flatMap(({ module }) => {
      const starts = this.graph.exports.find(module, search.first).map((target) => ({ target }));
      return followRest(this.graph, starts, search) ?? [];
    });
    return uniqueBy(matches, ({ target }) => target);
  }

  /** Where the docs are limited to what is public, any other symbol has no page. */
  #mayHavePage({ target }: Match): boolean {
    return target.node !== 'symbol' || !this.graph.publicApi || this.graph.isDocumented(target);
  }

  /** Whether the name of a package or module fits a target. It must be one of its file's folders, or the file's name. */
  #isQualifiedBy(qualifier: string, target: Target): boolean {
    if (target.node === 'external') return false;
    if (selfWords.has(qualifier)) return true;
    return target.sites.some(({ path }) => `/${path}`.replace(/\.\w+$/, '/').includes(`/${qualifier}/`));
  }
}
