/**
 * The entries of API pages. Each gathers all the declarations of its symbol, from whichever files they are in.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { ModuleRules } from '../../extract/module-rules.js';
import { arityOf } from '../../model/arity.js';
import { appendTo, uniqueBy, wordSet } from '../../model/collections.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { declarationsAt, declarationsOf, isType, siteOf, type Declaration } from '../declarations.js';
import type { ApiGraph } from '../graph.js';
import { moduleOf } from '../nodes.js';
import { overloadKeyOf } from '../overloads.js';
import { isHidden, isShown } from '../visibility.js';
import { isNestedPage, type SymbolHome } from './api-routes.js';
import {
  borrowedEntriesOf,
  entriesOf,
  groupLabelOf,
  memberEntriesOf,
  memberPrefixOf,
  setDeclarations,
  sortEntries,
  type BorrowedMember,
} from './entries.js';
import { fieldsAmong, isComponentOrPart } from './fields.js';
import { borrowedBy } from './file-context.js';
import { isDeprecated, type Entry, type Group } from './outline.js';
import { joinStubs } from './stubs.js';

/** The headings of a type's members by kind, in the order of the page. */
const memberHeadings = new Map<SymbolKind, string>([
  ['enum-member', 'Members'],
  ['constructor', 'Constructors'],
  ['constant', 'Constants'],
  ['property', 'Properties'],
  ['accessor', 'Properties'],
  ['variable', 'Properties'],
  ['method', 'Methods'],
  ['function', 'Methods'],
  ['event', 'Events'],
  ['type', 'Types'],
]);

/** The headings of a module's values by kind. */
export const valueHeadings = new Map<SymbolKind, string>([
  ['constant', 'Constants'],
  ['enum-member', 'Constants'],
  ['variable', 'Variables'],
  ['property', 'Variables'],
  ['accessor', 'Variables'],
  ['macro', 'Macros'],
  ['event', 'Events'],
]);

/** The members of a component that only declare what its tables show. Its page leaves them out. */
const tableSources = wordSet('props emits propTypes');

const partsHeading = 'Parts';
const otherHeading = 'Other members';
const companionHeading = 'Companion object';
const deprecatedHeading = 'Deprecated';

/** The entries of a symbol: one, or one for each of a type and a value that share its name. */
export function entriesOfSymbol(
  graph: ApiGraph,
  { symbol, name, isDefault, isSupporting }: SymbolHome,
): Entry[] {
  const { settings } = graph;
  const { rules } = moduleOf(symbol).family;
  const all = declarationsOf(graph.files, symbol);
  const extensions = symbol.isType ? all.filter((each) => each.symbol.kind === 'extension') : [];
  const own = all.filter((each) => !extensions.includes(each));
  // A symbol that has a home is public, even if only another module's re-export makes it so.
  const isExposed =
    isSupporting || (!own.some((each) => each.symbol.exported) && rules.reexportsPrivateNames === true);
  const isWanted = (declaration: Declaration): boolean =>
    isShown(declaration.symbol, settings, isExposed || declaration.symbol.exported);

  const entries = withoutPrivateFiles(graph, entriesOf(own, settings, '', isWanted));
  const types = entries.filter(({ symbols }) => isType(symbols[0]));
  const main = types.find(({ symbols }) => symbols[0].kind !== 'type') ?? types[0] ?? entries[0];
  if (main)
    setDeclarations(main, [
      ...main.declarations,
      ...extensions.filter((each) => !isHidden(each.symbol, settings)),
    ]);
  return entries.map((entry) => {
    const borrowed = entry === main ? borrowedBy(graph, symbol) : [];
    const examples = entry === main ? examplesAt(graph, entry) : undefined;
    const named = {
      ...entry,
      name,
      title: name,
      isDefault,
      isSupporting,
      examples,
      isSecondary: entry !== main,
    };
    return complete(graph, named, {
      prefix: '',
      borrowed,
      isExposed,
      hasNestedPages: symbol.isType,
    });
  });
}

