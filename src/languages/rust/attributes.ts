/**
 * What Rust's attributes say of the item below them.
 * @module
 */
import { anyOf, pattern } from '../../text/pattern.js';

/** The start of an attribute. */
export const attributeStart = /#!?\[/y;

/** An argument of an attribute, such as `all(unix, feature = "std")`, with up to two levels of parentheses. */
const argument = /(?:[^,()[\]]|\((?:[^()[\]]|\([^()[\]]*\))*\)){1,200}/;
/** The conditions that do not hold while docs are built, since all features then count as enabled. */
const failingCondition = /\s*(?:(?:doc)?test\b|not\((?:any\(|all\()?\s*(?:feature|doc|docsrs)\b)/;
/** The start of a `cfg_attr` whose attributes apply, up to and with the comma after its condition. */
export const activeCfgAttr = pattern()`cfg_attr\((?!${failingCondition})${argument},`;

/** `#[deprecated]`, also where that is inside a `cfg_attr`, up to its arguments. */
export const deprecatedAttribute = pattern()`#\[\s*(?:${activeCfgAttr}(?:${argument},){0,8}?\s*)?deprecated\b`;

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
