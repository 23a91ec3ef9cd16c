/**
 * Turns declarations into the entries of a page, in either layout.
 * @module
 */
import { appendTo } from '../../model/collections.js';
import { compareIgnoringCase, compareText } from '../../model/symbols.js';
import type { Settings } from '../../options/settings.js';
import { membersOf, membersOfAll, type Declaration } from '../declarations.js';
import type { InheritedMember } from '../heritage.js';
import { isHiddenByTag, isShown } from '../visibility.js';
import { labelOf, mainComment, type Entry, type Group } from './outline.js';

/** An inherited member that its heir shows in full, because the type that declares it has no page. */
export type BorrowedMember = Omit<InheritedMember, 'from'> & { from: string };

/**
 * One entry for each name and kind among some declarations, for those that pages show.
 * @param titlePrefix What stands before each name in its heading, such as `Cart.`.
 */
export function entriesOf(
  declarations: readonly Declaration[],
  settings: Settings,
  titlePrefix = '',
  isWanted = ({ symbol }: Declaration): boolean => isShown(symbol, settings),
): Entry[] {
  const entries = new Map<string, Entry>();
  for (const declaration of declarations) {
    if (!isWanted(declaration)) continue;
    const { name, kind, modifiers } = declaration.symbol;
    const key = `${kind}${modifiers?.includes('static') ? '.' : '#'}${name}`;
    const earlier = entries.get(key);
    if (earlier) {
      earlier.declarations.push(declaration);
      earlier.symbols.push(declaration.symbol);
    } else {
      entries.set(key, createEntry(declaration, titlePrefix + name));
    }
  }
  // A tag in the comment of the implementation hides all its overloads.
  return [...entries.values()].filter(({ symbols }) => !isHiddenByTag(symbols[0].overview, settings));
}

/** What stands before the names of an entry's members in their headings: `Cart.`, or `Cart::` in C++. */
export function memberPrefixOf({ title, declarations }: Entry, settings: Settings): string {
  return title + settings.rulesOf(declarations[0].file.language).memberSeparator;
}

/** Makes the entry of one declaration, without its members. */
function createEntry(declaration: Declaration, title: string): Entry {
  const { symbol } = declaration;
  return {
    name: symbol.name,
    title,
    anchor: '',
    declarations: [declaration],
    symbols: [symbol],
    overloadAnchors: [],
    notes: [],
    fields: [],
    groups: [],
  };
}

/** Replaces the declarations of an entry with others, of which there must be at least one. */
export function setDeclarations(entry: Entry, declarations: readonly Declaration[]): void {
  entry.declarations = declarations as Entry['declarations'];
  entry.symbols = declarations.map(({ symbol }) => symbol) as Entry['symbols'];
}

/**
 * The entries for the members of some declarations, each still without its own members.
 * @param isExposed Set where the owner is shown though it is not exported. Its public members are then shown too.
 */
export function memberEntriesOf(
  owners: readonly Declaration[],
  settings: Settings,
  titlePrefix: string,
  isExposed: boolean,
): Entry[] {
  if (!isExposed) return entriesOf(membersOfAll(owners), settings, titlePrefix);
  const exposed = owners.flatMap((owner) => {
    const { modules } = settings.rulesOf(owner.file.language);
    return membersOf(owner).filter(({ symbol }) =>
      isShown(symbol, settings, modules.isPublicMember(symbol, owner.symbol)),
    );
  });
  return entriesOf(exposed, settings, titlePrefix, () => true);
}

/** The entries for what a type inherits from parents that have no page. */
export function borrowedEntriesOf(
  members: readonly BorrowedMember[],
  settings: Settings,
  titlePrefix: string,
): Entry[] {
  return members.flatMap(({ declarations, from, optional, typeArguments }) =>
    entriesOf(declarations, settings, titlePrefix, () => true).map((entry) => ({
      ...entry,
      inherited: { from, optional, typeArguments },
    })),
  );
}

/** Entries in the order that the `sort` option asks for. */
export function sortEntries(entries: readonly Entry[], { sort }: Settings): Entry[] {
  if (sort === 'source') return [...entries];
  const byKind = (a: Entry, b: Entry): number =>
    sort === 'kind' ? compareText(a.symbols[0].kind, b.symbols[0].kind) : 0;
  return entries.toSorted((a, b) => byKind(a, b) || compareIgnoringCase(a.name, b.name));
}

/** The group that an entry's `@group` or `@category` puts it in, or else the one that it stands in. */
export function groupLabelOf(entry: Entry): string | undefined {
  const comment = mainComment(entry);
  return labelOf(comment, 'group') ?? labelOf(comment, 'category') ?? entry.symbols[0].group?.title;
}

/** Groups entries by their tags. Those without one come first, under no title. */
export function groupByTags(entries: readonly Entry[], settings: Settings): Group[] {
  const groups = new Map<string, Entry[]>([['', []]]);
  for (const entry of sortEntries(entries, settings)) appendTo(groups, groupLabelOf(entry) ?? '', entry);
  const filled = [...groups].filter(([, entries]) => entries.length > 0);
  return filled.map(([title, entries]) => (title ? { title, fields: [], entries } : { fields: [], entries }));
}
