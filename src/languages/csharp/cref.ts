/**
 * Reads the `cref` attribute, with which an XML comment names a declaration.
 * @module
 */
import { arityAt, nameWithArity } from '../../model/arity.js';

/** The `T:` or `M:` with which a compiler says what kind of thing a `cref` names. */
const kindPrefix = /^[A-Z!]:(?!:)/;
/** Type arguments, with one level of others inside them. */
const typeArguments = /<(?:[^<>]|<[^<>]*>)*>/g;
/** The compiler writes `List<T>` as `` List`1 ``, and the method `Map<T>` with two backticks. */
const compiledArity = /(?<=\w)`{1,2}(\d)/g;

/** No real `cref` is longer, and the bound keeps the patterns fast. */
const longestCref = 500;

/** The keywords that stand for types of `System`. A declaration usually has the keyword, and a `cref` often the type. */
export const keywordsByType = new Map(
  Object.entries({
    Boolean: 'bool',
    Byte: 'byte',
    Char: 'char',
    Decimal: 'decimal',
    Double: 'double',
    Int16: 'short',
    Int32: 'int',
    Int64: 'long',
    Object: 'object',
    SByte: 'sbyte',
    Single: 'float',
    String: 'string',
    UInt16: 'ushort',
    UInt32: 'uint',
    UInt64: 'ulong',
  }),
);

/** A `cref` as C# spells it: `T:List{T}` gives `List<T>`, and `M:Cart.#ctor` gives `Cart.Cart`. */
export function spellCref(cref: string): string {
  return cref
    .slice(0, longestCref)
    .replace(kindPrefix, '')
    .replace(/\b(\w+)(`\d)?\.#ctor/, '$1$2.$1')
    .replaceAll('{', '<')
    .replaceAll('}', '>');
}

/** The target of a link for a `cref`: `Box{T}.Put(System.Int32, List{T})` gives `Box<>.Put(int, List)`. */
export function targetOfCref(cref: string): string {
  const [name = '', params] = spellCref(cref).split(/(?=\()/, 2);
  const target = name
    .replace(typeArguments, (list) => nameWithArity('', arityAt(list, 0)))
    .replace(compiledArity, (_, arity: string) => nameWithArity('', Number(arity)));
  if (params === undefined) return target;
  const types = params
    .replace(typeArguments, '')
    .replace(/(?<![\w.])(?:System\.)?(\w+)|@/g, (written, type: string) =>
      type ? (keywordsByType.get(type) ?? written) : '',
    );
  return target + types;
}
