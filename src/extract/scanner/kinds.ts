/**
 * The model's kinds, and the words that languages have for them.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';

/** For each kind, the keywords that mean it, with spaces between them. The name of the kind means it too. */
export const keywords: Record<SymbolKind, string> = {
  accessor: '',
  annotation: '@interface',
  class: 'object record contract actor',
  constant: 'const',
  constructor: 'init',
  enum: '',
  'enum-member': 'case',
  event: '',
  extension: 'impl',
  function: 'func fun fn def sub proc procedure',
  interface: 'service',
  macro: 'define',
  method: 'rpc',
  mixin: '',
  module: 'mod unit library',
  namespace: 'package',
  property: 'field',
  protocol: '',
  reexport: '',
  rule: '',
  struct: 'message',
  table: 'view',
  trait: '',
  type: 'typedef typealias associatedtype data newtype',
  union: 'oneof',
  variable: 'var val let static',
};

const kindsByWord = new Map<string | undefined, SymbolKind>();
for (const kind of Object.keys(keywords) as SymbolKind[]) {
  for (const word of wordSet(`${kind} ${keywords[kind]}`)) kindsByWord.set(word, kind);
}

const namespaceKinds = wordSet('module namespace');
const typeKinds = wordSet('annotation class enum extension interface protocol struct table trait type union');
const callableKinds = wordSet('function method constructor accessor macro mixin event');
const valueKinds = wordSet('variable constant property enum-member');

/** The kind that a keyword means. Without a known keyword, it is a function if there are parameters, or else a variable. */
export function kindOf(keyword: string | undefined, hasParams: boolean): SymbolKind {
  return kindsByWord.get(keyword?.trim().toLowerCase()) ?? (hasParams ? 'function' : 'variable');
}

/** Inside a type, a function is a method or constructor, and a variable is a property. */
export function kindWithin(kind: SymbolKind, name: string, parent: DocSymbol | undefined): SymbolKind {
  if (!parent || !typeKinds.has(parent.kind)) return kind;
  if (kind === 'function') return name === parent.name ? 'constructor' : 'method';
  return kind === 'variable' ? 'property' : kind;
}

/** Whether the declarations in a body of this kind are members, and not locals. */
export function hasMembers(kind: SymbolKind): boolean {
  return typeKinds.has(kind) || namespaceKinds.has(kind);
}

/** Whether parentheses after the name hold parameters. */
export function isCallable(kind: SymbolKind): boolean {
  return callableKinds.has(kind);
}

/** Whether the name may be followed by a type and a value. */
export function isValue(kind: SymbolKind): boolean {
  return valueKinds.has(kind);
}
