import type { DocComment, DocSymbol } from '../../model/docs.js';

/** The copies of one comment hold at most this many characters together, which keeps a model linear in its file. */
const maxCopiedLength = 200_000;

/** Gives the comment above a group, such as `const ( … )`, to each exported name in it that has none of its own. */
export function shareGroupComment(symbols: readonly DocSymbol[], doc: DocComment | undefined): void {
  if (!doc) return;
  const length = doc.tags.reduce((sum, tag) => sum + tag.description.length, doc.description.length);
  const sharing = symbols.filter((symbol) => symbol.exported && !symbol.doc);
  for (const symbol of sharing.slice(0, maxCopiedLength / length)) symbol.doc = doc;
}
