import type { DocSymbol } from '../../model/docs.js';

const typeKinds = new Set(['class', 'struct', 'enum', 'union', 'interface', 'type']);

/**
 * Moves the members of each extension into its type, where that is declared beside it. An extension's own comment
 * stays, before them. Extensions of another file's type become one, if they read the same.
 * @param staysApart Picks extensions that are left as they are.
 */
export function adoptExtensions(
  symbols: DocSymbol[],
  staysApart?: (extension: DocSymbol) => boolean,
): DocSymbol[] {
  const types = new Map(symbols.filter(({ kind }) => typeKinds.has(kind)).map((type) => [type.name, type]));
  const foreign = new Map<string, DocSymbol>();
  return symbols.filter((symbol) => {
    const { members = [], ...rest } = symbol;
    if (symbol.kind === 'module' && symbol.members) symbol.members = adoptExtensions(members, staysApart);
    if (symbol.kind !== 'extension' || staysApart?.(symbol)) return true;

    const type = types.get(symbol.name);
    const owner = type ?? (symbol.doc ? undefined : foreign.get(symbol.signature));
    if (!owner) return foreign.set(symbol.signature, symbol);
    for (const member of symbol.doc ? [rest, ...members] : members) (owner.members ??= []).push(member);
    if (type) for (const parent of symbol.implements ?? []) (type.implements ??= []).push(parent);
    return false;
  });
}
