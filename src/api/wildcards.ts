/**
 * Finds the modules whose names a module passes on with wildcard re-exports, such as `export * from`.
 * @module
 */
import { appendTo, getOrCreate, memoize } from '../model/collections.js';
import type { ApiModule, ApiNode, PlacedBinding, Target } from './nodes.js';

/** All that a module passes on with wildcards. */
interface WildcardTable {
  /** The modules that export each name themselves. All behind one wildcard come before those behind the next. */
  sources: Map<string, ApiModule[]>;
  /** Every wildcard re-export on the way. */
  bindings: PlacedBinding[];
}

/** A module that wildcards lead to, with the names that are left out on the way. */
interface Visit {
  module: ApiModule;
  leftOut: readonly string[];
}

/** The re-exports of a module other than its wildcards, by name. */
export const namedReexportsOf = memoize((module: ApiModule) => {
  const byName = new Map<string, PlacedBinding[]>();
  for (const placed of module.reexports)
    if (placed.binding.name !== '*') appendTo(byName, placed.binding.name, placed);
  return byName;
});

/** The names that a module exports other than through wildcards and as its default. */
export function ownNamesOf(module: ApiModule): string[] {
  const exported = (nodes: ReadonlyMap<string, ApiNode>): string[] =>
    [...nodes].filter(([, node]) => node.exported).map(([name]) => name);
  return [...exported(module.symbols), ...exported(module.modules), ...namedReexportsOf(module).keys()];
}

/** Whether a wildcard takes a name from this very module. */
function offers(module: ApiModule, name: string): boolean {
  if (name === 'default') return false;
  const nodes = [module.symbols.get(name), module.modules.get(name)];
  return nodes.some((node) => node?.exported) || namedReexportsOf(module).has(name);
}

/**
 * The wildcard re-exports of a graph. In a _chain_ each module has one wildcard, which leads to the next. A table for
 * each of those would repeat all that follows it, so a single name is looked for along the chain instead.
 */
export class Wildcards {
  readonly #tables = new Map<ApiModule, WildcardTable>();
  readonly #nextInChain = new Map<ApiModule, ApiModule | undefined>();
  /** For each name, where the search for it from each module has stopped. */
  readonly #stops = new Map<string, Map<ApiModule, ApiModule>>();

  constructor(private readonly follow: (wildcard: PlacedBinding) => Target[]) {}

  /** The modules from which a module passes a name on, in the order of its wildcards. */
  *sourcesOf(module: ApiModule, name: string): Generator<ApiModule> {
    const stop = this.#searchChain(module, name);
    if (stop !== module && offers(stop, name)) yield stop;
    yield* this.tableOf(stop).sources.get(name) ?? [];
  }

  /** All that a module passes on, through any number of wildcards. */
  tableOf(start: ApiModule): WildcardTable {
    const known = this.#tables.get(start);
    if (known) return known;
    // The table is stored before it is filled, since a wildcard's own path may lead through this module.
    const table: WildcardTable = { sources: new Map(), bindings: [] };
    this.#tables.set(start, table);

    // A module is visited again only for the names that every way to it so far has left out.
    const stillLeftOut = new Map<ApiModule, readonly string[]>();
    const pending: Visit[] = [{ module: start, leftOut: [] }];
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      const { module, leftOut } = visit;
      const missing = stillLeftOut.get(module);
      if (missing?.every((name) => leftOut.includes(name))) continue;
      stillLeftOut.set(module, missing?.filter((name) => leftOut.includes(name)) ?? leftOut);

      const names =
        module === start ? [] : (missing?.filter((name) => offers(module, name)) ?? ownNamesOf(module));
      for (const name of names)
        if (name !== 'default' && !leftOut.includes(name)) appendTo(table.sources, name, module);
      const wildcards = module.reexports.filter(({ binding }) => binding.name === '*');
      if (!missing) for (const placed of wildcards) table.bindings.push(placed);
      const visits = wildcards.flatMap((placed) => this.#visitsThrough(placed, leftOut));
      for (const next of visits.reverse()) pending.push(next);
    }
    return table;
  }

  #visitsThrough(wildcard: PlacedBinding, leftOutBefore: readonly string[]): Visit[] {
    const leftOut = [...leftOutBefore, ...(wildcard.binding.except ?? [])];
    return this.follow(wildcard).flatMap((module) => (module.node === 'module' ? { module, leftOut } : []));
  }

  /** The first module down a chain that offers a name, that has its table already, or that ends the chain. */
  #searchChain(start: ApiModule, name: string): ApiModule {
    if (!this.#next(start)) return start;
    const stops = getOrCreate(this.#stops, name, () => new Map<ApiModule, ApiModule>());
    const passed = new Set<ApiModule>();
    let stop = start;
    while (!passed.has(stop)) {
      const next = stops.get(stop) ?? this.#next(stop);
      if (!next) break;
      passed.add(stop);
      stop = next;
      if (offers(stop, name)) break;
    }
    for (const module of passed) stops.set(module, stop);
    return stop;
  }

  /** Where a module's only wildcard leads, unless its table can answer at once. */
  #next(module: ApiModule): ApiModule | undefined {
    if (this.#tables.has(module)) return undefined;
    if (this.#nextInChain.has(module)) return this.#nextInChain.get(module);
    // The module counts as the end of its chain for now, since the wildcard's own path may lead through it.
    this.#nextInChain.set(module, undefined);
    const [wildcard, second] = module.reexports.filter(({ binding }) => binding.name === '*');
    if (!wildcard || second || wildcard.binding.except?.length) return undefined;
    const [source, rival] = this.follow(wildcard);
    if (source?.node !== 'module' || rival) return undefined;
    this.#nextInChain.set(module, source);
    return source;
  }
}
