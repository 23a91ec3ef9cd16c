/**
 * Follows imports and re-exports from module to module.
 * @module
 */
import type { ModulePath, Resolution } from '../extract/module-rules.js';
import { appendTo, getOrCreate, memoize } from '../model/collections.js';
import { limits } from '../model/limits.js';
import type { ApiGraph } from './graph.js';
import type { ApiModule, ApiNode, External, PlacedBinding, Target } from './nodes.js';

/** The bindings that a search is inside of. It ends cycles, and its size is the depth of the search. */
type Trail = Set<PlacedBinding>;

/** The names that a module passes on with wildcard re-exports, such as `export * from`. */
interface WildcardExports {
  /** The modules that export each name themselves, nearest first. */
  sources: Map<string, ApiModule[]>;
  /** Every wildcard re-export on the way. */
  bindings: PlacedBinding[];
}

const namedReexportsOf = memoize((module: ApiModule) => {
  const byName = new Map<string, PlacedBinding[]>();
  for (const placed of module.reexports)
    if (placed.binding.name !== '*') appendTo(byName, placed.binding.name, placed);
  return byName;
});

/** Finds what modules export. A name may stand for several things, as for a class and a namespace of one name. */
export class Exports {
  readonly #resolutions = new Map<PlacedBinding, Resolution>();
  readonly #followed = new Map<PlacedBinding, Target[]>();
  readonly #wildcardImports = new Map<string, ApiModule[]>();
  readonly #wildcards = new Map<ApiModule, WildcardExports>();

  constructor(private readonly graph: ApiGraph) {}

  /** The imports and re-exports whose specifiers have been needed so far. */
  get resolutions(): ReadonlyMap<PlacedBinding, Resolution> {
    return this.#resolutions;
  }

