/**
 * What the languages with packages or namespaces share when they read a file's `package` and `import` statements.
 * @module
 */
import type { Reading } from '../extract/language.js';
import type { Code } from '../extract/scanner/code.js';
import type { Row } from '../extract/scanner/row.js';
import { nextStatement, type Separators, type Statement } from '../extract/scanner/statements.js';
import type { Source } from '../extract/source.js';
import type { Binding } from '../model/docs.js';
import { comparePositions, type Span } from '../model/location.js';

/** The namespace that is in force from an offset on. The global one has an empty name. */
export interface NamespaceChange {
  offset: number;
  namespace: string;
}

/**
 * Gives a file the namespace of its first declaration, and each declaration that is in another one its own.
 * @param changes In source order.
 */
export function assignNamespaces(
  reading: Reading,
  changes: readonly NamespaceChange[],
  source: Source,
): void {
  const places = changes.map(({ offset, namespace }) => ({ start: source.position(offset), namespace }));
  let current = '';
  let next = 0;
  for (const symbol of reading.symbols) {
    for (let place = places[next]; place; place = places[next]) {
      if (comparePositions(place.start, symbol.loc.start) > 0) break;
      current = place.namespace;
      next++;
    }
    reading.namespace ??= current;
    if (current !== reading.namespace) symbol.namespace = current;
  }
  reading.namespace ??= changes[0]?.namespace ?? '';
}

/** The import of one qualified name, such as `java.util.List`, under its last part or under an alias. */
export function importOf(qualified: string, separator: string, alias?: string): Binding {
  const end = qualified.lastIndexOf(separator);
  const original = qualified.slice(end + 1);
  return { name: alias ?? original, original, from: qualified.slice(0, Math.max(0, end)) };
}

/** The import that Java and Kotlin write as `shop.Cart`, or as `shop.*` for every name. */
export function dottedImportOf(written: string, alias?: string): Binding {
  return written.endsWith('.*') ? wildcardOf(written.slice(0, -'.*'.length)) : importOf(written, '.', alias);
}

/** The import of every name of a package or a type. */
export function wildcardOf(from: string): Binding {
  return { name: '*', original: '*', from };
}

const semicolonsAndBraces: Separators = { braces: true, lines: false, commas: false };

/** The statements directly in a span, in a language that ends each with a semicolon or a block. */
export function* statementsIn(code: Code, span: Span, row: Row): Generator<Statement> {
  let statement = nextStatement(code, span, row, semicolonsAndBraces);
  while (statement) {
    yield statement;
    statement = nextStatement(code, { start: statement.stop, end: span.end }, row, semicolonsAndBraces);
  }
}
