/**
 * Takes a `use` declaration apart. `a::{self, b as c, d::*}` binds `a`, `c` and every name of `a::d`.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { Binding } from '../../model/docs.js';
import { limits } from '../../model/limits.js';

/** The words that start a path by saying where it starts. */
export const pathKeywords = wordSet('crate self super');

const token = /[{},*]|(?:r#)?[\p{L}\p{N}_$]+/gu;

/** The bindings of the text between `use` and the semicolon. */
export function readUseTree(tree: string): Binding[] {
  const bindings: Binding[] = [];
  /** The path before each brace that is open. */
  const prefixes: string[][] = [tree.trimStart().startsWith('::') ? [''] : []];
  let words: string[] = [];
  for (const [word] of `${tree},`.matchAll(token)) {
    const prefix = prefixes.at(-1) ?? [];
    if (!'{},'.includes(word)) {
      words.push(word.replace(/^r#/, ''));
      continue;
    }
    if (prefix.length > limits.memberDepth) break;
    if (word === '{') prefixes.push([...prefix, ...words]);
    else if (words.length > 0) bindings.push(bindingOf([...prefix, ...words]));
    if (word === '}') prefixes.pop();
    words = [];
  }
  // `use Trait as _` binds no name.
  return bindings.filter(({ name }) => name !== '_');
}

/** @param words The names of a path, perhaps followed by `as` and another name. */
function bindingOf(words: readonly string[]): Binding {
  const alias = words.at(-2) === 'as' ? words.at(-1) : undefined;
  const written = alias === undefined ? words : words.slice(0, -2);
  const path = written.length > 1 && written.at(-1) === 'self' ? written.slice(0, -1) : written;
  const last = path.at(-1) ?? '';
  const from = path.slice(0, -1).join('::');
  const isWholeModule = path !== written || from === '' || pathKeywords.has(last);
  if (isWholeModule) return { name: alias ?? last, original: '*', from: path.join('::') };
  return { name: alias ?? last, original: last, from };
}