  /** Every name that a module exports, its own first. Its default export goes by `default`. */
  namesOf(module: ApiModule): string[] {
    const own = [...ownNamesOf(module), ...(module.defaultExport ? ['default'] : [])];
    return [...new Set([...own, ...this.#wildcardsOf(module).sources.keys()])];
  }

  /** Every re-export that decides what a module exports. */
  bindingsBehind(module: ApiModule): PlacedBinding[] {
    const { sources, bindings } = this.#wildcardsOf(module);
    const modules = new Set([module, ...[...sources.values()].flat()]);
    const named = [...modules].flatMap((each) => [...namedReexportsOf(each).values()].flat());
    return [...bindings, ...named];
  }

  /** What a module exports under a name, at the end of any chain of re-exports. */
  find(module: ApiModule, name: string, trail: Trail = new Set()): Target[] {
    const own = this.#findOwn(module, name, trail);
    if (own.length > 0) return own;
    for (const source of this.#wildcardsOf(module).sources.get(name) ?? []) {
      const found = this.#findOwn(source, name, trail);
      if (found.length > 0) return found;
    }
    return name === 'default' && module.family.rules.isOwnDefaultExport?.(module.path) ? [module] : [];
  }

  /** Whether a module, or one on the way to the declaration, exports a name for use as a type only. */
  isTypeOnly(module: ApiModule, name: string, trail: Trail = new Set()): boolean {
    const candidates = [module, ...(this.#wildcardsOf(module).sources.get(name) ?? [])];
    const exporter = candidates.find((each) => this.#findOwn(each, name, new Set()).length > 0);
    if (!exporter) return false;
    const files = exporter.sites
      .filter(({ scope }) => scope === '')
      .map(({ path }) => this.graph.files.get(path));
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
  findMember(owner: Target, name: string, trail: Trail = new Set()): Target[] {
    if (owner.node === 'external') return [{ ...owner, names: [...owner.names, name] }];
    if (owner.node === 'symbol') {
      // A named constructor is declared with the name of its class in front, as `Point.origin` is.
      const member = this.graph.memberOf(owner, name) ?? this.graph.memberOf(owner, `${owner.name}.${name}`);
      return member ? [member] : [];
    }
    const exported = this.find(owner, name, trail);
    if (exported.length > 0) return exported;
    const declared = [owner.symbols.get(name), owner.modules.get(name)].filter((node) => node !== undefined);
    if (declared.length > 0) return declared;
    return this.#findImported(owner, name, trail);
  }

  /** What an import or a re-export stands for. A wildcard stands for the module that it takes its names from. */
  follow(placed: PlacedBinding): Target[] {
    return getOrCreate(this.#followed, placed, () => this.#follow(placed, new Set()));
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
  walk(root: ApiModule, path: ModulePath, trail: Trail = new Set()): Target[] {
    let found: Target[] = [root];
    for (const name of path) {
      const inner = found[0]?.node === 'module' ? found[0].modules.get(name) : undefined;
      found = inner ? [inner] : found.flatMap((owner) => this.findMember(owner, name, trail));
    }
    return found;
  }

  #findOwn(module: ApiModule, name: string, trail: Trail): Target[] {
    const found = new Set<Target>();
    const symbol = module.symbols.get(name);
    const inner = module.modules.get(name);
    if (name === 'default' && module.defaultExport) found.add(module.defaultExport);
    if (symbol?.exported) found.add(symbol);
    if (inner?.exported) found.add(inner);
    for (const placed of namedReexportsOf(module).get(name) ?? []) {
      for (const target of this.#follow(placed, trail)) found.add(target);
    }
    return [...found];
  }

  /** Python's and Rust's imports are members of their module, which others can import in turn. */
  #findImported(module: ApiModule, name: string, trail: Trail): Target[] {
    const paths = module.sites.filter(({ scope }) => scope === '').map(({ path }) => path);
    const sources = paths.filter((path) => !module.family.rules.isStub?.(path));
    if (sources.length > 1) return [];
    const bindings = paths.flatMap((path) => this.graph.scopeOf(path).bindings.get(name) ?? []);
    const imported = bindings.flatMap((placed) => this.#follow(placed, trail));
    if (imported.length > 0) return imported;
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
      for (const source of this.#follow(placed, new Set()))
        if (source.node === 'module') modules.push(source);
    }
    return modules;
  }

  #follow(placed: PlacedBinding, trail: Trail): Target[] {
    if (trail.has(placed) || trail.size >= limits.reexportDepth) return [];
    trail.add(placed);
    const found =
      placed.binding.from === undefined
        ? this.#followLocal(placed, trail)
        : this.#followImport(placed, trail);
    trail.delete(placed);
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
      nodes.get(exportedAs.get(first) ?? '') ??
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
      source.node === 'module' ? this.#wildcardsOf(source).bindings : [],
    );
    const external = bindings
      .flatMap((placed) => this.follow(placed))
      .find((target) => target.node === 'external');
    return external && { ...external, names: [name] };
  }

  #wildcardsOf(start: ApiModule): WildcardExports {
    const known = this.#wildcards.get(start);
    if (known) return known;
    // The table is stored before it is filled, since a wildcard's own path may lead through this module.
    const table: WildcardExports = { sources: new Map(), bindings: [] };
    this.#wildcards.set(start, table);

    // The loop also visits the modules that it adds. Each has the names that are left out on the way to it.
    const reached = new Map<ApiModule, readonly string[]>([[start, []]]);
    for (const [module, leftOut] of reached) {
      const names = module === start ? [] : ownNamesOf(module);
      for (const name of names)
        if (name !== 'default' && !leftOut.includes(name)) appendTo(table.sources, name, module);
      for (const placed of module.reexports) {
        if (placed.binding.name !== '*') continue;
        table.bindings.push(placed);
        for (const source of this.#follow(placed, new Set())) {
          if (source.node === 'module' && !reached.has(source))
            reached.set(source, [...leftOut, ...(placed.binding.except ?? [])]);
        }
      }
    }
    return table;
  }
}

/** The names that a module exports other than through wildcards and as its default. */
function ownNamesOf(module: ApiModule): string[] {
  const exported = (nodes: ReadonlyMap<string, ApiNode>): string[] =>
    [...nodes].filter(([, node]) => node.exported).map(([name]) => name);
  return [...exported(module.symbols), ...exported(module.modules), ...namedReexportsOf(module).keys()];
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
