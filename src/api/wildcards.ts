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

/** A module with more wildcards than this is a barrel, in which a name is looked up and not searched for. */
const mostWildcardsToSearch = 8;

const noReexports = new Map<string, PlacedBinding[]>();

const indexReexports = memoize((module: ApiModule) => {
  const byName = new Map<string, PlacedBinding[]>();
  for (const placed of module.reexports)
    if (placed.binding.name !== '*') appendTo(byName, placed.binding.name, placed);
  return byName;
});

/** The re-exports of a module other than its wildcards, by name. */
export function namedReexportsOf(module: ApiModule): ReadonlyMap<string, PlacedBinding[]> {
  return module.reexports.length > 0 ? indexReexports(module) : noReexports;
}

function wildcardsOf({ reexports }: ApiModule): PlacedBinding[] {
  return reexports.filter(({ binding }) => binding.name === '*');
}

/** The names that a module exports other than through wildcards and as its default. */
export function ownNamesOf(module: ApiModule): string[] {
  const exported = (nodes: ReadonlyMap<string, ApiNode> | undefined): string[] =>
    [...(nodes ?? [])].filter(([, node]) => node.exported).map(([name]) => name);
  return [...exported(module.symbols), ...exported(module.modules), ...namedReexportsOf(module).keys()];
}

/** Whether a wildcard takes a name from this very module. */
function offers(module: ApiModule, name: string): boolean {
  if (name === 'default') return false;
  const isDeclared =
    module.symbols.get(name)?.exported === true || module.modules?.get(name)?.exported === true;
  return isDeclared || namedReexportsOf(module).has(name);
}

/**
 * The wildcard re-exports of a graph. Where they form a long chain, a table for each module would repeat all that
 * follows it. So a single name is searched for along the wildcards, and only a barrel or a cycle needs a table.
 */
export class Wildcards {
  readonly #tables = new Map<ApiModule, WildcardTable>();
  /** How many tables are being filled. What a search finds meanwhile may be incomplete. */
  #openTables = 0;
  readonly #steps = new Map<ApiModule, Visit[] | undefined>();
  /** For each name, the first source of each module that a search has passed. It is `null` where there is none. */
  readonly #firstSources = new Map<string, Map<ApiModule, ApiModule | null>>();

  constructor(private readonly follow: (wildcard: PlacedBinding) => Target[]) {}

  /** The modules from which a module passes a name on, in the order of its wildcards. */
  *sourcesOf(module: ApiModule, name: string): Generator<ApiModule> {
    const first = module.reexports.length > 0 && this.#findFirstSource(module, name);
    if (!first) return;
    if (first !== module) yield first;
    yield* this.tableOf(module).sources.get(name) ?? [];
  }

  /** The same modules, less those whose name is replaced by that of another on each way to them. */
  nearestSourcesOf(start: ApiModule, name: string): ApiModule[] {
    const sources = this.tableOf(start).sources.get(name) ?? [];
    // The loop also visits the modules that it adds.
    const reached = new Set([start]);
    for (const module of reached) {
      if (offers(module, name)) continue;
      for (const visit of this.#visitsFrom(module, []))
        if (!visit.leftOut.includes(name)) reached.add(visit.module);
    }
    return sources.filter((source) => reached.has(source));
  }

  /** The modules to which every way from a module leads through an `export type *`. */
  typeOnlySourcesOf(start: ApiModule): Set<ApiModule> {
    const { sources, bindings } = this.tableOf(start);
    if (!bindings.some(({ binding }) => binding.isTypeOnly)) return new Set();
    // The loop also visits the modules that it adds.
    const withValues = new Set([start]);
    for (const module of withValues) {
      const wildcards = wildcardsOf(module).filter(({ binding }) => !binding.isTypeOnly);
      for (const visit of wildcards.flatMap((placed) => this.#visitsThrough(placed, [])))
        withValues.add(visit.module);
    }
    return new Set([...sources.values()].flat().filter((source) => !withValues.has(source)));
  }

  /** All that a module passes on, through any number of wildcards. */
  tableOf(start: ApiModule): WildcardTable {
    const known = this.#tables.get(start);
    if (known) return known;
    // The table is stored before it is filled, since a wildcard's own path may lead through this module.
    const table: WildcardTable = { sources: new Map(), bindings: [] };
    this.#tables.set(start, table);
    this.#openTables++;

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
      if (!missing) for (const placed of wildcardsOf(module)) table.bindings.push(placed);
      for (const next of this.#visitsFrom(module, leftOut).reverse()) pending.push(next);
    }
    this.#openTables--;
    return table;
  }

  #visitsThrough(wildcard: PlacedBinding, leftOutBefore: readonly string[]): Visit[] {
    const leftOut = [...leftOutBefore, ...(wildcard.binding.except ?? [])];
    return this.follow(wildcard).flatMap((module) => (module.node === 'module' ? { module, leftOut } : []));
  }

  #visitsFrom(module: ApiModule, leftOut: readonly string[]): Visit[] {
    return wildcardsOf(module).flatMap((wildcard) => this.#visitsThrough(wildcard, leftOut));
  }

  /** Searches depth first, and keeps the result for each module on the way. */
  #findFirstSource(start: ApiModule, name: string): ApiModule | null {
    const inTable = (module: ApiModule): ApiModule | null =>
      this.tableOf(module).sources.get(name)?.[0] ?? null;
    if (this.#openTables > 0 || !this.#stepsFrom(start)) return inTable(start);

    const results = getOrCreate(this.#firstSources, name, () => new Map<ApiModule, ApiModule | null>());
    const mayGiveName = ({ module, leftOut }: Visit): boolean =>
      !leftOut.includes(name) && (offers(module, name) || results.get(module) !== null);
    const stack = results.has(start) ? [] : [start];
    const entered = new Set(stack);
    for (let module = stack.pop(); module; module = stack.pop()) {
      const steps = this.#stepsFrom(module);
      const next = steps?.find(mayGiveName)?.module;
      if (!steps) results.set(module, inTable(module));
      else if (!next) results.set(module, null);
      else if (offers(next, name)) results.set(module, next);
      else if (results.has(next)) results.set(module, results.get(next) ?? null);
      else if (entered.has(next)) return inTable(start);
      else {
        entered.add(next);
        stack.push(module, next);
      }
    }
    return results.get(start) ?? null;
  }

  /** Where the wildcards of a module lead. It gives nothing for a module whose table is to be asked instead. */
  #stepsFrom(module: ApiModule): Visit[] | undefined {
    if (this.#tables.has(module)) return undefined;
    if (this.#steps.has(module)) return this.#steps.get(module);
    // The module has no steps for now, since a wildcard's own path may lead through it.
    this.#steps.set(module, undefined);
    if (wildcardsOf(module).length <= mostWildcardsToSearch)
      this.#steps.set(module, this.#visitsFrom(module, []));
    return this.#steps.get(module);
  }
}
