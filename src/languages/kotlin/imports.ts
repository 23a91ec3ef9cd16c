/**
 * Reads the package and the imports of a Kotlin file, and the receivers of its extensions.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { topLevel, type Code } from '../../extract/scanner/code.js';
import type { Binding, DocSymbol } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { dottedImportOf } from '../package-statements.js';

const statementStart = /(?<=(?:^|;)[ \t]{0,40})/;
/** In the mask, a name in backticks is a run of quotes. */
const qualifiedName = /[\p{L}\p{N}_."*]+/u;
/** Its groups are the keyword, the name and the alias. */
const statement = pattern(
  'dgmu',
)`\b${statementStart}(package|import)[ \t]+(${qualifiedName})(?:[ \t]+as[ \t]+(${qualifiedName}))?`;

/** Adds the package, the imports and the receivers. */
export function completeReading(reading: Reading, { text, mask }: Code): void {
  const imports: Binding[] = [];
  reading.namespace = '';
  for (const { indices = [] } of mask.matchAll(statement)) {
    const [, keyword, name = '', alias] = indices.map(
      (span) => span && text.slice(...span).replaceAll('`', ''),
    );
    if (keyword === 'package') reading.namespace = name;
    else imports.push(dottedImportOf(name, alias));
  }
  reading.imports = imports;
  for (const symbol of reading.symbols) {
    const receiver = receiverOf(symbol);
    if (receiver) symbol.receiver = receiver;
  }
}

/** The keyword of a function or a property, with its type parameters. */
const keywordAndTypeParameters = /\b(?:fun|val|var) ?(?:<_*> ?)?/;

/** The `List<T>` of `fun <T> List<T>.second(): T`. */
function receiverOf({ name, kind, signature }: DocSymbol): string | undefined {
  if (kind !== 'function' && kind !== 'variable') return undefined;
  // Angle brackets count as such only directly after a word.
  const written = signature.replace(/\b(fun|val|var) </, '$1<').replaceAll('`', '');
  const outer = topLevel(written);
  const keyword = keywordAndTypeParameters.exec(outer);
  if (!keyword) return undefined;
  const start = keyword.index + keyword[0].length;
  const [head = ''] = outer.slice(start).split(/[:=]/);
  const end = head.lastIndexOf(`.${name}`);
  return end === -1 ? undefined : written.slice(start, start + end);
}
