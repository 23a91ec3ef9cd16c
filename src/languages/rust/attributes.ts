/**
 * What Rust's attributes say of the item below them.
 * @module
 */
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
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

/** A doc attribute with a string or an included file. Those of a macro's body hold its variables instead. */
const docAttribute = /^[ \t]*#(?<isInner>!?)\[doc *= *(?<value>r?#*"|include_str!).*/gm;

/** Warns once of the docs in a file's attributes that are on no page. */
export function warnOfDocAttributes({ text, mask }: Code, source: Source): void {
  if (!text.includes('[doc')) return;
  const isDocLine = (line: string): boolean => /^\s*\/\/[/!]/.test(line);
  for (const { 0: masked, index, groups = {} } of mask.matchAll(docAttribute)) {
    const end = index + masked.length;
    const above = text.slice(text.lastIndexOf('\n', index - 2) + 1, index);
    const [below = ''] = text.slice(end + 1, end + 200).split('\n', 1);
    const isJoined = groups.value === '"' && isDocLine(above) && isDocLine(below);
    // A crate's README is the home page of its docs already.
    const isReadme = groups.isInner && /readme/i.test(text.slice(index, end));
    if (isJoined || isReadme) continue;
    const message =
      'The text of this doc attribute, and of any more below, is not read. Write it as a /// comment.';
    source.report('stray-comment', message, source.position(index + masked.indexOf('#')));
    return;
  }
}
