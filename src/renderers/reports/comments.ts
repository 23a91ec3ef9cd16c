/**
 * Comments as a report's template sees them: each with its place, and with its links resolved.
 * @module
 */
import { keyOfSite, type Site } from '../../api/nodes.js';
import { entriesBySite, walkEntries, type Entry, type Outline } from '../../api/pages/outline.js';
import { proseOf } from '../../comments/prose.js';
import { summarize } from '../../comments/summary.js';
import type { TagTable } from '../../comments/tag-table.js';
import { lazy } from '../../model/collections.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder } from '../../model/location.js';
import type { ReportComment } from '../../model/report-view.js';
import { allComments, commentId, walkSymbols } from '../../model/symbols.js';
import type { Links } from '../view/links.js';
import { expandNested } from '../view/text.js';
import { withDeprecationTags } from './deprecations.js';

/** A source as seen from a report. */
export interface ReportSource {
  docs: FileDocs;
  links: Pick<Links, 'link' | 'url' | 'include' | 'source'>;
  /** The pages that may show something of it. */
  pages: ReportPage[];
}

/** A page as seen from a report. */
interface ReportPage {
  outline: Outline;
  /** Whether it is about the source as a whole. */
  isOwn: boolean;
  /** Gives nothing when no format has pages. */
  urlOf(anchor?: string): string | undefined;
}

/** The comments of a source that have all of some tags, given by their main names, in source order. */
export function viewComments(
  source: ReportSource,
  wanted: readonly string[],
  table: TagTable,
): ReportComment[] {
  const { links, pages } = source;
  const docs = wanted.includes('deprecated') ? withDeprecationTags(source.docs) : source.docs;
  const owners = ownersOf(docs.symbols);
  const notes = lazy(
    () => new Set(pages.flatMap(({ outline }) => notesIn(outline, docs.path)).map(commentId)),
  );
  const selected = allComments(docs).filter(({ tags }) =>
    wanted.every((name) => tags.some(({ tag }) => tag === name)),
  );

  return selected.map((comment) => {
    const documented = owners.get(commentId(comment));
    const lineage = documented ?? symbolsAround(comment, docs.symbols);
    const symbol = documented?.at(-1);
    const innermost = lineage.at(-1);
    const scope = lineage.map(({ name }) => name).join('.');
    const { page, entry } = innermost
      ? findEntry(pages, { path: docs.path, scope }, innermost)
      : { page: pages.find(({ isOwn }) => isOwn) };
    // The pages warn of broken links already.
    const expand = (text: string): string => expandNested(text, { links, scope });
    const tags = comment.tags.map((tag) =>
      table.get(tag.tag)?.syntax === 'code' ? tag : { ...tag, description: expand(tag.description) },
    );
    return {
      path: docs.path,
      line: comment.loc.start.line,
      language: docs.language,
      name: (page?.outline.isAboutOneSymbol ? undefined : entry?.title) ?? (scope || undefined),
      symbol,
      overload: symbol !== undefined && isAboutOneOverload(comment, symbol, entry),
      shown: symbol ? entry !== undefined : notes().has(commentId(comment)),
      url: page?.urlOf(entry?.anchor),
      sourceUrl: links.source(comment.loc.start.line),
      description: expand(proseOf(comment, table)),
      summary: summarize(comment, table),
      tags,
      text: (name) => tags.find(({ tag }) => tag === (table.get(name)?.tag ?? name))?.description,
    };
  });
}

/** Whether a comment is that of a symbol, and not of all the overloads that share the symbol's entry. */
function isAboutOneOverload(comment: DocComment, symbol: DocSymbol, entry: Entry | undefined): boolean {
  const hasComment = ({ doc }: DocSymbol): boolean =>
    doc !== undefined && commentId(doc) === commentId(comment);
  const overloads = entry?.symbols ?? [];
  return hasComment(symbol) && overloads.length > 1 && !overloads.every(hasComment);
}

/** For each comment's id: the first symbol that it documents, after that symbol's owners. */
function ownersOf(symbols: readonly DocSymbol[]): Map<string, DocSymbol[]> {
  const owners = new Map<string, DocSymbol[]>();
  walkSymbols(symbols, (symbol, parents) => {
    for (const comment of [symbol.overview, symbol.doc])
      if (comment && !owners.has(commentId(comment))) owners.set(commentId(comment), [...parents, symbol]);
  });
  return owners;
}

/** The symbols that a free comment stands inside, outermost first. */
function symbolsAround(comment: DocComment, symbols: readonly DocSymbol[]): DocSymbol[] {
  const previous = symbols[countWhile(symbols, (symbol) => inSourceOrder(symbol, comment) < 0) - 1];
  return previous && comparePositions(previous.loc.end, comment.loc.start) > 0
    ? [previous, ...symbolsAround(comment, previous.members ?? [])]
    : [];
}

/** The entry that shows a symbol, and its page. */
function findEntry(
  pages: readonly ReportPage[],
  site: Site,
  symbol: DocSymbol,
): { page?: ReportPage; entry?: Entry } {
  const isSameSymbol = (other: DocSymbol): boolean =>
    other.kind === symbol.kind && inSourceOrder(other, symbol) === 0;
  for (const page of pages) {
    const entry = entriesBySite(page.outline)
      .get(keyOfSite(site))
      ?.find(({ symbols }) => symbols.some(isSameSymbol));
    if (entry) return { page, entry };
  }
  return {};
}

/** The comments of a source that a page shows apart from any symbol. */
function notesIn({ intro, outro, groups }: Outline, path: string): DocComment[] {
  const notes = [...intro, ...outro];
  walkEntries(groups, (entry) => notes.push(...entry.notes));
  return notes.filter(({ file }) => file.path === path).map(({ comment }) => comment);
}
