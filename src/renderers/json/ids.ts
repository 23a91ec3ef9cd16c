/**
 * The ids in `api.json`. They are made of public names alone, so none depends on which file holds the code.
 * @module
 */
import type { ApiSymbol } from '../../api/nodes.js';
import type { ApiRoutes } from '../../api/pages/api-routes.js';
import type { PublicModule } from '../../api/public-api.js';

/** The id of each public module, and of each symbol that has a home. */
export interface Ids {
  modules: Map<PublicModule, string>;
  symbols: Map<ApiSymbol, string>;
}

/** Gives out ids in the order in which routes were given out, so a supporting type never takes that of a public one. */
export function assignIds(routes: ApiRoutes): Ids {
  const counts = new Map<string, number>();
  const claim = (name: string): string => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}~${count}`;
  };

  const ids: Ids = { modules: new Map(), symbols: new Map() };
  for (const module of routes.modules.keys()) {
    const moduleId = claim(module.name);
    ids.modules.set(module, moduleId);
    for (const { symbol, name } of routes.homesIn.get(module) ?? [])
      ids.symbols.set(symbol, claim(`${moduleId}#${name}`));
  }
  return ids;
}
