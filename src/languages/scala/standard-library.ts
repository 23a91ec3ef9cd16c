/**
 * The addresses of the docs of the common types that Scala imports by default.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { indexByName } from '../name-tables.js';

const packageOfType = indexByName({
  scala:
    'Any AnyRef AnyVal Array Boolean Byte Char Double Float Int Long Nothing Option PartialFunction Short Some Unit',
  'scala.collection': 'Iterable IterableOnce Iterator',
  'scala.collection.immutable': 'IndexedSeq LazyList List Map Range Seq Set Vector',
  'scala.collection.mutable': 'StringBuilder',
  'scala.math': 'BigDecimal BigInt Numeric Ordered Ordering',
  'scala.util': 'Either Left Right',
});

/** The page of a type. The module `scala` stands for all the default imports. A member leads to its type. */
export function scalaUrl({ module, names: [type = ''] }: ExternalName): string | undefined {
  const home = packageOfType.get(type);
  if (!home || (module !== 'scala' && module !== home)) return undefined;
  return `https://www.scala-lang.org/api/2.13.x/${home.replaceAll('.', '/')}/${type}.html`;
}
