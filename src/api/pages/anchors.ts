/**
 * Anchors are the ones that GitHub makes of a page's headings, so Markdown needs no HTML for them.
 * @module
 */
import Slugger, { slug } from 'github-slugger';
import { proseOf } from '../../comments/prose.js';
import type { TagContext, TagTable } from '../../comments/tag-table.js';
import { lazy, uniqueBy, wordSet } from '../../model/collections.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { headingsOf, withMarkdownHeadings } from '../../text/headings.js';
import { normalizeType } from '../overloads.js';
import { retitleKeys } from './key-titles.js';
import { topEntries, walkEntries, type Entry, type Group, type Note, type Outline } from './outline.js';

const longestOverloadAnchor = 100;

/** The tags that give a declaration another name or another owner. */
const placingTags = wordSet('memberof alias name function method');

/** What else is on the page that some outlines share. */
export interface Surroundings {
  /** The headings that stand above the first outline. */
  before?: readonly string[];
  /** Whether the outlines' titles are headings. */
  titled: boolean;
}

/**
 * Gives anchors to the outlines that share a page. GitHub numbers repeated headings in order, those in comments
 * too, so this follows the page from top to bottom.
 */
export function assignAnchors(
  outlines: readonly Outline[],
  tags: TagTable,
  { before = [], titled }: Surroundings,
): void {
  retitleKeys(outlines);
  const slugger = new Slugger();
  const reserved = lazy(() => slugsOfSymbols(outlines));
  for (const outline of outlines) outline.symbolSlugs = reserved;
  const passComments = (comments: Iterable<DocComment | undefined>): void => {
    for (const comment of comments) {
      if (!comment) continue;
      for (const heading of headingsIn(comment, tags))
        if (!reserved().has(slug(heading))) slugger.slug(heading);
    }
  };
  const passNotes = (notes: readonly Note[]): void => passComments(notes.map(({ comment }) => comment));
  const passLists = ({ lists }: Outline): void => {
    for (const list of lists) list.anchor = slugger.slug(list.title);
  };
  const passGroups = (groups: readonly Group[]): void => {
    for (const group of groups) {
      if (group.title) group.anchor = slugger.slug(group.title);
      for (const entry of group.entries) {
        passNotes(entry.notes);
        // A name such as `$` would leave nothing of its anchor.
        if (!/[\p{L}\p{N}_]/u.test(entry.title)) entry.title = `${entry.symbols[0].kind} ${entry.title}`;
        entry.anchor = slugger.slug(entry.title);
        passComments(commentsOf(entry));
        passGroups(entry.groups);
      }
    }
  };

  for (const heading of before) slugger.slug(heading);
  for (const outline of outlines) {
    if (titled) outline.anchor = slugger.slug(outline.title);
    passNotes(outline.intro);
    if (!outline.isAboutOneSymbol) passLists(outline);
    if (outline.isAboutOneSymbol) {
      const entries = topEntries(outline);
      for (const entry of entries) passComments(commentsOf(entry));
      passLists(outline);
      for (const entry of entries) passGroups(entry.groups);
    } else {
      passGroups(outline.groups);
    }
    passNotes(outline.outro);
  }
  // Rows and overloads carry their anchors themselves, and so take what the headings have left.
  for (const { groups } of outlines) anchorFields(groups, slugger);
  for (const { groups } of outlines) walkEntries(groups, (entry) => anchorOverloads(entry, slugger));
  for (const outline of outlines) if (!outline.isAboutOneSymbol) anchorCodeNames(outline, slugger);
}

/** Whether a heading in a comment would get the anchor of a symbol on the same page. It is then shown as a bold line. */
export function takesSymbolAnchor(outline: Outline, heading: string): boolean {
  return outline.symbolSlugs?.().has(slug(heading)) === true;
}

function slugsOfSymbols(outlines: readonly Outline[]): Set<string> {
  const slugs = new Set<string>();
  for (const outline of outlines) {
    // The title of a symbol's own page stands above all comments.
    const titled = new Set(outline.isAboutOneSymbol ? topEntries(outline) : []);
    walkEntries(outline.groups, (entry) => {
      if (!titled.has(entry)) slugs.add(slug(entry.title));
    });
  }
  return slugs;
}

