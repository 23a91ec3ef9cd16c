/**
 * Which of the comments that belong to no declaration a page shows.
 * @module
 */
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { saysSomething } from '../../comments/tag-roles.js';
import { isHiddenByTag, type Show } from './visibility.js';

/** The free comments worth showing: not a licence, and not a remark inside some code unless it has layout tags. */
export function notesOf({ comments, symbols }: FileDocs, show: Show, tags: TagTable): DocComment[] {
  let outer: DocSymbol[] | undefined;
  return comments.filter((comment) => {
    if (isHiddenByTag(comment, show)) return false;
    if (hasLayoutTag(comment, tags)) return true;
    if (!saysSomething(comment)) return false;
    outer ??= outermost(symbols);
    const previous = outer[countWhile(outer, (symbol) => inSourceOrder(symbol, comment) < 0) - 1];
    return previous ? comparePositions(previous.loc.end, comment.loc.start) <= 0 : !isLicence(comment);
  });
}

/** The symbols that are written inside no other, in order. A member may be one, as a method in Rust or Go is. */
function outermost(symbols: readonly DocSymbol[]): DocSymbol[] {
  const all: DocSymbol[] = [];
  walkSymbols(symbols, (symbol) => all.push(symbol));
  const outer: DocSymbol[] = [];
  for (const symbol of all.sort(inSourceOrder)) {
    const last = outer.at(-1);
    if (!last || comparePositions(last.loc.end, symbol.loc.end) < 0) outer.push(symbol);
  }
  return outer;
}
