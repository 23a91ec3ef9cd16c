/**
 * Works out what the graph adds to each file's page.
 * @module
 */
import { appendTo, getOrCreate, memoize } from '../../model/collections.js';
import { declarationAt, declarationSiteOf, type DeclarationSite, type Files } from '../declarations.js';
import type { ApiGraph } from '../graph.js';
import { filePathsOf, moduleOf, type ApiModule, type ApiSymbol, type Site } from '../nodes.js';
import type { PublicApi, PublicName } from '../public-api.js';
import type { SourceFile } from '../source-file.js';
import type { BorrowedMember } from './entries.js';
import type { FileContext, ShownName } from './file-outline.js';

/** A borrowed member that names its declarations by their sites. */
type BorrowedReference = Omit<BorrowedMember, 'declarations'> & {
  declarations: DeclarationSite[];
};

/** A file's context as plain data. It holds no model, and lasts as long as the graph. */
export interface FileReferences {
  publicNames?: [declared: string, ShownName[]][];
  supporting: string[];
  borrowed: [scope: string, BorrowedReference[]][];
  modulePaths: [name: string, path: string][];
  /** The other sources that the page shows something of. */
  paths: string[];
  /** All of the above, as text for comparing. */
  key: string;
}

const emptyLists = { supporting: [], borrowed: [], modulePaths: [], paths: [] };
/** Most files have these references, and share the object. */
export const noReferences: FileReferences = { ...emptyLists, key: JSON.stringify(emptyLists) };

type NamesByFile = Map<string, Map<string, ShownName[]>>;

const referencesIn = memoize<ApiGraph, Map<string, FileReferences | undefined>>(() => new Map());

/** What the graph adds to a file's page. There is nothing for a file that the public API does not reach. */
export function referencesOf(graph: ApiGraph, path: string): FileReferences | undefined {
  return getOrCreate(referencesIn(graph), path, () => {
    const publicNames = publicNamesOf(graph)?.get(path);
    const supporting = supportingByFile(graph).get(path) ?? [];
    if (graph.publicApi && !publicNames && supporting.length === 0) return undefined;

    const borrowed = borrowedIn(graph, path);
    const modulePaths = modulePathsIn(graph, path);
    const borrowedPaths = borrowed.flatMap(([, members]) =>
      members.flatMap(({ declarations }) => declarations.map((site) => site.path)),
    );
    const paths = [...new Set([...borrowedPaths, ...modulePaths.map(([, target]) => target)])];
    const references = {
      publicNames: graph.publicApi && [...(publicNames ?? [])],
      supporting,
      borrowed,
      modulePaths,
      paths,
    };
    const key = JSON.stringify(references);
    return key === noReferences.key ? noReferences : { ...references, key };
  });
}

/** Looks up in some sources what references stand for. */
export function resolveReferences(references: FileReferences, files: Files): FileContext {
  const { publicNames, supporting, borrowed, modulePaths } = references;
  const resolve = (member: BorrowedReference): BorrowedMember => ({
    ...member,
    declarations: member.declarations.flatMap((site) => declarationAt(files, site) ?? []),
  });
  return {
    publicNames: publicNames && new Map(publicNames),
    supporting,
    borrowed: new Map(borrowed.map(([scope, members]) => [scope, members.map(resolve)])),
    moduleFiles: new Map(modulePaths.map(([name, path]) => [name, files.get(path) as SourceFile])),
  };
}

/** The members that a type inherits from parents that have no page of their own. */
export function borrowedBy(graph: ApiGraph, type: ApiSymbol): BorrowedMember[] {
  if (moduleOf(type).family.rules.showsHiddenParents === false) return [];
  return graph.heritage.inheritedFromHidden(type).map((member) => ({ ...member, from: member.from.name }));
}

function borrowedIn(graph: ApiGraph, path: string): FileReferences['borrowed'] {
  return graph.scopeOf(path).index.heirs.flatMap((scope): FileReferences['borrowed'] => {
    const type = graph.symbolAt({ path, scope });
    const members = type?.sites[0]?.path === path ? borrowedBy(graph, type) : [];
    const references = members.map(({ declarations, ...member }) => ({
      ...member,
      declarations: declarations.map(declarationSiteOf),
    }));
    return references.length > 0 ? [[scope, references]] : [];
  });
}

/** The files behind the names that a file gives to whole modules, as with `export * as units from`. */
function modulePathsIn(graph: ApiGraph, path: string): FileReferences['modulePaths'] {
  const { index, bindings } = graph.scopeOf(path);
  return index.symbols.flatMap(({ name, block, documented }): FileReferences['modulePaths'] => {
    const [placed] = (block?.members.length === 0 && !documented && bindings.get(name)) || [];
    const [target] = placed ? graph.exports.follow(placed) : [];
    const [file] = target?.node === 'module' ? filePathsOf(target) : [];
    return file === undefined ? [] : [[name, file]];
  });
}

const supportingByFile = memoize((graph: ApiGraph) => {
  const names = new Map<string, string[]>();
  for (const { sites } of graph.supportingTypes().keys()) {
    for (const { path, scope } of sites) appendTo(names, path, scope);
  }
  return names;
});

/** The names under which each file's symbols are public. A name in a namespace has the namespace's name before it. */
const publicNamesOf = memoize(({ publicApi }: ApiGraph): NamesByFile | undefined => {
  if (!publicApi) return undefined;
  const byFile: NamesByFile = new Map();
  for (const publicModule of publicApi.modules) {
    // A module keeps its own comment even when it declares nothing itself.
    for (const path of filePathsOf(publicModule.module)) {
      if ((publicModule.entry.onlyFile ?? path) === path) namesIn(byFile, path);
    }
    // An entry may be a block, such as `declare module 'shop'`, which no other module exports.
    const blocks = publicModule.parent ? [] : blocksOf(publicModule.module);
    for (const site of blocks) addName(byFile, site, { name: site.scope });
    for (const publicName of publicModule.names) addPublicName(byFile, publicApi, publicName);
  }
  return byFile;
});

function addPublicName(byFile: NamesByFile, api: PublicApi, publicName: PublicName): void {
  const { target } = publicName;
  const name = dottedName(publicName);
  if (target.node === 'symbol') {
    const home = dottedName(api.namesOf.get(target)?.[0] ?? publicName);
    for (const site of target.sites)
      addName(byFile, site, home === name ? { name } : { name, aliasOf: home });
  } else if (target.node === 'module') {
    const home = api.homeOf.get(target);
    const aliases = home?.aliases.filter(({ scope }) => scope === publicName.name) ?? [];
    for (const site of aliases) addName(byFile, site, { name });
    const homeName = home?.steps.join('.') || name;
    for (const site of blocksOf(target))
      addName(byFile, site, homeName === name ? { name } : { name, aliasOf: homeName });
  }
}

function dottedName({ module, name }: PublicName): string {
  return [...module.steps, name].join('.');
}

function blocksOf({ sites }: ApiModule): Site[] {
  return sites.filter(({ scope }) => scope !== '');
}

function namesIn(byFile: NamesByFile, path: string): Map<string, ShownName[]> {
  return getOrCreate(byFile, path, () => new Map<string, ShownName[]>());
}

function addName(byFile: NamesByFile, { path, scope }: Site, shown: ShownName): void {
  const names = getOrCreate(namesIn(byFile, path), scope, () => []);
  if (!names.some(({ name }) => name === shown.name)) names.push(shown);
}
