/**
 * Reads the `use`, `mod` and `extern crate` items of a Rust file.
 *
 * A `mod` item is an import too: `mod pot;` binds `pot` to `self::pot`, and with `#[path = "x.rs"]` to `./x.rs`.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import { matchAt, nextStatement, type Statement } from '../../extract/scanner/statements.js';
import type { Source } from '../../extract/source.js';
import { uniqueBy } from '../../model/collections.js';
import type { Binding } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import { comparePositions, countWhile, type Location, type Span } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { attributeStart, hidingAttribute, testAttribute } from './attributes.js';
import { readUseTree } from './use-tree.js';

/** The state of the search through one file. */
interface Search {
  code: Code;
  source: Source;
  imports: Binding[];
  reexports: Binding[];
  /** The items that are compiled only for tests, in source order. */
  tests: Location[];
}

const visibility = /(pub\s+|pub\s*\([^()]*\)\s*)?/;
const useItem = pattern('y')`${visibility}(?:use\b|extern\s+crate\b)([^;]*)`;
const modItem = pattern('yu')`${visibility}mod\s+(?:r#)?([\p{L}\p{N}_]+)`;
/** A macro such as `cfg_net! { … }` that wraps items, or a branch of `cfg_if!`. */
const wrapper = /[\w:]+!\s*\{|if\s*#\[|else\b/y;
const pathAttribute = /#\[path\s*=\s*"([^"]+)"/;
const separators = { braces: true, lines: false, commas: false };

/** Adds a file's imports and re-exports to its reading, and takes its tests out of the public interface. */
export function addImports(reading: Reading, code: Code, source: Source): void {
  const search: Search = { code, source, imports: [], reexports: [], tests: [] };
  searchItems(search, { start: 0, end: code.mask.length }, '', 0);
  reading.imports = search.imports;
  // Of `pub use main` and `pub use main_fail as main`, which stand under opposite conditions, the first counts.
  const firsts = new Set(uniqueBy(search.reexports, ({ scope, name }) => `${scope} ${name}`));
  reading.reexports = search.reexports.filter((each) => firsts.has(each) || each.name === each.original);
  if (search.tests.length > 0) hideTests(reading, search.tests);
}

/** @param scope The names of the inline modules around the span. */
function searchItems(search: Search, span: Span, scope: string, depth: number): void {
  if (depth > limits.memberDepth) return;
  const { code, source } = search;
  let at = span.start;
  for (;;) {
    const item = nextStatement(code, { start: at, end: span.end }, { skip: attributeStart }, separators);
    if (!item) return;
    const attributes = code.mask.slice(item.from, item.start);
    const isTest = testAttribute.test(attributes);
    // An inner attribute, `#![cfg(test)]`, is about all that follows it.
    const stop = isTest && attributes.includes('#![cfg(test)]') ? span.end : item.stop;
    if (isTest) search.tests.push(source.locate({ start: item.start, end: stop }));
    at = isTest ? stop : readItem(search, item, scope, depth);
  }
}

/** Reads one item, and gives the offset after it. */
function readItem(search: Search, item: Statement, scope: string, depth: number): number {
  const { code, source, imports, reexports } = search;
  const { from, start, block, stop } = item;
  const inScope = (binding: Binding): Binding => (scope ? { ...binding, scope } : binding);

  const [use, access, tree = ''] = matchAt(useItem, code.mask, start) ?? [];
  if (use) {
    const isPublic = access?.trim() === 'pub' && !hidingAttribute.test(code.mask.slice(from, start));
    const { line } = source.position(start);
    for (const binding of readUseTree(tree).map(inScope)) {
      if (isPublic) reexports.push({ ...binding, line });
      else imports.push(binding);
    }
    return start + use.length;
  }

  const name = matchAt(modItem, code.mask, start)?.[2];
  if (name) {
    const path = block ? undefined : pathAttribute.exec(code.text.slice(from, start))?.[1];
    imports.push(inScope({ name, original: '*', from: path ? `./${path}` : `self::${name}` }));
    if (block) searchItems(search, block, scope ? `${scope}.${name}` : name, depth + 1);
  } else if (block && matchAt(wrapper, code.mask, start)) {
    searchItems(search, block, scope, depth + 1);
  }
  return stop;
}

function hideTests({ symbols }: Reading, tests: readonly Location[]): void {
  walkSymbols(symbols, (symbol) => {
    const { start } = symbol.loc;
    const test = tests[countWhile(tests, ({ end }) => comparePositions(end, start) <= 0)];
    if (!test || comparePositions(start, test.start) < 0) return;
    symbol.exported = false;
    delete symbol.implements;
    // An item such as `ReadmeDoctests` includes a file only to have its examples tested.
    if (symbol.doc?.description.startsWith('{@include ')) delete symbol.doc;
  });
}
