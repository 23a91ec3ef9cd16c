/**
 * Ties Go's declarations to their types, as `go doc` does: a constructor or a constant to the type that it gives, and
 * a type to those that it embeds.
 * @module
 */
import { topLevel } from '../../extract/scanner/code.js';
import type { DocSymbol } from '../../model/docs.js';
import { isCapitalized } from './names.js';

/** A result such as `b *Bike`, `[]Bike` or `List[T]`, whose type is of the same package. */
const localResult = /^(?:[\p{L}\p{N}_]+ )?(?:\[_*\])?\*?(\p{Lu}[\p{L}\p{N}_]*)(?:\[_*\])?$/u;
/** The declaration of an embedded field or interface, which is only a type and perhaps a tag. */
const embedded = /^(\*?[\p{L}\p{N}_.]+(?:\[[^\]]+\])?)(?: ?[`"].*)?$/u;

/** Fills in the `receiver` and `extends` of a file's top-level symbols. */
export function associate(symbols: readonly DocSymbol[]): void {
  let previous: DocSymbol | undefined;
  for (const symbol of symbols) {
    const type = typeGivenBy(symbol, previous);
    if (type) symbol.receiver = type;
    const parents = symbol.members?.flatMap(({ signature }) => embedded.exec(signature)?.[1] ?? []);
    if (parents?.length) symbol.extends = parents;
    previous = symbol;
  }
}

function typeGivenBy(symbol: DocSymbol, previous: DocSymbol | undefined): string | undefined {
  const { kind, name, type = '', signature } = symbol;
  if (kind === 'function') return constructedType(symbol);
  if (kind !== 'constant') return undefined;
  // In a group, a constant without a value repeats the type and the value of the one above.
  if (signature === `const ${name}` && previous?.kind === 'constant') return previous.receiver;
  return isCapitalized(type) && !type.includes('.') ? type : undefined;
}

/** A function is a constructor if just one of its results is of a type of its package. */
function constructedType({ name, signature, returns }: DocSymbol): string | undefined {
  const results = topLevel(returns?.type?.replace(/^\((.*)\)$/, '$1') ?? '').split(',');
  const afterName = signature.slice(`func ${name}`.length);
  const typeParameters = afterName.startsWith('[')
    ? afterName.slice(0, topLevel(afterName).indexOf(']'))
    : '';
  const shadowed = new Set(typeParameters.match(/(?<=\[|, )[\p{L}\p{N}_]+/gu));
  const types = results.flatMap((result) => localResult.exec(result.trim())?.[1] ?? []);
  const [only, second] = types.filter((type) => !shadowed.has(type));
  return second ? undefined : only;
}
