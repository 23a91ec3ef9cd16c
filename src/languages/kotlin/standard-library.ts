/**
 * The addresses of the docs of the common types that Kotlin imports by default.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { indexByName } from '../name-tables.js';

const packageOfType = indexByName({
  kotlin: `
    Any Array ArithmeticException AssertionError AutoCloseable Boolean BooleanArray Byte ByteArray Char CharArray
    CharSequence ClassCastException Cloneable Comparable Comparator Deprecated Double DoubleArray Enum Error Exception
    Float FloatArray IllegalArgumentException IllegalStateException IndexOutOfBoundsException Int IntArray Lazy Long
    LongArray NoSuchElementException Nothing NullPointerException Number NumberFormatException Pair Result
    RuntimeException Short ShortArray String Throwable Triple UByte UInt ULong UShort Unit
    UnsupportedOperationException`,
  'kotlin.collections': `
    ArrayDeque ArrayList Collection HashMap HashSet Iterable Iterator LinkedHashMap LinkedHashSet List ListIterator Map
    MutableCollection MutableIterable MutableIterator MutableList MutableMap MutableSet RandomAccess Set`,
  'kotlin.ranges': 'CharRange ClosedRange IntRange LongRange',
  'kotlin.sequences': 'Sequence',
  'kotlin.text': 'Appendable MatchResult Regex StringBuilder',
});

/** The page of a type. The module `kotlin` stands for all the default imports. A member leads to its type. */
export function kotlinUrl({ module, names: [type = ''] }: ExternalName): string | undefined {
  const home = packageOfType.get(type);
  if (!home || (module !== 'kotlin' && module !== home)) return undefined;
  const folder = type.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return `https://kotlinlang.org/api/core/kotlin-stdlib/${home}/${folder}/`;
}
