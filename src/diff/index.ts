/**
 * Compares two public APIs. It goes by the names that users write, so it makes no difference which file holds the code,
 * or which of a symbol's names is its home.
 * @module
 */
import { indexRoute } from '../api/pages/routes.js';
import type { RulesOf } from '../extract/language.js';
import type { ApiDocs, ApiDocsExport, ApiDocsModule, ApiDocsSymbol } from '../model/api.js';
import { appendTo, uniqueBy } from '../model/collections.js';
import { compareText } from '../model/symbols.js';
import { codeSpan } from '../text/markdown.js';
import { ApiIndex, keyOfExport } from './api-index.js';
import { changeOf, type ApiDiff, type Change, type Finding } from './change.js';
import { withNamespacesAsObjects } from './namespaces.js';
import type { Pair, Sides } from './pair.js';
import { compareSymbols } from './symbols.js';

/** One side of a diff. */
export interface ApiVersion {
  docs: ApiDocs;
  /** The name of the folder that it was read from. Without a manifest, a package may be named after that. */
  folderName?: string;
}

/** A name that a module exports on one side or on both. */
interface ExportPair {
  id: string;
  old?: ApiDocsExport;
  now?: ApiDocsExport;
}

/** What changed between two versions of an API, and what that means for a release. */
export function compareApis(oldVersion: ApiVersion, newVersion: ApiVersion, rulesOf: RulesOf): ApiDiff {
  const stored = { old: new ApiIndex(oldVersion.docs), now: new ApiIndex(newVersion.docs) };
  const before = new ApiIndex(withNamespacesAsObjects(stored.old, stored.now, rulesOf));
  const after = new ApiIndex(withNamespacesAsObjects(stored.now, stored.old, rulesOf));
  const { exports: allExports, changes: ofModules } = pairModules(
    { ...oldVersion, docs: before.docs },
    { ...newVersion, docs: after.docs },
    rulesOf,
  );
  const exports = allExports.filter(
    ({ old, now }) => !isIncidental(old, before, rulesOf) && !isIncidental(now, after, rulesOf),
  );
  const pairs = pairSymbols(exports, before, after);
  const newIds = new Map(pairs.toReversed().map(({ old, now }) => [old.id, now.id]));
  const sides: Sides = { before, after, rulesOf, newIdOf: (id) => newIdOf(id, newIds) };

  const oldIds = new Map(
    pairs.filter(({ old }) => !old.isSupporting).map(({ old, now }) => [now.id, old.id]),
  );
  const all = [
    ...ofModules,
    ...exports.flatMap((each) =>
      compareExports(each, sides, oldIds).map((finding) => changeOf(each.id, finding)),
    ),
    ...pairs.flatMap((pair) => compareSymbols(pair, sides)),
  ];
  const changes = uniqueBy(all, (change) => JSON.stringify(change)).sort((a, b) => compareText(a.id, b.id));
  if (changes.some(({ breaking }) => breaking)) return { verdict: 'major', changes };
  return { verdict: changes.length > 0 ? 'minor' : 'patch', changes };
}

function isIncidental(exported: ApiDocsExport | undefined, api: ApiIndex, rulesOf: RulesOf): boolean {
  const symbol = api.symbols.get(exported?.symbol ?? '');
  return (
    symbol?.declarations.every((each) => rulesOf(symbol.language).compatibility.isIncidental?.(each)) === true
  );
}

/** The new id for an old one. A nested type that has no pair of its own gets its owner's new id in front. */
function newIdOf(id: string, newIds: ReadonlyMap<string, string>): string {
  const dot = id.lastIndexOf('.');
  return newIds.get(id) ?? (dot > id.indexOf('#') ? newIdOf(id.slice(0, dot), newIds) + id.slice(dot) : id);
}

/** Pairs the modules by name, and their exports. Where the package has a new name, that is one change. */
function pairModules(
  before: ApiVersion,
  after: ApiVersion,
  rulesOf: RulesOf,
): { exports: ExportPair[]; changes: Change[] } {
  const changes: Change[] = [];
  const renaming = findRenaming(before.docs, after.docs);
  if (renaming && (renaming.from !== before.folderName || renaming.to !== after.folderName))
    changes.push(
      changeOf(renaming.from, { impact: 'breaking', message: `was renamed to ${codeSpan(renaming.to)}` }),
    );

  const keyOf = (name: string, language: string): string => `${rulesOf(language).family} ${name}`;
  // Users can import only one module by a name, though a package may have several that claim it.
  const modulesOf = ({ docs }: ApiVersion): ApiDocsModule[] =>
    uniqueBy(docs.modules, ({ name, language }) => keyOf(name, language));
  const unmatched = new Map(modulesOf(after).map((module) => [keyOf(module.name, module.language), module]));

  const exports = modulesOf(before).flatMap((old) => {
    const isRenamed =
      renaming && old.name.startsWith(renaming.from) && !/^\w/.test(old.name.slice(renaming.from.length));
    const name = isRenamed ? renaming.to + old.name.slice(renaming.from.length) : old.name;
    const now = unmatched.get(keyOf(name, old.language));
    unmatched.delete(keyOf(name, old.language));
    if (!now)
      changes.push(changeOf(old.id, { kind: 'removed', impact: 'breaking', message: 'module was removed' }));
    return pairExports((now ?? old).id, old.exports, now?.exports ?? []);
  });
  const added = [...unmatched.values()];
  for (const { id } of added)
    changes.push(changeOf(id, { kind: 'added', impact: 'compatible', message: 'new module' }));
  return {
    exports: [...exports, ...added.flatMap((module) => pairExports(module.id, [], module.exports))],
    changes,
  };
}

