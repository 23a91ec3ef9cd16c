import { findCloser } from '../../comments/fields.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { inherit } from './inherit.js';
import type { Links } from './links.js';
import { isDeprecated, mainComment, type Entry, type Group, type Outline } from '../../api/pages/outline.js';
import { isBareValue, viewSection, type Place } from './section.js';
import { firstSentence, summarize } from '../../comments/summary.js';
import { proseOf } from '../../comments/tag-roles.js';
import { linkCode } from './text.js';
import type { GroupView, PageView, SectionView, SymbolView } from './types.js';

/** Fills an outline with the comments' text and resolves its links. */
export function viewPage(
  file: FileDocs,
  outline: Outline,
  links: Links,
  tags: TagTable,
  level = 1,
): PageView {
  const codeLanguage = file.language === 'vue' || file.language === 'svelte' ? 'typescript' : file.language;
  // With every key in place from the start, the many copies of this share one shape, which makes them cheap.
  const unset = { comment: undefined, self: undefined, shadowed: undefined };
  const place: Place = { links, scope: '', level, language: codeLanguage, tags, ...unset };
  const groups = viewGroups(outline.groups, place);
  return {
    title: outline.title,
    anchor: outline.anchor,
    path: file.path,
    language: file.language,
    codeLanguage,
    level,
    summary: summarizePage(outline),
    sourceUrl: links.source(1),
    intro: viewNotes(outline.intro, place),
    symbols: symbolsIn(groups),
    groups,
    outro: viewNotes(outline.outro, place),
  };
}

/** A sentence about a page: from its own comment, or else from its namesake or only documented symbol. */
export function summarizePage({ title, intro, groups }: Outline): string {
  const own = summarize(intro[0]);
  if (own) return own;
  const documented = groups.flatMap(({ entries }) => entries).filter((entry) => mainComment(entry));
  const stem = title.replace(/^.*\/|\..*$/g, '').toLowerCase();
  const main =
    documented.find(({ name }) => name.toLowerCase() === stem) ??
    (documented.length === 1 ? documented[0] : undefined);
  return summarize(main && mainComment(main));
}

function symbolsIn(groups: readonly GroupView[]): SymbolView[] {
  return ([] as SymbolView[]).concat(...groups.map(({ symbols }) => symbols));
}

function viewNotes(notes: readonly DocComment[], place: Place): SectionView[] {
  return notes.map((note) => viewSection(note, [], place));
}

function viewGroups(groups: readonly Group[], owner: Place): GroupView[] {
  return groups.map(({ title, anchor, entries }) => ({
    title,
    anchor,
    level: owner.level + 1,
    symbols: entries.map((entry) => viewSymbol(entry, owner, owner.level + (title ? 2 : 1))),
  }));
}

function viewSymbol(entry: Entry, owner: Place, level: number): SymbolView {
  const { name, title, anchor, scope, symbols } = entry;
  const [first] = symbols;
  const typeParams = typeParamsOf(first);
  const shadowed =
    typeParams.length > 0 ? new Set([...(owner.shadowed ?? []), ...typeParams]) : owner.shadowed;
  const place: Place = { ...owner, scope, level, shadowed, self: first.localName ?? first.name };
  const sections = bySharedComment(symbols).map(([comment, sharing]) =>
    viewOverloads(comment, sharing, place),
  );
  const groups = viewGroups(entry.groups, place);
  const tagged = findTag(first.doc, 'default')?.description;
  const comment = mainComment(entry);

  return {
    name,
    title,
    anchor,
    kind: first.kind,
    level,
    summary:
      summarize(comment) ||
      firstSentence(sections.find(({ inheritedFrom }) => inheritedFrom)?.description ?? ''),
    deprecated: isDeprecated(entry),
    modifiers: first.modifiers ?? [],
    type: first.type ? linkCode(first.type, place) : undefined,
    default: tagged ? (isBareValue(tagged) ? tagged : /^`([^`]+)`$/.exec(tagged)?.[1]) : first.default,
    sourceUrl: place.links.source(first.loc.start.line),
    notes: viewNotes(entry.notes, owner),
    sections,
    fields: entry.fields.map((field) => viewSymbol(field, place, level + 1)),
    members: symbolsIn(groups),
    groups,
  };
}

/** Sorts overloads under their comments. The implementation's comment comes first, whole. */
function bySharedComment(symbols: Entry['symbols']): [DocComment | undefined, DocSymbol[]][] {
  const { overview, doc } = symbols[0];
  if (symbols.length === 1 && !overview) return [[doc, symbols]];
  const keyOf = (comment: DocComment | undefined): string =>
    comment ? `${comment.loc.start.line}:${comment.loc.start.column}` : '';
  const sections = new Map<string, [DocComment | undefined, DocSymbol[]]>(
    overview && [[keyOf(overview), [overview, []]]],
  );
  for (const symbol of symbols) {
    const key = keyOf(symbol.doc);
    if (!sections.get(key)?.[1].push(symbol)) sections.set(key, [symbol.doc, [symbol]]);
  }
  // An overview that no overload shares still needs parameters to describe.
  const unshared = overview && sections.get(keyOf(overview));
  if (unshared?.[1].length === 0) unshared[1] = symbols.map((symbol) => ({ ...symbol, signature: '' }));
  return [...sections.values()];
}

function viewOverloads(
  comment: DocComment | undefined,
  symbols: readonly DocSymbol[],
  place: Place,
): SectionView {
  const asks = comment && (findTag(comment, 'inheritDoc') ?? /\{@inheritDoc/i.test(comment.description));
  const mayInherit =
    asks ||
    (place.scope.includes('.') && symbols[0]?.kind !== 'constructor' && !(comment && proseOf(comment)));
  const ancestors = mayInherit ? place.links.ancestors(place.scope, asks ? comment : undefined) : [];
  if (!ancestors[0]) return viewSection(comment, symbols, place);

  const heirs = symbols.map((symbol) => ancestors.reduce(inherit, { ...symbol, doc: comment }));
  const section = viewSection(heirs[0]?.doc, heirs, place);
  section.inheritedFrom = { text: ancestors[0].scope, url: ancestors[0].url };
  return section;
}

/** The `T` and `U` of `name<T, U extends V>`. */
function typeParamsOf({ name, signature }: DocSymbol): string[] {
  if (!signature.includes('<')) return [];
  const start = signature.indexOf(`${name}<`) + name.length;
  if (start < name.length) return [];
  const list = signature.slice(start, findCloser(signature.replaceAll('=>', '  '), start));
  return [...list.replace(/(?<!^)<[^<>]*>/g, '').matchAll(/[<,]\s*(?:(?:const|in|out) )?([\w$]+)/g)].map(
    (match) => match[1] as string,
  );
}
