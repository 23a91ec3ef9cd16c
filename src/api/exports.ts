/**
 * Follows imports and re-exports from module to module.
 * @module
 */
import type { ModulePath, Resolution } from '../extract/module-rules.js';
import { getOrCreate, memoize, uniqueBy } from '../model/collections.js';
import { limits } from '../model/limits.js';
import type { ApiGraph } from './graph.js';
import { filePathsOf, type ApiModule, type External, type PlacedBinding, type Target } from './nodes.js';
import { namedReexportsOf, ownNamesOf, Wildcards } from './wildcards.js';

/** The bindings that a search has met. It gets its trail at the first of them, since most searches meet none. */
class Trail {
  /** The bindings that are being followed. Meeting one again means a cycle, and their number is the depth. */
  readonly open = new Set<PlacedBinding>();
  /** What bindings led to. Following each again by another way would double the time at each depth. */
  readonly results = new Map<PlacedBinding, Target[]>();
  /** The bindings that led nowhere, which are not tried again either. */
  readonly deadEnds: PlacedBinding[] = [];
}

/** Finds what modules export. A name may stand for several things, as for a class and a namespace of one name. */
export class Exports {
  readonly #resolutions = new Map<PlacedBinding, Resolution>();
  readonly #followed = new Map<PlacedBinding, Target[]>();
  readonly #wildcardImports = new Map<string, ApiModule[]>();
  readonly #wildcards = new Wildcards((placed) => this.#follow(placed));
  readonly #tooDeep = new Set<PlacedBinding>();
  readonly #typeOnlySourcesOf = memoize((module: ApiModule) => this.#wildcards.typeOnlySourcesOf(module));

  constructor(private readonly graph: ApiGraph) {}

  /** The imports and re-exports whose specifiers have been needed so far. */
  get resolutions(): ReadonlyMap<PlacedBinding, Resolution> {
    return this.#resolutions;
  }

