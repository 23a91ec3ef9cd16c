/**
 * Applies the tags that give a declaration another name or another owner: `@memberof`, `@alias`, `@name`, the likes of
 * `@function name`, and `@borrows`. A tag never takes away a name that the code exports.
 * @module
 */
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment, DocSymbol, SymbolKind } from '../../../model/docs.js';
import { addMember, findTag } from '../../../model/symbols.js';
import { declareExtension, findSymbol, hasInstances, indexByName, type Scope } from '../scope.js';
import { renameIn } from '../wrappers.js';
import { namePathOf, namingTagOf, pathIn, pathNamedBy, stepsOf, type NamePath } from './name-paths.js';

/**
 * Takes a comment away from the code below it if it declares another name, and a blank line stands between them.
 * @returns Those comments.
 */
export function detachOtherDeclarations(symbols: readonly DocSymbol[], table: TagTable): DocComment[] {
  return symbols.flatMap((symbol) => {
    const { doc, name, localName, members = [], loc } = symbol;
    const detached = detachOtherDeclarations(members, table);
    const written = doc && declaredName(doc, table);
    if (!doc || !written || loc.start.line <= doc.loc.end.line + 1) return detached;
    const isOwnName = [name.split('.').at(-1), localName].includes(stepsOf(written).at(-1));
    if (isOwnName || name === 'default' || name === 'constructor') return detached;
    delete symbol.doc;
    return [doc, ...detached];
  });
}

