/**
 * The outlines of the pages of modules and symbols.
 * @module
 */
import { hasContent } from '../../comments/prose.js';
import { hasLayoutTag } from '../../comments/roles.js';
import { summarize } from '../../comments/summary.js';
import { appendTo, uniqueBy } from '../../model/collections.js';
import type { DocComment, SymbolKind } from '../../model/docs.js';
import { compareIgnoringCase, compareText } from '../../model/symbols.js';
import { codeSpan } from '../../text/markdown.js';
import { declarationsAt, declarationsOf, isType, shownKindOf, type Declaration } from '../declarations.js';
import type { ApiGraph } from '../graph.js';
import { findAncestors, wrapsFunction } from '../inheritance.js';
import { filePathsOf, type ApiSymbol, type External, type Site } from '../nodes.js';
import type { PublicModule, PublicName } from '../public-api.js';
import type { SourceFile } from '../source-file.js';
import { isHidden } from '../visibility.js';
import { entriesOfSymbol, groupByKind, valueHeadings } from './api-entries.js';
import { routesOf, type SymbolHome } from './api-routes.js';
import { supportingTitle } from './file-outline.js';
import { notesOf } from './notes.js';
import {
  categoryOf,
  isDeprecated,
  mainComment,
  type LinkList,
  type LinkRow,
  type Note,
  type Outline,
} from './outline.js';

const modulesHeading = 'Modules';
const componentsHeading = 'Components';
const externalHeading = 'From other packages';

/** The headings of a module's lists by kind, in the order of the page. */
const listHeadings = new Map<SymbolKind, string>([
  ['class', 'Classes'],
  ['struct', 'Structs'],
  ['interface', 'Interfaces'],
  ['protocol', 'Protocols'],
  ['trait', 'Traits'],
  ['mixin', 'Mixins'],
  ['enum', 'Enums'],
  ['union', 'Unions'],
  ['annotation', 'Annotations'],
  ['function', 'Functions'],
  ['method', 'Functions'],
  ['type', 'Types'],
  ['extension', 'Extensions'],
  ['table', 'Tables'],
]);

/** The outline of a symbol that has a page of its own. */
export function outlineSymbol(graph: ApiGraph, home: SymbolHome): Outline {
  const nested = [...(home.symbol.members?.values() ?? [])].flatMap(
    (member) => routesOf(graph).homes.get(member) ?? [],
  );
  const rows = nested.map(({ symbol }) => rowOfSymbol(graph, symbol, symbol.name).row);
  return {
    title: home.name,
    anchor: '',
    intro: [],
    lists: createLists([['Nested types', rows]]),
    groups: [{ fields: [], entries: entriesOfSymbol(graph, home) }],
    outro: [],
    isAboutOneSymbol: true,
  };
}

/** The outline of a module: its comment, lists of what has pages, and its values. */
export function outlineModule(graph: ApiGraph, module: PublicModule): Outline {
  const homes = routesOf(graph).homesIn.get(module) ?? [];
  const homesOfValues = new Set(homes.filter(({ route }) => route === undefined).map(({ symbol }) => symbol));
  // The values keep the order of the source, which is that of the module's names.
  const values = module.names.flatMap(({ target, name }) => {
    const home =
      target.node === 'symbol' && homesOfValues.has(target) ? routesOf(graph).homes.get(target) : undefined;
    return home?.name === name ? entriesOfSymbol(graph, home) : [];
  });
  return {
    title: module.name,
    anchor: '',
    intro: introOf(graph, module),
    lists: listsOf(graph, module),
    groups: groupByKind(graph, values, valueHeadings),
    outro: [],
  };
}

/** The outline of the index, when that is not the page of a module. */
export function outlineIndex(graph: ApiGraph, title: string): Outline {
  const entries = [...routesOf(graph).modules.keys()].filter(({ parent }) => !parent);
  const rows = entries.map((module) => rowOfModule(graph, module, module.name));
  return {
    title,
    anchor: '',
    intro: [],
    lists: createLists([[modulesHeading, rows]]),
    groups: [],
    outro: [],
  };
}

