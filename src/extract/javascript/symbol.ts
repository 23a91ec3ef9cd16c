/**
 * Makes the symbols of a script, and folds the implementation of an overloaded function into its overloads.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { areOverloads } from '../overloads.js';
import type { Script } from './script.js';

type SymbolFields = Pick<DocSymbol, 'name' | 'kind' | 'signature'> & Partial<DocSymbol>;

/** Makes a symbol, which is not exported unless its fields say so. Undefined fields and empty modifiers are left out. */
export function createSymbol(script: Script, node: Span, fields: SymbolFields): DocSymbol {
  // These four keys come first in every symbol, whatever the order of the fields.
  const symbol: Record<string, unknown> = { name: '', kind: '', signature: '', exported: false };
  for (const key in fields) {
    const value = fields[key as keyof SymbolFields];
    const isEmpty = value === undefined || (key === 'modifiers' && !fields.modifiers?.length);
    if (!isEmpty) symbol[key] = value;
  }
  const { signature } = fields;
  if (signature.endsWith(';') || signature.endsWith(',')) symbol.signature = signature.slice(0, -1).trimEnd();
  symbol.loc = script.source.locate(node);
  return symbol as unknown as DocSymbol;
}

/** The boolean fields of a node that are modifiers of the same name in the model. */
const flags = ['static', 'abstract', 'override', 'readonly', 'optional', 'async', 'generator'] as const;

/** The fields that give modifiers. Each kind of node has only some of them. */
type ModifierFields = Partial<Record<(typeof flags)[number], unknown>> & {
  accessibility?: string | null;
  key?: Node;
};

/** The modifiers that a node's keywords give it. A `#name` counts as `private`. */
export function modifiersOf(node: Node): string[] {
  const fields = node as ModifierFields;
  const modifiers: string[] = flags.filter((flag) => fields[flag] === true);
  if (node.type.startsWith('TSAbstract')) modifiers.unshift('abstract');
  const access = fields.key?.type === 'PrivateIdentifier' ? 'private' : fields.accessibility;
  if (access && access !== 'public') modifiers.unshift(access);
  return modifiers;
}

/** The symbols of functions and methods that have no body. */
const overloadSignatures = new WeakSet<DocSymbol>();

/**
 * Adds a symbol to a list. The implementation that follows the overloads of a function is not added, since callers do
 * not see its signature. Its comment becomes the `overview` of the first overload.
 */
export function addSymbol(symbols: DocSymbol[], symbol: DocSymbol, node: Node): void {
  if (isSignatureOnly(node)) {
    overloadSignatures.add(symbol);
    symbols.push(symbol);
    return;
  }
  const firstOverload = findFirstOverload(symbols, symbol);
  // If there is an overview already, this is a second implementation, which stays a symbol of its own.
  if (!firstOverload || firstOverload.overview) symbols.push(symbol);
  else if (symbol.doc) firstOverload.overview = symbol.doc;
}

function isSignatureOnly(node: Node): boolean {
  if (node.type === 'TSDeclareFunction') return true;
  return 'value' in node && (node.value as Node | null)?.type === 'TSEmptyBodyFunctionExpression';
}

/** The first of the overloads at the end of a list that a symbol implements, if it implements any. */
function findFirstOverload(symbols: readonly DocSymbol[], implementation: DocSymbol): DocSymbol | undefined {
  const last = symbols.at(-1);
  if (!last || !overloadSignatures.has(last) || implementation.kind === 'accessor') return undefined;
  const lastUnrelated = symbols.findLastIndex((other) => !areOverloads(other, implementation));
  return symbols[lastUnrelated + 1];
}
