/**
 * The _outline_ of a page says what it shows and in which order, before any text is rendered.
 * @module
 */
import { appendTo, memoize } from '../../model/collections.js';
import type { DocComment, DocSymbol, SymbolKind } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { siteOf, type Declaration } from '../declarations.js';
import { keyOfSite, type Site } from '../nodes.js';
import type { SourceFile } from '../source-file.js';
import type { TypeArguments } from '../type-arguments.js';

/** The plan of one page. */
export interface Outline {
  title: string;
  anchor: string;
  /** The comments above all symbols. */
  intro: Note[];
  /** Links to what other pages document. They stand between the intro and the groups. */
  lists: LinkList[];
  groups: Group[];
  /** The comments below all symbols. */
  outro: Note[];
  /** Set on the page of one symbol. The page's title is then the heading of the entries in `groups`. */
  isAboutOneSymbol?: boolean;
  /** Set by `assignAnchors`. It gives the anchors that the symbols of the page ask for, which few pages need. */
  symbolSlugs?: () => ReadonlySet<string>;
}

/** A comment that a page shows apart from any symbol. */
export interface Note {
  file: SourceFile;
  /** The scope from which its links are looked up. */
  scope: string;
  comment: DocComment;
}

/** Entries under one heading, or under none. */
export interface Group {
  title?: string;
  anchor?: string;
  /** The entries that a row of a table can hold. They come first. */
  fields: Entry[];
  entries: Entry[];
}

/** One name on a page. */
export interface Entry {
  /** The name under which the page shows it. */
  name: string;
  /** The text of its heading. */
  title: string;
  /** Empty until `assignAnchors` gives it one. */
  anchor: string;
  /** Its overloads, a getter and a setter, or the parts of a type. */
  declarations: [Declaration, ...Declaration[]];
  /** The symbols of those declarations. */
  symbols: [DocSymbol, ...DocSymbol[]];
  /** An anchor for each of its declarations, if those are overloads. */
  overloadAnchors: string[];
  /** The free comments before it. */
  notes: Note[];
  /** The members that a row of a table can hold, where members are not grouped by kind. */
  fields: Entry[];
  /** The other members. */
  groups: Group[];
  /** The title of the entry that documents it, when this is only another name for that. */
  aliasOf?: string;
  /** Set for a type that public signatures need, though nothing exports it. */
  isSupporting?: boolean;
  /** On an API page, whether users import it as a default. Its own file's default may be re-exported under a name. */
  isDefault?: boolean;
  /** Set where another entry of the page has the same name, and lists the relatives of both. */
  isSecondary?: boolean;
  /** Set for a member that is shown in full because the parent that declares it has no page. */
  inherited?: { from: string; optional?: boolean; typeArguments?: TypeArguments };
  /** The file whose comment describes it, when it names a whole module and has no comment itself. */
  describedBy?: SourceFile;
  /** The functions that are examples of it. */
  examples?: Declaration[];
}

/** Links under one heading. */
export interface LinkList {
  title: string;
  anchor: string;
  rows: LinkRow[];
}

/** A link to something that is documented elsewhere. */
export interface LinkRow {
  name: string;
  /** Absent for a name of another project. */
  kind?: SymbolKind;
  /** One sentence of Markdown, without links. */
  summary: string;
  deprecated: boolean;
  /** A page, a symbol on some page, or an address in another project. */
  to: { route: string } | { site: Site } | { url: string | undefined };
}

/** The entries of a page that are members of no other. */
export function topEntries({ groups }: Outline): Entry[] {
  return groups.flatMap(entriesIn);
}

/** An entry's own members, in the order of the page. */
export function memberEntries({ fields, groups }: Entry): Entry[] {
  return [...fields, ...groups.flatMap(entriesIn)];
}

function entriesIn({ fields, entries }: Group): Entry[] {
  return fields.length > 0 ? [...fields, ...entries] : entries;
}

/** Visits every entry of some groups and all that is inside them, in the order of the page. */
export function walkEntries(groups: readonly Group[], visit: (entry: Entry) => void): void {
  for (const { fields, entries } of groups) {
    for (const field of fields) visit(field);
    for (const entry of entries) {
      visit(entry);
      for (const field of entry.fields) visit(field);
      walkEntries(entry.groups, visit);
    }
  }
}

/** The entries that document each site's declarations, by the site's key. Another name for one is left out. */
export const entriesBySite = memoize(({ groups }: Outline): ReadonlyMap<string, Entry[]> => {
  const entries = new Map<string, Entry[]>();
  walkEntries(groups, (entry) => {
    if (entry.aliasOf !== undefined) return;
    for (const declaration of entry.declarations) {
      const key = keyOfSite(siteOf(declaration));
      if (entries.get(key)?.at(-1) !== entry) appendTo(entries, key, entry);
    }
  });
  return entries;
});

/** The comment that describes an entry as a whole. */
export function mainComment({
  symbols,
  describedBy,
}: Pick<Entry, 'describedBy'> & { symbols: readonly DocSymbol[] }): DocComment | undefined {
  const documented = symbols.find(({ doc }) => doc?.description) ?? symbols.find(({ doc }) => doc);
  return symbols[0]?.overview ?? documented?.doc ?? describedBy?.docs.module;
}

/** Whether every overload is deprecated. */
export function isDeprecated({ symbols }: { symbols: readonly DocSymbol[] }): boolean {
  return (
    findTag(symbols[0]?.overview, 'deprecated') !== undefined ||
    symbols.every(({ doc, deprecated }) => deprecated !== undefined || findTag(doc, 'deprecated'))
  );
}

/** The first line of a `@group` or `@category`. */
export function labelOf(comment: DocComment | undefined, tag: 'group' | 'category'): string | undefined {
  return findTag(comment, tag)?.description.split('\n', 1)[0]?.trim() || undefined;
}

/** The heading under which a list of links has what a comment documents. */
export function categoryOf(comment: DocComment | undefined): string | undefined {
  return labelOf(comment, 'category') ?? labelOf(comment, 'group');
}