/** In `@function Opens the door`, the first word is no name. In dox, the code below a comment has the true name. */
function declaredName(doc: DocComment, table: TagTable): string | undefined {
  const tag = namingTagOf(doc, table);
  if (!tag || findTag(doc, 'api')) return undefined;
  return tag.description === '' || /[#.~]/.test(tag.name ?? '') ? pathNamedBy(tag) : undefined;
}

/** Moves the top-level declarations of a scope, and the keys of its objects, to where their tags put them. */
export function placeByTags(scope: Scope, table: TagTable): void {
  const moves: { symbol: DocSymbol; path: NamePath; from?: DocSymbol }[] = [];
  const plan = (symbol: DocSymbol, from?: DocSymbol): void => {
    const path = taggedPathOf(symbol, table);
    if (!path) return;
    if (path.owners.length > 0) moves.push({ symbol, path, from });
    else if (!from && !symbol.exported) rename(scope, symbol, path.name);
  };
  for (const symbol of scope.symbols) {
    plan(symbol);
    // The owner of a class's member is beyond doubt, and a tag that names another is out of date.
    if (symbol.kind === 'variable') for (const member of symbol.members ?? []) plan(member, symbol);
  }

  // An owner must be in its place before its members look for it.
  moves.sort((a, b) => a.path.owners.length - b.path.owners.length);
  const moved = new Set<DocSymbol>();
  const objects = new Set<DocSymbol>();
  for (const { symbol, path, from } of moves) {
    const isPublic = (from ?? symbol).exported;
    const owner = isPublic ? findOwner(scope, path.owners) : ownerFor(scope, path.owners, symbol);
    if (!owner || owner === from || owner === symbol || (isPublic && (from || symbol.members))) continue;
    if (isInside(owner, symbol)) continue;
    const member = asMember(symbol, owner, path);
    adopt(owner, member);
    if (isPublic) continue;
    if (!from) member.localName = symbol.localName ?? symbol.name;
    moved.add(symbol);
    if (from) objects.add(from);
    else if (scope.byName.get(symbol.name) === symbol) scope.byName.set(symbol.name, member);
  }
  if (moved.size === 0) return;
  scope.symbols = scope.symbols.filter((symbol) => !moved.has(symbol));
  for (const object of objects) object.members = object.members?.filter((member) => !moved.has(member));
}

function taggedPathOf({ doc, name, kind }: DocSymbol, table: TagTable): NamePath | undefined {
  if (!doc || doc.tags.length === 0 || kind === 'type') return undefined;
  const written = pathIn(findTag(doc, 'alias')) || (declaredName(doc, table) ?? memberNameOf(doc, kind));
  // The path of a module alone says that this is what the module exports.
  const hasName = written !== undefined && stepsOf(written).length > 0;
  if (!hasName && !findTag(doc, 'memberof')) return undefined;
  return namePathOf(hasName ? written : name, doc);
}

/** The name of a local variable is not that of the member which it holds, as in `const own = (A.prototype.all = {})`. */
function memberNameOf(doc: DocComment, kind: SymbolKind): string | undefined {
  return kind === 'variable' && findTag(doc, 'memberof') ? findTag(doc, 'member')?.name : undefined;
}

function rename(scope: Scope, symbol: DocSymbol, name: string): void {
  if (name === symbol.name.split('.').at(-1) || scope.byName.has(name)) return;
  symbol.localName ??= symbol.name;
  symbol.name = name;
  indexByName(scope, symbol);
}

function isInside(symbol: DocSymbol, { members = [] }: DocSymbol): boolean {
  return members.some((member) => member === symbol || isInside(symbol, member));
}

/** The symbol that a path names. Its first names may be those of namespaces that other files declare. */
export function findOwner(scope: Scope, owners: readonly string[]): DocSymbol | undefined {
  for (const at of owners.keys()) {
    const owner = findSymbol(scope, owners.slice(at));
    if (owner) return owner;
  }
  return undefined;
}

/** The owner that a path names, or else a new symbol for what this file adds to an owner from another. */
export function ownerFor(scope: Scope, owners: readonly string[], { loc }: DocSymbol): DocSymbol {
  return findOwner(scope, owners) ?? declareExtension(scope, owners, loc, '');
}

const memberKinds = new Map<SymbolKind, SymbolKind>([
  ['function', 'method'],
  ['variable', 'property'],
]);

/** A copy of a symbol as a member. In JSDoc, a member of a class is static unless a tag says otherwise. */
export function asMember(symbol: DocSymbol, owner: DocSymbol, { name, isInstance }: NamePath): DocSymbol {
  const { modifiers = [], localName, ...rest } = symbol;
  const keepsKind = owner.kind === 'namespace' || symbol.members !== undefined;
  const kind = keepsKind ? symbol.kind : (memberKinds.get(symbol.kind) ?? symbol.kind);
  const kept = modifiers.filter((modifier) => modifier !== 'default' && modifier !== 'static');
  if (hasInstances(owner) && !isInstance && kind !== 'event') kept.unshift('static');
  // `Pantry = { restock }` has made the name in the code public, whatever an `@alias` says.
  const isPublicName = owner.members?.some((member) => member.name === symbol.name);
  const shownName = isPublicName ? symbol.name : name;
  const signatureKind = owner.kind === 'namespace' ? 'variable' : 'property';
  return {
    ...rest,
    name: shownName,
    signature: renameIn(symbol.signature, localName ?? symbol.name, shownName, signatureKind),
    kind,
    exported: true,
    ...(kept.length > 0 && { modifiers: kept }),
  };
}

/** Adds a member. It takes the place of one of its name that has the same comment, or none. */
export function adopt(owner: DocSymbol, member: DocSymbol): void {
  const { members = [] } = owner;
  const at = members.findIndex(
    ({ name, doc }) => name === member.name && (!doc || doc.loc.start.line === member.doc?.loc.start.line),
  );
  const isSame = at !== -1 && (member.kind !== 'event' || members[at]?.kind === 'event');
  if (isSame) members[at] = member;
  else addMember(owner, member);
}

/** Captures the two paths of `@borrows trim as strip`. */
const borrowing = /^(\S+)(?:\s+as\s+(\S+))?/;

/** Gives a symbol a copy of each declaration of this file that its `@borrows` tags name. */
export function addBorrowed(scope: Scope, owner: DocSymbol): void {
  for (const { tag, description } of owner.doc?.tags ?? []) {
    if (tag !== 'borrows') continue;
    const [, source = '', target = source] = borrowing.exec(description) ?? [];
    const original = findSymbol(scope, stepsOf(source));
    const name = stepsOf(target).at(-1);
    if (!original || original.members || !name) continue;
    const isInstance = /#|^this\./.test(target);
    adopt(owner, asMember(structuredClone(original), owner, { owners: [], name, isInstance }));
  }
}
