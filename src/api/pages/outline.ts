/**
 * What a page shows and in which order. It needs no other file, so the symbol index can be built from it.
 * @module
 */
import { hasLayoutTag } from '../../comments/roles.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { countWhile, inSourceOrder } from '../../model/location.js';
import { compareText, findTag } from '../../model/symbols.js';
import { fieldsAmong } from './fields.js';
import { notesOf } from './notes.js';
import { saysSomething } from '../../comments/tag-roles.js';
import { isHiddenByTag, isShown, type Show } from './visibility.js';

/** The orders in which a page can list symbols. */
export const sortOrders = ['source', 'name', 'kind'] as const;

/** The settings that decide an outline. */
export interface OutlineSettings {
  show: Show;
  sort: (typeof sortOrders)[number];
  tags: TagTable;
}

/** The plan of one source's page. */
export interface Outline {
  title: string;
  anchor: string;
  intro: DocComment[];
  groups: Group[];
  outro: DocComment[];
}

/** Entries under one heading, or under none. */
export interface Group {
  title?: string;
  anchor?: string;
  entries: Entry[];
}

/** One name on a page. */
export interface Entry {
  /** The name under which the page shows it. */
  name: string;
  /** With its owners, as shown. */
  title: string;
  /** With its owners, as declared. */
  scope: string;
  /** Empty until the router gives it one. */
  anchor: string;
  /** Its overloads, or a getter and a setter. */
  symbols: [DocSymbol, ...DocSymbol[]];
  /** The free comments before it. */
  notes: DocComment[];
  /** The members that a row of a table can hold. */
  fields: Entry[];
  /** The other members. */
  groups: Group[];
}

/** The public names of a file's exports, when the `entry` option limits the docs. */
export type PublicNames = ReadonlyMap<string, readonly string[]>;

/** Plans a file's page, or gives nothing when it has nothing to document. */
export function outlineFile(
  file: FileDocs,
  name: string,
  settings: OutlineSettings,
  publicNames?: PublicNames,
): Outline | undefined {
  if (isHiddenByTag(file.module, settings.show)) return undefined;
  const entries = publicNames
    ? entriesOf(
        file.symbols.filter(({ exported }) => exported),
        settings,
      ).flatMap((entry) =>
        (publicNames.get(entry.name) ?? []).map((name) =>
          withMembers({ ...entry, name, title: name, notes: [] }, settings),
        ),
      )
    : entriesOf(file.symbols, settings).map((entry) => withMembers(entry, settings));
  const groups = groupEntries(entries, settings);
  const intro = file.module && saysSomething(file.module) ? [file.module] : [];
  const outro: DocComment[] = [];

  const keepsPlaces = settings.sort === 'source' && groups.length === 1 && !groups[0]?.title;
  for (const note of notesOf(file, settings.show, settings.tags)) {
    if (publicNames && !hasLayoutTag(note, settings.tags)) continue;
    const before = keepsPlaces
      ? countWhile(entries, ({ symbols }) => inSourceOrder(symbols[0], note) < 0)
      : 0;
    (before === 0 ? intro : (entries[before]?.notes ?? outro)).push(note);
  }
  if (intro.length + entries.length === 0) return undefined;
  return { title: findTag(file.module, 'module')?.name ?? name, anchor: '', intro, groups, outro };
}

/** Every entry of some groups and all that is inside them, in the order of the page. */
export function walkEntries(groups: readonly Group[], visit: (entry: Entry) => void): void {
  for (const { entries } of groups) {
    for (const entry of entries) {
      visit(entry);
      entry.fields.forEach(visit);
      walkEntries(entry.groups, visit);
    }
  }
}

/** The comment that speaks for an entry as a whole. */
export function mainComment({ symbols }: Entry): DocComment | undefined {
  return (
    symbols[0].overview ??
    (symbols.find(({ doc }) => doc?.description) ?? symbols.find(({ doc }) => doc))?.doc
  );
}

/** Whether every overload is deprecated. */
export function isDeprecated({ symbols }: Entry): boolean {
  return (
    findTag(symbols[0].overview, 'deprecated') !== undefined ||
    symbols.every(({ doc }) => findTag(doc, 'deprecated'))
  );
}

function entriesOf(symbols: readonly DocSymbol[], { show }: OutlineSettings, owner?: Entry): Entry[] {
  const entries = new Map<string, Entry>();
  for (const symbol of symbols) {
    if (!isShown(symbol, show)) continue;
    const { name, kind, modifiers } = symbol;
    const key = `${kind}${modifiers?.includes('static') ? '.' : '#'}${name}`;
    const earlier = entries.get(key);
    if (earlier) earlier.symbols.push(symbol);
    else {
      const [title, scope] = owner ? [`${owner.title}.${name}`, `${owner.scope}.${name}`] : [name, name];
      entries.set(key, {
        name,
        title,
        scope,
        anchor: '',
        symbols: [symbol],
        notes: [],
        fields: [],
        groups: [],
      });
    }
  }
  // The comment of the implementation speaks for all its overloads.
  return [...entries.values()].filter(({ symbols }) => !isHiddenByTag(symbols[0].overview, show));
}

function withMembers(entry: Entry, settings: OutlineSettings): Entry {
  if (!entry.symbols.some(({ members }) => members)) return entry;
  const members = entriesOf(
    entry.symbols.flatMap(({ members }) => members ?? []),
    settings,
    entry,
  ).map((member) => withMembers(member, settings));
  const fields = new Set(fieldsAmong(members, settings.tags));
  return {
    ...entry,
    fields: sortEntries([...fields], settings),
    groups: groupEntries(
      members.filter((member) => !fields.has(member)),
      settings,
    ),
  };
}

function sortEntries(entries: readonly Entry[], { sort }: OutlineSettings): Entry[] {
  if (sort === 'source') return [...entries];
  return entries.toSorted(
    (a, b) =>
      (sort === 'kind' && compareText(a.symbols[0].kind, b.symbols[0].kind)) ||
      compareText(a.name.toLowerCase(), b.name.toLowerCase()),
  );
}

function groupEntries(entries: readonly Entry[], settings: OutlineSettings): Group[] {
  const groups = new Map<string, Entry[]>([['', []]]);
  for (const entry of sortEntries(entries, settings)) {
    const comment = mainComment(entry);
    const title = labelOf(comment, 'group') ?? labelOf(comment, 'category') ?? '';
    if (!groups.get(title)?.push(entry)) groups.set(title, [entry]);
  }
  return [...groups].flatMap(([title, entries]) =>
    entries.length === 0 ? [] : title ? { title, entries } : { entries },
  );
}

/** The first line of a `@group` or `@category`. */
export function labelOf(comment: DocComment | undefined, tag: 'group' | 'category'): string | undefined {
  return findTag(comment, tag)?.description.split('\n', 1)[0]?.trim() || undefined;
}
