/**
 * Reads the directives of a Dart file: `import`, `export`, `part` and `part of`.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Binding } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { wildcardOf } from '../package-statements.js';

const keyword = /(?<keyword>import|export|part\s+of|part)\s*/;
/** A URI, which is all quotes in the mask, or the library's name in `part of shop.cart`. */
const subject = /(?<subject>"+|(?<=of\s+)[\w.]+)/;
const directive = pattern('dgm')`(?<=^|;)[ \t]*${keyword}${subject}(?<clauses>[^;{}]{0,20000});`;

const prefixClause = /\bas\s+([\w$]+)/;
const combinator = /\b(show|hide)\s+([\w$]+(?:\s*,\s*[\w$]+)*)/g;

/**
 * Adds a file's directives to its reading. A `part` is an import of every name, and what follows `part of` is the
 * file's namespace. Of a conditional import or export the first URI counts, as it does for dartdoc.
 */
export function readDirectives(reading: Reading, { mask, text }: Code, source: Source): void {
  const imports: Binding[] = [];
  const reexports: Binding[] = [];
  for (const match of mask.matchAll(directive)) {
    const { keyword = '', clauses = '' } = match.groups ?? {};
    const [start, end] = match.indices?.groups?.subject ?? [0, 0];
    const from = text.slice(start, end).replace(/^r?['"]+|['"]+$/g, '');
    if (keyword.endsWith('of')) {
      reading.namespace = from;
    } else if (keyword === 'export') {
      const { line } = source.position(start);
      reexports.push(...bindingsOf(from, clauses).map((binding) => ({ ...binding, line })));
    } else {
      imports.push(...bindingsOf(from, clauses));
    }
  }
  reading.imports = imports;
  reading.reexports = reexports;
}

/** @param clauses What follows the URI, such as `as http` or `show Client hide Request`. */
function bindingsOf(from: string, clauses: string): Binding[] {
  const prefix = prefixClause.exec(clauses)?.[1];
  if (prefix) return [{ name: prefix, original: '*', from }];

  let shown: string[] | undefined;
  const hidden: string[] = [];
  for (const [, word, list = ''] of clauses.matchAll(combinator)) {
    const names = list.split(/\s*,\s*/);
    if (word === 'hide') hidden.push(...names);
    else shown = shown?.filter((name) => names.includes(name)) ?? names;
  }
  if (!shown) return [{ ...wildcardOf(from), ...(hidden.length > 0 && { except: hidden }) }];
  return shown.filter((name) => !hidden.includes(name)).map((name) => ({ name, original: name, from }));
}
