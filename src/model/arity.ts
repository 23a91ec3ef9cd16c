/**
 * The _arity_ of a generic type or function is its number of type parameters. Where `Box` and `Box<T>` are two types,
 * a name says its arity as C# does: `Box<>` has one type parameter, and `Box<,>` has two.
 * @module
 */
import type { DocSymbol } from './docs.js';

/** No real list of type arguments is longer. The bound keeps a search through `<<<…` linear. */
const longestList = 500;

/** `Box<,>` for `Box` and 2. */
export function nameWithArity(name: string, arity: number): string {
  return arity === 0 ? name : `${name}<${','.repeat(arity - 1)}>`;
}

/** `Box` and 2 for `Box<,>`. */
export function splitArity(written: string): { name: string; arity: number } {
  const suffix = written.endsWith('>') ? /<,*>$/.exec(written) : null;
  if (!suffix) return { name: written, arity: 0 };
  return { name: written.slice(0, suffix.index), arity: suffix[0].length - 1 };
}

/** The number of type arguments in the angle brackets that open at an offset, or 0 if none do. */
export function arityAt(code: string, offset: number): number {
  if (code[offset] !== '<') return 0;
  let arity = 1;
  let depth = 0;
  for (const char of code.slice(offset, offset + longestList)) {
    if ('<(['.includes(char)) depth++;
    else if ('>)]'.includes(char)) depth--;
    else if (char === ',' && depth === 1) arity++;
    if (depth === 0) return arity;
  }
  return 0;
}

/** The number of type parameters that follow a symbol's name in its signature. */
export function arityOf(symbol: Pick<DocSymbol, 'name' | 'signature'>): number {
  const { name } = splitArity(symbol.name);
  const start = symbol.signature.indexOf(` ${name}<`);
  return start === -1 ? 0 : arityAt(symbol.signature, start + 1 + name.length);
}
