/**
 * A package's stub often declares what its source only re-exports: `__init__.pyi` has `def buy(…)`, where `__init__.py`
 * has `from ._till import buy`. Those are one symbol.
 * @module
 */
import type { ApiGraph } from './graph.js';
import type { ApiModule, ApiSymbol } from './nodes.js';

/** Makes each such declaration of a new tree a part of the symbol that is re-exported. */
export function placeStubDeclarations(graph: ApiGraph): void {
  const found = findStubOnlySymbols(graph);
  // All are taken out first, since one re-export may lead through the module of another.
  for (const [symbol, module] of found) module.symbols.delete(symbol.name);
  for (const [symbol, module] of found) {
    const { name, sites } = symbol;
    const target = graph.exports.find(module, name).find((each) => each.node === 'symbol');
    // What the source takes from a compiled module has only the stub's declaration.
    if (!target) {
      module.symbols.set(name, symbol);
      continue;
    }
    const { nodesByName } = graph.tree;
    nodesByName.set(name, nodesByName.get(name)?.filter((node) => node !== symbol) ?? []);
    for (const site of sites) {
      graph.scopeOf(site.path).nodes.delete(site.scope);
      graph.addSite(target, site);
    }
  }
}

/** The symbols that only a stub declares, and that their module also re-exports. Each comes with that module. */
function findStubOnlySymbols({ tree }: ApiGraph): Map<ApiSymbol, ApiModule> {
  const found = new Map<ApiSymbol, ApiModule>();
  for (const [path, { family, module }] of tree.scopes) {
    if (!family.rules.isStub?.(path)) continue;
    for (const { binding } of module.reexports) {
      const symbol = module.symbols.get(binding.name);
      if (symbol?.sites.every((site) => site.path === path)) found.set(symbol, module);
    }
  }
  return found;
}
