/**
 * Merges extensions, such as Rust's `impl` blocks and Go's methods, into the types that they extend.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { addMember } from '../../model/symbols.js';

const typeKinds = wordSet('class struct enum union interface type');

/**
 * Moves the members of each extension into its type, if that is in the same list of symbols. Undocumented extensions
 * of a type that is declared elsewhere are merged with each other, if their signatures are the same.
 * @param staysApart Picks extensions that are left as they are.
 * @returns The symbols that remain.
 */
export function adoptExtensions(
  symbols: DocSymbol[],
  staysApart?: (extension: DocSymbol) => boolean,
): DocSymbol[] {
  const types = new Map(symbols.filter(({ kind }) => typeKinds.has(kind)).map((type) => [type.name, type]));
  const extensionsBySignature = new Map<string, DocSymbol>();
  const remaining: DocSymbol[] = [];
  for (const symbol of symbols) {
    if (symbol.kind === 'module' && symbol.members)
      symbol.members = adoptExtensions(symbol.members, staysApart);
    if (symbol.kind !== 'extension' || staysApart?.(symbol)) {
      remaining.push(symbol);
      continue;
    }

    const type = types.get(symbol.name);
    const earlierExtension = extensionsBySignature.get(symbol.signature);
    if (type) {
      moveMembers(symbol, type);
      copyInterfaces(symbol, type);
    } else if (earlierExtension && !symbol.doc) {
      moveMembers(symbol, earlierExtension);
      earlierExtension.exported ||= symbol.exported;
    } else {
      extensionsBySignature.set(symbol.signature, symbol);
      remaining.push(symbol);
    }
  }
  return remaining;
}

/** A documented extension becomes a member itself, before its own members, so that its comment is not lost. */
function moveMembers(extension: DocSymbol, owner: DocSymbol): void {
  const { members = [], ...withoutMembers } = extension;
  if (extension.doc) addMember(owner, withoutMembers);
  for (const member of members) {
    if (extension.deprecated !== undefined) member.deprecated ??= extension.deprecated;
    addMember(owner, member);
  }
}

function copyInterfaces(extension: DocSymbol, type: DocSymbol): void {
  for (const name of extension.implements ?? []) {
    type.implements ??= [];
    type.implements.push(name);
  }
}
