/**
 * Keeps `Box` and `Box<T>` apart, in the languages in which they are two types. The one with the fewest type parameters
 * has the plain name, and any other has its arity in its name, as `Box<>` has.
 * @module
 */
import { nameWithArity, splitArity } from '../model/arity.js';
import { appendTo } from '../model/collections.js';
import { isType } from './declarations.js';
import type { FileIndex, IndexedSymbol } from './file-index.js';
import type { ApiGraph } from './graph.js';
import type { ApiSymbol, Target } from './nodes.js';

/** The names of those top-level types of some files that cannot have the plain one. */
export function nameByArity(indexes: readonly FileIndex[]): Map<IndexedSymbol, string> {
  const typesByName = new Map<string, IndexedSymbol[]>();
  for (const { header, symbols } of indexes) {
    for (const type of symbols.filter(isType))
      appendTo(typesByName, `${type.namespace ?? header.namespace} ${splitArity(type.name).name}`, type);
  }
  const names = new Map<IndexedSymbol, string>();
  for (const types of typesByName.values()) {
    const lowest = types.reduce((arity, type) => Math.min(arity, type.arity), Infinity);
    for (const type of types) {
      if (type.arity > lowest) names.set(type, nameWithArity(splitArity(type.name).name, type.arity));
    }
  }
  return names;
}

/** The type with the arity that a name says. Where the name `Box<,>` has found `Box`, that is `Box<K, V>`. */
export function pickByArity(graph: ApiGraph, found: Target, written: string): Target {
  if (found.node !== 'symbol' || !found.isType) return found;
  const { owner } = found;
  const { name } = splitArity(found.name);
  const sibling = (wanted: string): ApiSymbol | undefined =>
    owner.node === 'module' ? owner.symbols.get(wanted) : graph.memberOf(owner, wanted);
  const { arity } = splitArity(written);
  if (arity === 0 && name === found.name) return found;
  return sibling(nameWithArity(name, arity)) ?? sibling(name) ?? found;
}
