/**
 * Finds the modules that users of the project import.
 * @module
 */
import { fileEntry, type EntryModule, type FileHeader } from '../extract/module-rules.js';
import { ConfigError } from '../model/errors.js';
import type { ApiGraph } from './graph.js';
import { findModule, modulesBelow, type ApiModule, type Family } from './nodes.js';

/** A module that users import, with its node. */
export interface Entry {
  entry: EntryModule;
  module: ApiModule;
}

/**
 * The modules of the files in the `entry` option, or else those that each language's own rules find.
 * @throws {ConfigError} For an entry that is not among the sources.
 */
export function findEntries(graph: ApiGraph): Entry[] {
  const { entry: paths } = graph.settings;
  if (paths.length === 0) return graph.tree.families.flatMap((family) => entriesOfFamily(graph, family));

  // The rules still give the names that these modules are imported by. Their warnings are about other entries.
  const warnings = graph.warnings.length;
  const isWanted = (family: Family): boolean =>
    paths.some((path) => graph.tree.scopes.get(path)?.family === family);
  const namesModules = graph.settings.pages === 'api';
  const found = namesModules
    ? graph.tree.families.filter(isWanted).flatMap((family) => entriesOfFamily(graph, family))
    : [];
  graph.warnings.length = warnings;

  const entries = paths.flatMap((path) => entryOfFile(graph, path, found));
  const [only, second] = entries;
  return only && !second ? [{ ...only, entry: { ...only.entry, isMain: true } }] : entries;
}

function entriesOfFamily(graph: ApiGraph, family: Family): Entry[] {
  const candidates = modulesBelow(family.root).filter((module) => hasPublicContent(graph, module));
  const paths = candidates.map(({ path }) => path);
  return family.system.findEntries(paths, filesAtRoot(graph, family)).flatMap((entry) => {
    const module = findModule(family, entry.path);
    return module && !module.hidden ? { entry, module } : [];
  });
}

function filesAtRoot(graph: ApiGraph, { root }: Family): FileHeader[] {
  const shown = [...root.symbols.values()].filter(({ exported, shown }) => exported && shown);
  const declaring = new Set(shown.flatMap(({ sites }) => sites.map(({ path }) => path)));
  return root.sites.flatMap(({ path }) => {
    const { isPublic, index } = graph.scopeOf(path);
    const isOnlyComment = index.documented && !index.hidden && index.symbols.length === 0;
    return isPublic && (declaring.has(path) || isOnlyComment) ? index.header : [];
  });
}

function hasPublicContent(graph: ApiGraph, module: ApiModule): boolean {
  const nodes = [...module.symbols.values(), ...(module.modules?.values() ?? [])];
  if (module.defaultExport || module.reexports.length > 0 || nodes.some(({ exported }) => exported))
    return true;
  return module.sites.some(({ path, scope }) => {
    const { isPublic, index } = graph.scopeOf(path);
    return scope === '' && isPublic && index.documented && module.family.rules.describesModule(index.header);
  });
}

function entryOfFile(graph: ApiGraph, path: string, found: readonly Entry[]): Entry[] {
  const scope = graph.tree.scopes.get(path);
  if (!scope) {
    if (graph.tree.scopes.size === 0) return [];
    throw new ConfigError(`The option "entry" names "${path}", which is not among the inputs.`);
  }
  const { module, index, nodes } = scope;
  const known = found.find((each) => each.module === module && (each.entry.onlyFile ?? path) === path);
  if (known) return [known];
  const entry = scope.family.system.entryOf?.(index.header);
  if (entry && module === scope.family.root) return [{ entry, module }];

  const { name } = fileEntry(index.header);
  const route = name.replace(/(?<=.)\/(?:index|__init__)$/, '');
  // A file that is only a `declare module` block stands for that module.
  const [block, ...others] = [...nodes].flatMap(([declared, each]) =>
    declared === index.symbols[0]?.name ? each : [],
  );
  const isOnlyBlock =
    block?.node === 'module' && block.owner !== module && others.length === 0 && index.symbols.length === 1;
  if (isOnlyBlock && module.reexports.length === 0) {
    const blockName = index.symbols[0]?.name ?? route;
    return [{ entry: { path: block.path, name: blockName, route: blockName }, module: block }];
  }
  const sharesModule = module === scope.family.root;
  return [
    { entry: { path: module.path, name: route, route, ...(sharesModule && { onlyFile: path }) }, module },
  ];
}