/** The comments that describe a module: those of its files and blocks, or else those on its re-exports. */
export function commentsOfModule(graph: ApiGraph, { module, entry, parent, aliases }: PublicModule): Note[] {
  const isOwn = ({ path }: Site): boolean =>
    graph.scopeOf(path).isPublic && (parent !== undefined || (entry.onlyFile ?? path) === path);
  const own = module.sites.filter(isOwn).flatMap((site) => notesAt(graph, site));
  const notes = own.length > 0 ? own : aliases.flatMap((site) => notesAt(graph, site));
  // A C++ namespace is often opened with the same comment in each file.
  return uniqueBy(notes, ({ comment }) => comment.description).filter(({ comment }) =>
    hasContent(comment, graph.settings.tags),
  );
}

function notesAt(graph: ApiGraph, site: Site): Note[] {
  const file = graph.files.get(site.path) as SourceFile;
  if (site.scope === '') {
    const { module: comment } = file.docs;
    const { family, index } = graph.scopeOf(site.path);
    return comment && family.rules.describesModule(index.header) ? [{ file, scope: '', comment }] : [];
  }
  return declarationsAt(graph.files, site).flatMap(({ symbol: { doc, kind }, scope }) =>
    doc && ['namespace', 'module', 'reexport'].includes(kind) ? { file, scope, comment: doc } : [],
  );
}

function introOf(graph: ApiGraph, publicModule: PublicModule): Note[] {
  const { settings, files } = graph;
  const { module, entry } = publicModule;
  const ownFiles = filePathsOf(module)
    .filter((path) => graph.scopeOf(path).isPublic && (entry.onlyFile ?? path) === path)
    .flatMap((path) => files.get(path) ?? []);
  // A module that is one header has no other page for the comments between its declarations.
  const notes = ownFiles.flatMap((file) =>
    notesOf(file.docs, settings)
      .filter((comment) => entry.onlyFile !== undefined || hasLayoutTag(comment, settings.tags))
      .map((comment) => ({ file, scope: '', comment })),
  );
  const examples = (module.examples ?? [])
    .flatMap((site) => declarationsAt(files, site))
    .flatMap(({ file, symbol }) => (symbol.doc ? { file, scope: '', comment: symbol.doc } : []));
  return [...commentsOfModule(graph, publicModule), ...notes, ...examples];
}

function listsOf(graph: ApiGraph, module: PublicModule): LinkList[] {
  const routes = routesOf(graph);
  const byKind = new Map<string, LinkRow[]>(
    [componentsHeading, ...listHeadings.values()].map((title) => [title, []]),
  );
  const byCategory = new Map<string, LinkRow[]>();
  const externals: LinkRow[] = [];
  for (const publicName of module.names) {
    const { target, name } = publicName;
    if (target.node === 'external') externals.push(rowOfExternal(graph, target, name));
    if (target.node !== 'symbol' || standsOnPage(graph, target, publicName)) continue;
    const { row, category, isComponent } = rowOfSymbol(graph, target, name);
    if (category) appendTo(byCategory, category, row);
    else appendTo(byKind, isComponent ? componentsHeading : headingOf(row.kind), row);
  }
  const supporting = (routes.homesIn.get(module) ?? []).filter(
    ({ isSupporting, symbol }) => isSupporting && symbol.owner.node === 'module',
  );
  return createLists([
    [modulesHeading, moduleRowsOf(graph, module)],
    ...[...byCategory].sort(([a], [b]) => compareIgnoringCase(a, b)),
    ...byKind,
    [externalHeading, externals],
    [supportingTitle, supporting.map(({ symbol, name }) => rowOfSymbol(graph, symbol, name).row)],
  ]);
}

/** Whether a name is that of a value that its module's page shows in full. */
function standsOnPage(graph: ApiGraph, symbol: ApiSymbol, { module, name }: PublicName): boolean {
  const home = routesOf(graph).homes.get(symbol);
  return home?.route === undefined && home?.module === module && home.name === name;
}

function headingOf(kind: SymbolKind | undefined): string {
  return (kind && listHeadings.get(kind)) ?? 'Re-exported values';
}

