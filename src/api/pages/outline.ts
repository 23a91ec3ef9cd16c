/**
 * The outline of a page says what it shows and in which order. Making it needs no other file.
 * @module
 */
import { hasContent } from '../../comments/prose.js';
import { hasLayoutTag } from '../../comments/roles.js';
import { appendTo, memoize } from '../../model/collections.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { countWhile, inSourceOrder } from '../../model/location.js';
import { compareIgnoringCase, compareText, findTag } from '../../model/symbols.js';
import type { Settings } from '../../options/settings.js';
import type { PublicNames } from '../public-api.js';
import { fieldsAmong } from './fields.js';
import { notesOf } from './notes.js';
import { isHiddenByTag, isShown } from './visibility.js';

/** The settings that decide an outline. */
type OutlineSettings = Pick<Settings, 'show' | 'sort' | 'tags'>;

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
  /** The name with those of its owners, as the page shows it. */
  title: string;
  /** The name with those of its owners, as they are declared. */
  scope: string;
  /** Empty until `assignAnchors` gives it one. */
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

/**
 * Plans a file's page, or gives nothing when it has nothing to document.
 * @param defaultTitle The title, unless a `@module` tag gives one.
 * @param publicNames Present when the `entry` option limits the docs.
 */
export function outlineFile(
  file: FileDocs,
  defaultTitle: string,
  settings: OutlineSettings,
  publicNames?: PublicNames,
): Outline | undefined {
  if (isHiddenByTag(file.module, settings)) return undefined;
  const bare = publicNames ? publicEntries(file, publicNames, settings) : entriesOf(file.symbols, settings);
  const entries = bare.map((entry) => withMembers(entry, settings));
  const groups = groupEntries(entries, settings);
  const intro = file.module && hasContent(file.module, settings.tags) ? [file.module] : [];
  const outro: DocComment[] = [];

  // A note can stay between its neighbours only while the page keeps the order of the source.
  const keepsOrder = settings.sort === 'source' && groups.length === 1 && !groups[0]?.title;
  for (const note of notesOf(file, settings)) {
    if (publicNames && !hasLayoutTag(note, settings.tags)) continue;
    const countBefore = keepsOrder
      ? countWhile(entries, ({ symbols }) => inSourceOrder(symbols[0], note) < 0)
      : 0;
    const place = countBefore === 0 ? intro : (entries[countBefore]?.notes ?? outro);
    place.push(note);
  }
  if (intro.length + entries.length === 0) return undefined;
  return { title: findTag(file.module, 'module')?.name ?? defaultTitle, anchor: '', intro, groups, outro };
}

/** An entry for each name under which an export of the file is public. */
function publicEntries(file: FileDocs, publicNames: PublicNames, settings: OutlineSettings): Entry[] {
  const exported = file.symbols.filter((symbol) => symbol.exported);
  return entriesOf(exported, settings).flatMap((entry) => {
    const names = publicNames.get(entry.name) ?? [];
    return names.map((name) => ({ ...entry, name, title: name, notes: [] }));
  });
}

/** The entries of a page that are members of no other. */
export function topEntries({ groups }: Outline): Entry[] {
  return groups.flatMap(({ entries }) => entries);
}

/** The entry under which a page first shows each of its symbols. */
export const entriesBySymbol = memoize(({ groups }: Outline): ReadonlyMap<DocSymbol, Entry> => {
  const entries = new Map<DocSymbol, Entry>();
  walkEntries(groups, (entry) => {
    for (const symbol of entry.symbols) if (!entries.has(symbol)) entries.set(symbol, entry);
  });
  return entries;
});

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

function entriesOf(symbols: readonly DocSymbol[], settings: OutlineSettings, owner?: Entry): Entry[] {
  const entries = new Map<string, Entry>();
  for (const symbol of symbols) {
    if (!isShown(symbol, settings)) continue;
    const { name, kind, modifiers } = symbol;
    const key = `${kind}${modifiers?.includes('static') ? '.' : '#'}${name}`;
    const earlier = entries.get(key);
    if (earlier) earlier.symbols.push(symbol);
    else entries.set(key, createEntry(symbol, owner));
  }
  // The comment of the implementation speaks for all its overloads.
  return [...entries.values()].filter(({ symbols }) => !isHiddenByTag(symbols[0].overview, settings));
}

function createEntry(symbol: DocSymbol, owner: Entry | undefined): Entry {
  const { name } = symbol;
  const title = owner ? `${owner.title}.${name}` : name;
  const scope = owner ? `${owner.scope}.${name}` : name;
  return { name, title, scope, anchor: '', symbols: [symbol], notes: [], fields: [], groups: [] };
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
  const byKind = (a: Entry, b: Entry): number =>
    sort === 'kind' ? compareText(a.symbols[0].kind, b.symbols[0].kind) : 0;
  return entries.toSorted((a, b) => byKind(a, b) || compareIgnoringCase(a.name, b.name));
}

function groupEntries(entries: readonly Entry[], settings: OutlineSettings): Group[] {
  // The group without a title comes first.
  const groups = new Map<string, Entry[]>([['', []]]);
  for (const entry of sortEntries(entries, settings)) {
    const comment = mainComment(entry);
    const title = labelOf(comment, 'group') ?? labelOf(comment, 'category') ?? '';
    appendTo(groups, title, entry);
  }
  const filled = [...groups].filter(([, entries]) => entries.length > 0);
  return filled.map(([title, entries]) => (title ? { title, entries } : { entries }));
}

/** The first line of a `@group` or `@category`. */
export function labelOf(comment: DocComment | undefined, tag: 'group' | 'category'): string | undefined {
  return findTag(comment, tag)?.description.split('\n', 1)[0]?.trim() || undefined;
}
