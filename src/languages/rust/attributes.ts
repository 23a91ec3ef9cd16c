/**
 * What Rust's attributes say of the item below them.
 * @module
 */
import { anyOf } from '../../text/pattern.js';

/** `#[test]`, `#[cfg(test)]` or `#[cfg(all(test, unix))]`. */
export const testAttribute =
  /#!?\[(?:test\]|cfg\((?:(?:test|doctest|fuzzing)\)|all\((?:[^()]{0,200}, *)?test\b))/;
const docHidden = /#\[doc\(hidden\)\]/;

/** An attribute that takes an item out of the docs. */
export const hidingAttribute = anyOf([docHidden, testAttribute]);

/** The traits in `#[derive(…)]`, also where that is inside a `cfg_attr`. */
export function derivedTraits(attributes: string): string[] {
  const lists = attributes.replace(/\/\/.*/g, '').matchAll(/[[,]\s*derive\(([^()]*)\)/g);
  return [...lists].flatMap(([, list = '']) => list.match(/[\w:]+/g) ?? []);
}