/** The names of the two main modules, if neither side has a module with the name of the other's. */
function findRenaming(before: ApiDocs, after: ApiDocs): { from: string; to: string } | undefined {
  const [from, to] = [before, after].map(
    ({ modules }) => modules.find(({ route }) => route === indexRoute)?.name,
  );
  const has = ({ modules }: ApiDocs, name: string): boolean => modules.some((module) => module.name === name);
  return from && to && !has(after, from) && !has(before, to) ? { from, to } : undefined;
}

function pairExports(
  moduleId: string,
  before: readonly ApiDocsExport[],
  after: readonly ApiDocsExport[],
): ExportPair[] {
  const pairs = new Map<string, ExportPair>();
  for (const [side, list] of [
    ['old', before],
    ['now', after],
  ] as const) {
    for (const exported of list) {
      const key = keyOfExport(exported);
      pairs.set(key, { ...pairs.get(key), id: `${moduleId}#${exported.name}`, [side]: exported });
    }
  }
  return [...pairs.values()];
}

/** The symbols that one name leads to on both sides, and then the supporting types of one name. */
function pairSymbols(exports: readonly ExportPair[], before: ApiIndex, after: ApiIndex): Pair[] {
  const exported = exports.flatMap((pair) => {
    const old = before.symbols.get(pair.old?.symbol ?? '');
    const now = after.symbols.get(pair.now?.symbol ?? '');
    return old && now ? { id: now.id, old, now } : [];
  });
  const paired = new Set(exported.flatMap(({ old, now }) => [old, now]));
  const unpaired = new Map<string, ApiDocsSymbol[]>();
  for (const now of after.docs.symbols) if (!paired.has(now)) appendTo(unpaired, now.name, now);

  const supporting = before.docs.symbols.flatMap((old) => {
    const candidates = paired.has(old) ? [] : (unpaired.get(old.name) ?? []);
    const now = candidates.length === 1 ? candidates[0] : candidates.find(({ id }) => id === old.id);
    return now && (old.isSupporting || now.isSupporting) ? { id: now.id, old, now } : [];
  });
  return uniqueBy([...exported, ...supporting], ({ old, now }) => `${old.id} ${now.id}`);
}

/**
 * The changes to a name itself, apart from those to the symbol that it stands for.
 * @param oldIds The old id of each new symbol that had a public name before, by its new id.
 */
function compareExports(
  { old, now }: ExportPair,
  sides: Sides,
  oldIds: ReadonlyMap<string, string>,
): Finding[] {
  if (old && now) {
    if (now.isTypeOnly && !old.isTypeOnly && isValue(old, sides.before))
      return [{ impact: 'breaking', message: 'is now exported only as a type' }];
    if (old.isTypeOnly && !now.isTypeOnly && isValue(now, sides.after))
      return [{ impact: 'compatible', message: 'is now exported as a value too' }];
    const [from, to] = [old, now].map(originOf);
    if (from === to || old.module) return [];
    return [{ impact: 'review', message: `now comes from ${to}, and no longer from ${from}` }];
  }
  if (old) return describeLostExport(old, sides, oldIds);
  if (!now) return [];

  const symbol = sides.after.symbols.get(now.symbol ?? '');
  // A new module is a change of its own.
  if (now.module && !sides.before.modules.has(now.module)) return [];
  const oldId = symbol ? oldIds.get(symbol.id) : now.module;
  if (!symbol || oldId !== undefined) {
    const message = `a further name for ${oldId === undefined ? originOf(now) : codeSpan(oldId)}`;
    return [{ kind: 'exported', impact: 'compatible', message }];
  }
  const [first] = symbol.declarations;
  return [{ kind: 'added', impact: 'compatible', message: `new ${first?.kind}`, after: first?.signature }];
}

/** Whether an export stands for something that exists at run time. A module does if it has such a symbol. */
function isValue(exported: ApiDocsExport, api: ApiIndex): boolean {
  const exports = api.modules.get(exported.module ?? '')?.exports ?? [exported];
  const declarations = exports.flatMap(({ symbol = '' }) => api.symbols.get(symbol)?.declarations ?? []);
  return declarations.some(({ kind }) => kind !== 'interface' && kind !== 'type');
}

function describeLostExport(
  old: ApiDocsExport,
  { before, after, newIdOf }: Sides,
  oldIds: ReadonlyMap<string, string>,
): Finding[] {
  if (old.module && !after.modules.has(old.module)) return [];
  const symbol = before.symbols.get(old.symbol ?? '');
  const [first] = symbol?.declarations ?? [];
  const survivor = symbol && after.symbols.get(newIdOf(symbol.id));
  const what = old.isDefault ? 'default export' : (first?.kind ?? 're-export');
  const isStillPublic = survivor && !survivor.isSupporting && oldIds.has(survivor.id);
  const message = `${what} was removed${isStillPublic ? `, but is still ${codeSpan(survivor.id)}` : ''}`;
  return [{ kind: 'removed', impact: 'breaking', message, before: first?.signature }];
}

function originOf({ external }: ApiDocsExport): string {
  return external ? codeSpan([external.module, external.name].filter(Boolean).join('#')) : 'this project';
}
