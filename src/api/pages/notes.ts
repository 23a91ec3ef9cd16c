/**
 * Decides which _notes_ a page shows. A note is a doc comment that belongs to no declaration.
 * @module
 */
import { hasContent } from '../../comments/prose.js';
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import { lazy } from '../../model/collections.js';
import type { DocComment, DocSymbol, FileDocs } from '../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { isHiddenByTag, type VisibilitySettings } from '../visibility.js';

/** The notes worth showing. A licence is left out, and so is a remark inside some code, unless it has layout tags. */
export function notesOf({ comments, symbols }: FileDocs, settings: VisibilitySettings): DocComment[] {
  const { tags } = settings;
  const outerSymbols = lazy(() => outermost(symbols));
  return comments.filter((comment) => {
    if (isHiddenByTag(comment, settings)) return false;
    if (hasLayoutTag(comment, tags)) return true;
    if (!hasContent(comment, tags)) return false;
    const countBefore = countWhile(outerSymbols(), (symbol) => inSourceOrder(symbol, comment) < 0);
    const previous = outerSymbols()[countBefore - 1];
    if (!previous) return !isLicence(comment, tags);
    return comparePositions(previous.loc.end, comment.loc.start) <= 0;
  });
}

/** The symbols that are written inside no other, in order. A member is one if it is written apart from its type. */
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
