/**
 * The model's kinds, and the words that languages have for them.
 * @module
 */
import type { DocSymbol, SymbolKind } from '../../model/docs.js';

/** Each kind, with the keywords that mean it besides its own name. */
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

const kindsByWord = new Map<string | undefined, SymbolKind>(
  Object.entries(keywords).flatMap(([kind, words]) =>
    `${kind} ${words}`
      .trim()
      .split(' ')
      .map((word) => [word, kind as SymbolKind] as const),
  ),
);

const scopes = ['module', 'namespace'];
const types = [
  'annotation',
  'class',
  'enum',
  'extension',
  'interface',
  'protocol',
  'struct',
  'table',
  'trait',
  'type',
  'union',
];

/** The kind that a keyword means. With any other word, what takes parameters is a function. */
export function kindOf(keyword: string | undefined, hasParams: boolean): SymbolKind {
  return kindsByWord.get(keyword?.trim().toLowerCase()) ?? (hasParams ? 'function' : 'variable');
}

/** Inside a type, a function is a method or constructor, and a variable is a property. */
export function kindWithin(kind: SymbolKind, name: string, parent: DocSymbol | undefined): SymbolKind {
  if (!parent || !types.includes(parent.kind)) return kind;
  if (kind === 'function') return name === parent.name ? 'constructor' : 'method';
  return kind === 'variable' ? 'property' : kind;
}

/** Whether the declarations in a body of this kind are members, and not locals. */
export function hasMembers(kind: SymbolKind): boolean {
  return types.includes(kind) || scopes.includes(kind);
}

/** Whether parentheses after the name hold parameters. */
export function isCallable(kind: SymbolKind): boolean {
  return ['function', 'method', 'constructor', 'accessor', 'macro', 'mixin', 'event'].includes(kind);
}

/** Whether the name may be followed by a type and a value. */
export function isValue(kind: SymbolKind): boolean {
  return ['variable', 'constant', 'property', 'enum-member'].includes(kind);
}
