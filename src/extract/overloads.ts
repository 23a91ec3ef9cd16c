import type { TagTable } from '../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../model/docs.js';

/** Gives each overload without a comment that of the implementation, or else that of the first overload. */
export function shareOverloadDocs(symbols: readonly DocSymbol[], table: TagTable): void {
  let first: DocSymbol | undefined;
  for (const symbol of symbols) {
    if (!first || !areOverloads(first, symbol)) first = symbol;
    if (symbol.doc) continue;
    const doc = first.overview
      ? fitTo(symbol, first.overview)
      : first.doc && fitTo(symbol, withoutOwnTags(first.doc, table));
    if (doc && (doc.description || doc.tags.length > 0)) symbol.doc = doc;
  }
}

/** Whether two neighbours are signatures of one function. */
export function areOverloads(a: DocSymbol, b: DocSymbol): boolean {
  const isStatic = ({ modifiers }: DocSymbol): boolean => modifiers?.includes('static') === true;
  return a.name === b.name && a.kind === b.kind && b.params !== undefined && isStatic(a) === isStatic(b);
}

/** A copy of a comment without the tags of parameters that the symbol lacks. */
function fitTo(symbol: DocSymbol, doc: DocComment): DocComment {
  const names = new Set(symbol.params?.map(({ name }) => name));
  const tags = doc.tags.filter(
    ({ tag, name = '' }) => tag !== 'param' || names.has(name.replace(/^\.\.\.|[.[].*/g, '')),
  );
  return { ...doc, tags };
}

/** A copy of an overload's comment without the tags that are about that overload alone, such as `@deprecated`. */
function withoutOwnTags(doc: DocComment, table: TagTable): DocComment {
  return { ...doc, tags: doc.tags.filter(({ tag }) => !table.get(tag)?.perOverload) };
}
