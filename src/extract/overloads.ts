import type { TagTable } from '../comments/tag-table.js';
import type { DocComment, DocSymbol, Tag } from '../model/docs.js';

/**
 * Gives each undocumented overload a copy of the implementation's comment, or else of the first overload's.
 * @param areOneFunction Whether the language's overloads are signatures of one function. If not, what is said of one may
 * be untrue of the next, and only a setter or a repeated declaration takes its neighbour's comment.
 */
export function shareOverloadDocs(
  symbols: readonly DocSymbol[],
  table: TagTable,
  areOneFunction: boolean,
): void {
  let first: DocSymbol | undefined;
  for (let at = 0; at < symbols.length; at++) {
    const symbol = symbols[at] as DocSymbol;
    if (!first || !areOverloads(first, symbol)) first = symbol;
    if (symbol.overview) describeRemainingParams(symbol.overview, overloadsFrom(symbols, at));
    if (symbol.doc || !(areOneFunction || isSameMember(first, symbol))) continue;
    const shared = first.overview ?? (first.doc && withoutOwnTags(first.doc, table));
    if (!shared) continue;
    const doc = withoutOtherParams(shared, symbol);
    if (doc.description || doc.tags.length > 0) symbol.doc = doc;
  }
}

/** The symbol at an index, and its overloads after it. */
function overloadsFrom(symbols: readonly DocSymbol[], start: number): DocSymbol[] {
  const first = symbols[start] as DocSymbol;
  let end = start + 1;
  while (end < symbols.length && areOverloads(first, symbols[end] as DocSymbol)) end++;
  return symbols.slice(start, end);
}

/**
 * The implementation's comment is shown with the overloads that have none. Its text for a parameter that none of those
 * has goes to the overloads that do have that parameter, unless they describe it themselves.
 */
function describeRemainingParams(overview: DocComment, overloads: readonly DocSymbol[]): void {
  const sharing = overloads.filter(({ doc }) => !doc);
  if (sharing.length === 0) return;
  const shown = new Set(sharing.flatMap(({ params = [] }) => params.map(({ name }) => name)));
  for (const { doc, params = [] } of overloads) {
    for (const param of params) {
      if (shown.has(param.name) || findParamTag(doc, param.name)) continue;
      const description = findParamTag(overview, param.name)?.description;
      if (description) param.description ??= description;
    }
  }
}

function findParamTag(doc: DocComment | undefined, paramName: string): Tag | undefined {
  return doc?.tags.find(({ tag, name }) => tag === 'param' && name?.replace(/^\.\.\./, '') === paramName);
}

/** Whether two neighbouring symbols are signatures of one function. */
export function areOverloads(a: DocSymbol, b: DocSymbol): boolean {
  const isStatic = ({ modifiers }: DocSymbol): boolean => modifiers?.includes('static') === true;
  return a.name === b.name && a.kind === b.kind && b.params !== undefined && isStatic(a) === isStatic(b);
}

/** Whether two neighbours of one name are a getter and its setter, or one declaration twice, as in two `#if` branches. */
function isSameMember(a: DocSymbol, b: DocSymbol): boolean {
  return a.exported === b.exported && (a.kind === 'accessor' || a.signature === b.signature);
}

/** A copy of a comment without the tags of parameters that the symbol lacks. */
function withoutOtherParams(doc: DocComment, symbol: DocSymbol): DocComment {
  const names = new Set(symbol.params?.map(({ name }) => name));
  const tags = doc.tags.filter(({ tag, name = '' }) => tag !== 'param' || names.has(rootName(name)));
  return { ...doc, tags };
}

/** The parameter that a tag is about: `rows` for `rows[].id`, and `args` for `...args`. */
function rootName(tagName: string): string {
  return tagName.replace(/^\.\.\.|[.[].*/g, '');
}

/** A copy of an overload's comment without the tags that are about that overload alone, such as `@deprecated`. */
function withoutOwnTags(doc: DocComment, table: TagTable): DocComment {
  return { ...doc, tags: doc.tags.filter(({ tag }) => !table.get(tag)?.perOverload) };
}