/** The modules that a module exports, by those names, and then the others that lie below it. */
function moduleRowsOf(graph: ApiGraph, module: PublicModule): LinkRow[] {
  const below = new Set(routesOf(graph).children.get(module));
  const prefix = module.name + module.module.family.rules.separator;
  const exported = module.names.flatMap(({ target, name }) => {
    const home = target.node === 'module' ? graph.publicApi?.homeOf.get(target) : undefined;
    // `shop` may export `shop.carts` as `carts`. That is listed once, by its full name, as its siblings are.
    const isEntryBelow = home && !home.parent && below.has(home) && home.name === prefix + name;
    return home && !isEntryBelow ? { home, name } : [];
  });
  const listed = new Set(exported.map(({ home }) => home));
  const others = [...below].filter((child) => !listed.has(child));
  return [
    ...exported.map(({ home, name }) => rowOfModule(graph, home, name)),
    ...others.map((child) => rowOfModule(graph, child, child.name)),
  ];
}

function rowOfModule(graph: ApiGraph, module: PublicModule, name: string): LinkRow {
  const [note] = commentsOfModule(graph, module);
  const summary = summarize(note?.comment, graph.settings.tags);
  const deprecated = note?.comment.tags.some(({ tag }) => tag === 'deprecated') ?? false;
  return {
    name,
    kind: 'module',
    summary,
    deprecated,
    to: { route: routesOf(graph).modules.get(module) as string },
  };
}

/** A row, with what decides the list that it goes in. */
interface SymbolRow {
  row: LinkRow;
  category?: string;
  isComponent: boolean;
}

/** The row of a symbol under one of its names. */
function rowOfSymbol(graph: ApiGraph, symbol: ApiSymbol, name: string): SymbolRow {
  const { settings } = graph;
  const declarations = declarationsOf(graph.files, symbol);
  const shown = declarations.filter((each) => !isHidden(each.symbol, settings));
  const main =
    shown.find((each) => isType(each.symbol) && each.symbol.kind !== 'type') ??
    shown.find((each) => each.symbol.kind !== 'extension') ??
    shown[0];
  const symbols = shown.map((each) => each.symbol);
  const ofMainKind = symbols.filter(({ kind }) => kind === main?.symbol.kind);
  const comment = mainComment({ symbols: ofMainKind.concat(symbols) });
  const home = routesOf(graph).homes.get(symbol);
  const isRenamed = home !== undefined && symbol.owner.node === 'module' && home.name !== name;
  const row: LinkRow = {
    name,
    kind: main && (wrapsFunction(graph, main) ? 'function' : shownKindOf(main.symbol)),
    summary: isRenamed ? `Another name for ${codeSpan(home.name)}.` : summaryOf(graph, main, comment),
    deprecated: isDeprecated({ symbols: comment ? ofMainKind.filter(({ doc }) => doc) : ofMainKind }),
    to: home?.route === undefined ? { site: symbol.sites[0] as Site } : { route: home.route },
  };
  return {
    row,
    category: categoryOf(comment) ?? main?.symbol.group?.title,
    isComponent: declarations.some((each) => each.symbol.component),
  };
}

/** The first sentence of a comment, or else of the one that its declaration inherits. */
function summaryOf(graph: ApiGraph, main: Declaration | undefined, comment: DocComment | undefined): string {
  const { tags } = graph.settings;
  const own = summarize(comment, tags);
  if (own || !main || !(comment ?? main.symbol.wraps)) return own;
  return summarize(findAncestors(graph, main).at(-1)?.symbol.doc, tags);
}

function rowOfExternal(graph: ApiGraph, external: External, name: string): LinkRow {
  const from = codeSpan(external.module ?? '');
  const summary = name === '*' ? `Every name of ${from}.` : `From ${from}.`;
  return { name, summary, deprecated: false, to: { url: graph.externalLinks.urlOf(external) } };
}

/** Leaves out the empty lists, and sorts the rows of the others by name, with what is deprecated last. */
function createLists(lists: Iterable<readonly [string, LinkRow[]]>): LinkList[] {
  const compare = (a: LinkRow, b: LinkRow): number =>
    Number(a.deprecated) - Number(b.deprecated) ||
    compareIgnoringCase(a.name, b.name) ||
    compareText(a.name, b.name);
  return [...lists]
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => ({ title, anchor: '', rows: rows.sort(compare) }));
}
