/**
 * What Rust's attributes say of the item below them.
 * @module
 */
import { anyOf, pattern } from '../../text/pattern.js';

const testCondition = /(?:test|doctest|fuzzing)\)|all\((?:[^()]{0,200}, *)?test\b/;
/** `#[test]`, `#[cfg(test)]` or `#[cfg(all(test, unix))]`. */
export const testAttribute = pattern()`#!?\[(?:test\]|cfg\(${testCondition})`;
const docHidden = /#\[doc\(hidden\)\]/;

/** An attribute that takes an item out of the docs. */
export const hidingAttribute = anyOf([docHidden, testAttribute]);

/** The traits in `#[derive(…)]`, also where that is inside a `cfg_attr`. */
export function derivedTraits(attributes: string): string[] {
  const lists = attributes.replace(/\/\/.*/g, '').matchAll(/[[,]\s*derive\(([^()]*)\)/g);
  return [...lists].flatMap(([, list = '']) => list.match(/[\w:]+/g) ?? []);
}