/** How to find an entry's members. */
interface Completion {
  /** What stands before their names in their headings. */
  prefix: string;
  borrowed: readonly BorrowedMember[];
  /** Set where the owner is shown though it is not exported. */
  isExposed: boolean;
  /** Whether the types among them have pages of their own. */
  hasNestedPages: boolean;
}

/** Adds its members to an entry, and leaves out those of its declarations that only repeat another. */
function complete(graph: ApiGraph, entry: Entry, completion: Completion): Entry {
  const hasMembers = completion.borrowed.length > 0 || entry.symbols.some(({ members }) => members);
  if (hasMembers) entry.groups = memberGroupsOf(graph, entry, completion);
  if (entry.declarations.length > 1)
    setDeclarations(entry, withoutRepeats(graph, joinStubs(graph, entry.declarations)));
  return entry;
}

function memberGroupsOf(
  graph: ApiGraph,
  entry: Entry,
  { prefix, borrowed, isExposed, hasNestedPages }: Completion,
): Group[] {
  const { settings } = graph;
  const entriesIn = (owners: readonly Declaration[] = []): Entry[] => {
    const all = withoutPrivateFiles(graph, memberEntriesOf(owners, settings, prefix, isExposed));
    const isComponent = entry.symbols.some(({ component }) => component);
    const wanted = isComponent ? all.filter(({ name }) => !tableSources.has(name)) : all;
    return wanted.filter(({ symbols: [first] }) => !(hasNestedPages && isNestedPage(first)));
  };
  const completeMember = (member: Entry): Entry => {
    member.examples = examplesAt(graph, member);
    return complete(graph, member, {
      prefix: memberPrefixOf(member, settings),
      borrowed: [],
      isExposed: isExposed || member.inherited !== undefined,
      hasNestedPages: false,
    });
  };

  const byCondition = groupByCondition(graph, entry.declarations);
  const members = [
    ...entriesIn(byCondition.get(undefined)),
    ...borrowedEntriesOf(borrowed, settings, prefix),
  ].map(completeMember);
  const groups = prefix === '' ? groupByKind(graph, members, memberHeadings) : groupAsOne(graph, members);
  for (const [condition, extensions] of byCondition) {
    const conditional = condition === undefined ? [] : sortEntries(entriesIn(extensions), settings);
    if (conditional.length > 0)
      groups.push(createGroup(condition, conditional.map(completeMember), settings.tags));
  }
  return groups;
}

/** A type's declarations by the condition on which it has their members. Only an extension can have one. */
function groupByCondition(
  graph: ApiGraph,
  declarations: readonly Declaration[],
): Map<string | undefined, Declaration[]> {
  const groups = new Map<string | undefined, Declaration[]>();
  for (const declaration of declarations) {
    const { file, symbol } = declaration;
    const { rules } = graph.scopeOf(file.path).family;
    appendTo(groups, symbol.kind === 'extension' ? rules.conditionOf?.(symbol) : undefined, declaration);
  }
  return groups;
}

/** Leaves out what only files that are not public declare, such as the struct behind an opaque C type. */
function withoutPrivateFiles(graph: ApiGraph, entries: readonly Entry[]): Entry[] {
  return entries.filter(({ declarations }) =>
    declarations.some(({ file }) => graph.scopeOf(file.path).isPublic),
  );
}

/**
 * Several files may declare one thing: a header and its source, `expect` and `actual`, the parts of a class. Of those,
 * the first that has a comment is shown, and any other whose comment says something else.
 */
