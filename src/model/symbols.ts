import type { DocComment, DocSymbol, FileDocs, SymbolKind, Tag } from './docs.js';
import { inSourceOrder } from './location.js';

/** Calls `visit` for each symbol and, after it, for each of its members at any depth. */
export function walkSymbols(
  symbols: readonly DocSymbol[],
  visit: (symbol: DocSymbol, parents: readonly DocSymbol[]) => void,
  parents: readonly DocSymbol[] = [],
): void {
  for (const symbol of symbols) {
    visit(symbol, parents);
    if (symbol.members) walkSymbols(symbol.members, visit, [...parents, symbol]);
  }
}

/** Every doc comment of a file once, in source order. Overloads may share one. */
export function allComments(file: Pick<FileDocs, 'module' | 'symbols' | 'comments'>): DocComment[] {
  const comments = file.module ? [file.module, ...file.comments] : [...file.comments];
  walkSymbols(file.symbols, ({ doc, overview }) => {
    if (overview) comments.push(overview);
    if (doc) comments.push(doc);
  });
  return comments
    .sort(inSourceOrder)
    .filter((comment, at) => at === 0 || inSourceOrder(comments[at - 1] as DocComment, comment) !== 0);
}

/** Whether any declaration of a file has a doc comment. */
export function hasComments({ symbols }: Pick<FileDocs, 'symbols'>): boolean {
  const isDocumented = ({ doc, overview, members = [] }: DocSymbol): boolean =>
    doc !== undefined || overview !== undefined || members.some(isDocumented);
  return symbols.some(isDocumented);
}

/** Tells comments apart by where they start. Overloads that share a comment may each hold a copy of it. */
export function commentId({ loc: { start } }: DocComment): string {
  return `${start.line}:${start.column}`;
}

/** A comment's first tag of a name. */
export function findTag(comment: DocComment | undefined, name: string): Tag | undefined {
  return comment?.tags.find(({ tag }) => tag === name);
}

const accessLevel = /^(?:public|protected|package|private|internal)\b/;

/** A tag's name, or the level of access that it spells out, as `@access private` and `@api private` do. */
export function modifierOf({ tag, description }: Tag): string {
  const mayNameLevel = tag === 'access' || tag === 'api';
  return (mayNameLevel && accessLevel.exec(description)?.[0]) || tag;
}

/** Whether the code of a declaration has any of some modifiers. */
export function hasAnyModifier(
  { modifiers = [] }: { modifiers?: readonly string[] },
  ...wanted: string[]
): boolean {
  return wanted.some((modifier) => modifiers.includes(modifier));
}

/** Whether the code or a tag gives a symbol this modifier, as `private` or `@private` does. */
export function hasModifier(symbol: DocSymbol, modifier: string): boolean {
  return (
    symbol.modifiers?.includes(modifier) === true ||
    symbol.doc?.tags.some((tag) => modifierOf(tag) === modifier) === true
  );
}

/** Orders text by code unit, which is the same on every machine, as `localeCompare` is not. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Orders text as {@link compareText} does, but without regard to case. */
export function compareIgnoringCase(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase());
}

/** Adds a member to a symbol, after those that it has. */
export function addMember(owner: DocSymbol, member: DocSymbol): void {
  owner.members ??= [];
  owner.members.push(member);
}

/** Whether a kind of type is an interface, or what another language has in its place. */
export function isInterfaceKind(kind: SymbolKind): boolean {
  return kind === 'interface' || kind === 'trait' || kind === 'protocol';
}