/** The name in the code of a symbol that a page lists under another: that of its file, or the one that a tag gives it. */
function codeNameOf({ symbols: [{ localName, doc }] }: Entry): string | undefined {
  if (localName === undefined || localName === 'default') return localName;
  return doc?.tags.some(({ tag }) => placingTags.has(tag.toLowerCase())) ? localName : undefined;
}

/**
 * A component that is named after its file also answers to `#default`, and its members to `#defaultprops` and so on.
 * In the same way, what `@memberof` or `@alias` has moved answers to its name in the code.
 */
function anchorCodeNames(outline: Outline, slugger: Slugger): void {
  const keep = (outermost: Entry, codeName: string, isField: boolean): void => {
    const anchorOf = ({ title }: Entry): string =>
      slugger.slug(codeName + title.slice(outermost.title.length));
    const visit = (entry: Entry): void => {
      if (entry.overloadAnchors.length === 0) entry.overloadAnchors = [anchorOf(entry)];
      for (const field of entry.fields) field.anchor = anchorOf(field);
      for (const group of entry.groups) group.entries.forEach(visit);
    };
    if (isField) outermost.anchor = anchorOf(outermost);
    else visit(outermost);
  };
  const search = (entries: readonly Entry[], areFields: boolean): void => {
    for (const entry of entries) {
      const codeName = codeNameOf(entry);
      if (codeName !== undefined && slug(codeName) !== entry.anchor) {
        keep(entry, codeName, areFields);
      } else {
        search(entry.fields, true);
        for (const group of entry.groups) search(group.entries, false);
      }
    }
  };
  search(topEntries(outline), false);
}

function anchorFields(groups: readonly Group[], slugger: Slugger): void {
  for (const { fields, entries } of groups) {
    for (const field of fields) field.anchor = slugger.slug(field.title);
    for (const entry of entries) {
      for (const field of entry.fields) field.anchor = slugger.slug(field.title);
      anchorFields(entry.groups, slugger);
    }
  }
}

/** An overload's anchor has the types of its parameters in it, so it stays the same when others come and go. */
function anchorOverloads(entry: Entry, slugger: Slugger): void {
  const { symbols, title, aliasOf } = entry;
  const areOverloads =
    symbols.length > 1 && symbols.every(({ kind, params }) => params && kind !== 'accessor');
  if (!areOverloads || aliasOf !== undefined) return;
  entry.overloadAnchors = symbols.map(({ params = [], receiver, kind }) => {
    const types = params.map(({ name, type }) => type ?? name);
    // The receiver of an extension method is among its parameters, and that of an extension function is not.
    if (receiver && kind === 'function') types.unshift(receiver);
    const words = types.map((type) => /[\p{L}\p{N}_]+/u.exec(normalizeType(type))?.[0] ?? 'x');
    return slugger.slug([title, '', ...words].join(' ').slice(0, longestOverloadAnchor));
  });
}

/** An entry's comments. Overloads may hold copies of one comment, which the page shows once. */
function commentsOf({
  declarations,
  symbols,
  aliasOf,
  describedBy,
}: Entry): Iterable<DocComment | undefined> {
  if (aliasOf !== undefined) return [];
  const [{ overview, doc }, second] = symbols;
  if (!overview && !second) return [doc, describedBy?.docs.module];
  const { path } = declarations[0].file;
  const placed = [
    { path, comment: overview },
    ...declarations.map(({ file, symbol }) => ({ path: file.path, comment: symbol.doc })),
  ];
  return uniqueBy(placed, ({ path, comment }) => `${path} ${comment?.loc.start.line}`).map(
    ({ comment }) => comment,
  );
}

/** The headings in a comment's prose, and in what its tags render. */
function headingsIn(comment: DocComment, tags: TagTable): string[] {
  const headings = headingsOf(withMarkdownHeadings(proseOf(comment, tags)));
  for (const tag of comment.tags) {
    const block = previewTag(tag, tags);
    if (block) headings.push(...headingsOf(withMarkdownHeadings(block)));
  }
  return headings.map(({ text }) => text);
}

const silentContext: TagContext = { warn: () => undefined, imageUrl: () => undefined };

/** What a tag's `render` function gives. Its problems are reported later, when the page is rendered. */
function previewTag(tag: Tag, tags: TagTable): string | undefined {
  try {
    const markdown: unknown = tags.get(tag.tag)?.render?.(tag, silentContext);
    return typeof markdown === 'string' ? markdown : undefined;
  } catch {
    return undefined;
  }
}