function withoutRepeats(graph: ApiGraph, declarations: readonly Declaration[]): readonly Declaration[] {
  const isPublic = ({ file }: Declaration): boolean => graph.scopeOf(file.path).isPublic;
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) appendTo(groups, identityOf(graph, declaration), declaration);

  return [...groups.values()].flatMap((group) => {
    const [first] = group as [Declaration, ...Declaration[]];
    const isOneFile = group.every(({ file }) => file === first.file);
    const { rules } = graph.scopeOf(first.file.path).family;
    // In one file, signatures that differ only in what they return may still be overloads of one function.
    if (isOneFile && first.symbol.params && !rules.hasDistinctOverloads)
      return uniqueBy(group, ({ symbol }) => `${symbol.signature} ${symbol.doc?.description}`);
    if (!group.some(isPublic)) return [];
    const documented = group.filter(({ symbol }) => symbol.doc);
    const inPublic = documented.filter(isPublic);
    // Where definitions stand apart, the public declaration is shown, and takes the comment of its definition.
    const fallback = rules.definedPath ? [] : documented.slice(0, 1);
    const shown = uniqueBy(
      inPublic.length > 0 ? inPublic : fallback,
      ({ symbol }) => symbol.doc?.description,
    );
    const main = group.find(isPublic) as Declaration;
    // Where only an extension has a comment, the type's own declaration is shown too, for its signature.
    const lacksType = isType(main.symbol) && !shown.some(({ symbol }) => isType(symbol));
    return shown.length === 0 || lacksType ? [main, ...shown] : shown;
  });
}

/** A key that is the same for declarations of one thing. It differs among overloads, and for a getter and its setter. */
function identityOf(graph: ApiGraph, { file, symbol }: Declaration): string {
  if (!symbol.params || isType(symbol)) return '';
  const { rules } = graph.scopeOf(file.path).family;
  const key = rules.hasDistinctOverloads
    ? exactKeyOf(symbol, rules)
    : symbol.params.map(({ name }) => name.replace(/^_+/, ''));
  return `(${key.join()})`;
}

/** Overloads may differ only in type arguments, in C#'s `ref`, or in what follows their parameters, such as C++'s `const`. */
function exactKeyOf(symbol: DocSymbol, rules: ModuleRules): string[] {
  const types = symbol.params?.map(({ type = '' }) => type.replace(/\s|\b\w+(?:\.|::)/g, '')) ?? [];
  const isConst = /\)\s*const\b/.test(symbol.signature);
  const byReference = symbol.signature.match(/(?<=[(,] ?)(?:ref|out|in) /g) ?? [];
  const traits = [symbol.receiver, isConst, rules.overloadsByArity && arityOf(symbol), ...byReference].map(
    String,
  );
  return [...overloadKeyOf(symbol, rules), ...types, ...traits];
}

function examplesAt(graph: ApiGraph, { declarations: [first] }: Entry): Declaration[] | undefined {
  if (graph.tree.additions.length === 0) return undefined;
  return graph.symbolAt(siteOf(first))?.examples?.flatMap((site) => declarationsAt(graph.files, site));
}

function groupAsOne({ settings }: ApiGraph, entries: readonly Entry[]): Group[] {
  return entries.length > 0 ? [createGroup(undefined, sortEntries(entries, settings), settings.tags)] : [];
}

/** Groups entries by their tags, and those without one by kind. What is deprecated comes last. */
export function groupByKind(
  { settings }: ApiGraph,
  entries: readonly Entry[],
  headings: ReadonlyMap<SymbolKind, string>,
): Group[] {
  if (entries.length === 0) return [];
  const groups = new Map<string, Entry[]>();
  for (const title of headings.values()) groups.set(title, []);
  groups.set(otherHeading, []);
  const deprecated: Entry[] = [];
  for (const entry of sortEntries(entries, settings)) {
    const { kind, modifiers } = entry.symbols[0];
    const isPart = headings === memberHeadings && isComponentOrPart(entry.declarations[0]);
    const ofKind = isPart ? partsHeading : headings.get(kind);
    const byKind = modifiers?.includes('companion') ? companionHeading : ofKind;
    if (isDeprecated(entry)) deprecated.push(entry);
    else appendTo(groups, groupLabelOf(entry) ?? byKind ?? otherHeading, entry);
  }
  const all = [...groups, [deprecatedHeading, deprecated] as const];
  return all
    .filter(([, members]) => members.length > 0)
    .map(([title, members]) => createGroup(title, members, settings.tags));
}

function createGroup(title: string | undefined, members: readonly Entry[], tags: TagTable): Group {
  const fields = new Set(fieldsAmong(members, tags).filter(({ examples }) => !examples));
  return { title, fields: [...fields], entries: members.filter((member) => !fields.has(member)) };
}
