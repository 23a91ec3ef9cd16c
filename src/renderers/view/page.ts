import { inheritDocOf } from '../../api/inheritance.js';
import { summarizePage } from '../../api/pages/listing.js';
import { isDeprecated, mainComment, type Entry, type Group, type Outline } from '../../api/pages/outline.js';
import { findCloser } from '../../comments/fields.js';
import { proseOf } from '../../comments/prose.js';
import { firstSentence, summarize } from '../../comments/summary.js';
import { getOrCreate } from '../../model/collections.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { commentId, findTag } from '../../model/symbols.js';
import type { Settings } from '../../options/settings.js';
import { inherit } from './inherit.js';
import type { Links } from './links.js';
import { viewSection } from './section.js';
import { isBareValue } from './tags.js';
import { linkCode, type Place } from './text.js';
import type { GroupView, PageView, SectionView, SymbolView } from './types.js';

/** A comment, with the overloads that it is about. */
interface SharedComment {
  comment: DocComment | undefined;
  symbols: DocSymbol[];
}

/**
 * Fills an outline with the comments' text and resolves its links.
 * @param level The level of the heading of the page's title.
 */
export function viewPage(
  file: FileDocs,
  outline: Outline,
  links: Links,
  { tags, rulesOf }: Settings,
  level = 1,
): PageView {
  const { codeLanguage } = rulesOf(file.language);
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
    summary: summarizePage(outline, tags),
    sourceUrl: links.source(1),
    intro: viewNotes(outline.intro, place),
    symbols: symbolsIn(groups),
    groups,
    outro: viewNotes(outline.outro, place),
  };
}

function symbolsIn(groups: readonly GroupView[]): SymbolView[] {
  // This runs for every symbol, and `concat` is several times as fast as `flatMap`.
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
  const sections = groupByComment(symbols).map((shared) => viewOverloads(shared, place));
  const groups = viewGroups(entry.groups, place);

  return {
    name,
    title,
    anchor,
    kind: first.kind,
    level,
    summary: summarize(mainComment(entry), place.tags) || inheritedSummary(sections),
    deprecated: isDeprecated(entry),
    modifiers: first.modifiers ?? [],
    type: first.type ? linkCode(first.type, place) : undefined,
    default: defaultOf(first),
    sourceUrl: place.links.source(first.loc.start.line),
    notes: viewNotes(entry.notes, owner),
    sections,
    fields: entry.fields.map((field) => viewSymbol(field, place, level + 1)),
    members: symbolsIn(groups),
    groups,
  };
}

function inheritedSummary(sections: readonly SectionView[]): string {
  return firstSentence(sections.find(({ inheritedFrom }) => inheritedFrom)?.description ?? '');
}

/** A `@default` tag overrules the code. One that is prose, and not a value, leaves the symbol without a default. */
function defaultOf(symbol: DocSymbol): string | undefined {
  const tagged = findTag(symbol.doc, 'default')?.description;
  if (!tagged) return symbol.default;
  return isBareValue(tagged) ? tagged : /^`([^`]+)`$/.exec(tagged)?.[1];
}

/** Sorts overloads under their comments. The comment of their implementation comes first, whole. */
function groupByComment(symbols: Entry['symbols']): SharedComment[] {
  const { overview, doc } = symbols[0];
  if (symbols.length === 1 && !overview) return [{ comment: doc, symbols }];

  const groups = new Map<string, SharedComment>();
  const groupOf = (comment: DocComment | undefined): SharedComment =>
    getOrCreate(groups, comment ? commentId(comment) : '', () => ({ comment, symbols: [] }));
  const overviewGroup = overview && groupOf(overview);
  for (const symbol of symbols) groupOf(symbol.doc).symbols.push(symbol);

  // An overview that no overload shares still needs parameters to describe.
  if (overviewGroup?.symbols.length === 0)
    overviewGroup.symbols = symbols.map((symbol) => ({ ...symbol, signature: '' }));
  return [...groups.values()];
}

function viewOverloads({ comment, symbols }: SharedComment, place: Place): SectionView {
  const { links, scope, tags } = place;
  const hasInheritDoc = comment !== undefined && inheritDocOf(comment) !== undefined;
  const isMember = scope.includes('.') && symbols[0]?.kind !== 'constructor';
  const mayInherit = hasInheritDoc || (isMember && !(comment && proseOf(comment, tags)));
  const ancestors = mayInherit ? links.ancestors(scope, hasInheritDoc ? comment : undefined) : [];
  const [nearest] = ancestors;
  if (!nearest) return viewSection(comment, symbols, place);

  const heirs = symbols.map((symbol) =>
    ancestors.reduce<DocSymbol>((heir, ancestor) => inherit(heir, ancestor, tags), {
      ...symbol,
      doc: comment,
    }),
  );
  const section = viewSection(heirs[0]?.doc, heirs, place);
  section.inheritedFrom = { text: nearest.scope, url: nearest.url };
  return section;
}

/** The name after the opening bracket or a comma, less a keyword of variance before it. */
const typeParamName = /[<,]\s*(?:(?:const|in|out) )?([\w$]+)/g;

/** The `T` and `U` of `name<T, U extends V>`. */
function typeParamsOf({ name, signature }: DocSymbol): string[] {
  if (!signature.includes('<')) return [];
  const nameStart = signature.indexOf(`${name}<`);
  if (nameStart === -1) return [];
  const start = nameStart + name.length;
  const list = signature.slice(start, findCloser(signature.replaceAll('=>', '  '), start));
  const withoutInnerLists = list.replace(/(?<!^)<[^<>]*>/g, '');
  return [...withoutInnerLists.matchAll(typeParamName)].map(([, typeParam = '']) => typeParam);
}
