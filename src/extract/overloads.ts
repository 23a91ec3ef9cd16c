import type { DocComment, DocSymbol } from '../model/docs.js';

/** Tags that speak of one overload, and so do not pass to its neighbours. */
const ownTags = new Set(['deprecated', 'internal', 'private', 'ignore']);

/** Gives each overload without a comment that of the implementation, or else that of the first overload. */
export function shareOverloadDocs(symbols: readonly DocSymbol[]): void {
  let first: DocSymbol | undefined;
  for (const symbol of symbols) {
    if (!first || !areOverloads(first, symbol)) first = symbol;
    if (symbol.doc) continue;
    const doc = first.overview
      ? fitTo(symbol, first.overview)
      : first.doc && fitTo(symbol, first.doc, ownTags);
    if (doc && (doc.description || doc.tags.length > 0)) symbol.doc = doc;
  }
}

/** Whether two neighbours are signatures of one function. */
export function areOverloads(a: DocSymbol, b: DocSymbol): boolean {
  const isStatic = ({ modifiers }: DocSymbol): boolean => modifiers?.includes('static') === true;
  return a.name === b.name && a.kind === b.kind && b.params !== undefined && isStatic(a) === isStatic(b);
}

/** A copy of a comment without the tags of parameters that the symbol lacks. */
function fitTo(symbol: DocSymbol, doc: DocComment, without?: ReadonlySet<string>): DocComment {
  const names = new Set(symbol.params?.map(({ name }) => name));
  const tags = doc.tags.filter(({ tag, name = '' }) =>
    tag === 'param' ? names.has(name.replace(/^\.\.\.|[.[].*/g, '')) : !without?.has(tag),
  );
  return { ...doc, tags };
}