  /** Every name that a module exports, its own first. Its default export goes by `default`. */
  namesOf(module: ApiModule): string[] {
    const own = [...ownNamesOf(module), ...(module.defaultExport ? ['default'] : [])];
    return [...new Set([...own, ...this.#wildcards.tableOf(module).sources.keys()])];
  }

  /** Every re-export that decides what a module exports. */
  bindingsBehind(module: ApiModule): PlacedBinding[] {
    const { sources, bindings } = this.#wildcards.tableOf(module);
    const modules = new Set([module, ...[...sources.values()].flat()]);
    const named = [...modules].flatMap((each) => [...namedReexportsOf(each).values()].flat());
    return [...bindings, ...named];
  }

  /** What a module exports under a name, at the end of any chain of re-exports. */
  find(module: ApiModule, name: string, trail?: Trail): Target[] {
    const own = this.#findOwn(module, name, trail);
    if (own.length > 0) return own;
    for (const source of this.#wildcards.sourcesOf(module, name)) {
      const found = this.#findOwn(source, name, trail);
      if (found.length > 0) return found;
    }
    return name === 'default' && module.family.rules.isOwnDefaultExport?.(module.path) ? [module] : [];
  }

  /**
   * Where the wildcards of a module give different things under one name, the modules that those come from. The one
   * that {@link find} takes is first.
   */
  conflictingSourcesOf(module: ApiModule, name: string): ApiModule[] {
    const keyOf = (source: ApiModule): unknown => {
      const [target] = this.#findOwn(source, name);
      return target?.node === 'external' ? JSON.stringify([target.module, target.names]) : target;
    };
    const distinct = (sources: readonly ApiModule[]): ApiModule[] => uniqueBy(sources.filter(keyOf), keyOf);
    const all = this.#wildcards.tableOf(module).sources.get(name) ?? [];
    if (all.length < 2 || distinct(all).length < 2) return [];
    const nearest = distinct(this.#wildcards.nearestSourcesOf(module, name));
    return nearest.length > 1 ? nearest : [];
  }

  /** Whether a module, or one on the way to the declaration, exports a name for use as a type only. */
  isTypeOnly(module: ApiModule, name: string, trail = new Set<PlacedBinding>()): boolean {
    const candidates = [module, ...(this.#wildcards.tableOf(module).sources.get(name) ?? [])];
    const exporter = candidates.find((each) => this.#findOwn(each, name).length > 0);
    if (!exporter) return false;
    if (this.#typeOnlySourcesOf(module).has(exporter)) return true;
    const files = filePathsOf(exporter).map((path) => this.graph.files.get(path));
    if (files.some((file) => file?.docs.typeOnlyExports?.includes(name))) return true;
    return (namedReexportsOf(exporter).get(name) ?? []).some((placed) => {
      if (trail.has(placed) || trail.size >= limits.reexportDepth) return false;
      trail.add(placed);
      const sources = this.resolve(placed).paths.flatMap((path) => this.walk(exporter.family.root, path));
      return sources.some(
        (each) => each.node === 'module' && this.isTypeOnly(each, placed.binding.original, trail),
      );
    });
  }

  /** What a name stands for in a module or a type. In a module it need not be exported, and may be one of its imports. */
  findMember(owner: Target, name: string, trail?: Trail): Target[] {
    if (owner.node === 'external') return [{ ...owner, names: [...owner.names, name] }];
    if (owner.node === 'symbol') {
      // A named constructor is declared with the name of its class in front, as `Point.origin` is.
      const member = this.graph.memberOf(owner, name) ?? this.graph.memberOf(owner, `${owner.name}.${name}`);
      return member ? [member] : [];
    }
    const exported = this.find(owner, name, trail);
    if (exported.length > 0) return exported;
    const declared = [owner.symbols.get(name), owner.modules?.get(name)].filter((node) => node !== undefined);
    if (declared.length > 0) return declared;
    return this.#findImported(owner, name, trail);
  }

  /** What an import or a re-export stands for. A wildcard stands for the module that it takes its names from. */
  follow(placed: PlacedBinding): Target[] {
    // The copy has no spare room, which would be most of the memory that a binding takes.
    return getOrCreate(this.#followed, placed, () => this.#follow(placed).slice());
  }

  /** Whether following a binding has ended at the limit of re-exports. */
  isTooDeep(placed: PlacedBinding): boolean {
    return this.#tooDeep.has(placed);
  }

  /** What the specifier of a binding stands for, by the rules of its language. */
  resolve(placed: PlacedBinding): Resolution {
    const { binding, path, module } = placed;
    if (binding.from === undefined) return { paths: [] };
    const { from } = binding;
    return getOrCreate(this.#resolutions, placed, () =>
      module.family.system.resolve(from, this.graph.scopeOf(path).index.header, module.path),
    );
  }

  /** What a module path leads to. It may go through re-exports, and into a type. */
  walk(root: ApiModule, path: ModulePath, trail?: Trail): Target[] {
    let found: Target[] = [root];
    for (const name of path) {
      const inner = found[0]?.node === 'module' ? found[0].modules?.get(name) : undefined;
      found = inner ? [inner] : found.flatMap((owner) => this.findMember(owner, name, trail));
    }
    return found;
  }

  #findOwn(module: ApiModule, name: string, trail?: Trail): Target[] {
    const found: Target[] = [];
    const symbol = module.symbols.get(name);
    const inner = module.modules?.get(name);
    if (name === 'default' && module.defaultExport) found.push(module.defaultExport);
    if (symbol?.exported) found.push(symbol);
    if (inner?.exported) found.push(inner);
    for (const placed of this.#reexportsInForce(module, name, trail)) {
      for (const target of this.#follow(placed, trail)) found.push(target);
    }
    return uniqueBy(found, (target) => target);
  }

  /** A stub may take a name from another module than its source does. The source's is what runs, if it can be followed. */
  #reexportsInForce(module: ApiModule, name: string, trail?: Trail): readonly PlacedBinding[] {
    const all = namedReexportsOf(module).get(name) ?? [];
    const { rules } = module.family;
    if (all.length < 2 || !rules.isStub) return all;
    const inSource = all.filter(({ path }) => !rules.isStub?.(path));
    // `from . import cart` leads back to this name, and stands for the submodule.
    if (inSource.length > 0 && module.modules?.has(name)) return inSource;
    const targets = inSource.flatMap((placed) => this.#follow(placed, trail));
    return targets.some(({ node }) => node !== 'external') ? inSource : all;
  }

  /** Python's and Rust's imports are members of their module, which others can import in turn. */
  #findImported(module: ApiModule, name: string, trail?: Trail): Target[] {
    const paths = filePathsOf(module);
    const sources = paths.filter((path) => !module.family.rules.isStub?.(path));
    if (sources.length > 1) return [];
    const bindings = paths.flatMap((path) => this.graph.scopeOf(path).bindings.get(name) ?? []);
    const imported = bindings.flatMap((placed) => this.#follow(placed, trail));
    if (imported.length > 0) return [...new Set(imported)];
    for (const source of paths.flatMap((path) => this.#wildcardImportsOf(path))) {
      const found = this.find(source, name, trail);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The modules of which a file imports every name. */
  #wildcardImportsOf(path: string): ApiModule[] {
    const known = this.#wildcardImports.get(path);
    if (known) return known;
    // The list is stored before it is filled, since a wildcard's own path is first looked up in this file.
    const modules: ApiModule[] = [];
    this.#wildcardImports.set(path, modules);
    for (const placed of this.graph.scopeOf(path).bindings.get('*') ?? []) {
      for (const source of this.#follow(placed)) if (source.node === 'module') modules.push(source);
    }
    return modules;
  }

  #follow(placed: PlacedBinding, trail = new Trail()): Target[] {
    const { open, results, deadEnds } = trail;
    const known = results.get(placed);
    if (known) return known;
    if (open.has(placed) || deadEnds.includes(placed)) return [];
    if (open.size >= limits.reexportDepth) {
      const [first = placed] = open;
      this.#tooDeep.add(first);
      return [];
    }
    const knownDeadEnds = deadEnds.length;
    open.add(placed);
    const found =
      placed.binding.from === undefined
        ? this.#followLocal(placed, trail)
        : this.#followImport(placed, trail);
    open.delete(placed);
    if (found.length === 0) {
      deadEnds.push(placed);
      return found;
    }
    // A binding that only led back to this one is no dead end, now that this one leads somewhere.
    deadEnds.length = knownDeadEnds;
    results.set(placed, found);
    return found;
  }

  /** Follows a further name for something in the same file, as in `export { total as sum }`. */
  #followLocal({ binding, path, module }: PlacedBinding, trail: Trail): Target[] {
    const [first = '', ...rest] = binding.original.split('.');
    const { nodes, bindings, exportedAs } = this.graph.scopeOf(path);
    const inBlock = binding.scope === undefined ? undefined : nodes.get(`${binding.scope}.${first}`);
    const others = bindings.get(first)?.filter((other) => other.binding !== binding) ?? [];
    let found: Target[] =
      inBlock ??
      nodes.get(first) ??
      nodes.get(exportedAs?.get(first) ?? '') ??
      (others.length > 0
        ? others.flatMap((placed) => this.#follow(placed, trail))
        : this.findMember(module, first, trail));
    for (const name of rest) found = found.flatMap((owner) => this.findMember(owner, name, trail));
    return found;
  }

  #followImport(placed: PlacedBinding, trail: Trail): Target[] {
    const { name, original } = placed.binding;
    const { family } = placed.module;
    const { paths, external } = this.resolve(placed);
    for (const path of paths) {
      const sources = this.walk(family.root, path, trail);
      const found =
        original === '*'
          ? sources.flatMap((source) => (name === '*' ? source : asImportedWhole(source, this, trail)))
          : sources.flatMap((source) => this.findMember(source, original, trail));
      if (found.length > 0) return found;
      const passedOn = original === '*' ? undefined : this.#findInExternalWildcards(sources, original);
      if (passedOn) return [passedOn];
    }
    if (external === undefined) return [];
    return [{ node: 'external', family, module: external, names: original === '*' ? [] : [original] }];
  }

  /** A name that a module lacks may come from a package of which it passes on every name. */
  #findInExternalWildcards(sources: readonly Target[], name: string): External | undefined {
    const bindings = sources.flatMap((source) =>
      source.node === 'module' ? this.#wildcards.tableOf(source).bindings : [],
    );
    const external = bindings
      .flatMap((placed) => this.follow(placed))
      .find((target) => target.node === 'external');
    return external && { ...external, names: [name] };
  }
}

/** Importing a whole module gives its default export where that is the module, and the module where it has more. */
function asImportedWhole(source: Target, exports: Exports, trail: Trail): Target[] {
  if (source.node !== 'module' || !source.defaultIsModule) return [source];
  const main = exports.find(source, 'default', trail);
  const hasMore = exports
    .namesOf(source)
    .some((name) => exports.find(source, name, trail).some((target) => !main.includes(target)));
  return hasMore || main.length === 0 ? [...main, source] : main;
}
