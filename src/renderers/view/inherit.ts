import { inheritComment } from '../../api/inherited-comment.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { DocSymbol } from '../../model/docs.js';
import type { Ancestor } from './links.js';
import { markPlaced } from './placed-urls.js';
import { expandNested } from './text.js';

/** Fills a symbol's comment from an ancestor's, whose links are resolved from where the ancestor stands. */
export function inherit(
  heir: DocSymbol,
  { symbol, scope, links, isDefinition }: Ancestor,
  table: TagTable,
): DocSymbol {
  const expand = (text: string): string =>
    markPlaced(expandNested(text, { links, scope, symbols: [symbol] }));
  return inheritComment(heir, { symbol, isDefinition, expand }, table);
}
