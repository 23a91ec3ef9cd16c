/**
 * Reads `@overload`, with which JavaScript gives a function several signatures.
 * @module
 */
import { appendTo } from '../../../model/collections.js';
import type { DocComment, DocSymbol, Tag } from '../../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder } from '../../../model/location.js';
import { findTag, walkSymbols } from '../../../model/symbols.js';
import { printParams } from '../../component-rows.js';
import { taggedParams } from '../tagged-functions.js';

/**
 * Replaces each function that has `@overload` comments with a symbol for each overload.
 * @param comments The comments that are attached to nothing.
 * @returns Those of them that are no overloads.
 */
export function readTaggedOverloads(symbols: DocSymbol[], comments: readonly DocComment[]): DocComment[] {
  const all: DocSymbol[] = [];
  walkSymbols(symbols, (symbol) => all.push(symbol));
  all.sort(inSourceOrder);

  const stacks = new Map<DocSymbol, DocComment[]>();
  const others: DocComment[] = [];
  for (const comment of comments) {
    const below = all[countWhile(all, ({ loc }) => comparePositions(loc.start, comment.loc.end) < 0)];
    if (below?.params && findTag(comment, 'overload')) appendTo(stacks, below, comment);
    else others.push(comment);
  }

  const expand = (symbol: DocSymbol): DocSymbol[] => overloadsOf(symbol, stacks.get(symbol) ?? []);
  for (const symbol of all) if (symbol.members) symbol.members = symbol.members.flatMap(expand);
  for (const symbol of symbols.splice(0).flatMap(expand)) symbols.push(symbol);
  return others;
}

function overloadsOf(symbol: DocSymbol, stacked: readonly DocComment[]): DocSymbol[] {
  const { doc, params, returns, members, ...shared } = symbol;
  const parts = [...stacked, ...(doc ? [doc] : [])].flatMap(splitAtOverloads);
  const overloads = parts.filter((part) => findTag(part, 'overload'));
  // In TypeScript the tag may stand on an overload that the code declares, and then says nothing more.
  const hasOwnSignature = ({ tags }: DocComment): boolean => tags.some(({ type }) => type !== undefined);
  if (!params || !overloads.some(hasOwnSignature)) return [keepStacked(symbol, stacked)];

  const overview = parts.findLast((part) => !findTag(part, 'overload'));
  return overloads.map((overload, at) => ({
    ...shared,
    signature: printSignature(symbol, overload),
    doc: overload,
    params: taggedParams(overload).map(({ name }) => ({ name })),
    ...(at === 0 && overview && isWorthShowing(overview) && { overview }),
    ...(at === 0 && members && { members }),
  }));
}

function keepStacked(symbol: DocSymbol, [first]: readonly DocComment[]): DocSymbol {
  if (first) symbol.doc ??= first;
  return symbol;
}

/** The comment of an implementation that has nothing but types is there for the compiler, and is not shown. */
function isWorthShowing({ description, tags }: DocComment): boolean {
  return description !== '' || tags.some((tag) => tag.description !== '' || !isAboutSignature(tag));
}

function isAboutSignature({ tag }: Tag): boolean {
  return tag === 'param' || tag === 'returns' || tag === 'typeParam';
}

/**
 * One comment may hold several overloads. Its description is then about them all, and so is a `@param` after the
 * `@returns` of the last.
 */
function splitAtOverloads(comment: DocComment): DocComment[] {
  const shared: DocComment = { ...comment, tags: [] };
  const overloads: DocComment[] = [];
  let current = shared;
  for (const tag of comment.tags) {
    if (tag.tag === 'overload') {
      current = { ...comment, description: tag.description, tags: [], loc: tag.loc ?? comment.loc };
      overloads.push(current);
    } else if (tag.tag === 'param' && findTag(current, 'returns')) {
      current = shared;
    }
    current.tags.push(tag);
  }
  const [first, second] = overloads;
  if (!first) return [comment];
  if (!second && current !== shared)
    return [{ ...comment, description: comment.description || first.description }];
  return [shared, ...overloads];
}

/** The signature as TypeScript would declare it. */
function printSignature({ name, localName, kind, modifiers = [] }: DocSymbol, doc: DocComment): string {
  const keywords: string[] = modifiers.filter((modifier) => modifier === 'static' || modifier === 'async');
  if (kind === 'function') keywords.push('function');
  const typeParams = doc.tags.flatMap((tag) => (tag.tag === 'typeParam' ? (tag.name ?? []) : []));
  const generics = typeParams.length > 0 ? `<${typeParams.join(', ')}>` : '';
  const head = [...keywords, localName ?? name].join(' ');
  const returnType = findTag(doc, 'returns')?.type;
  return `${head}${generics}(${printParams(taggedParams(doc))})${returnType ? `: ${returnType}` : ''}`;
}
