/**
 * Applies the tags that change what kind of thing a declaration is, and those that are about a class's constructor.
 * @module
 */
import type { DocComment, DocSymbol, SymbolKind } from '../../../model/docs.js';
import { findTag, modifierOf } from '../../../model/symbols.js';
import { topLevelKind } from '../exports.js';
import { hasInstances } from '../scope.js';
import { stepsOf } from './name-paths.js';

/** The tags that give their name to the kind of a declaration, by the kind that it has in the code. */
const kindTags = new Map<SymbolKind, readonly SymbolKind[]>([
  ['variable', ['class', 'interface', 'mixin', 'namespace']],
  ['function', ['interface']],
  ['class', ['interface']],
  ['property', ['event']],
  ['method', ['event']],
]);

/** Applies the tags of a symbol and those of its constructor. */
export function applyKindTags(symbol: DocSymbol): void {
  const { doc, members = [] } = symbol;
  const taggedKind = kindTags.get(symbol.kind)?.find((kind) => isTaggedAs(symbol, kind));
  symbol.kind = taggedKind ?? symbol.kind;
  // The members of a namespace are declarations in their own right, and all the keys of an object are public.
  for (const member of taggedKind === 'namespace' ? members : []) {
    member.kind = topLevelKind(member.kind);
    member.exported = true;
  }
  if (symbol.kind === 'variable' && doc?.tags.some(({ tag, name }) => tag === 'typedef' && !name))
    Object.assign(symbol, { kind: 'type', type: findTag(doc, 'typedef')?.type });

  for (const member of members) {
    if (!findTag(member.doc, 'constructs')) continue;
    member.kind = 'constructor';
    symbol.kind = 'class';
  }
  if (findTag(doc, 'hideconstructor')) hideConstructor(symbol);
  for (const { kind, doc: own } of members)
    if (kind === 'constructor' && findTag(own, 'hideconstructor')) hideConstructor(symbol);

  // In dox each comment speaks only for itself, so a private constructor does not hide its public methods.
  if (hasInstances(symbol) && doc && accessOf(doc) === 'private' && hasPublicMember(symbol))
    moveCommentToConstructor(symbol, doc);
}

/** A tag that names another symbol does not count. Some authors write `@namespace Tools` for a member of `Tools`. */
function isTaggedAs({ doc, name }: DocSymbol, kind: SymbolKind): boolean {
  const tag = findTag(doc, kind);
  return tag !== undefined && (tag.name === undefined || stepsOf(tag.name).at(-1) === name);
}

function hasPublicMember({ members = [] }: DocSymbol): boolean {
  return members.some((member) => accessOf(member.doc) === 'public' || hasPublicMember(member));
}

function accessOf(doc: DocComment | undefined): string | undefined {
  const tag = findTag(doc, 'api');
  return tag && modifierOf(tag);
}

/** Applies `@hideconstructor`. It marks the constructor `private`, as TypeScript does with one that users cannot call. */
function hideConstructor(symbol: DocSymbol): void {
  for (const member of symbol.members ?? [])
    if (member.kind === 'constructor') member.modifiers = ['private', ...(member.modifiers ?? [])];
  if (symbol.params) showAsClass(symbol);
  if (symbol.doc) symbol.doc = { ...symbol.doc, tags: symbol.doc.tags.filter(({ tag }) => tag !== 'param') };
}

function moveCommentToConstructor(symbol: DocSymbol, doc: DocComment): void {
  const { signature, params, loc } = symbol;
  const constructor: DocSymbol = {
    name: 'constructor',
    kind: 'constructor',
    signature,
    exported: false,
    doc,
    loc,
  };
  symbol.members?.unshift(params ? { ...constructor, params } : constructor);
  const parent = findTag(doc, 'extends')?.type;
  if (parent) symbol.extends ??= [parent];
  if (params) showAsClass(symbol);
  delete symbol.doc;
}

/** Shows a constructor function as a class, without its parameters and its result. */
function showAsClass(symbol: DocSymbol): void {
  symbol.kind = 'class';
  symbol.signature = `class ${symbol.localName ?? symbol.name}`;
  delete symbol.params;
  delete symbol.returns;
}
